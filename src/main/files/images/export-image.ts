import type { Drive } from '../../../engine/drive/drive.ts'
import { InputError } from '../../../engine/errors.ts'
import type { Hole } from '../text/output-file.ts'
import { damagedSectors } from './damaged-blocks.ts'
import { blocksPerSlice, endSlice, requireFormat, stretches, type TransferOptions } from './slices.ts'

export interface ImageStream {
  readonly bytes: number
  /** The image in order, for `writeOutputFile`. It can be read once. */
  readonly pieces: AsyncIterable<Uint8Array | Hole>
  /** Ascending, and complete once the pieces have been read. */
  readonly unreadable: readonly number[]
}

/** The drive's blocks as a raw image. Settle the bench first, so that nothing is only in the write cache. */
export function streamImage({ surface }: Pick<Drive, 'surface'>, options: TransferOptions = {}): ImageStream {
  requireFormat(surface)
  const { blocks, blockSize, revision } = surface
  const unreadable: number[] = []

  function readSlice(first: number, count: number): Uint8Array {
    const slice = surface.read(first, count)
    for (const { block, offset, data } of damagedSectors(surface, first, count)) {
      if (unreadable.at(-1) === block) continue
      if (data) slice.set(data, offset)
      else {
        unreadable.push(block)
        // Zeros would pass for data.
        slice.set(Buffer.alloc(blockSize, `UNREADABLE BLOCK ${block}\n`), (block - first) * blockSize)
      }
    }
    return slice
  }

  async function* pieces(): AsyncGenerator<Uint8Array | Hole> {
    const step = blocksPerSlice(surface)
    for (let first = 0; first < blocks; first += step) {
      if (surface.revision !== revision) throw new InputError('the drive was changed while its image was being made')
      const count = Math.min(step, blocks - first)
      for (const { data, blank } of stretches(readSlice(first, count), blockSize)) {
        yield blank ? { zeros: data.length } : data
      }
      await endSlice((first + count) / blocks, options)
    }
  }

  return { bytes: blocks * blockSize, pieces: pieces(), unreadable }
}

/** A block list that the defect list reader takes. */
export function unreadableList(imageName: string, blocks: readonly number[]): string {
  const title = `# Could not be read into ${JSON.stringify(imageName)}, where each holds the words UNREADABLE BLOCK.`
  return [title, 'block', ...blocks, ''].join('\n')
}
