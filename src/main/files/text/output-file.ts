import { randomBytes } from 'node:crypto'
import type { BigIntStats } from 'node:fs'
import { access, constants, type FileHandle, open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { InputError } from '../../../engine/errors.ts'
import { fileError } from './file-error.ts'

/** A run of zero bytes, left as a hole where the file system has them. */
export interface Hole {
  readonly zeros: number
}

export type OutputPiece = string | Uint8Array | Hole
export type OutputContent = string | Uint8Array | Iterable<OutputPiece> | AsyncIterable<OutputPiece>

export interface OutputOptions {
  /** Files that the output must not replace, under whatever name or link. */
  readonly inputs?: readonly string[]
  readonly signal?: AbortSignal
}

export interface OutputFile {
  readonly path: string
  /** A function is called once the files before it are written, so it can report on them, or leave its file out. */
  readonly content: OutputContent | (() => OutputContent | undefined)
}

const BATCH_BYTES = 256 * 1024
/** A workspace is also the files that SQLite keeps beside it. */
const INPUT_SUFFIXES = ['', '-wal', '-shm']

/** Streams `content` to a file beside `path` and renames it when whole, so a failure leaves `path` as it was. */
export async function writeOutputFile(
  path: string,
  content: OutputContent,
  options: OutputOptions = {},
): Promise<void> {
  await writeOutputFiles([{ path, content }], options)
}

/** The same for files that belong together: none appears until all are written. Returns their paths. */
export async function writeOutputFiles(files: readonly OutputFile[], options: OutputOptions = {}): Promise<string[]> {
  const { inputs = [], signal } = options
  const drafts: { file: OutputFile; target: string; mode?: number; draft: string }[] = []
  for (const file of files) {
    const checked = await naming(file, checkTarget(file.path, inputs))
    const draft = join(dirname(checked.target), `.disklab-${randomBytes(6).toString('hex')}.part`)
    drafts.push({ file, ...checked, draft })
  }
  try {
    const written: typeof drafts = []
    for (const each of drafts) {
      const { file, draft, mode } = each
      const content = typeof file.content === 'function' ? file.content() : file.content
      if (content === undefined) continue
      await naming(file, writeDraft(draft, content, mode, signal))
      written.push(each)
    }
    signal?.throwIfAborted()
    for (const { file, draft, target } of written) await naming(file, rename(draft, target))
    return written.map(({ file }) => file.path)
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })))
    throw error
  }
}

function naming<T>(file: OutputFile, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    throw fileError(error, file.path, 'write')
  })
}

async function checkTarget(path: string, inputs: readonly string[]): Promise<{ target: string; mode?: number }> {
  if (path === '') throw new InputError('the output file has no name')
  const existing = await statIfAny(path)
  for (const input of inputs.flatMap((name) => INPUT_SUFFIXES.map((suffix) => name + suffix))) {
    const other = existing && (await statIfAny(input))
    if (resolve(input) === resolve(path) || (other && other.dev === existing.dev && other.ino === existing.ino)) {
      throw new InputError('is an input and would be overwritten; choose another name', { file: path })
    }
  }
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new InputError('is a folder, not a file', { file: path })
  if (!existing) return { target: path }
  if (!existing.isFile()) throw new InputError('is not an ordinary file', { file: path })
  await access(path, constants.W_OK)
  return { target: await realpath(path), mode: Number(existing.mode) & 0o777 }
}

function statIfAny(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined)
}

async function writeDraft(draft: string, content: OutputContent, mode?: number, signal?: AbortSignal): Promise<void> {
  const handle = await open(draft, 'wx', mode)
  try {
    const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content
    let position = 0
    for await (const piece of batched(pieces, signal)) {
      if (piece instanceof Uint8Array) await writeAt(handle, piece, position)
      position += piece instanceof Uint8Array ? piece.length : piece.zeros
    }
    await handle.truncate(position)
    await handle.sync()
  } finally {
    await handle.close()
  }
}

/** Joins small pieces, so that a line at a time does not cost a system call each. */
async function* batched(
  pieces: Iterable<OutputPiece> | AsyncIterable<OutputPiece>,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array | Hole> {
  const batch = Buffer.allocUnsafe(BATCH_BYTES)
  let used = 0
  for await (const piece of pieces) {
    signal?.throwIfAborted()
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece
    if (used > 0 && !(bytes instanceof Uint8Array && used + bytes.length <= BATCH_BYTES)) {
      yield batch.subarray(0, used)
      used = 0
    }
    if (bytes instanceof Uint8Array && bytes.length < BATCH_BYTES) {
      batch.set(bytes, used)
      used += bytes.length
    } else yield bytes
  }
  yield batch.subarray(0, used)
}

async function writeAt(handle: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    done += (await handle.write(bytes, done, bytes.length - done, position + done)).bytesWritten
  }
}
