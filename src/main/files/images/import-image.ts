import type { Drive } from '../../../engine/drive/drive.ts'
import { InputError } from '../../../engine/errors.ts'
import { counted } from '../../../engine/text/wording.ts'
import { damagedSectors, describeBlocks } from './damaged-blocks.ts'
import { blocksPerSlice, endSlice, requireFormat, stretches, type TransferOptions } from './slices.ts'

export interface ImageSource {
  readonly file?: string
  /** Where it is known, an image too large is refused before anything is written. */
  readonly size?: number
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>
}

export interface ImageImport {
  readonly bytes: number
  /** Zeros that were added to fill the drive. */
  readonly paddedBytes: number
  /** Blocks that landed on damage. */
  readonly unreadable: readonly number[]
  readonly warnings: readonly string[]
}

/** Files that hold a disk but are not a raw image of one, by their first bytes. */
const CONTAINERS = [
  { mark: 'MComprHD', advice: 'a CHD; unpack it with: chdman extracthd -i FILE.chd -o FILE.img' },
  { mark: 'QFI\xfb', advice: 'a QCOW image; unpack it with: qemu-img convert -O raw FILE FILE.img' },
  { mark: 'KDMV', advice: 'a VMDK image; unpack it with: qemu-img convert -O raw FILE FILE.img' },
  { mark: 'PK\x03\x04', advice: 'a ZIP archive; unpack it first' },
  { mark: '\x1f\x8b\x08', advice: 'a gzip archive; unpack it first' },
  { mark: '\xfd7zXZ\0', advice: 'an xz archive; unpack it first' },
  { mark: "7z\xbc\xaf'\x1c", advice: 'a 7-Zip archive; unpack it first' },
  { mark: 'SQLite format 3\0', advice: 'a workspace or another database' },
]

/**
 * Replaces all the drive's blocks, taking no virtual time. Settle the bench first. It writes as it reads, so it is for
 * the workspace to undo an import that fails or is cancelled part of the way through.
 */
export async function importImage(
  { surface, dataPath }: Pick<Drive, 'surface' | 'dataPath'>,
  source: ImageSource,
  options: TransferOptions = {},
): Promise<ImageImport> {
  requireFormat(surface)
  const { file, size } = source
  const { blocks, blockSize } = surface
  const capacity = blocks * blockSize
  const tooLarge = (what: string): InputError =>
    new InputError(`${what} too large: the drive holds ${counted(capacity, 'byte')} (${blocks} × ${blockSize})`, {
      file,
    })
  if (size !== undefined && size > capacity) throw tooLarge(`an image of ${counted(size, 'byte')} is`)

  let bytes = 0
  for await (const slice of slicesOf(source.chunks, blocksPerSlice(surface) * blockSize)) {
    options.signal?.throwIfAborted()
    if (bytes + slice.length > capacity) throw tooLarge('the image is')
    if (bytes === 0) {
      refuseContainer(slice, file)
      dataPath.invalidate()
      surface.fill(0, blocks, new Uint8Array(blockSize))
    }
    for (const { offset, data, blank } of stretches(wholeBlocks(slice, blockSize), blockSize)) {
      if (!blank) surface.write((bytes + offset) / blockSize, data)
    }
    bytes += slice.length
    await endSlice(Math.min(1, bytes / (size || capacity)), options)
  }
  if (size !== undefined && bytes !== size) {
    throw new InputError(`gave ${counted(bytes, 'byte')} where ${counted(size, 'byte')} were expected`, { file })
  }
  if (bytes === 0) throw new InputError('is empty', { file })

  const unreadable = new Set<number>()
  for (const { block, data } of damagedSectors(surface, 0, blocks)) if (!data) unreadable.add(block)
  const result = { bytes, paddedBytes: capacity - bytes, unreadable: [...unreadable] }
  return { ...result, warnings: warningsFor(result, blockSize) }
}

function warningsFor({ bytes, paddedBytes, unreadable }: Omit<ImageImport, 'warnings'>, blockSize: number): string[] {
  const warnings: string[] = []
  if (paddedBytes > 0) {
    warnings.push(`The image is ${counted(paddedBytes, 'byte')} shorter than the drive, and was padded with zeros.`)
  }
  if (bytes % blockSize !== 0) {
    warnings.push(
      `It does not end on a block of ${blockSize} bytes: it may be cut short, or made for another block size.`,
    )
  }
  if (unreadable.length > 0) warnings.push(`Damage on the drive makes ${describeBlocks(unreadable)} unreadable.`)
  return warnings
}

function refuseContainer(start: Uint8Array, file: string | undefined): void {
  const text = String.fromCharCode(...start.subarray(0, 16))
  const container = CONTAINERS.find(({ mark }) => text.startsWith(mark))
  if (container) throw new InputError(`is not a raw image but ${container.advice}`, { file })
}

function wholeBlocks(slice: Uint8Array, blockSize: number): Uint8Array {
  if (slice.length % blockSize === 0) return slice
  const padded = new Uint8Array(Math.ceil(slice.length / blockSize) * blockSize)
  padded.set(slice)
  return padded
}

/** Regroups chunks of any size. Each slice is good until the next is asked for, and only the last is short. */
async function* slicesOf(chunks: ImageSource['chunks'], sliceBytes: number): AsyncGenerator<Uint8Array> {
  const slice = new Uint8Array(sliceBytes)
  let used = 0
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const part = chunk.subarray(taken, taken + sliceBytes - used)
      slice.set(part, used)
      taken += part.length
      used = (used + part.length) % sliceBytes
      if (used === 0) yield slice
    }
  }
  if (used > 0) yield slice.subarray(0, used)
}
