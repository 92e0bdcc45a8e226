import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { concat } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import { fileError } from './file-error.ts'

const PIECE_BYTES = 256 * 1024

export function checkSize(length: number, maxBytes: number, file?: string): void {
  if (length <= maxBytes) return
  const mebibytes = maxBytes / 2 ** 20
  const limit = Number.isInteger(mebibytes) ? `${mebibytes} MiB` : `${maxBytes} bytes`
  throw new InputError(`is larger than the limit of ${limit}`, { file })
}

/** Reads a whole file. It counts as it goes, because a pipe or a device does not know its size. */
export function readInputFile(path: string, maxBytes: number): Uint8Array {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    const { size } = fstatSync(descriptor)
    checkSize(size, maxBytes, path)
    const pieces: Uint8Array[] = []
    // An ordinary file comes in one piece, which then needs no copy.
    for (let total = 0; ;) {
      const piece = new Uint8Array(total < size ? size - total : PIECE_BYTES)
      const count = readSync(descriptor, piece)
      if (count === 0) return concat(pieces)
      total += count
      checkSize(total, maxBytes, path)
      pieces.push(count === piece.length ? piece : piece.slice(0, count))
    }
  } catch (error) {
    throw fileError(error, path, 'read')
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
