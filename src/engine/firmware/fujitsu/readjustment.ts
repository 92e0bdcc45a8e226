import { z } from 'zod'
import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { Recovery } from '../../media/media-seams.ts'
import type { Work } from '../../time/process.ts'
import { fromMs, MINUTE } from '../../time/units.ts'
import { failedPart, failureOf, requireMechanism } from './hardware.ts'
import { ADDITIONAL_RECOVERY_PAGE } from './tables.ts'

/** Commands that need the heads although they name no block. */
const WITHOUT_BLOCKS = new Set(['REZERO UNIT', 'FORMAT UNIT', 'REASSIGN BLOCKS', 'READ DEFECT DATA'])

/** The time between readjustments grows as the drive warms up. Each stretch starts at a multiple of its interval. */
function intervalAt(sincePowerOn: number): number {
  return (sincePowerOn < 30 * MINUTE ? 5 : sincePowerOn < 60 * MINUTE ? 10 : 30) * MINUTE
}

/** The servo's automatic readjustment. Nothing is scheduled: each command looks back at what has fallen due. */
export class Readjustment {
  private readonly drive: Drive
  private state = { dueAt: 0, busyUntil: 0 }

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'readjustment',
      z.object({ dueAt: z.number(), busyUntil: z.number() }),
      () => this.state,
      (saved) => (this.state = saved),
    )
  }

  get nextMinute(): number {
    return (this.slot().next - this.drive.power.onAt) / MINUTE
  }

  /** Becoming ready includes a readjustment, which stands for any that were missed. */
  becameReady(): void {
    this.state = { dueAt: this.slot().next, busyUntil: 0 }
  }

  commandStarting(task: Task): void {
    const { now } = this.drive.clock
    if (now >= this.state.dueAt && this.wasIdleBefore(task)) this.catchUp()
    if (!WITHOUT_BLOCKS.has(task.command.name)) return
    requireMechanism(this.drive)
    if (now < this.state.busyUntil) this.refuseDelay(task)
  }

  *beforeMedia(task: Task): Work {
    const { clock } = this.drive
    requireMechanism(this.drive)
    if (clock.now >= this.state.busyUntil) return
    this.refuseDelay(task)
    yield* task.disconnect()
    yield task.spend('seek', Math.max(0, this.state.busyUntil - clock.now))
  }

  /** For a command that begins with a readjustment: its first seek waits for the end. */
  *onDemand(task: Task): Work {
    const { dataPath } = this.drive
    yield* dataPath.claimHeads(task)
    if (failedPart(this.drive) === 'calibration') throw failureOf('calibration')
    dataPath.heads.freeAt += this.durationNs
  }

  /** A seek that has failed twice is tried again only after a readjustment. */
  retryPauseNs({ fault, retries }: Recovery): number {
    return fault === 'seek-error' && retries === 1 ? this.durationNs : 0
  }

  private get durationNs(): number {
    return fromMs(this.drive.profile.settings.readjustmentMs ?? 0)
  }

  /** The scheduled times on either side of the present. */
  private slot(): { last: number; next: number } {
    const { clock, power } = this.drive
    const elapsed = clock.now - power.onAt
    const interval = intervalAt(elapsed)
    const last = clock.now - (elapsed % interval)
    return { last, next: last + interval }
  }

  /** A command that comes off the stack is not connected, and one that passes the stack by is not the running one. */
  private wasIdleBefore(task: Task): boolean {
    const { queue, power, dataPath } = this.drive
    const direct = queue.running === task && task.connected && task.chain.position === 0
    return direct && power.motorStage === 'ready' && !dataPath.dirty
  }

  /** The readjustment began on time, or when the work that was then under way had ended. */
  private catchUp(): void {
    const { clock, dataPath } = this.drive
    const { last, next } = this.slot()
    const busyUntil = Math.ceil(Math.min(Math.max(last, dataPath.heads.freeAt), clock.now)) + this.durationNs
    this.state = { dueAt: next, busyUntil }
    if (busyUntil <= clock.now) return
    dataPath.cache.stopReadAhead()
    dataPath.heads.idleUntil(busyUntil)
  }

  private refuseDelay({ initiator }: Task): void {
    if (!this.drive.modes.value(initiator, ADDITIONAL_RECOVERY_PAGE.code, 'dced')) return
    throw new Refusal('delay-required', 'The servo is being readjusted, and DCED forbids waiting for it.')
  }
}
