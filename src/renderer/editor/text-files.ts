import type { TextFile } from '../../shared/api/texts.ts'
import type { FileFilter, FileHandle } from '../../shared/files.ts'
import { client } from '../client.ts'
import { chooseFile, saveFile } from '../kit/files.ts'

export function readText({ ticket }: FileHandle): Promise<TextFile> {
  return client.call('texts.read', { file: ticket })
}

/** Undefined if the user cancels. */
export async function chooseText(filter: FileFilter): Promise<TextFile | undefined> {
  const file = await chooseFile(filter)
  return file && readText(file)
}

/** False if the user cancels. */
export function saveText({ name, text }: TextFile, filter: FileFilter): Promise<boolean> {
  return saveFile(name, filter, (file) => client.call('texts.write', { file, text }))
}
