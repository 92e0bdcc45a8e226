import type { Drive } from '../../drive/drive.ts'
import type { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { Fill, Pattern } from '../../media/layout/fills.ts'
import { Run } from '../../media/layout/types.ts'
import type { Work } from '../../time/process.ts'

/** The reading or writing of one MEDIA TEST. It throws at an error that page 01h's recovery cannot get past. */
export class MediaPass {
  /** The last recovered error, if PER asks for it. */
  recovered: Refusal | undefined
  private readonly task: Task
  private readonly drive: Drive
  private readonly pattern: Pattern | undefined
  private written: Fill[] = []

  /** Without a pattern it reads. */
  constructor(task: Task, drive: Drive, pattern: Pattern | undefined) {
    this.task = task
    this.drive = drive
    this.pattern = pattern
  }

  /** ARRE and AWRE hold, so the place of each stretch is looked up afresh. */
  *logicalSectors(first: number, count: number): Work {
    for (let logical = first; logical < first + count;) {
      const { index, sectors } = this.drive.surface.run(logical, first + count - logical, new Run())
      logical += yield* this.stretch(index, sectors, logical, true)
    }
  }

  /** The host named places and not blocks, so nothing is reallocated. */
  *physicalSectors(first: number, count: number): Work {
    const { surface } = this.drive
    for (let index = first; index < first + count;) {
      const { cylinder, logicalSector } = surface.placeOf(index)
      const { sectorsPerTrack } = surface.layout.zoneOfCylinder(cylinder)
      const sectors = Math.min(sectorsPerTrack - logicalSector, first + count - index)
      index += yield* this.stretch(index, sectors, surface.map.logicalAt(index) ?? index, false)
    }
  }

  /** Puts what has been written on the surface, as patterns and not as bytes. Call it before covering an area again. */
  commit(): void {
    if (this.written.length > 0) this.drive.surface.store.fill(this.written)
    this.written = []
  }

  /** Tests one suspect sector, or the sound ones of a track up to the next. Returns how many it tested. */
  private *stretch(index: number, most: number, logical: number, movable: boolean): Work<number> {
    const { task, pattern } = this
    const { surface, dataPath } = this.drive
    const operation = pattern ? 'write' : 'read'
    const suspect = surface.nextSuspect(index, most)
    const sectors = suspect < 0 ? most : Math.max(suspect - index, 1)
    if (suspect === index) yield* this.recover(index, movable ? logical : undefined)
    else yield* dataPath.passOver(task, index, sectors, operation)
    dataPath.recordTransfer(operation, sectors, false)
    if (pattern) {
      const place = movable && suspect === index ? surface.run(logical, 1, new Run()).index : index
      this.note({ index: place, sectors, logical, pattern })
    }
    return sectors
  }

  private *recover(index: number, logical: number | undefined): Work {
    const { dataPath } = this.drive
    // A track that moves must take along what has been written on it.
    this.commit()
    const { failed, report } = yield* this.pattern
      ? dataPath.reachSector(this.task, index, logical)
      : dataPath.readSector(this.task, index, 'read', logical)
    if (failed && report) throw report
    this.recovered = report ?? this.recovered
  }

  private note(fill: Fill): void {
    const last = this.written.at(-1)
    if (last && last.index + last.sectors === fill.index && last.logical + last.sectors === fill.logical) {
      this.written[this.written.length - 1] = { ...last, sectors: last.sectors + fill.sectors }
    } else this.written.push(fill)
  }
}
