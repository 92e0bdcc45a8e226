import { setImmediate as nextTurn } from 'node:timers/promises'
import { parseScripts, type Script } from '../../../engine/script/parse.ts'
import { type Rig, setUp } from '../../../engine/script/set-up.ts'
import { treeOf } from '../../../engine/text/tree.ts'
import type { ScriptCheck } from '../../../shared/api/scripts.ts'
import { builtInCatalogue } from '../../resources.ts'
import type { Store } from '../../store/store.ts'
import { ProfileShelf } from '../profile-shelf.ts'
import { textProblems } from '../text-problems.ts'

/** The scripts of a text, or only the one that `line` is in. They may name the workspace's profiles as models. */
export function readScripts(store: Store, text: string, line?: number): Script[] {
  const all = parseScripts(text)
  const shelf = new ProfileShelf(store)
  // What stands between `---` and a script's first key belongs to that script.
  const lines = text.split('\n')
  const isBlank = (at: number): boolean => /^(---|\s*#|\s*$)/.test(lines[at - 1])
  let at = line ?? 1
  while (at < lines.length && isBlank(at) && !all.some((script) => script.line === at)) at++
  const scripts = line === undefined ? all : [all.findLast((script) => (script.line ?? 1) <= at) ?? all[0]]
  return scripts.map((script) => ({
    ...script,
    drives: script.drives.map((drive) => {
      const own = shelf.find(drive.model)
      return own ? { ...drive, profile: treeOf(shelf.get(own.id), own.id) } : drive
    }),
  }))
}

/** The script's drives on a bench of their own, left off. It throws what setting the script up would. */
export function trialRig(script: Script): Rig {
  return setUp({ ...script, start: 'off' }, { catalogue: builtInCatalogue() })
}

/** Finds what the parser refuses, and then unknown models, commands, fields and jumpers. */
export async function checkScripts(store: Store, text: string): Promise<ScriptCheck> {
  const check: ScriptCheck = { scripts: [], problems: [] }
  let scripts: Script[]
  try {
    scripts = readScripts(store, text)
  } catch (error) {
    return { ...check, problems: textProblems(error) }
  }
  for (const script of scripts) {
    check.scripts.push({ name: script.name, line: script.line ?? 1 })
    try {
      trialRig(script)
    } catch (error) {
      check.problems.push(...textProblems(error, script.line))
    }
    await nextTurn()
  }
  return check
}
