import { checkedAccess } from '../../media/block-range.ts'
import { readAhead, readBlocks } from '../../media/cache/read-blocks.ts'
import { Sweep } from '../../media/cache/sweep.ts'
import type { MediaAccess } from '../../media/media-seams.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'
import { zeroLength } from './seek.ts'

export function read(task: Task, drive: Drive): Work {
  const access = checkedAccess(task, drive, 'read')
  if (access.blocks === 0) return readNothing(task, drive, access)
  return readBlocks(task, drive, access, Boolean(task.fields.fua))
}

/** A drive that seeks for a length of 0 also reads ahead from there. */
function* readNothing(task: Task, drive: Drive, access: MediaAccess): Work {
  const settings = drive.dataPath.settings(task.initiator)
  if (!(yield* zeroLength(task, drive, 'read', access)) || !settings.readCache) return
  const first = access.block * drive.surface.sectorsPerBlock
  readAhead(drive, settings, drive.dataPath.cache.take(first), new Sweep(drive, first), access)
}

export const readCommands: Handlers = { 'READ(6)': read, 'READ(10)': read }
