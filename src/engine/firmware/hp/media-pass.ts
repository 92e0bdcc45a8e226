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

  *logicalSectors(first: number, count: number): Work {
    for (let done = 0; done < count;) {
      const { index, sectors } = this.drive.surface.run(first + done, count - done, new Run())
      yield* this.onTrack(index, sectors, first + done)
      done += sectors
    }
  }

  *physicalSectors(first: number, count: number): Work {
    const { surface } = this.drive
    for (let index = first; index < first + count;) {
      const { cylinder, logicalSector } = surface.placeOf(index)
      const { sectorsPerTrack } = surface.layout.zoneOfCylinder(cylinder)
      const sectors = Math.min(sectorsPerTrack - logicalSector, first + count - index)
      yield* this.onTrack(index, sectors, surface.map.logicalAt(index) ?? index)
      index += sectors
    }
  }

  /** Puts what has been written on the surface, as patterns and not as bytes. Call it before covering an area again. */
  commit(): void {
    if (this.written.length > 0) this.drive.surface.store.fill(this.written)
    this.written = []
  }

  private *onTrack(first: number, count: number, logical: number): Work {
    const { task, pattern } = this
    const { surface, dataPath } = this.drive
    const operation = pattern ? 'write' : 'verify'
    for (let done = 0; done < count;) {
      const index = first + done
      const suspect = surface.nextSuspect(index, count - done)
      const sectors = suspect < 0 ? count - done : Math.max(suspect - index, 1)
      if (suspect === index) yield* this.recover(index)
      else yield* dataPath.passOver(task, index, sectors, operation)
      dataPath.recordTransfer(operation, sectors, false)
      if (pattern) this.note({ index, sectors, logical: logical + done, pattern })
      done += sectors
    }
  }

  private *recover(index: number): Work {
    const { dataPath } = this.drive
    const { failed, report } = yield* this.pattern
      ? dataPath.reachSector(this.task, index)
      : dataPath.readSector(this.task, index, 'verify')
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
