import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import type { Work } from '../../time/process.ts'
import { connectionBytes, type AccessSettings } from '../access-settings.ts'
import type { Reading } from './reading.ts'

/** The bus's side of a read: it empties the ring in bursts, and is off the bus between them. */
export class Sender {
  /** The first sector that the host does not have. */
  sent: number
  private readonly task: Task
  private readonly drive: Drive
  private readonly settings: AccessSettings
  private readonly reading: Reading
  private readonly first: number
  private readonly window: number
  /** The host forbids disconnection, or has rejected it. */
  private stays: boolean
  /** When the burst last planned will be over. */
  private burstEndNs = 0

  constructor(task: Task, drive: Drive, settings: AccessSettings, reading: Reading, first: number) {
    this.task = task
    this.drive = drive
    this.settings = settings
    this.reading = reading
    this.first = this.sent = first
    this.window = drive.dataPath.cache.window
    this.stays = !task.mayDisconnect
  }

  /** After a hit, what is in the buffer goes at once; otherwise the drive first fills it to the full ratio. */
  *send(hit: boolean): Work {
    const { task, reading, window } = this
    const { clock, surface, dataPath } = this.drive
    const fill = this.fullSectors()
    if (!hit) yield* this.awaitData(fill)
    while (this.sent < reading.end) {
      if (!task.connected) yield* task.reconnect()
      const end = this.planBurst()
      if (end > this.sent) yield* task.send(reading.data(this.sent, end), this.burstEndNs)
      this.sent = end
      // The disk went on meanwhile, as the room that this burst freed allowed.
      while (!reading.planned && reading.sweep.next < end + window && dataPath.heads.freeAt <= clock.now) {
        reading.step(end + window)
      }
      reading.sweep.forget(clock.now)
      if (end < reading.end) yield* this.awaitData(fill)
    }
    if (!reading.recoverer?.stopped) return
    // All good data has gone, but the drive may still be trying the block that it will give up on.
    this.stays ||= this.sent > this.first && this.settings.holdsBus === 'command'
    if (reading.sweep.doneNs(Infinity) > clock.now) yield* this.awaitData(surface.sectorsPerBlock)
  }

  private fullSectors(): number {
    const { fullRatioOf, fullRatioRounds } = this.drive.profile.cache
    const { sectorsPerBlock } = this.drive.surface
    const whole = fullRatioOf === 'transfer' ? Math.min(this.window, this.reading.end - this.first) : this.window
    const blocks = ((whole / sectorsPerBlock) * this.settings.fullRatio) / 256
    return Math.max(1, fullRatioRounds === 'up' ? Math.ceil(blocks) : Math.floor(blocks)) * sectorsPerBlock
  }

  /** Leaves the bus until `sectors` are in the buffer. A drive that has to stay goes on with the first block. */
  private *awaitData(sectors: number): Work {
    const { task, reading, sent } = this
    const { clock, surface } = this.drive
    const fromNs = clock.now
    if (!this.stays && task.connected) this.stays = !(yield* task.disconnect(sent > this.first && sent < reading.end))
    const wanted = this.stays ? surface.sectorsPerBlock : sectors
    const readyNs = reading.readyNs(Math.min(sent + wanted, reading.end), sent + this.window)
    yield Math.max(readyNs, clock.now + (task.connected ? 0 : this.settings.disconnectNs))
    reading.sweep.book(task, fromNs, readyNs)
  }

  /** Runs the bus against the disk's passes to find where this connection's data will end. */
  private planBurst(): number {
    const { task, reading, settings, window, sent } = this
    const { sweep } = reading
    const { clock, surface } = this.drive
    const { sectorSize, sectorsPerBlock, blockSize } = surface
    const busNs = task.dataInByteNs * sectorSize
    const patienceNs = this.stays || settings.holdsBus !== 'no' ? Infinity : settings.patienceNs
    const mostBytes = this.stays ? Infinity : connectionBytes(settings, task.dataInByteNs)
    const limit = sent + Math.max(1, Math.floor(mostBytes / blockSize)) * sectorsPerBlock
    let position = sent
    let atNs = clock.now
    while (position < Math.min(limit, reading.end)) {
      // Counting back from `atNs` passes over waits for the disk, but the ring was empty at those.
      sweep.roomAt(sent + window, atNs - (position - sent - 1) * busNs, busNs)
      if (position >= sweep.next && !reading.planned) {
        reading.step(position + window)
        continue
      }
      const pass = sweep.passOf(position)
      const buffered = position < sweep.next ? (sweep.passes.at(0)?.first ?? sweep.next) : Infinity
      let sectors = Math.min(pass?.end ?? buffered, limit, reading.end) - position
      if (pass) {
        const lateNs = pass.doneNs(position + 1) - atNs
        if (lateNs > patienceNs && position >= sent + sectorsPerBlock) break
        const gainNs = pass.sectorNs - busNs
        if (gainNs > patienceNs)
          sectors = Math.min(sectors, 1 + Math.floor((Math.max(0, -lateNs) + patienceNs) / gainNs))
        atNs = Math.max(atNs + Math.max(0, lateNs) + sectors * busNs, pass.doneNs(position + sectors) + busNs)
      } else atNs += sectors * busNs
      position += sectors
    }
    const end = Math.min(position - (position % sectorsPerBlock), reading.end)
    this.burstEndNs = atNs - (position - end) * busNs
    return end
  }
}
