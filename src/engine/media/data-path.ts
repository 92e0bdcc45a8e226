import type { TimingPart } from '../bus/request.ts'
import type { Drive } from '../drive/drive.ts'
import type { Refusal } from '../drive/refusal.ts'
import type { Task } from '../drive/task.ts'
import type { Work } from '../time/process.ts'
import { accessSettings, type AccessSettings } from './access-settings.ts'
import { ReadCache } from './cache/read-cache.ts'
import { WriteBuffer } from './cache/write-buffer.ts'
import { captureDataPath, dataPathStateSchema, restoreDataPath } from './data-path-state.ts'
import { Run } from './layout/types.ts'
import { Heads } from './mechanics/heads.ts'
import type { Pass } from './mechanics/pass.ts'
import type { Operation } from './media-seams.ts'
import { Recoverer } from './recovery/recoverer.ts'
import { SoftErrors } from './recovery/soft-errors.ts'

export type { MediaAccess, MediaEvent, MediaSeams, Recovery } from './media-seams.ts'

export interface DataPathView {
  /** The track that the heads are on, or on their way to. */
  cylinder: number
  head: number
  /** In turns from the index. */
  angle: number
  /** The most recently used first. An empty one has 0 blocks. */
  segments: { firstBlock: number; blocks: number; capacity: number; readingAhead: boolean }[]
  /** Blocks that a power cut would lose. */
  dirtyBlocks: number
}

/** What came of one physical sector. `report` is the sense that a READ or WRITE would end with. */
export interface SectorOutcome {
  failed: boolean
  report: Refusal | undefined
}

const run = new Run()

/** Everything between the bus and the surface: heads, buffer and error recovery. */
export class DataPath {
  readonly heads: Heads
  readonly cache: ReadCache
  readonly writeBuffer: WriteBuffer
  readonly softErrors: SoftErrors
  /** The block after the last access, if that was a write. */
  lastWriteEnd: number | undefined
  private readonly drive: Drive
  private readonly settingsByInitiator = new Map<number, AccessSettings>()
  private modeRevision = -1

  constructor(drive: Drive) {
    this.drive = drive
    this.heads = new Heads(drive.profile)
    this.cache = new ReadCache(drive)
    this.writeBuffer = new WriteBuffer(drive)
    this.softErrors = new SoftErrors(drive)
    drive.keep(
      'dataPath',
      dataPathStateSchema,
      () => captureDataPath(this),
      (state) => restoreDataPath(drive, state),
    )
  }

  get dirty(): boolean {
    return this.writeBuffer.dirty
  }

  /** The settings for a command that is about to run. */
  settings(initiator: number): AccessSettings {
    const { drive, settingsByInitiator } = this
    if (this.modeRevision !== drive.modes.revision) settingsByInitiator.clear()
    this.modeRevision = drive.modes.revision
    let settings = settingsByInitiator.get(initiator)
    if (!settings) settingsByInitiator.set(initiator, (settings = accessSettings(drive, initiator)))
    this.cache.divide(settings.segments)
    return settings
  }

  /** Empties the read cache. Writes that have had their status still reach the medium. */
  reset(): void {
    this.invalidate()
    this.lastWriteEnd = undefined
  }

  powerCut(): void {
    this.writeBuffer.powerCut()
    this.reset()
    Object.assign(this.heads, { cylinder: 0, head: 0, freeAt: this.drive.clock.now })
  }

  invalidate(): void {
    this.cache.clear()
  }

  /** Call before damaging the surface: the read-ahead keeps what it has read and meets the damage in the rest. */
  catchUp(): void {
    this.cache.pause()
  }

  /** Waits until the write buffer is empty; a task does so off the bus. */
  *flush(task?: Task): Work {
    if (!this.dirty) return
    const fromNs = this.drive.clock.now
    if (task) yield* task.disconnect()
    yield* this.writeBuffer.drainTo(0, task, fromNs)
  }

  /** Ends the background work, so that the heads can do something else from now on. */
  *claimHeads(task?: Task): Work {
    this.cache.stopReadAhead()
    if (this.dirty) yield* this.flush(task)
    this.heads.idleUntil(this.drive.clock.now)
  }

  /** Keeps the heads busy for `ns`, as a calibration does. Without a task it runs in the background. */
  *occupy(task: Task | undefined, part: TimingPart, ns: number): Work {
    const { heads } = this
    const { clock } = this.drive
    yield* this.claimHeads(task)
    heads.freeAt += ns
    task?.book(part, Math.ceil(heads.freeAt) - clock.now)
    try {
      yield heads.freeAt
    } finally {
      if (task) heads.freeAt = Math.min(heads.freeAt, clock.now)
    }
  }

  *seekTo(task: Task | undefined, cylinder: number, head: number): Work {
    yield* this.claimHeads(task)
    this.drive.record({ kind: 'seek', cylinders: Math.abs(cylinder - this.heads.cylinder) })
    const arriveNs = Math.ceil(this.heads.moveTo(cylinder, head))
    task?.book('seek', arriveNs - this.drive.clock.now)
    yield arriveNs
  }

  /** The time to reach and pass over physical sectors of one track. With 0 sectors it is the seek alone. */
  *passOver(task: Task, index: number, sectors: number, operation: Operation): Work {
    if (sectors > 0) return yield* this.awaitPass(task, yield* this.physicalPass(task, index, sectors, operation))
    const { cylinder, head } = this.drive.surface.layout.locate(index, run)
    yield* this.seekTo(task, cylinder, head)
  }

  /** Reads one physical sector under page 01h's or 07h's rules, and throws nothing. With `logical`, it may be moved. */
  *readSector(
    task: Task,
    index: number,
    operation: 'read' | 'verify' = 'read',
    logical?: number,
  ): Work<SectorOutcome & { data: Uint8Array }> {
    const recoverer = new Recoverer(this.drive, operation, this.settings(task.initiator).recovery[operation])
    const pass = yield* this.physicalPass(task, index, 1, operation)
    const data = recoverer.read(pass, index, logical)
    yield* this.awaitPass(task, pass)
    return { data, failed: recoverer.failed, report: recoverer.report }
  }

  /** The same for a write, with its retries. The caller stores the data unless it `failed`. */
  *reachSector(task: Task, index: number, logical?: number): Work<SectorOutcome> {
    const recoverer = new Recoverer(this.drive, 'write', this.settings(task.initiator).recovery.write)
    const pass = yield* this.physicalPass(task, index, 1, 'write')
    recoverer.reach(pass, index, logical)
    yield* this.awaitPass(task, pass)
    return { failed: recoverer.failed, report: recoverer.report }
  }

  /** The time for `passes` turns on every track, with the skew or the lost turn that each change of track costs. */
  formatNs(passes: number): number {
    const { heads } = this
    const { layout } = this.drive.surface
    let ns = 0
    for (const zone of layout.zones) {
      const cylinders = Math.max(0, Math.min(zone.cylinders, layout.formattedCylinders - zone.firstCylinder))
      const changeNs = (distance: number, skew: number): number =>
        heads.nextTurn(skew / zone.sectorsPerTrack, heads.seekNs(distance, true))
      const changesNs = (layout.heads - 1) * changeNs(0, zone.trackSkew) + changeNs(1, zone.cylinderSkew)
      ns += cylinders * (layout.heads * passes * heads.revolutionNs + changesNs)
    }
    return Math.round(ns)
  }

  /** Tells the logs that the heads are setting off for a logical sector. */
  recordSeek(sector: number): void {
    const { cylinder } = this.drive.surface.run(sector, 1, run)
    this.drive.record({ kind: 'seek', cylinders: Math.abs(cylinder - this.heads.cylinder) })
  }

  recordTransfer(operation: Operation, sectors: number, cached: boolean): void {
    const { sectorsPerBlock, sectorSize } = this.drive.surface
    if (operation !== 'write') this.lastWriteEnd = undefined
    if (sectors === 0) return
    const blocks = Math.floor(sectors / sectorsPerBlock)
    this.drive.record({ kind: 'transfer', operation, blocks, sectors, bytes: sectors * sectorSize, cached })
  }

  view(): DataPathView {
    const { heads, cache } = this
    const { clock, surface } = this.drive
    const { sectorsPerBlock } = surface
    cache.catchUp()
    return {
      cylinder: heads.cylinder,
      head: heads.head,
      angle: heads.angleAt(clock.now),
      segments: cache.segments.map((segment) => ({
        firstBlock: Math.ceil(segment.first / sectorsPerBlock),
        blocks: Math.floor((segment.end - segment.first) / sectorsPerBlock),
        capacity: cache.capacity / sectorsPerBlock,
        readingAhead: cache.ahead?.segment === segment && heads.freeAt > clock.now,
      })),
      dirtyBlocks: Math.ceil(this.writeBuffer.used / sectorsPerBlock),
    }
  }

  private *physicalPass(task: Task, index: number, sectors: number, operation: Operation): Work<Pass> {
    yield* this.claimHeads(task)
    this.drive.surface.layout.locate(index, run)
    run.sectors = sectors
    this.drive.record({ kind: 'seek', cylinders: Math.abs(run.cylinder - this.heads.cylinder) })
    return this.heads.plan(run, 0, operation === 'write')
  }

  /** Makes a planned pass, and books the time from `fromNs` to its end. */
  *awaitPass(task: Task, pass: Pass, fromNs = this.drive.clock.now): Work {
    const { clock } = this.drive
    this.heads.follow(pass)
    try {
      yield pass.endNs
      pass.book(task, fromNs, clock.now)
    } finally {
      if (clock.now < pass.endNs) this.heads.abandon(pass, clock.now)
    }
  }
}
