import { randomUUID } from 'node:crypto'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { InputError } from '../../engine/errors.ts'
import type { FileHandle } from '../../shared/files.ts'
import { fileError } from '../files/text/file-error.ts'
import { isOpenHere } from '../store/file/open-database.ts'

export type Access = 'read' | 'write'

export interface GrantedFile {
  readonly path: string
  readonly name: string
  readonly access: Access
  /** It is ours, on its way from or to a browser. */
  readonly temporary: boolean
}

/** Past this many, the oldest ticket lapses and its temporary file goes. */
export const MAX_TICKETS = 32
const MAX_NAME_BYTES = 180

/** A name that is one harmless path segment on every platform. A long one loses its start, to keep its extension. */
export function plainFileName(name: string): string {
  const letters = Array.from(name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '_')).slice(-MAX_NAME_BYTES)
  while (Buffer.byteLength(letters.join('')) > MAX_NAME_BYTES) letters.shift()
  const plain = letters.join('').replace(/^[. ]+|[. ]+$/g, '')
  return plain === '' || /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(plain) ? `_${plain}` : plain
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** The files that a page may use. It names them by ticket, and so can reach no file that the user did not choose. */
export class FileTickets {
  private readonly transfers: string
  private readonly granted = new Map<string, GrantedFile>()

  /** Temporary files go under `transfers`, which is on disk: the system's own folder for them is often in memory. */
  constructor(transfers: string) {
    this.transfers = transfers
  }

  /** For a path from a native dialog. */
  grant(path: string, access: Access): FileHandle {
    return this.issue({ path, name: basename(path), access, temporary: false })
  }

  /** A place for an upload, or for a file that will be downloaded. Each has a folder to itself. */
  reserve(wantedName: string, access: Access): FileHandle & { path: string } {
    const name = plainFileName(wantedName)
    try {
      mkdirSync(this.transfers, { recursive: true })
      this.sweep()
      const path = join(mkdtempSync(join(this.transfers, `${process.pid}-`)), name)
      return { ...this.issue({ path, name, access, temporary: true }), path }
    } catch (error) {
      throw fileError(error, this.transfers, 'write')
    }
  }

  get(ticket: string, access: Access): GrantedFile {
    const file = this.granted.get(ticket)
    if (file?.access !== access) throw new InputError('That file is no longer available. Choose it again.')
    if (isOpenHere(file.path) || isOpenHere(file.path.replace(/-wal$/, ''))) {
      throw new InputError('this is the open workspace; choose another file', { file: file.name })
    }
    return file
  }

  /** Messages name an upload as the user does, and not by the folder that it was put in. */
  inUsersTerms(message: string): string {
    let text = message
    for (const { path, name, temporary } of this.granted.values())
      if (temporary) text = text.replaceAll(path, () => name)
    return text
  }

  release(ticket: string): void {
    const file = this.granted.get(ticket)
    this.granted.delete(ticket)
    if (file?.temporary) rmSync(dirname(file.path), { recursive: true, force: true })
  }

  releaseAll(): void {
    for (const ticket of this.granted.keys()) this.release(ticket)
  }

  private issue(file: GrantedFile): FileHandle {
    const ticket = randomUUID()
    this.granted.set(ticket, file)
    for (const oldest of this.granted.keys()) if (this.granted.size > MAX_TICKETS) this.release(oldest)
    return { ticket, name: file.name }
  }

  /** Removes what killed programs left. */
  private sweep(): void {
    for (const name of readdirSync(this.transfers)) {
      const pid = /^(\d+)-\w{6}$/.exec(name)?.[1]
      if (pid && !isRunning(Number(pid))) rmSync(join(this.transfers, name), { recursive: true, force: true })
    }
  }
}
