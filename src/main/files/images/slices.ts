import { setImmediate } from 'node:timers/promises'
import { InputError } from '../../../engine/errors.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import { Refusal } from '../../../engine/drive/refusal.ts'

/** Moved between two turns of the event loop. */
const SLICE_BYTES = 1024 * 1024
/** The smallest run of zeros that is skipped, in the drive and in the file. */
const SPARSE_BYTES = 16 * 1024
const ZEROS = new Uint8Array(SLICE_BYTES)

export interface TransferOptions {
  readonly signal?: AbortSignal
  /** From 0 to 1. */
  readonly onProgress?: (fraction: number) => void
}

export function blocksPerSlice({ blockSize }: Surface): number {
  return Math.max(1, Math.floor(SLICE_BYTES / blockSize))
}

/** Lets other work run, and stops here if the user has cancelled. */
export async function endSlice(fraction: number, { signal, onProgress }: TransferOptions): Promise<void> {
  onProgress?.(fraction)
  await setImmediate()
  signal?.throwIfAborted()
}

export interface Stretch {
  readonly offset: number
  readonly data: Uint8Array
  readonly blank: boolean
}

/** Divides a slice, at block boundaries, into stretches that are all zeros and stretches that are not. */
export function* stretches(slice: Uint8Array, blockSize: number): Generator<Stretch> {
  const step = Math.ceil(SPARSE_BYTES / blockSize) * blockSize
  const blankAt = (offset: number): boolean => {
    const part = slice.subarray(offset, offset + step)
    return Buffer.compare(part, ZEROS.subarray(0, part.length)) === 0
  }
  for (let offset = 0, end = 0; offset < slice.length; offset = end) {
    const blank = blankAt(offset)
    for (end += step; end < slice.length && blankAt(end) === blank;) end += step
    yield { offset, data: slice.subarray(offset, end), blank }
  }
}

export function requireFormat(surface: Surface): void {
  try {
    surface.requireFormatted()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    throw new InputError('the drive has no usable format, so it has no blocks for an image; send FORMAT UNIT first')
  }
}
