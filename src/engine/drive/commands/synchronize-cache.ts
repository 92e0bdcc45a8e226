import { addressedBlock, rangeBlocks } from '../../media/block-range.ts'
import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'

/** The buffer is written oldest first and without pause, so any range waits for all of it, and Immed for nothing. */
export function* synchronizeCache(task: Task, drive: Drive): Work {
  const block = addressedBlock(task)
  drive.surface.requireRange(block, rangeBlocks(task, drive, block))
  yield task.spend('overhead', fromMs(drive.profile.timing.commandOverheadMs))
  if (task.fields.immed) return
  yield* drive.dataPath.flush(task)
  // GOOD would tell the host that its data is safe.
  const deferred = drive.initiators.takeDeferred(task.initiator)
  if (deferred) throw deferred
}

export const synchronizeCacheCommands: Handlers = { 'SYNCHRONIZE CACHE': synchronizeCache }
