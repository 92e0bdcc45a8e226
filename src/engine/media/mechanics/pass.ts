import type { TimingPart } from '../../bus/request.ts'
import type { Task } from '../../drive/task.ts'

/** Times are fractions of a nanosecond apart that are the same on paper. This much does not miss a sector. */
export const SLACK_NS = 10

/**
 * One trip of the heads: a seek, the wait for the first sector, and consecutive sectors of one track going by.
 * It is a plan, so any moment of it can be asked for without an event on the clock.
 */
export class Pass {
  /** The first logical sector, and how many. */
  first = 0
  sectors = 0
  fromCylinder = 0
  fromHead = 0
  cylinder = 0
  head = 0
  leaveNs = 0
  arriveNs = 0
  /** When the first sector comes under the head. */
  startNs = 0
  sectorNs = 1
  /** Retries and repairs. A pass that has any is of one sector. */
  recoveryNs = 0

  get end(): number {
    return this.first + this.sectors
  }

  get endNs(): number {
    return this.doneNs(this.end)
  }

  /** When the sectors before `end` are done. */
  doneNs(end: number): number {
    return this.startNs + this.recoveryNs + (end - this.first) * this.sectorNs
  }

  /** The sector after those that are done at `time`. */
  doneBy(time: number): number {
    const sectors = Math.floor((time + SLACK_NS - this.startNs - this.recoveryNs) / this.sectorNs)
    return this.first + Math.max(0, Math.min(sectors, this.sectors))
  }

  /** Ends the pass where it would overtake the bus, which is ready for it at `readyNs` and then each `paceNs`. */
  keepBehind(readyNs: number, paceNs: number): void {
    if (paceNs <= this.sectorNs) return
    const lead = Math.max(0, this.startNs - readyNs)
    this.sectors = Math.min(this.sectors, 1 + Math.floor(lead / (paceNs - this.sectorNs)))
  }

  /** Ends the pass with the sector that is under the head at `time`. A sector in recovery is given up. */
  cutAt(time: number): void {
    const begun = this.recoveryNs > 0 ? 0 : Math.ceil((time - SLACK_NS - this.startNs) / this.sectorNs)
    this.sectors = Math.max(0, Math.min(begun, this.sectors))
    this.recoveryNs = 0
  }

  /** Books a wait to whatever the heads were doing, and returns how far that got. */
  book(task: Task, fromNs: number, toNs: number): number {
    let booked = bookUpTo(task, 'seek', fromNs, Math.min(toNs, this.arriveNs))
    booked = bookUpTo(task, 'rotation', booked, Math.min(toNs, this.startNs))
    booked = bookUpTo(task, 'transfer', booked, Math.min(toNs, this.endNs - this.recoveryNs))
    return bookUpTo(task, 'recovery', booked, Math.min(toNs, this.endNs))
  }
}

function bookUpTo(task: Task, part: TimingPart, fromNs: number, toNs: number): number {
  const whole = Math.floor(toNs)
  if (whole <= fromNs) return fromNs
  task.book(part, whole - fromNs)
  return whole
}
