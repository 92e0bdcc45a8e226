import { InputError } from '../../../engine/errors.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Script } from '../../../engine/script/parse.ts'
import type { StepResult } from '../../../engine/script/results.ts'
import { ScriptRun } from '../../../engine/script/run.ts'
import { everyStep } from '../../../engine/script/step-rules.ts'
import { commandTitle } from '../../../engine/scsi/decode/index.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import type { RunView, ScriptState, ScriptView, StepView } from '../../../shared/api/scripts.ts'
import type { TextProblem } from '../../../shared/api/texts.ts'
import type { Store } from '../../store/store.ts'
import type { Job } from '../jobs.ts'
import { textProblems } from '../text-problems.ts'
import type { Stage } from './stage.ts'

/** Of each step's data, so that a long script of large transfers does not fill the memory. */
const KEPT_BYTES = 16 * 1024

/** A script that has begun. Its bench is let go when it ends. */
interface Begun {
  readonly script: Script
  readonly steps: readonly StepResult[]
  /** Of the drive that each step's command went to. */
  readonly profiles: Map<StepResult, Profile | undefined>
  state: ScriptState
  problem?: TextProblem
}

type Command = NonNullable<StepResult['command']> & Pick<CommandEntry, 'truncated'>

function shortened(command: Command): Command {
  const { request, result } = command
  const truncated = { out: request.out?.length ?? 0, data: result.data.length }
  if (Math.max(truncated.out, truncated.data) <= KEPT_BYTES) return command
  const head = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes.subarray(0, KEPT_BYTES))
  return {
    truncated,
    request: { ...request, out: request.out && head(request.out) },
    result: { ...result, data: head(result.data) },
  }
}

/** Takes the scripts of a text one after another, a step at a time. */
export class Runner {
  readonly key: number
  private readonly scripts: readonly Script[]
  private readonly stage: Stage
  private readonly begun: Begun[] = []
  private current: { run: ScriptRun; begun: Begun } | undefined
  private over = false

  constructor(key: number, scripts: readonly Script[], stage: Stage) {
    this.key = key
    this.scripts = scripts
    this.stage = stage
    this.moveOn()
  }

  step(): void {
    if (!this.current) return
    const { run, begun } = this.current
    this.blaming(begun, run.line, () => run.step())
    this.noteCommands(run.done ? run.steps : run.steps.slice(-1))
    if (begun.state !== 'running' || run.done) this.moveOn()
  }

  async finish(job: Job): Promise<void> {
    try {
      while (this.current) {
        const { taken, total } = this.current.run
        await job.pause((this.begun.length - 1 + taken / total) / this.scripts.length)
        this.step()
      }
    } finally {
      this.stop()
    }
  }

  stop(): void {
    if (this.over) return
    this.over = true
    this.stage.leave()
    if (!this.current) return
    this.noteCommands(this.current.run.steps)
    this.current.begun.state = 'stopped'
    this.current = undefined
  }

  view(): RunView {
    if (this.current) this.noteCommands(this.current.run.steps)
    return { run: this.key, scripts: this.begun.map((begun) => this.scriptView(begun)), next: this.current?.run.line }
  }

  /** The page decodes by a profile that it fetches from the workspace, so the drive's is put there. */
  command(store: Store, script: number, step: number): CommandEntry {
    const begun = this.begun.at(script)
    const taken = begun?.steps.at(step)
    if (!begun || !taken?.command) throw new InputError('That step has no command that has ended.')
    const profile = begun.profiles.get(taken)
    const drive = profile && { key: 0, name: profile.name, model: profile.id, profile: store.profiles.add(profile) }
    const place = { key: step, session: 0, number: step + 1, order: step, atNs: taken.startNs }
    return { kind: 'command', source: 'script', ...place, ...taken.command, drive, title: this.titleOf(begun, taken) }
  }

  /** Ends the current script, and sets up the next one that has a step to take. */
  private moveOn(): void {
    for (;;) {
      if (this.current?.begun.state === 'running') {
        this.current.begun.state = this.current.run.result().passed ? 'passed' : 'failed'
      }
      this.current = undefined
      const script = this.scripts.at(this.begun.length)
      if (!script) break
      if (this.setUp(script)) return
    }
    this.stop()
  }

  private setUp(script: Script): boolean {
    const begun: Begun = { script, steps: [], profiles: new Map(), state: 'running' }
    const run = this.blaming(begun, script.line, () => new ScriptRun(script, this.stage.optionsFor(script)))
    this.current = run && { run, begun: { ...begun, steps: run.steps } }
    this.begun.push(this.current?.begun ?? begun)
    return run?.done === false
  }

  private blaming<Result>(begun: Begun, line: number | undefined, action: () => Result): Result | undefined {
    try {
      return this.stage.act(action)
    } catch (error) {
      begun.problem = textProblems(error, line)[0]
      begun.state = 'unusable'
      return undefined
    }
  }

  private noteCommands(steps: readonly StepResult[]): void {
    if (!this.current) return
    const { run, begun } = this.current
    for (const step of steps) {
      if (!step.command || begun.profiles.has(step)) continue
      const { target, port } = step.command.request
      begun.profiles.set(step, run.bench.driveAt(target, port)?.profile)
      step.command = shortened(step.command)
    }
  }

  private titleOf({ profiles }: Begun, step: StepResult): string {
    const [cdb, profile] = [step.command?.request.cdb, profiles.get(step)]
    return cdb ? commandTitle(cdb, profile && dialectOf(profile)) : step.label
  }

  private scriptView(begun: Begun): ScriptView {
    const { script, state, problem } = begun
    const next = this.current?.run.line
    const steps = begun.steps.map((taken, index): StepView => {
      const { command, ...step } = taken
      const written = script.steps[index]
      const inside = everyStep([written])
      const repeating = written.repeat !== undefined && inside.some(({ line }) => line === next)
      const open = repeating || (!command && Boolean(written.background))
      const { status = null, ending = 'status', sense = null } = command?.result ?? {}
      const judged = !open && inside.some(({ expect }) => expect)
      const label = written.cdb === undefined ? step.label : this.titleOf(begun, taken)
      return { ...step, label, open, judged, outcome: command && { status, ending, sense } }
    })
    return { name: script.name, line: script.line ?? 1, state, problem, steps }
  }
}
