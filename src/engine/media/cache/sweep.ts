import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import { Run } from '../layout/types.ts'
import type { Pass } from '../mechanics/pass.ts'
import type { Recoverer } from '../recovery/recoverer.ts'

const run = new Run()

/** The heads reading consecutive logical sectors into a ring buffer, planned one pass at a time. */
export class Sweep {
  /** The first sector that no pass covers yet. Those before the passes are in the buffer. */
  next: number
  readonly passes: Pass[] = []
  private readonly drive: Drive
  /** From this sector on, each needs the room that the bus frees at `roomNs`, and then every `paceNs`. */
  private roomFrom = Infinity
  private roomNs = 0
  private paceNs = 0

  constructor(drive: Drive, next: number) {
    this.drive = drive
    this.next = next
  }

  /** Tells it how the bus empties the ring. A sector that comes before its room is free costs a turn. */
  roomAt(sector: number, ns: number, paceNs: number): void {
    this.roomFrom = sector
    this.roomNs = ns
    this.paceNs = paceNs
  }

  /** Plans a pass over sound sectors before `limit`. Returns false if the next sector is suspect. */
  advance(limit: number): boolean {
    const { surface, dataPath } = this.drive
    const { heads, softErrors } = dataPath
    const { next, roomFrom } = this
    const wanted = Math.min((next < roomFrom ? Math.min(limit, roomFrom) : limit) - next, softErrors.clear)
    if (wanted === 0) return false
    surface.run(next, wanted, run)
    const suspect = surface.nextSuspect(run.index, run.sectors)
    if (suspect === run.index) return false
    if (suspect >= 0) run.sectors = suspect - run.index
    const readyNs = this.readyNs()
    const pass = heads.plan(run, next, false, readyNs)
    if (next >= roomFrom) pass.keepBehind(readyNs, this.paceNs)
    softErrors.passed(pass.sectors)
    this.add(pass)
    return true
  }

  /** Reads the next sector under the recovery rules, and returns what came of it. */
  recover(recoverer: Recoverer): Uint8Array {
    const { surface, dataPath } = this.drive
    const pass = dataPath.heads.plan(surface.run(this.next, 1, run), this.next, false, this.readyNs())
    const data = recoverer.read(pass, run.index, this.next, dataPath.softErrors.strikes())
    this.add(pass)
    return data
  }

  /** The pass that reads a planned sector; undefined if it has been read and forgotten. */
  passOf(sector: number): Pass | undefined {
    for (const pass of this.passes) if (sector < pass.end) return sector >= pass.first ? pass : undefined
    return undefined
  }

  /** When all before `end` is in the buffer, as far as it is planned. */
  doneNs(end: number): number {
    const last = Math.min(end, this.next)
    return this.passOf(last - 1)?.doneNs(last) ?? 0
  }

  /** The sector after those that are in the buffer at `time`. */
  doneBy(time: number): number {
    for (const pass of this.passes) if (pass.endNs > time) return pass.doneBy(time)
    return this.next
  }

  book(task: Task, fromNs: number, toNs: number): void {
    let booked = fromNs
    for (const pass of this.passes) booked = pass.book(task, booked, toNs)
  }

  /** Forgets the passes that were over by `time`. */
  forget(time: number): void {
    const { passes } = this
    while (passes.length > 0 && passes[0].endNs <= time) passes.shift()
  }

  /** Undoes what was planned for after `time`. */
  cutAt(time: number): void {
    this.forget(time)
    const pass = this.passes.at(0)
    if (!pass) return
    this.drive.dataPath.heads.abandon(pass, time)
    this.passes.length = pass.sectors > 0 ? 1 : 0
    this.next = pass.end
  }

  private readyNs(): number {
    return this.next < this.roomFrom ? 0 : this.roomNs + (this.next - this.roomFrom) * this.paceNs
  }

  private add(pass: Pass): void {
    this.drive.dataPath.heads.follow(pass)
    this.passes.push(pass)
    this.next = pass.end
  }
}
