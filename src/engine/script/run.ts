import type { Bench } from '../bench.ts'
import type { CommandRequest, CommandResult } from '../bus/request.ts'
import { faultSchema } from '../drive/faults.ts'
import { InputError } from '../errors.ts'
import { STATUS } from '../scsi/status.ts'
import { parseBytes } from '../text/byte-text.ts'
import { readTree } from '../text/document.ts'
import { MAX_DURATION, parseDuration } from '../text/durations.ts'
import { treeOf } from '../text/tree.ts'
import { counted } from '../text/wording.ts'
import { Random } from '../time/random.ts'
import { toEnd } from '../to-end.ts'
import { judge, namesUsedBy } from './expectations.ts'
import { convertHost } from './host-schema.ts'
import { Names, Outcome } from './outcome.ts'
import type { Script, Step } from './parse.ts'
import { blaming } from './place-errors.ts'
import type { Failure, ScriptResult, StepResult } from './results.ts'
import { type Rig, type ScriptHost, setUp } from './set-up.ts'
import { labelOf } from './step-label.ts'
import { countSteps, everyStep } from './step-rules.ts'
import { cdbOf, numberOf, outOf, type Scope } from './step-values.ts'

export const MAX_OPEN_COMMANDS = 4096
const FAILURES_KEPT = 50

export interface RunOptions extends ScriptHost {
  /** False lets go of each command's bytes and phases once it is judged. Default true. */
  readonly keepCommands?: boolean
  /** Told of each command that has expectations, once they are judged. */
  readonly onJudged?: (result: CommandResult, failures: readonly Failure[]) => void
}

/** One step on one pass, and the entry that takes its result. */
interface Turn {
  readonly step: Step
  readonly scope: Scope
  readonly entry: StepResult
}

function randomSources(seed: number): Pick<Scope, 'numbers' | 'data'> {
  return { numbers: new Random(seed), data: new Random(~seed) }
}

function fail({ step, scope, entry }: Turn, failure: Omit<Failure, 'line' | 'passes'>): void {
  if (++entry.failureCount > FAILURES_KEPT) return
  const passes = scope.repeats.length > 0 ? scope.repeats.map(({ pass }) => pass + 1) : undefined
  entry.failures.push({ ...failure, line: step.line, passes })
}

/** A script on its bench, taken a step at a time. Making one sets the bench up. Mistakes throw `InputError`. */
export class ScriptRun {
  readonly bench: Bench
  /** One for each step that has begun. A background command's is filled in when it ends. */
  readonly steps: StepResult[] = []
  /** Both count each step of each pass. */
  readonly total: number
  taken = 0
  private readonly script: Script
  private readonly rig: Rig
  private readonly options: RunOptions
  private readonly names = new Names()
  private readonly open = new Set<Outcome>()
  private readonly turns: Generator<Turn, undefined>
  private next: Turn | undefined
  private latest: Outcome | undefined
  private stopped = false

  constructor(script: Script, options: RunOptions) {
    this.script = script
    this.rig = setUp(script, options)
    this.bench = this.rig.bench
    this.options = options
    this.total = countSteps(script.steps)
    this.turns = this.scriptTurns()
    this.next = this.turns.next().value
  }

  get done(): boolean {
    return this.next === undefined
  }

  /** The line of the step that comes next. */
  get line(): number | undefined {
    return this.next?.step.line
  }

  /** Takes one step; of a repeat, one step of one pass. After the last, it waits for what is in the background. */
  step(): void {
    const turn = this.next
    if (!turn) return
    if (this.steps.at(-1) !== turn.entry) this.steps.push(turn.entry)
    try {
      blaming({ file: this.script.file, line: turn.step.line }, () => this.take(turn))
    } catch (error) {
      this.stop()
      throw error
    }
    this.taken++
    this.next = this.turns.next().value
  }

  stop(): void {
    this.stopped ||= !this.done
    this.next = undefined
  }

  result(): ScriptResult {
    const { name, file, line } = this.script
    const passed = this.done && !this.stopped && this.steps.every((step) => step.failureCount === 0)
    return { name, file, line, passed, steps: this.steps, ...(this.stopped && { stopped: true }) }
  }

  private *scriptTurns(): Generator<Turn, undefined, undefined> {
    const { clock } = this.bench
    const scope = { repeats: [], ...randomSources(this.script.seed ?? 0) }
    for (const step of this.script.steps) {
      const startNs = Math.max(clock.now, step.at === undefined ? 0 : parseDuration(step.at))
      const entry = { line: step.line, label: labelOf(step), startNs, endNs: startNs, failures: [], failureCount: 0 }
      yield* this.turnsOf({ step, scope, entry })
      // A repeat of no passes has had no turn.
      if (this.steps.at(-1) !== entry) this.steps.push(entry)
    }
    for (const outcome of this.open) this.waitFor(outcome)
    this.names.close()
  }

  private *turnsOf(turn: Turn): Generator<Turn, undefined, undefined> {
    const { repeat, counter, seed, at, steps = [] } = turn.step
    if (repeat === undefined) return yield turn
    if (at !== undefined) this.advanceTo(parseDuration(at))
    const sources = seed === undefined ? turn.scope : randomSources(seed)
    const ownNames = everyStep(steps).flatMap(({ as }) => (as === undefined || this.names.has(as) ? [] : [as]))
    const passes = countSteps(steps) === 0 ? 0 : repeat
    for (let pass = 0; pass < passes; pass++) {
      for (const name of ownNames) this.names.forget(name)
      const scope = { ...sources, repeats: [...turn.scope.repeats, { counter, pass }] }
      for (const step of steps) yield* this.turnsOf({ step, scope, entry: turn.entry })
    }
    turn.entry.endNs = this.bench.clock.now
  }

  private take(turn: Turn): void {
    const { step, entry } = turn
    if (step.at !== undefined) this.advanceTo(parseDuration(step.at))
    if (step.await !== undefined) {
      const outcome = this.names.get(step.await)
      this.waitFor(outcome)
      this.follow(outcome, turn, this.comparedWith(step))
    } else if ((step.cdb ?? step.command ?? step.messages) !== undefined) {
      this.send(turn)
    } else {
      this.act(turn)
      entry.endNs = this.bench.clock.now
    }
  }

  private act({ step, scope }: Turn): void {
    const { bench, rig } = this
    if (step.power ?? step.reset) this.latest = undefined
    if (step.power) {
      const drives = step.target === undefined && step.drive === undefined ? rig.drives : [rig.require(step)]
      if (step.power !== 'on') for (const drive of drives) bench.power(drive, false)
      if (step.power !== 'off') for (const drive of drives) bench.power(drive, true)
    }
    if (step.reset) bench.resetBus(step.port)
    if (step.wait === 'ready') bench.waitReady()
    else if (step.wait) this.advanceTo(bench.clock.now + parseDuration(step.wait))
    if (step.jumpers) bench.setJumpers(rig.require(step), step.jumpers)
    if (step.quirks) bench.setQuirks(rig.require(step), step.quirks)
    if (step.inject) {
      const fault = typeof step.inject === 'string' ? { kind: step.inject } : step.inject
      const place = step.lba === undefined ? {} : { lba: numberOf(step.lba, scope) }
      bench.inject(rig.require(step), readTree(treeOf({ ...fault, ...place }), faultSchema))
    }
  }

  private advanceTo(ns: number): void {
    if (ns > MAX_DURATION) throw new InputError("this takes the bench's clock over the limit of 100 days")
    if (ns > this.bench.clock.now) this.bench.advance(ns - this.bench.clock.now)
  }

  private waitFor(outcome: Outcome): Outcome {
    if (outcome.exchange && !outcome.finished) this.bench.wait(outcome.exchange)
    return outcome
  }

  private send(turn: Turn): void {
    const { step, scope } = turn
    const out =
      step.out === undefined ? undefined : outOf(step.out, scope, (name) => this.waitFor(this.names.get(name)).finished)
    const others = this.comparedWith(step)
    const outcome = step.as === undefined ? new Outcome() : this.names.give(step.as)
    if (typeof out === 'string') {
      fail(turn, { key: 'out', expected: "an earlier step's bytes to send", actual: out })
      outcome.settle()
      if (scope.repeats.length === 0) turn.entry.unsent = true
      return
    }
    if (this.open.size >= MAX_OPEN_COMMANDS) {
      throw new InputError(`the background is over the limit of ${counted(MAX_OPEN_COMMANDS, 'command')} at once`)
    }
    const request = this.requestOf(turn, out)
    outcome.exchange = this.bench.submit(request, (result) => {
      this.open.delete(outcome)
      outcome.settle({ request, result })
    })
    this.open.add(outcome)
    this.latest = outcome
    this.follow(outcome, turn, others)
    if (!step.background) this.waitFor(outcome)
    else if (step.background === true) this.bench.waitBusFree(outcome.exchange)
  }

  /** A step that names no other drive carries on an open linked chain, whoever began it. */
  private inChain(step: Step): Step {
    const { request, result } = this.latest?.finished ?? {}
    const linked = result?.status === STATUS.intermediate || result?.status === STATUS.intermediateConditionMet
    if (!request || !linked) return step
    const { target, initiator, lun, port } = request
    if ((step.target ?? step.drive) !== undefined && this.rig.targetOf({ port, ...step }) !== target) return step
    return { target, initiator, lun, port, ...step }
  }

  private requestOf({ step: written, scope }: Turn, out: Uint8Array | undefined): CommandRequest {
    const step = this.inChain(written)
    const { initiator, lun, port, autosense, parityError, command } = step
    const bytes = (text: string | undefined): Uint8Array | undefined => (text === undefined ? text : parseBytes(text))
    const cdb =
      command === undefined
        ? bytes(step.cdb)
        : cdbOf(command, step, this.rig.profileFor(step), (spec) => numberOf(spec, scope))
    const host = step.host && convertHost(step.host, parseBytes)
    const target = this.rig.targetOf(step)
    return { target, initiator, lun, port, cdb, out, messages: bytes(step.messages), autosense, parityError, host }
  }

  private comparedWith({ expect = {} }: Step): Map<string, Outcome> {
    return new Map(namesUsedBy(expect).map(({ name }) => [name, this.names.get(name)]))
  }

  /** Fills in the entry when the command ends, and judges it once the commands it is compared with have ended too. */
  private follow(outcome: Outcome, turn: Turn, others: ReadonlyMap<string, Outcome>): void {
    const { step, scope, entry } = turn
    const { expect } = step
    Outcome.whenSettled([outcome], () => {
      if (scope.repeats.length > 0) return
      if (!outcome.finished) {
        entry.unsent = true
        return
      }
      entry.startNs = outcome.finished.result.startNs
      entry.endNs = outcome.finished.result.endNs
      if (this.options.keepCommands !== false) entry.command = outcome.finished
    })
    if (!expect) return
    Outcome.whenSettled([outcome, ...others.values()], () => {
      const result = outcome.finished?.result
      if (!result) {
        fail(turn, { key: 'await', expected: 'a result', actual: 'none, as the command was not sent' })
        return
      }
      const failures = judge(expect, result, (name) => others.get(name)?.finished)
        .filter(({ holds }) => !holds)
        .map(({ key, words }) => ({ line: step.line, key, ...words(), reason: result.reason?.text }))
      for (const failure of failures) fail(turn, failure)
      this.options.onJudged?.(result, failures)
    })
  }
}

/** The result of a script that an `InputError` ended. Any other error is thrown again. */
export function unusable({ name, file, line }: Script, error: unknown): ScriptResult {
  if (!(error instanceof InputError)) throw error
  return { name, file, line, passed: false, error: error.message, steps: [] }
}

/** Runs a script to its end, yielding after every step. One that cannot be run gets an `error`. */
export function* runningScript(script: Script, options: RunOptions): Generator<void, ScriptResult> {
  try {
    const run = new ScriptRun(script, options)
    while (!run.done) {
      run.step()
      yield
    }
    return run.result()
  } catch (error) {
    return unusable(script, error)
  }
}

export function runScript(script: Script, options: RunOptions, afterStep?: () => void): ScriptResult {
  return toEnd(runningScript(script, options), afterStep)
}
