import { createReadStream, existsSync } from 'node:fs'
import { mkdir, rmdir, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import type { Drive } from '../../../engine/drive/drive.ts'
import { readTextFile } from '../text/decode-text.ts'
import { fileError } from '../text/file-error.ts'
import { type OutputFile, type OutputOptions, writeOutputFiles } from '../text/output-file.ts'
import { describeBlocks } from './damaged-blocks.ts'
import { streamImage, unreadableList } from './export-image.ts'
import { type ImageImport, importImage } from './import-image.ts'
import type { TransferOptions } from './slices.ts'
import { type ImageTarget, takesAnyName } from './target-names.ts'
import { type ImageFacts, planExport } from './targets.ts'

const READ_BYTES = 1024 * 1024
const MAX_SETTINGS_BYTES = 1024 * 1024

export interface ImageExport {
  /** The image first. */
  readonly files: readonly string[]
  readonly bytes: number
  readonly unreadable: readonly number[]
  readonly notes: readonly string[]
  readonly warnings: readonly string[]
}

export async function importImageFile(
  drive: Pick<Drive, 'surface' | 'dataPath'>,
  path: string,
  options: TransferOptions = {},
): Promise<ImageImport> {
  try {
    const stats = await stat(path)
    const size = stats.isFile() ? stats.size : undefined
    return await importImage(drive, { file: path, size, chunks: fileChunks(path) }, options)
  } catch (error) {
    throw fileError(error, path, 'read')
  }
}

/** Opens the file only once it is read from. */
async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path, { highWaterMark: READ_BYTES })
}

/** The folder stays only if it is filled. Its parent must be there: a missing one may be a card that is not mounted. */
async function inNewFolder(folder: string, write: () => Promise<string[]>): Promise<string[]> {
  await mkdir(folder).catch((error: unknown) => {
    throw fileError(error, folder, 'write')
  })
  try {
    return await write()
  } catch (error) {
    await Promise.allSettled([rmdir(folder)])
    throw error
  }
}

/** Writes the image with its settings and its list of unreadable blocks: all of them, or none. */
export async function exportImageFiles(
  drive: Pick<Drive, 'surface'>,
  to: { readonly target: ImageTarget; readonly path: string; readonly facts: ImageFacts },
  options: TransferOptions & OutputOptions = {},
): Promise<ImageExport> {
  const { target, path, facts } = to
  const named = takesAnyName(target)
  const folder = named ? dirname(path) : path
  const { imageName, settings, notes } = planExport(target, facts, named ? basename(path) : undefined)
  const { bytes, pieces, unreadable } = streamImage(drive, options)
  const files: OutputFile[] = [{ path: named ? path : join(folder, imageName), content: pieces }]
  if (settings) {
    const settingsPath = join(folder, settings.name)
    const existing = existsSync(settingsPath) ? readTextFile(settingsPath, { maxBytes: MAX_SETTINGS_BYTES }) : undefined
    files.push({ path: settingsPath, content: settings.text(existing) })
  }
  // The boards would take a name that begins with HD for an image. An earlier export's list must not stay behind.
  const listPath = join(folder, `unreadable-${imageName}.txt`)
  const list = (): string | undefined =>
    unreadable.length > 0 || existsSync(listPath) ? unreadableList(imageName, unreadable) : undefined
  const write = (): Promise<string[]> => writeOutputFiles([...files, { path: listPath, content: list }], options)
  const written = await (named || existsSync(folder) ? write() : inNewFolder(folder, write))
  const warning = `${describeBlocks(unreadable)} could not be read, and the image has a marker there; see ${listPath}`
  return { files: written, bytes, unreadable, notes, warnings: unreadable.length > 0 ? [warning] : [] }
}
