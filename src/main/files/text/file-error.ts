import { InputError } from '../../../engine/errors.ts'

const CAUSES: Readonly<Record<string, string>> = {
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'part of the path is not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'is in use by another program',
  EROFS: 'is on a read-only disk',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'is too large for this file system',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its symbolic links form a loop',
}

/** Puts a failed system call in words for the user. Any other error is returned as it is. */
export function fileError(error: unknown, file: string, action: 'read' | 'write'): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error
  const code = String(error.code)
  const missing = action === 'read' ? 'no such file' : 'its folder does not exist'
  return new InputError(code === 'ENOENT' ? missing : (CAUSES[code] ?? `cannot ${action} it (${code})`), { file })
}
