import type { Reason } from '../bus/request.ts'
import type { DataPathView } from '../media/data-path.ts'

export type Stage = 'off' | 'self-test' | 'stopped' | 'start-delayed' | 'spinning-up' | 'initialising' | 'ready'

/** Sense as REQUEST SENSE would give it. */
export interface SenseView {
  bytes: Uint8Array
  reason: Reason
  /** The command that caused it. */
  cdb?: Uint8Array
}

export interface InitiatorView {
  /** The ID, plus 16 on port B. */
  initiator: number
  sense?: SenseView
  deferred?: SenseView
  attentions: SenseView[]
  /** The agreed data rate. An offset of 0 is asynchronous. */
  transfer: { width: 1 | 2; offset: number; periodNs: number; megabytesPerSecond: number }
}

export interface JumperView {
  name: string
  fitted: boolean
  /** What the drive last read. Where it differs, the change waits for a reset or power cycle. */
  seen: boolean
}

export interface LogView {
  /** `bench` counters are ours: the drive has no command that reports them. */
  source: 'drive' | 'bench'
  name: string
  /** The real command that reads this log. */
  cdb?: Uint8Array
  counters: { key: string; name: string; value: number; threshold?: number }[]
  /** For logs that are lists, one line an entry. */
  entries?: string[]
}

export interface ModePageView {
  code: number
  savable: boolean
  /** Whole pages, with their two header bytes. */
  current: Uint8Array
  saved: Uint8Array
  default: Uint8Array
  changeable: Uint8Array
}

/** A drive's state as plain data. Taking it changes nothing. */
export interface DriveView {
  id: number
  idPortB?: number
  stage: Stage
  /** When it will be ready, if it is on its way there. */
  readyAtNs?: number
  /** From 0 to 1 during a format. */
  formatProgress?: number
  selfTestFailed: boolean
  led: 'off' | 'on' | 'blinking'
  blocks: number
  blockSize: number
  writeProtected: boolean
  terminated: boolean
  jumpers: JumperView[]
  quirks: Record<string, boolean>
  initiators: InitiatorView[]
  reservation?: { maker: number; holder: number }
  queue: { initiator: number; tag?: number; kind: string; name: string; cdb: Uint8Array; running: boolean }[]
  /** Head position and cache segments. */
  dataPath: DataPathView
  logs: LogView[]
  /** Further state that only this family has. */
  details: { name: string; value: string }[]
}
