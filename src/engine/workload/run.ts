import type { Bench } from '../bench.ts'
import type { CommandRequest, CommandResult } from '../bus/request.ts'
import { concat, NO_BYTES } from '../bytes.ts'
import type { Drive } from '../drive/drive.ts'
import { senseFacts } from '../scsi/decode/sense.ts'
import { identifyMessage, MESSAGE, sdtrMessage, wdtrMessage } from '../scsi/messages.ts'
import { buildCdb } from '../scsi/build-cdb.ts'
import { SENSE_KEY } from '../scsi/sense.ts'
import { STATUS, statusName } from '../scsi/status.ts'
import type { Timer } from '../time/clock.ts'
import { MS } from '../time/units.ts'
import { cdbMaker, type Extent } from './block-commands.ts'
import type { Plan, Step } from './plans.ts'

const IDENTIFY = identifyMessage(0, true)
const COMMANDS = { read: 'READ(10)', write: 'WRITE(10)', seek: 'SEEK(10)' } as const
/** A command that the drive turned away for now is sent again after a pause, this many times. */
const RETRIES = 200
const RETRY_PAUSE_NS = 5 * MS
/** After these the drive is still fit to be measured. */
const MEDIA_KEYS: readonly number[] = [SENSE_KEY.recoveredError, SENSE_KEY.mediumError, SENSE_KEY.hardwareError]

export interface RunOptions {
  readonly initiator: number
  /** First agrees on the widest and fastest transfer that the drive has. */
  readonly negotiate: boolean
  /** Sees each request before it is submitted. */
  onRequest?(request: CommandRequest): void
  onResult(step: Step, result: CommandResult): void
  /** Told once, when none of its commands is outstanding any more. */
  onEnd(): void
}

function keyOf({ sense }: CommandResult): number | undefined {
  return sense ? senseFacts(sense)?.key : undefined
}

function isTurnedAway(result: CommandResult): boolean {
  return (
    result.status === STATUS.busy || result.status === STATUS.queueFull || keyOf(result) === SENSE_KEY.unitAttention
  )
}

function refusalIn(result: CommandResult): string | undefined {
  const { status, ending, reason } = result
  if (status === STATUS.good || MEDIA_KEYS.includes(keyOf(result) ?? SENSE_KEY.noSense)) return undefined
  if (reason) return reason.text
  if (status !== null) return `The drive answered ${statusName(status)}.`
  return ending === 'no-answer' ? 'The drive did not answer.' : 'A command ended without a status.'
}

/**
 * Keeps a drive supplied with a plan's commands. Each is submitted in the instant at which another ends, so the times
 * do not depend on how fast the clock is run.
 */
export class WorkloadRun {
  /** Why it ended early, if it did. */
  stopped: string | undefined
  private readonly bench: Bench
  private readonly drive: Drive
  private readonly plan: Plan
  private readonly options: RunOptions
  private readonly steps: Iterator<Step, unknown>
  private readonly cdbs = new Map<Step['operation'], (extent: Extent) => Uint8Array>()
  private zeros = NO_BYTES
  private busySlots = 0
  /** Only a plan of depth 1 has pauses. */
  private pause: Timer | undefined
  private unlisten: (() => void) | undefined

  /** Throws an `InputError` if the drive lacks a command that the plan needs. */
  constructor(bench: Bench, drive: Drive, plan: Plan, options: RunOptions) {
    this.bench = bench
    this.drive = drive
    this.plan = plan
    this.options = options
    this.steps = plan.steps()
    for (const { operation } of plan.steps()) {
      if (!this.cdbs.has(operation)) this.cdbs.set(operation, cdbMaker(drive, COMMANDS[operation]))
    }
  }

  start(): void {
    this.unlisten = this.bench.onSettle(() => this.stop('The bench was changed while it ran.'))
    this.busySlots = 1
    this.prepare([NO_BYTES, ...(this.options.negotiate ? this.negotiations() : [])])
  }

  /** Sends nothing more. What is outstanding ends as the clock runs, and is not reported. */
  stop(why: string): void {
    this.stopped ??= why
    if (!this.pause) return
    this.bench.clock.cancel(this.pause)
    this.pause = undefined
    this.release()
  }

  /** Width goes first, because agreeing on it undoes a synchronous agreement. */
  private negotiations(): Uint8Array[] {
    const { width, sync } = this.drive.profile.bus
    return [
      ...(width === 16 ? [wdtrMessage(1)] : []),
      ...(sync ? [sdtrMessage(sync.fastestFactor, sync.maxOffset)] : []),
    ]
  }

  /** A TEST UNIT READY for each message. The first takes any unit attention out of the way. */
  private prepare([message, ...rest]: readonly Uint8Array[]): void {
    this.send({ cdb: buildCdb('TEST UNIT READY'), messages: concat([IDENTIFY, message]) }, () => {
      if (rest.length > 0) {
        this.prepare(rest)
        return
      }
      this.busySlots = this.plan.depth
      for (let slot = 0; slot < this.plan.depth; slot++) this.feed(slot)
    })
  }

  /** A slot's number is the tag of its commands. */
  private feed(slot: number): void {
    const next = this.steps.next()
    if (next.done) {
      this.release()
      return
    }
    const step = next.value
    const cdb = this.cdbs.get(step.operation)?.(step)
    const out = step.operation === 'write' ? this.zerosFor(step) : undefined
    const messages = this.plan.depth > 1 ? Uint8Array.of(...IDENTIFY, MESSAGE.simpleQueueTag, slot) : undefined
    this.send({ cdb, out, messages }, (result) => {
      this.options.onResult(step, result)
      if (step.pauseNs) this.pause = this.bench.clock.after(step.pauseNs, () => this.resume(slot))
      else this.feed(slot)
    })
  }

  private resume(slot: number): void {
    this.pause = undefined
    this.feed(slot)
  }

  private send(parts: Partial<CommandRequest>, onDone: (result: CommandResult) => void, retries = RETRIES): void {
    if (this.stopped !== undefined) {
      this.release()
      return
    }
    const request = { ...parts, target: this.drive.id, initiator: this.options.initiator }
    this.options.onRequest?.(request)
    this.bench.submit(request, (result) => {
      if (retries > 0 && isTurnedAway(result)) {
        this.bench.clock.after(RETRY_PAUSE_NS, () => this.send(parts, onDone, retries - 1))
        return
      }
      this.stopped ??= refusalIn(result)
      if (this.stopped === undefined) onDone(result)
      else this.release()
    })
  }

  private zerosFor({ blocks }: Extent): Uint8Array {
    const length = blocks * this.drive.surface.blockSize
    if (length > this.zeros.length) this.zeros = new Uint8Array(length)
    return this.zeros.subarray(0, length)
  }

  private release(): void {
    if (--this.busySlots > 0) return
    this.unlisten?.()
    this.options.onEnd()
  }
}
