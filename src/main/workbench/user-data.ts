import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, extname, join, resolve } from 'node:path'
import { z } from 'zod'
import { InputError } from '../../engine/errors.ts'
import type { RecentWorkspace } from '../../shared/api/workspace.ts'
import { WORKSPACE_EXTENSION } from '../../shared/files.ts'
import { fileError } from '../files/text/file-error.ts'
import { plainFileName } from './file-tickets.ts'

const MAX_RECENT = 10
const MAX_SETTINGS = 200

const preferencesSchema = z.object({
  usual: z.string().optional(),
  recent: z.array(z.string()),
  settings: z.record(z.string(), z.unknown()),
})
type Preferences = z.infer<typeof preferencesSchema>

/** Where the platform keeps a user's application data, unless DISKLAB_HOME names another folder. */
export function dataFolder(): string {
  const { DISKLAB_HOME, APPDATA, XDG_DATA_HOME } = process.env
  if (DISKLAB_HOME) return resolve(DISKLAB_HOME)
  if (process.platform === 'win32') return join(APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Disk Lab')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Disk Lab')
  return XDG_DATA_HOME ? join(XDG_DATA_HOME, 'disklab') : join(homedir(), '.local', 'share', 'disklab')
}

export function workspaceName(path: string): string {
  return basename(path, extname(path))
}

/** The user's data folder: their workspaces, the list of recent ones, and the screen's settings. */
export class UserData {
  readonly folder: string
  /** For uploads and downloads on their way. */
  readonly transfers: string
  private readonly file: string

  constructor(folder: string) {
    this.folder = folder
    this.transfers = join(folder, 'transfers')
    this.file = join(folder, 'preferences.json')
  }

  /** Where the folder's workspace of this name is, or would be. */
  pathOf(name: string, suffix = ''): string {
    this.makeFolder()
    return join(this.folder, `${plainFileName(name)}${suffix}.${WORKSPACE_EXTENSION}`)
  }

  /** A path in the folder for a new workspace. */
  freePath(name: string): string {
    let path = this.pathOf(name)
    for (let count = 2; existsSync(path); count++) path = this.pathOf(name, ` ${count}`)
    return path
  }

  /** Latest first, without those that have gone. */
  recent(): RecentWorkspace[] {
    return this.read()
      .recent.filter((path) => existsSync(path))
      .map((path) => ({ id: createHash('sha256').update(path).digest('hex'), name: workspaceName(path), path }))
  }

  /** The workspace that opens at launch: the one last chosen in the workbench. */
  usual(): string | undefined {
    const { usual } = this.read()
    return usual !== undefined && existsSync(usual) ? usual : undefined
  }

  /** A folder that cannot take the list is no reason not to work in a workspace elsewhere. */
  noteOpened(path: string, { usual }: { usual: boolean }): void {
    const preferences = this.read()
    const recent = [path, ...preferences.recent.filter((other) => other !== path)].slice(0, MAX_RECENT)
    try {
      this.write({ ...preferences, recent, usual: usual ? path : preferences.usual })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
    }
  }

  settings(): Record<string, unknown> {
    return this.read().settings
  }

  remember(name: string, value: unknown): void {
    const preferences = this.read()
    const entries = Object.entries({ ...preferences.settings, [name]: value }).filter(([, kept]) => kept !== null)
    if (entries.length > MAX_SETTINGS) throw new InputError(`At most ${MAX_SETTINGS} settings are remembered.`)
    this.write({ ...preferences, settings: Object.fromEntries(entries) })
  }

  private makeFolder(): void {
    try {
      mkdirSync(this.folder, { recursive: true })
    } catch (error) {
      throw fileError(error, this.folder, 'write')
    }
  }

  /** Read each time, since another Disk Lab may be running. A missing or spoilt file is a fresh start. */
  private read(): Preferences {
    try {
      return preferencesSchema.parse(JSON.parse(readFileSync(this.file, 'utf8')))
    } catch {
      return { recent: [], settings: {} }
    }
  }

  private write(preferences: Preferences): void {
    this.makeFolder()
    const partial = `${this.file}.${process.pid}.partial`
    try {
      writeFileSync(partial, JSON.stringify(preferences, null, 2))
      renameSync(partial, this.file)
    } catch (error) {
      rmSync(partial, { force: true })
      throw fileError(error, this.file, 'write')
    }
  }
}
