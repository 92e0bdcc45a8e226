import { readdirSync } from 'node:fs'
import { basename, sep } from 'node:path'
import { InputError } from '../../../engine/errors.ts'
import { parseScripts } from '../../../engine/script/parse.ts'
import { quote } from '../../../engine/text/wording.ts'
import type { ShippedScript } from '../../../shared/api/scripts.ts'
import type { TextFile } from '../../../shared/api/texts.ts'
import { readTextFile } from '../../files/text/decode-text.ts'
import { resourcePath } from '../../resources.ts'

const EXPERIMENTS = 'examples/experiments'
const SUITES = 'conformance'

function pathsIn(folder: string): string[] {
  return readdirSync(resourcePath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .sort()
}

export function experiments(): ShippedScript[] {
  return pathsIn(EXPERIMENTS).map((path) => ({ path, title: parseScripts(readTextFile(resourcePath(path)))[0].name }))
}

export function suites(): ShippedScript[] {
  return pathsIn(SUITES).map((path) => ({ path, title: path.slice(SUITES.length + 1) }))
}

/** Only a path that is listed is read. */
export function openShipped(path: string): TextFile {
  if (![EXPERIMENTS, SUITES].flatMap(pathsIn).includes(path)) {
    throw new InputError(`Disk Lab comes with no script ${quote(path)}.`)
  }
  return { name: basename(path), text: readTextFile(resourcePath(path)) }
}
