import { InputError, messageOf } from '../../../engine/errors.ts'

/** The workspace file cannot be used, or could not take a change. What it held before is still in it. */
export class StorageError extends InputError {
  override name = 'StorageError'
}

export const NOT_A_WORKSPACE = 'this is not a Disk Lab workspace'
export const IN_USE = 'the workspace is open in another program; close it there first'

const CAUSES: readonly [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, 'the disk is full; make room on it and try again'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED)/, IN_USE],
  [
    /^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EACCES|EPERM|EROFS)/,
    'the file or its folder is read-only, or you have no permission for it; use a copy in a folder of your own',
  ],
  [/^SQLITE_IOERR/, 'the disk reported an error; it may be full or failing'],
  [/^(ENOENT|ENOTDIR)/, 'there is no such file or folder'],
  [/^EISDIR/, `${NOT_A_WORKSPACE}, but a folder`],
]

export function damaged(path: string, detail: string): StorageError {
  return new StorageError(`the workspace is damaged (${detail}); go back to a copy of it`, { file: path })
}

/** Puts an error of SQLite or of the file system into words. Any other is returned as it is. */
export function storageError(error: unknown, path: string): Error {
  if (!(error instanceof Error)) return new Error(messageOf(error))
  const code = 'code' in error && typeof error.code === 'string' ? error.code : ''
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path, error.message)
  const cause = CAUSES.find(([codes]) => codes.test(code))?.[1]
  return cause === undefined ? error : new StorageError(cause, { file: path })
}
