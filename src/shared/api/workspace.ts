import { z } from 'zod'
import { key, label, takes } from '../call.ts'
import { ticket } from '../files.ts'

export interface WorkspaceView {
  name: string
  /** For display only. */
  path: string
  /** Changes whenever a workspace is opened. Keys from before mean nothing then, so fetch everything again. */
  opening: number
  /** Something to tell the user once: that the usual workspace could not be opened, or that a change was not stored. */
  notice?: string
}

export interface RecentWorkspace {
  id: string
  name: string
  path: string
}

export interface WorkspaceSize {
  fileBytes: number
  /** What `reclaim` would give back. */
  freeBytes: number
  /** Sector data that the drives hold now. */
  mediaBytes: number
  /** Sector data that only snapshots and the beginnings of test sessions still hold. */
  keptBytes: number
  historyRows: number
  sessions: number
  snapshots: number
}

const setting = z.json().refine((value) => JSON.stringify(value).length <= 1_000_000, 'must be under 1 MB')

export const workspaceCalls = {
  view: takes({}).gives<WorkspaceView>(),
  /** At a chosen destination, or else under `name` in the data folder. `stocked` adds a drive of each family. */
  create: takes({
    name: label.default('Workspace'),
    file: ticket.optional(),
    stocked: z.boolean().default(false),
  }).gives<WorkspaceView>(),
  /** An uploaded workspace is kept in the data folder. */
  open: takes({ file: ticket }).gives<WorkspaceView>(),
  recent: takes({}).gives<RecentWorkspace[]>(),
  openRecent: takes({ id: z.string().max(64) }).gives<WorkspaceView>(),
  saveCopy: takes({ file: ticket }).gives(),
  size: takes({}).gives<WorkspaceSize>(),
  /** Deletes test sessions for good. Deleting the current one begins a new one. */
  prune: takes({ sessions: z.array(key).max(100_000) }).gives<WorkspaceSize>(),
  /** Shrinks the file. */
  reclaim: takes({}).gives<WorkspaceSize>(),
  /** The user's own, such as theme and pane sizes. They are the same in every workspace. */
  settings: takes({}).gives<Record<string, unknown>>(),
  /** Null forgets a setting. */
  remember: takes({ name: label, value: setting }).gives(),
}

export interface WorkspaceEvents {
  workspace: WorkspaceView
}
