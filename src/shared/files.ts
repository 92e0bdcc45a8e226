import { z } from 'zod'

/** A file that the user chose. Only main knows its path; calls take the ticket. */
export interface FileHandle {
  ticket: string
  name: string
}

export const ticket = z.string().max(64)

export interface FileFilter {
  /** Such as `Disk images`. */
  name: string
  /** Without the dot. Empty allows any file. */
  extensions: string[]
}

export const WORKSPACE_EXTENSION = 'disklab'
export const WORKSPACE_FILTER: FileFilter = { name: 'Disk Lab workspaces', extensions: [WORKSPACE_EXTENSION] }
