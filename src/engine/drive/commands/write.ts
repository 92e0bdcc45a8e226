import { checkedAccess } from '../../media/block-range.ts'
import { writeBlocks } from '../../media/cache/write-blocks.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'
import { zeroLength } from './seek.ts'

export function* write(task: Task, drive: Drive): Work {
  const access = checkedAccess(task, drive, 'write')
  if (access.blocks === 0) {
    yield* zeroLength(task, drive, 'write', access)
    return
  }
  const recovered = yield* writeBlocks(task, drive, access, { forceMedium: Boolean(task.fields.fua) })
  if (recovered) throw recovered
}

export const writeCommands: Handlers = { 'WRITE(6)': write, 'WRITE(10)': write }
