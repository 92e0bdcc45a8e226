import { z } from 'zod'
import type { Port } from '../../engine/bus/phases.ts'
import type { CommandRequest, CommandResult } from '../../engine/bus/request.ts'
import type { Fault } from '../../engine/drive/faults.ts'
import { key, label, scsiId, takes } from '../call.ts'

export const SOURCES = ['workbench', 'script', 'iscsi', 'workload'] as const
export type Source = (typeof SOURCES)[number]

export const ENTRY_KINDS = ['command', 'power', 'reset', 'jumpers', 'quirks', 'fault', 'edit'] as const
export type EntryKind = (typeof ENTRY_KINDS)[number]

/** A drive as it was at the time. It may have left the bench since. */
export interface RecordedDrive {
  key: number
  name: string
  model: string
  /** For `bench.profile`. */
  profile: string
}

interface EntryBase {
  key: number
  session: number
  /** Its place in the test session, from 1. */
  number: number
  /** Entries are numbered as they end. This rises as they were begun, and may repeat or leave gaps. */
  order: number
  /** Virtual time; of a command, when it was handed to the host adapter. */
  atNs: number
  drive?: RecordedDrive
  /** Such as `READ(10)` or `Power on`. */
  title: string
  note?: string
}

/** What a script expected of a command. */
export interface Verdict {
  script: string
  failures: string[]
}

export interface CommandEntry extends EntryBase {
  kind: 'command'
  source: Source
  request: CommandRequest
  result: CommandResult
  /** The true lengths, when `request.out` or `result.data` holds only the head of the data. */
  truncated?: { out: number; data: number }
  /** What the iSCSI gateway translated or answered itself, in words. */
  bridge?: string
  verdict?: Verdict
}

export type Happening =
  | { kind: 'power'; on: boolean }
  | { kind: 'reset'; port: Port }
  | { kind: 'jumpers' | 'quirks'; changes: Readonly<Record<string, boolean>> }
  | { kind: 'fault'; fault: Fault }
  /** A change made past the bus, such as a new drive or an imported image. A replay goes on from `checkpoint`. */
  | { kind: 'edit'; checkpoint?: number }

export type HistoryEntry = CommandEntry | (EntryBase & Happening)

export const OUTCOMES = ['good', 'check-condition', 'other-status', 'no-status'] as const
export type Outcome = (typeof OUTCOMES)[number]

/** What a list shows of an entry. */
export interface HistoryRow extends EntryBase {
  kind: EntryKind
  command?: Pick<CommandResult, 'status' | 'ending' | 'sense' | 'startNs' | 'endNs'> & {
    source: Source
    target: number
    initiator: number
    cdb?: Uint8Array
    /** Data bytes moved, in either direction. */
    length: number
    reason?: string
    bridge?: string
    passed?: boolean
  }
}

export interface SessionView {
  key: number
  name: string
  /** Milliseconds since 1970. */
  startedAt: number
  rows: number
  /** The one being recorded. */
  current: boolean
}

export const filterSchema = z.strictObject({
  drive: key.optional(),
  initiator: scsiId.optional(),
  kinds: z.array(z.enum(ENTRY_KINDS)).max(ENTRY_KINDS.length).optional(),
  outcomes: z.array(z.enum(OUTCOMES)).max(OUTCOMES.length).optional(),
  source: z.enum(SOURCES).optional(),
  noted: z.boolean().optional(),
  /** Every word must be in the title, the reason or the note, or the whole text in the CDB's hex. Any case. */
  text: z.string().max(200).optional(),
})
export type HistoryFilter = z.infer<typeof filterSchema>

export const historyCalls = {
  /** Newest first. */
  sessions: takes({}).gives<SessionView[]>(),
  beginSession: takes({ name: label.optional() }).gives<SessionView>(),
  renameSession: takes({ session: key, name: label }).gives(),
  /** Oldest first. `session` defaults to the current one; a negative `offset` counts from the end. */
  page: takes({
    session: key.optional(),
    filter: filterSchema.default({}),
    offset: z.int(),
    limit: z.int().min(0).max(1000),
  }).gives<{ total: number; offset: number; rows: HistoryRow[] }>(),
  entry: takes({ entry: key }).gives<HistoryEntry>(),
  /** Whole entries, for a timeline or a plot. Their data is cut to its head. */
  entries: takes({ entries: z.array(key).max(1000) }).gives<HistoryEntry[]>(),
  /** An empty note removes it. */
  annotate: takes({ entry: key, note: z.string().max(10_000) }).gives(),
}

export interface HistoryEvents {
  /** The current test session has grown, or is another one. */
  history: SessionView
}
