import { InputError } from '../errors.ts'
import { readTree } from '../text/document.ts'
import { refuseFindings } from '../text/problems.ts'
import { childOf, type Place, placeOf, type Tree } from '../text/tree.ts'
import { parseTrees } from '../text/yaml-trees.ts'
import { type DriveSpec, scriptSchema, type ScriptSpec, type StepSpec } from './schema.ts'
import { scriptFindings } from './step-rules.ts'

export interface Step extends StepSpec {
  readonly line: number
  readonly steps?: Step[]
}

export interface ScriptDrive extends Omit<DriveSpec, 'profile'> {
  readonly place: Place
  /** Still as it is written, since only the profile's own schema can tell its text from its numbers. */
  readonly profile?: Tree
}

export interface Script extends Omit<ScriptSpec, 'drives'>, Place {
  readonly name: string
  readonly drives: ScriptDrive[]
  readonly steps: Step[]
}

function withLines(steps: readonly StepSpec[], owner: Tree | undefined): Step[] {
  return steps.map((step, index) => {
    const tree = childOf(childOf(owner, 'steps'), index)
    return { ...step, line: tree?.line ?? 1, steps: step.steps && withLines(step.steps, tree) }
  })
}

function readScript(tree: Tree, index: number): Script {
  const script = readTree(tree, scriptSchema)
  refuseFindings(tree, scriptFindings(script))
  const drives = script.drives.map((drive, at) => ({
    ...drive,
    place: placeOf(tree, ['drives', at]),
    profile: childOf(childOf(childOf(tree, 'drives'), at), 'profile'),
  }))
  const name = script.name ?? `Script ${index + 1}`
  return { ...script, ...placeOf(tree, []), name, drives, steps: withLines(script.steps, tree) }
}

/** Every script of a file. Models and jumpers are looked up later, so that one unknown name spoils only its script. */
export function parseScripts(text: string, file?: string): Script[] {
  const trees = parseTrees(text, file)
  if (trees.length === 0) throw new InputError('the file holds no script', { file, line: 1 })
  return trees.map(readScript)
}
