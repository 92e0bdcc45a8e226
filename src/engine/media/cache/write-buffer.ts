import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import type { Timer } from '../../time/clock.ts'
import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'
import { Run } from '../layout/types.ts'
import type { Pass } from '../mechanics/pass.ts'
import type { Extent, WriteJob } from './write-job.ts'

const run = new Run()

/** Data on its way to the medium, oldest first. It is written in the background, whether or not a command waits. */
export class WriteBuffer {
  /** Sectors to go until an injected power loss. */
  powerLossIn: number | undefined
  private readonly drive: Drive
  private readonly extents: Extent[] = []
  /** Sectors of the extents that no finished pass has written. */
  private pending = 0
  /** Over the next sectors of the oldest extent. There is one whenever there is an extent. */
  private pass: Pass | undefined
  private timer: Timer | undefined

  constructor(drive: Drive) {
    this.drive = drive
  }

  get dirty(): boolean {
    return this.extents.length > 0
  }

  /** Sectors that take up room now. */
  get used(): number {
    const { pass } = this
    return this.pending - (pass ? pass.doneBy(this.drive.clock.now) - pass.first : 0)
  }

  add(extent: Extent): void {
    this.extents.push(extent)
    this.pending += extent.end - extent.next
    extent.job.extents++
    if (!this.pass) this.work()
  }

  covers(first: number, end: number): boolean {
    let covered = first
    for (const extent of this.extents) if (extent.first <= covered && extent.end > covered) covered = extent.end
    return covered >= end
  }

  /** Puts what is newer than the medium into data that was read from sector `first` on. */
  overlay(first: number, data: Uint8Array): void {
    const { sectorSize } = this.drive.surface
    for (const extent of this.extents) {
      const from = Math.max(first, extent.first)
      const to = Math.min(first + data.length / sectorSize, extent.end)
      if (from < to) data.set(extent.source.bytes(from - extent.first, to - from), (from - first) * sectorSize)
    }
  }

  /** Waits until at most `sectors` are left. Time from `fromNs` on is booked to `task`, which may own `job`. */
  *drainTo(sectors: number, task: Task | undefined, fromNs: number, job?: WriteJob): Work {
    const { clock } = this.drive
    let bookedNs = fromNs
    while (this.pass && (sectors === 0 || this.used > sectors)) {
      const { pass } = this
      const own = this.extents[0].job === job
      yield Math.max(clock.now, pass.doneNs(Math.min(pass.end, pass.first + this.pending - sectors)))
      if (own && task) pass.book(task, bookedNs, clock.now)
      else task?.book('queue', clock.now - bookedNs)
      bookedNs = clock.now
    }
  }

  /** Drops the data of a command that was cut short. The sector being written is finished. */
  cancel(job: WriteJob): void {
    const { extents, pass, drive } = this
    while (extents.length > 1 && extents[extents.length - 1].job === job) this.remove(extents.length - 1)
    if (!pass || extents[0].job !== job) return
    drive.dataPath.heads.abandon(pass, drive.clock.now)
    this.pending -= extents[0].end - pass.end
    extents[0].end = pass.end
    drive.clock.cancel(this.timer)
    this.timer = drive.clock.at(pass.sectors > 0 ? pass.endNs : 0, this.work)
  }

  /** What has been written stays, the sector under the head is torn, and the rest is lost. */
  powerCut(): void {
    const { pass, extents, drive } = this
    if (!pass) return
    const { surface, clock } = drive
    const [extent] = extents
    const injected = this.powerLossIn === 0 && clock.now >= pass.startNs
    const torn = injected ? pass.first : pass.doneBy(clock.now)
    const share = injected ? 0.5 : (clock.now - pass.doneNs(torn)) / pass.sectorNs
    const bytes = Math.floor(share * surface.sectorSize)
    const { source, first, job } = extent
    extent.next = job.failed ? pass.first : torn
    while (extents.length > 0) this.remove(0)
    if (bytes > 0 && torn < pass.end && !job.failed) surface.tear(torn, source.bytes(torn - first, 1), bytes)
    if (injected) this.powerLossIn = undefined
    clock.cancel(this.timer)
    this.pass = undefined
  }

  /** Finishes the passes that are due, which for data that was slow to come may be several, and plans the next. */
  private readonly work = (): void => {
    const { clock } = this.drive
    if (this.pass) this.finish(this.pass)
    while (this.extents.length > 0) {
      const pass = (this.pass = this.plan(this.extents[0]))
      if (this.powerLossIn === 0) {
        this.timer = clock.at(pass.startNs + pass.sectorNs / 2, () => this.drive.cutPower())
        return
      }
      if (pass.endNs > clock.now) {
        this.timer = clock.at(pass.endNs, this.work)
        return
      }
      this.finish(pass)
    }
  }

  private plan({ job, next, end, arrivedNs, paceNs }: Extent): Pass {
    const { surface, faults, dataPath, profile } = this.drive
    const { heads } = dataPath
    if (faults.has('power-loss-in-write')) this.powerLossIn = faults.take('power-loss-in-write')?.afterSectors ?? 0
    surface.run(next, Math.min(end - next, Math.max(1, this.powerLossIn ?? Infinity)), run)
    const suspect = surface.nextSuspect(run.index, run.sectors)
    if (suspect >= 0) run.sectors = Math.max(1, suspect - run.index)
    const readyNs = arrivedNs - (end - 1 - next) * paceNs + fromMs(profile.timing.writeSetupMs)
    heads.idleUntil(job.seekFromNs)
    if (next === job.first) dataPath.recordSeek(next)
    const pass = heads.plan(run, next, true, readyNs)
    pass.keepBehind(readyNs, paceNs)
    if (suspect === run.index) job.recoverer.reach(pass, suspect, next)
    heads.follow(pass)
    return pass
  }

  private finish(pass: Pass): void {
    const { extents } = this
    const [extent] = extents
    const { job } = extent
    const written = job.failed ? 0 : pass.sectors
    this.pass = undefined
    extent.next += written
    this.pending -= written
    if (this.powerLossIn !== undefined) this.powerLossIn = Math.max(0, this.powerLossIn - written)
    // DTE stops a write at the end of the block, which may be several sectors.
    job.stopped = job.failed || (job.stopping && extent.next % this.drive.surface.sectorsPerBlock === 0)
    if (job.stopped) while (extents.at(0)?.job === job) this.remove(0)
    else if (extent.next === extent.end) this.remove(0)
    if (job.extents === 0) job.settle()
  }

  /** The medium gets an extent's bytes in one piece, as far as the heads have written them. */
  private remove(position: number): void {
    const [extent] = this.extents.splice(position, 1)
    const { job, source, first, next, end } = extent
    this.pending -= end - next
    job.extents--
    if (next > first) source.store(first, next - first)
    this.drive.dataPath.recordTransfer('write', next - first, false)
    if (next < end) this.drive.dataPath.cache.drop(next, end)
  }
}
