import { closeSync, openSync, readSync } from 'node:fs'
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
    const piece = new Uint8Array(PIECE_BYTES)
    const pieces: Uint8Array[] = []
    let total = 0
    for (let count = readSync(descriptor, piece); count > 0; count = readSync(descriptor, piece)) {
      total += count
      checkSize(total, maxBytes, path)
      pieces.push(piece.slice(0, count))
    }
    return concat(pieces)
  } catch (error) {
    throw fileError(error, path, 'read')
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
