import { z } from 'zod'
import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import type { Pattern } from '../../media/layout/fills.ts'
import type { TrackLayout } from '../../media/layout/track-layout.ts'
import { counted } from '../../text/wording.ts'
import type { Work } from '../../time/process.ts'
import { Random } from '../../time/random.ts'
import { MediaPass } from './media-pass.ts'
import { physicalAddress } from './sector-commands.ts'

/** The twelve bits 6DBh, twice. */
const WORST_CASE_PATTERN = [0x6d, 0xb6, 0xdb]
/** Each random block is a seek to emulate, and the field could ask for days of them. */
const MAX_RANDOM_BLOCKS = 100_000

/** Consecutive physical sectors. */
interface Stretch {
  readonly index: number
  readonly sectors: number
}

function checkFields(task: Task): void {
  const { wrt, int, rnd, rst, blocks } = task.fields
  if (int && !wrt) throw task.badField('int', 'INT chooses a pattern to write, so it needs WRT.')
  if (rst && !rnd) throw task.badField('rst', 'RST seeds the random addresses, so it needs RND.')
  if (rnd && blocks > MAX_RANDOM_BLOCKS) {
    const limit = counted(MAX_RANDOM_BLOCKS, 'block')
    throw task.badField('blocks', `Disk Lab tests ${limit} at most at random. The real drive has no such limit.`)
  }
}

function patternOf({ fields }: Task, { surface, buffer }: Drive): Pattern | undefined {
  if (!fields.wrt) return undefined
  const source = fields.int ? WORST_CASE_PATTERN : buffer.bytes()
  return {
    block: Uint8Array.from({ length: surface.blockSize }, (_, at) => source[at % source.length]),
    stamp: undefined,
  }
}

function tracks(layout: TrackLayout, cylinder: number, head: number, count: number): Stretch {
  return { index: layout.trackIndex(cylinder, head), sectors: count * layout.zoneOfCylinder(cylinder).sectorsPerTrack }
}

function allSectors(layout: TrackLayout): number {
  const { index, sectors } = tracks(layout, layout.cylinders - 1, 0, layout.heads)
  return index + sectors
}

/** The area that a physical address with parts out of range stands for, or undefined if it names a sector. */
function areaOf(task: Task, layout: TrackLayout): Stretch[] | undefined {
  const { cylinder, head, sector } = physicalAddress(task)
  const everyCylinder = cylinder >= layout.cylinders
  const everyHead = head >= layout.heads
  if (sector < layout.zoneOfCylinder(everyCylinder ? 0 : cylinder).sectorsPerTrack) {
    if (!everyCylinder && !everyHead) return undefined
    throw task.badField('lba', 'A cylinder or head out of range names an area only if the sector is out of range too.')
  }
  const onCylinder = (at: number): Stretch =>
    everyHead ? tracks(layout, at, 0, layout.heads) : tracks(layout, at, head, 1)
  return everyCylinder ? Array.from({ length: layout.cylinders }, (_, at) => onCylinder(at)) : [onCylinder(cylinder)]
}

/** MEDIA TEST, and the seed of its random addresses, which lasts from one test to the next. */
export class MediaTest {
  private readonly drive: Drive
  private random = new Random(0)

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'mediaTestSeed',
      z.int(),
      () => this.random.state,
      (saved) => (this.random = new Random(saved)),
    )
  }

  poweredOff(): void {
    this.random = new Random(0)
  }

  *run(task: Task): Work {
    const { surface } = this.drive
    const { phys, rst, lba, blocks } = task.fields
    checkFields(task)
    if (!phys) surface.requireRange(lba, 1)
    const area = phys ? areaOf(task, surface.layout) : undefined
    if (rst) this.random = new Random(lba)
    if (blocks === 0) return
    const pass = new MediaPass(task, this.drive, patternOf(task, this.drive))
    yield* task.disconnect()
    try {
      if (area) for (const { index, sectors } of area) yield* pass.physicalSectors(index, sectors)
      else yield* this.fromAddress(task, pass)
    } finally {
      pass.commit()
    }
    if (pass.recovered) throw pass.recovered
  }

  private *fromAddress(task: Task, pass: MediaPass): Work {
    const { layout, sectorsPerBlock, blocks: capacity } = this.drive.surface
    const { phys, rnd, lba, blocks } = task.fields
    const end = phys ? allSectors(layout) : capacity * sectorsPerBlock
    let first = phys ? layout.indexOf(physicalAddress(task)) : lba * sectorsPerBlock
    for (let left = (rnd ? 1 : blocks) * (phys ? 1 : sectorsPerBlock); left > 0; first = 0) {
      const sectors = Math.min(left, end - first)
      yield* phys ? pass.physicalSectors(first, sectors) : pass.logicalSectors(first, sectors)
      pass.commit()
      left -= sectors
    }
    for (let done = 1; rnd && done < blocks; done++) {
      yield* pass.logicalSectors(this.random.below(capacity) * sectorsPerBlock, sectorsPerBlock)
    }
  }
}
