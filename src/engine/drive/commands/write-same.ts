import { addressedBlock, checkedAccess, rangeBlocks } from '../../media/block-range.ts'
import { writeBlocks } from '../../media/cache/write-blocks.ts'
import type { Source } from '../../media/cache/write-job.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'

export function* writeSame(task: Task, drive: Drive): Work {
  const { surface } = drive
  const { sectorSize, sectorsPerBlock } = surface
  const { lbData, pbData } = task.fields
  if (lbData && pbData) throw task.badField('pbData', 'LBdata and PBdata are both set, but a block takes one stamp.')
  const block = addressedBlock(task)
  const access = checkedAccess(task, drive, 'write', block, rangeBlocks(task, drive, block))
  const stamp = lbData ? 'block' : pbData ? 'physical' : undefined

  function* source(): Work<Source> {
    const pattern = new Uint8Array(yield* task.receive(surface.blockSize))
    return {
      bytes: (offset, sectors) =>
        Uint8Array.from(
          { length: sectors * sectorSize },
          (_, at) => pattern[(offset * sectorSize + at) % pattern.length],
        ),
      store: (_, sectors) => surface.fill(block, Math.floor(sectors / sectorsPerBlock), pattern, stamp),
    }
  }
  const keepsPlaces = !drive.profile.recovery.reallocation.inWriteSame
  const recovered = yield* writeBlocks(task, drive, access, { forceMedium: true, keepsPlaces, source })
  if (recovered) throw recovered
}

export const writeSameCommands: Handlers = { 'WRITE SAME': writeSame }
