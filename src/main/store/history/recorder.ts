import type { CommandRequest, CommandResult } from '../../../engine/bus/request.ts'
import type { Happening, Source, Verdict } from '../../../shared/api/history.ts'
import type { StoredDrive } from '../drives.ts'
import { entryKey, HEAD_BYTES, type History } from './history.ts'
import { commandTitle } from './titles.ts'

/** Where a command came from. */
export interface Origin {
  readonly source: Source
  /** What the iSCSI gateway translated or answered itself. */
  readonly bridge?: string
}

/** What is not one of the bench's events has no `order` of its own. */
interface Moment {
  readonly atNs: number
  readonly order?: number
}

interface Exchanged {
  readonly request: CommandRequest
  readonly result: CommandResult
}

/** No entry keeps more than this of a command's data. */
export const DATA_LIMIT = 64 * 1024 * 1024

/** READ(10), WRITE(6), VERIFY and the like, whose data is blocks of the medium. */
const BULK = /^(READ\(|WRITE\(|VERIFY|WRITE AND VERIFY|READ EXTENDED|WRITE EXTENDED|READ$|WRITE$)/

/** It outlives a recorder, because beginning a new session ends the commands of the old one. */
const entryKeys = new WeakMap<CommandResult, number>()

/** Writes the entries of one test session. */
export class Recorder {
  readonly session: number
  rows: number
  /** The highest `order` so far. */
  lastOrder: number
  /** A bench counts from zero again when a workspace is reopened, but its session goes on. */
  private readonly firstOrder: number
  private readonly history: History
  private readonly drives = new Map<number, { name: string; profile: string; id: number }>()

  constructor(history: History, session: number, firstOrder = 0) {
    this.firstOrder = this.lastOrder = firstOrder
    this.history = history
    this.session = session
    this.rows = history.count(session)
  }

  command(event: Moment & Exchanged, stored: StoredDrive | undefined, { source, bridge }: Origin): void {
    const { atNs, request, result } = event
    const title = commandTitle(request, stored?.drive)
    const streamed = source === 'iscsi' || source === 'workload'
    const key = entryKey(this.session, this.rows + 1)
    const limit = streamed && BULK.test(title) ? HEAD_BYTES : DATA_LIMIT
    const command = { atNs, order: this.orderOf(event), title, source, request, result, bridge }
    this.history.addCommand(key, this.recorded(stored), command, limit)
    this.rows++
    if (!streamed) entryKeys.set(result, key)
  }

  happening(moment: Moment, stored: StoredDrive | undefined, title: string, happening: Happening): void {
    const heading = { atNs: moment.atNs, order: this.orderOf(moment), title }
    this.history.addHappening(entryKey(this.session, this.rows + 1), this.recorded(stored), heading, happening)
    this.rows++
  }

  /** The entry of a command from the workbench or a script. */
  keyOf(result: CommandResult): number | undefined {
    return entryKeys.get(result)
  }

  judge(result: CommandResult, verdict: Verdict): void {
    const key = this.keyOf(result)
    if (key !== undefined) this.history.judge(key, verdict)
  }

  private orderOf({ order }: Moment): number {
    if (order === undefined) return this.lastOrder
    this.lastOrder = Math.max(this.lastOrder, this.firstOrder + order)
    return this.firstOrder + order
  }

  private recorded(stored: StoredDrive | undefined): number | null {
    if (!stored) return null
    const { key, name, profile } = stored
    const known = this.drives.get(key)
    if (known?.name === name && known.profile === profile) return known.id
    const id = this.history.addDrive(this.session, { key, name, profile, model: stored.drive.profile.id })
    this.drives.set(key, { name, profile, id })
    return id
  }
}
