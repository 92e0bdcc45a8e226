import { dirname } from 'node:path'
import { parseScripts, type Script } from '../../engine/script/parse.ts'
import type { ScriptHost } from '../../engine/script/set-up.ts'
import { builtInCatalogue, loadProfile } from '../resources.ts'
import { readTextFile } from './text/decode-text.ts'

export function readScriptFile(path: string): Script[] {
  return parseScripts(readTextFile(path), path)
}

/** The built-in models, and profiles by their path from the script. */
export function scriptHostFor(path: string): ScriptHost {
  return { catalogue: builtInCatalogue(), loadProfile: (model) => loadProfile(model, dirname(path)) }
}
