import { STANDARD_CHECKS } from '../../drive/checks.ts'
import type { Drive } from '../../drive/drive.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Chain, Task } from '../../drive/task.ts'
import { rangeBlocks } from '../../media/block-range.ts'
import type { MediaAccess } from '../../media/media-seams.ts'

interface Fence {
  readonly first: number
  readonly last: number
  readonly readInhibit: boolean
  readonly writeInhibit: boolean
}

/** What SET LIMITS has imposed on a linked chain. It ends with the chain, so there is nothing to reset or keep. */
export class Limits {
  private readonly fences = new WeakMap<Chain, Fence>()

  set(task: Task, drive: Drive): void {
    if (this.fenceOf(task)) throw new Refusal('limits-set-twice', 'A linked chain may have only one SET LIMITS.')
    const { lba: first, rdInh, wrInh } = task.fields
    const blocks = rangeBlocks(task, drive, first)
    drive.surface.requireRange(first, blocks)
    this.fences.set(task.chain, {
      first,
      last: first + blocks - 1,
      readInhibit: rdInh === 1,
      writeInhibit: wrInh === 1,
    })
  }

  /** WrInh stops all that the write protect terminal stops, FORMAT UNIT and REASSIGN BLOCKS included. */
  checkProtection(io: IoProcess): void {
    STANDARD_CHECKS.protection(io)
    if (this.fenceOf(io)?.writeInhibit && io.has('refused-if-protected')) {
      throw new Refusal('write-inhibited', `SET LIMITS has WrInh set, which rules out ${io.command.title}.`)
    }
  }

  checkAccess(task: Task, { operation, block, blocks }: MediaAccess): void {
    const fence = this.fenceOf(task)
    if (!fence) return
    if (fence.readInhibit && (operation === 'read' || operation === 'verify')) {
      throw new Refusal('read-inhibited', `SET LIMITS has RdInh set, which rules out ${task.command.title}.`)
    }
    if (block < fence.first || block + Math.max(blocks, 1) - 1 > fence.last) {
      const why = `SET LIMITS keeps this chain within blocks ${fence.first} to ${fence.last}.`
      throw new Refusal(operation === 'write' ? 'write-inhibited' : 'read-inhibited', why)
    }
  }

  private fenceOf({ chain }: Task): Fence | undefined {
    return chain.position > 0 ? this.fences.get(chain) : undefined
  }
}
