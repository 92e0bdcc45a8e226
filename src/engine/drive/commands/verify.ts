import { concat } from '../../bytes.ts'
import { checkedAccess } from '../../media/block-range.ts'
import { verifyBlocks } from '../../media/cache/verify-blocks.ts'
import { writeBlocks } from '../../media/cache/write-blocks.ts'
import type { MediaAccess } from '../../media/media-seams.ts'
import { counted } from '../../text/wording.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'
import { approach, zeroLength } from './seek.ts'

/** Whether the command compares bytes, which some drives can do for only so many. */
function comparesBytes(task: Task, drive: Drive, { blocks }: MediaAccess): boolean {
  if (!task.fields.bytChk) return false
  const { compareLimitBytes = Infinity } = drive.profile.cache
  const bytes = blocks * drive.surface.blockSize
  if (bytes <= compareLimitBytes) return true
  const why = `With BytChk the drive compares ${counted(compareLimitBytes, 'byte')} at most, not ${counted(bytes, 'byte')}.`
  throw task.badField('blocks', why)
}

export function* verify(task: Task, drive: Drive): Work {
  const access = checkedAccess(task, drive, 'verify')
  const compares = comparesBytes(task, drive, access)
  if (access.blocks === 0) {
    yield* zeroLength(task, drive, 'verify', access)
    return
  }
  yield* approach(task, drive, access)
  yield* verifyBlocks(task, drive, access, compares ? 'host' : undefined)
}

/** A recovered error in the writing does not keep the blocks from being verified, unless DTE stopped it. */
export function* writeAndVerify(task: Task, drive: Drive): Work {
  const access = checkedAccess(task, drive, 'write')
  drive.firmware.checkAccess?.(task, { ...access, operation: 'verify' })
  const received = comparesBytes(task, drive, access) ? [] : undefined
  if (access.blocks === 0) {
    yield* zeroLength(task, drive, 'write', access)
    return
  }
  const recovered = yield* writeBlocks(task, drive, access, { forceMedium: true, received })
  yield* verifyBlocks(task, drive, access, received && concat(received))
  if (recovered) throw recovered
}

export const verifyCommands: Handlers = { VERIFY: verify, 'WRITE AND VERIFY': writeAndVerify }
