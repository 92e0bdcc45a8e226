import { z } from 'zod'
import { removeItem } from '../lists.ts'
import { STATUS } from '../scsi/status.ts'
import type { Drive } from './drive.ts'
import { Declined } from './endings.ts'
import { initiatorName } from './initiators.ts'
import type { IoProcess } from './io-process.ts'
import { nextInOrder } from './queue-order.ts'
import { refusal } from './refusal.ts'
import { checkReservation } from './reservation.ts'

/** Which commands the drive holds, which of them runs, and what keeps the others waiting. */
export class TaskQueue {
  /** Every I/O process, from its selection on. */
  readonly all: IoProcess[] = []
  /** In order of arrival. */
  readonly waiting: IoProcess[] = []
  running: IoProcess | undefined
  /** Initiators whose unfetched sense holds the queue. */
  private allegiances: number[] = []
  private readonly drive: Drive

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'allegiances',
      z.array(z.int()),
      () => this.allegiances,
      (saved) => (this.allegiances = saved),
    )
  }

  /** The other I/O process with this one's initiator, LUN and tag. */
  twinOf(io: IoProcess): IoProcess | undefined {
    return this.all.find((other) => sameUnit(other, io) && other.tag?.value === io.tag?.value)
  }

  /** Takes in a command that has just arrived, or throws. Afterwards it is running, waiting, or `atOnce`. */
  admit(io: IoProcess): void {
    if (this.running === io) return
    const { profile, power } = this.drive
    if (power.selfTesting && profile.startup.duringSelfTest === 'busy') {
      throw this.busy('The drive is in its self-test.', profile.startup.section)
    }
    const recovering = this.allegiances.includes(io.initiator)
    if (recovering) this.endAllegiance(io)
    else if (this.allegiances.length > 0 && profile.queue.allegiance === 'halt-and-busy') {
      const why = `The drive is keeping sense for ${initiatorName(this.allegiances[0])} and serves nobody else until then.`
      throw this.busy(why, profile.rules.sections.allegiance)
    }
    io.atOnce = recovering && !io.tag && io.known?.name === 'REQUEST SENSE'
    if (io.atOnce) return
    const goesAhead = recovering && !io.tag && profile.queue.recoveryCommand === 'any'
    if (goesAhead && !this.running && !this.halted && !this.twinOf(io)) {
      this.running = io
      return
    }
    this.refuseOverlap(io)
    if (this.running || this.waiting.length > 0 || this.halted) this.admitToBusyDrive(io)
    else this.running = io
  }

  /** The queue would have to hold the command, but the host will not let go of the bus. */
  cannotWait(): Declined {
    return this.busy('The drive is busy, and it cannot queue a command that may not disconnect.')
  }

  beginAllegiance(io: IoProcess): void {
    const { allegiance } = this.drive.profile.queue
    const alone = !io.tag && this.all.length === 1
    const holds = allegiance !== 'none' && io.lun === 0 && !(allegiance === 'halt-if-queued' && alone)
    if (holds && !this.allegiances.includes(io.initiator)) this.allegiances = [...this.allegiances, io.initiator]
  }

  endAllegiance(io: IoProcess): void {
    if (!this.allegiances.includes(io.initiator)) return
    this.dropAllegiances((initiator) => initiator === io.initiator)
    if (this.drive.switches.abortsQueueOnError) this.clearFor(io, 'had an error while QErr was set')
  }

  dropAllegiances(which: (initiator: number) => boolean): void {
    this.allegiances = this.allegiances.filter((initiator) => !which(initiator))
  }

  /** Ends I/O processes with no status, and returns them. */
  clear(which: (io: IoProcess) => boolean, why: string): IoProcess[] {
    const { rules, queue } = this.drive.profile
    const cleared = this.all.filter(which)
    const reason = { condition: 'cleared', text: why, section: rules.sections.cleared ?? queue.section }
    // Waiting ones go first, or the running one's end would start them.
    for (const io of cleared) if (io !== this.running) io.end('cleared', reason)
    if (this.running && cleared.includes(this.running)) this.running.end('cleared', reason)
    return cleared
  }

  /** Clears everyone's commands on behalf of one initiator, and tells the others who lost any. */
  clearFor(io: IoProcess, what: string, reaches: (other: IoProcess) => boolean = () => true): void {
    const why = `The queue was cleared because ${initiatorName(io.initiator)} ${what}.`
    for (const { initiator } of this.clear((other) => other !== io && reaches(other), why)) {
      if (initiator !== io.initiator) this.drive.initiators.raiseAttention(initiator, refusal('commands-cleared', why))
    }
  }

  remove(io: IoProcess): void {
    removeItem(this.all, io)
    if (this.running === io) this.running = undefined
    else removeItem(this.waiting, io)
    this.dispatch()
  }

  /** Starts the next command, if one may start. */
  dispatch(): void {
    if (this.running || this.waiting.length === 0 || this.halted) return
    const next = nextInOrder(this.waiting, this.drive)
    removeItem(this.waiting, next)
    this.running = next
    next.signal.fire()
  }

  private get halted(): boolean {
    const { power, profile } = this.drive
    return this.allegiances.length > 0 || (profile.startup.duringSelfTest === 'queue' && power.selfTesting)
  }

  private refuseOverlap(io: IoProcess): void {
    const clashes = (other: IoProcess): boolean =>
      sameUnit(other, io) && (!io.tag || !other.tag || io.tag.value === other.tag.value)
    if (this.all.length === 1 || !this.all.some(clashes)) return
    if (this.drive.profile.queue.overlap === 'busy') throw this.busy('The drive is still working on another command.')
    const what = io.tag ? `a command with tag ${io.tag.value} that clashes with one` : 'an untagged command while one'
    const why = `The initiator sent ${what} of its own was unfinished, so all of its commands were aborted.`
    this.clear((other) => sameUnit(other, io), why)
    throw refusal('overlapped-commands', why)
  }

  private admitToBusyDrive(io: IoProcess): void {
    const { firmware, profile, switches } = this.drive
    const { depth, untagged, conflictOnArrival, section } = profile.queue
    if (depth === 1) throw this.busy('The drive is working on another command and has no queue.')
    io.atOnce = firmware.runsAtOnce?.(io) ?? (io.lun !== 0 || (io.has('never-queued') && !io.linked))
    if (io.atOnce) return
    if (conflictOnArrival) checkReservation(io)
    if (io.has('never-queued')) throw this.busy('The drive is busy, and it never queues this command.')
    if (!io.tag && untagged === 'busy') throw this.busy('The drive is busy, and it queues only tagged commands.')
    if (!io.mayDisconnect) throw this.cannotWait()
    if (this.waiting.length + (this.running ? 1 : 0) >= depth) {
      const text = `The queue holds ${depth} commands and is full.`
      if (!io.tag || !switches.tagged) throw this.busy(text)
      const reason = { condition: 'queue-full', text, section: profile.rules.sections['queue-full'] ?? section }
      throw new Declined(STATUS.queueFull, reason)
    }
    this.waiting.push(io)
    this.dispatch()
  }

  private busy(text: string, section?: string): Declined {
    const { rules, queue } = this.drive.profile
    return new Declined(STATUS.busy, {
      condition: 'busy',
      text,
      section: section ?? rules.sections.busy ?? queue.section,
    })
  }
}

function sameUnit(other: IoProcess, io: IoProcess): boolean {
  return other !== io && other.initiator === io.initiator && other.lun === io.lun
}
