import type { Drive } from '../drive/drive.ts'
import { refusal } from '../drive/refusal.ts'
import type { Task } from '../drive/task.ts'
import type { MediaAccess } from './media-seams.ts'

/** The block that a CDB names. With RelAdr, that is a signed distance from the last block that the chain used. */
export function addressedBlock(task: Task): number {
  const { lba, relAdr } = task.fields
  if (!relAdr) return lba
  const { lastBlock } = task.chain
  if (lastBlock === undefined) {
    throw task.badField(
      'relAdr',
      'RelAdr is set, but no earlier command of a linked chain has read or written a block.',
    )
  }
  const block = lastBlock + (lba | 0)
  if (block < 0) throw refusal('lba-out-of-range', `${lba | 0} blocks from block ${lastBlock} is before block 0.`)
  return block
}

/** The blocks of a CDB's transfer length, for which 0 may stand for 256. */
export function transferBlocks({ fields, command }: Task): number {
  return fields.blocks || (command.layout.transfer?.zeroMeans ?? 0)
}

/** Checks that the blocks exist and that the firmware allows the access. */
export function checkedAccess(
  task: Task,
  drive: Drive,
  operation: MediaAccess['operation'],
  block = addressedBlock(task),
  blocks = transferBlocks(task),
): MediaAccess {
  drive.surface.requireRange(block, Math.max(1, blocks))
  const access = { operation, block, blocks }
  drive.firmware.checkAccess?.(task, access)
  return access
}

/** The blocks of a CDB in which a count of 0 runs to the last block. */
export function rangeBlocks(task: Task, { surface }: Drive, block: number): number {
  return task.fields.blocks || Math.max(1, surface.spaceEnd(block) - block)
}
