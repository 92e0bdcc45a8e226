import { z } from 'zod'
import type { CommandResult } from '../../engine/bus/request.ts'
import type { StepComparison } from '../../engine/script/compare.ts'
import type { StepResult } from '../../engine/script/results.ts'
import { key, takes } from '../call.ts'
import type { CommandEntry } from './history.ts'
import { editorText, type TextFile, type TextProblem } from './texts.ts'

export const MAX_COMPARED_MODELS = 16
export const MAX_ROWS_IN_SCRIPT = 5000

export const benchChoice = z.enum(['fresh', 'workspace'])
export type BenchChoice = z.infer<typeof benchChoice>

/** A script file that comes with Disk Lab. */
export interface ShippedScript {
  /** Its path under resources/. */
  path: string
  title: string
}

export interface ScriptCheck {
  /** Empty if the text cannot be read as scripts. */
  scripts: { name: string; line: number }[]
  problems: TextProblem[]
}

export interface StepView extends Omit<StepResult, 'command'> {
  /** Its expectations were met, or `failures` says how they were not. */
  judged: boolean
  /** A command or a repeat that has not ended. */
  open: boolean
  outcome?: Pick<CommandResult, 'status' | 'ending' | 'sense'>
}

export type ScriptState = 'running' | 'passed' | 'failed' | 'stopped' | 'unusable'

export interface ScriptView {
  name: string
  line: number
  state: ScriptState
  problem?: TextProblem
  steps: StepView[]
}

export interface RunView {
  run: number
  /** Those that have begun, in their order. */
  scripts: ScriptView[]
  /** The line of the step that comes next. Left out once the run is over. */
  next?: number
}

export interface ModelComparison {
  name: string
  runs: { model: string; passed: boolean; error?: string; notes: readonly string[] }[]
  steps: readonly StepComparison[]
}

/** All the scripts of a text, or only the one that `line` is in. */
const chosen = { text: editorText, line: z.int().min(1).optional() }

export const scriptCalls = {
  library: takes({}).gives<{ experiments: ShippedScript[]; suites: ShippedScript[] }>(),
  open: takes({ path: z.string().max(200) }).gives<TextFile>(),
  check: takes({ text: editorText }).gives<ScriptCheck>(),

  /** What a run on the workspace's bench would change, in sentences. */
  effects: takes(chosen).gives<string[]>(),
  /** Sets up the first script and stands before its first step. An earlier run is stopped. */
  begin: takes({ ...chosen, bench: benchChoice }).gives<RunView>(),
  step: takes({ run: key }).gives<RunView>(),
  /** Runs to the end, as a job. Cancelling that stops the run. */
  finish: takes({ run: key }).gives<RunView>(),
  stop: takes({ run: key }).gives<RunView>(),
  /** A step's command, as History would hold it. `script` and `step` are places in the `RunView`. */
  command: takes({ run: key, script: key, step: key }).gives<CommandEntry>(),

  compare: takes({
    text: editorText,
    line: z.int().min(1),
    models: z.array(z.string().max(64)).min(2).max(MAX_COMPARED_MODELS),
  }).gives<ModelComparison>(),
  /** `withState`: the rows did not repeat on fresh drives, so the script brings their state and the rows before them. */
  fromHistory: takes({
    entries: z.array(key).min(1).max(MAX_ROWS_IN_SCRIPT, `a script is made of at most ${MAX_ROWS_IN_SCRIPT} rows`),
  }).gives<{ text: string; withState: boolean }>(),
}
