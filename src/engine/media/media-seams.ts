import type { Refusal } from '../drive/refusal.ts'
import type { Task } from '../drive/task.ts'
import type { Work } from '../time/process.ts'
import type { AccessSettings } from './access-settings.ts'

export type Operation = 'read' | 'write' | 'verify'

/** The blocks that a command is about, with a relative address or a zero length worked out. */
export interface MediaAccess {
  readonly operation: Operation | 'seek'
  readonly block: number
  readonly blocks: number
}

/** What was done about one sector that did not read or write at the first try. */
export interface Recovery {
  readonly kind: 'recovery'
  readonly operation: Operation | 'seek'
  /** Undefined for a sector that holds no block. */
  readonly block: number | undefined
  /** The physical sector at fault, for `surface.placeOf`. */
  readonly index: number
  readonly fault: 'data' | 'moved-unreadable' | 'id-field' | 'seek-error' | 'write-fault'
  readonly retries: number
  /** `ignored` is by RC. `reallocation` is an ID field that never read, got round by moving the block. */
  readonly outcome: 'on-the-fly' | 'retry' | 'early-ecc' | 'ecc' | 'reallocation' | 'ignored' | 'unrecovered'
  readonly repair?: 'reallocated' | 'rewritten' | 'failed'
  /** The span of the error that ECC corrected. */
  readonly burstBits?: number
  /** The head offset of the last retry. */
  readonly offset?: number
}

/** What the logs count. Read-ahead is not told: only blocks that a host asked for are. */
export type MediaEvent =
  | {
      readonly kind: 'transfer'
      readonly operation: Operation
      readonly blocks: number
      readonly sectors: number
      readonly bytes: number
      /** All of it was in the buffer when the command came. */
      readonly cached: boolean
    }
  /** The heads were sent to a command's first sector, even if they were on its track already. */
  | { readonly kind: 'seek'; readonly cylinders: number }
  | Recovery

/** Where a firmware may step into reading and writing. */
export interface MediaSeams {
  /** May refuse a command whose addresses exist. It is asked for cache hits and zero lengths too. */
  checkAccess?(task: Task, access: MediaAccess): void
  /** Runs before a command moves the heads, so not for a cache hit. It may refuse, or use `dataPath.occupy`. */
  beforeMedia?(task: Task, access: MediaAccess): Work
  /** Applies vendor mode pages to what the standard ones and the profile gave. Runs again when any page changes. */
  adjustSettings?(settings: AccessSettings, initiator: number): void
  /** The retries for this trouble, if they are not those of the mode pages. */
  retryLimit?(trouble: Pick<Recovery, 'index' | 'fault'>): number | undefined
  /** Time that the drive spends before its next retry, beside the seek and the turn. */
  retryPauseNs?(recovery: Recovery): number
  /** The track that the firmware's own background work has the heads on. It must change nothing. */
  backgroundTrack?(): { cylinder: number; head: number } | undefined
  /** Changes the sense for a recovered or unrecovered error. */
  recoverySense?(recovery: Recovery, standard: Refusal): Refusal
}
