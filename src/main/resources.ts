import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { InputError } from '../engine/errors.ts'
import { Catalogue, isProfilePath, type ProfileSource } from '../engine/profile/catalogue.ts'
import type { Profile } from '../engine/profile/schema.ts'
import { quote } from '../engine/text/wording.ts'
import { readTextFile } from './files/text/decode-text.ts'
import { packageRoot } from './package-root.ts'

export { packageRoot, packageVersion } from './package-root.ts'

export const MAX_PROFILE_BYTES = 1024 * 1024

let catalogue: Catalogue | undefined

export function resourcePath(...parts: string[]): string {
  return join(packageRoot(), 'resources', ...parts)
}

function isInside(folder: string, path: string): boolean {
  const route = relative(realpathSync(folder), realpathSync(path))
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

/** A stranger's profile must not read other files, so its `extends` stay inside `home`, or among our own. */
function profileSource(file: string, home: string): ProfileSource {
  const open = (name: string): ProfileSource => {
    if (isAbsolute(name)) throw new InputError(`${quote(name)} must be a relative path`)
    if (!/\.(ya?ml|json)$/i.test(name)) throw new InputError(`${quote(name)} must end in .yaml, .yml or .json`)
    const path = join(dirname(file), name)
    if (existsSync(path) && !isInside(home, path) && !isInside(resourcePath(), path)) {
      throw new InputError(`${quote(name)} is outside the profile's folder, and a profile may not read files there`)
    }
    return profileSource(path, home)
  }
  return { file, open, text: readTextFile(file, { maxBytes: MAX_PROFILE_BYTES }) }
}

/** Every file directly in resources/profiles is a model; sub-folders hold their fragments. */
export function builtInCatalogue(): Catalogue {
  if (catalogue) return catalogue
  const folder = resourcePath('profiles')
  const ids = readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => basename(name, '.yaml'))
    .sort()
  catalogue = new Catalogue(new Map(ids.map((id) => [id, () => profileSource(join(folder, `${id}.yaml`), folder)])))
  return catalogue
}

export function loadProfileFile(path: string): Profile {
  return builtInCatalogue().load(profileSource(path, dirname(path)))
}

/** A built-in model by its ID, or a profile file by its path from `folder`. */
export function loadProfile(model: string, folder = '.'): Profile {
  if (!isProfilePath(model)) return builtInCatalogue().get(model)
  return loadProfileFile(isAbsolute(model) ? model : join(folder, model))
}
