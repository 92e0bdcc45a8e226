import { addressedBlock } from '../../media/block-range.ts'
import { CE_BASE, Run } from '../../media/layout/types.ts'
import type { Surface } from '../../media/surface.ts'
import { READ_CAPACITY_DATA } from '../../scsi/capacity.ts'
import { pack } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'

/** The last block from `block` on that can be transferred before the delay that this drive counts as substantial. */
export function lastBeforeDelay(surface: Surface, block: number): number {
  const { map, layout, sectorsPerBlock } = surface
  const { partialMedium } = surface.profile.geometry
  const first = block * sectorsPerBlock
  const limit = surface.spaceEnd(block) * sectorsPerBlock
  const stop = partialMedium === 'relocation' ? Math.min(limit, map.nextMoved(first)) : limit
  // A relocated sector still counts as part of the track or cylinder that it came from.
  const placeOf = (run: Run): number =>
    partialMedium === 'track' ? run.cylinder * layout.heads + run.head : run.cylinder
  const run = new Run()
  const place = placeOf(map.homeRun(first, 1, run))
  let end = first
  while (end < stop && placeOf(map.homeRun(end, stop - end, run)) === place) end += run.sectors
  return Math.max(block, Math.floor(end / sectorsPerBlock) - 1)
}

/** `blocks` is the capacity to report for the user space. */
export function* sendCapacity(task: Task, { surface }: Drive, blocks = surface.reportedCapacity.blocks): Work {
  const lba = addressedBlock(task)
  let lastLba = blocks - 1
  let blockLength = surface.reportedCapacity.blockSize
  if (task.fields.pmi) {
    surface.requireRange(lba, 1)
    lastLba = lastBeforeDelay(surface, lba)
    blockLength = surface.blockSize
  } else if (lba === CE_BASE && surface.map.ceSectors > 0) {
    lastLba = surface.spaceEnd(lba) - 1
  } else if (lba !== 0) {
    throw task.badField('lba', 'Without PMI the block address must be zero.')
  }
  yield* task.send(pack(READ_CAPACITY_DATA, { lastLba, blockLength }))
}

export const readCapacityCommands: Handlers = { 'READ CAPACITY': (task, drive) => sendCapacity(task, drive) }
