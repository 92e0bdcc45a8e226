import { shallowRef } from 'vue'
import type { FileFilter, FileHandle } from '../../shared/files.ts'
import type { Progress } from '../../shared/transport.ts'
import { client } from '../client.ts'
import { toast } from './toasts.ts'

/** How far an upload has come, from 0 to 1, while there is one. The top bar shows it. */
export const uploadProgress = shallowRef<number>()

async function uploading<Handle>(upload: (onProgress: Progress) => Promise<Handle>): Promise<Handle> {
  try {
    return await upload((done, total) => (uploadProgress.value = total > 0 ? done / total : 0))
  } finally {
    uploadProgress.value = undefined
  }
}

/** A file for main to read, by its ticket. Undefined if the user cancels. */
export function chooseFile(filter: FileFilter): Promise<FileHandle | undefined> {
  return uploading((onProgress) => client.transport.chooseFile(filter, onProgress))
}

/** The same for a file that was dropped, or picked with `FileDrop`. */
export function acceptFile(file: File): Promise<FileHandle> {
  return uploading((onProgress) => client.transport.acceptFile(file, onProgress))
}

/** Asks where to save, has `write` make the call that fills the file, and says when it is done. False if cancelled. */
export async function saveFile(
  name: string,
  filter: FileFilter,
  write: (ticket: string) => Promise<unknown>,
): Promise<boolean> {
  const saved = await client.save(name, filter, write)
  if (saved) toast(client.transport.kind === 'web' ? `Downloaded ${name}` : 'Saved')
  return saved !== undefined
}

export async function copyText(text: string, what: string): Promise<void> {
  await navigator.clipboard.writeText(text)
  toast(`Copied ${what}`)
}
