import type { InformationPhase, PhaseEvent, Port } from './phases.ts'

export const DEFAULT_INITIATOR = 7

/** What a host adapter is asked to do: one command, or messages alone. */
export interface CommandRequest {
  target: number
  /** Default 7. */
  initiator?: number
  /** Goes into the default IDENTIFY; the CDB is sent as it is. Default 0. */
  lun?: number
  port?: Port
  /** Left out to send messages alone; a drive that then asks for a command gets TEST UNIT READY. */
  cdb?: Uint8Array
  /** If the drive asks for more than this, it gets zeros, counted in `dataOutPadded`. */
  out?: Uint8Array
  /** All MESSAGE OUT bytes after selection. Default: IDENTIFY with disconnect allowed. Empty selects without ATN. */
  messages?: Uint8Array
  /** Fetch sense after CHECK CONDITION. Default true. */
  autosense?: boolean
  /** Every byte sent in this phase has bad parity, on retries too. */
  parityError?: 'message-out' | 'command' | 'data-out'
  host?: HostBehaviour
}

/** What the host does in mid-command, beyond following the drive. */
export interface HostBehaviour {
  attention?: Attention[]
  /** Answers these messages of the drive, by first byte (80h for any IDENTIFY), with MESSAGE REJECT. */
  reject?: number[]
  badParity?: BadParity
  /** Leaves this many reselections unanswered. */
  ignoreReselections?: number
  /** Selects without the host's own ID bit. */
  anonymous?: boolean
  /** Selects with this third ID bit on the bus as well. */
  extraId?: number
  /** The answer to an SDTR that the drive opens. Default: its terms are accepted. */
  sdtrAnswer?: { periodFactor: number; offset: number } | 'reject'
}

/** Raises ATN in a phase and sends `messages` when the drive asks. */
export interface Attention {
  phase: Exclude<InformationPhase, 'message-out'>
  /** Once this many bytes of the phase have moved, counted over the whole command. Default 1. */
  afterBytes?: number
  /** In MESSAGE IN: only on the message with this first byte (80h for any IDENTIFY). */
  onMessage?: number
  messages: Uint8Array
  /** Default 1. */
  times?: number
}

/**
 * One byte with bad parity. In a phase towards the host, the host reports it as SCSI-2 asks:
 * MESSAGE PARITY ERROR for a message, else INITIATOR DETECTED ERROR.
 */
export interface BadParity {
  phase: 'selection' | InformationPhase
  /** Counted from the start of the phase, or of the command's data. Default 0. */
  byte?: number
  /** How many tries it spoils. Default 1. */
  times?: number
}

/** Why a drive answered as it did. It is told beside the bus and never changes what is on it. */
export interface Reason {
  /** A stable name, such as `invalid-cdb-field`. */
  readonly condition: string
  /** In plain words, naming the field or state at fault. */
  readonly text: string
  /** Where the drive's manual says so. */
  readonly section?: string
  readonly pointer?: Pointer
}

/** The offending bits: `bits` of them, from bit `bit` of byte `byte` down. */
export interface Pointer {
  readonly in: 'cdb' | 'parameters'
  readonly byte: number
  readonly bit: number
  readonly bits: number
}

/** Nanoseconds of a command by what it was waiting for. They add up to `endNs - startNs`. */
export interface Timing {
  /** Behind other commands. */
  queue: number
  overhead: number
  seek: number
  rotation: number
  /** To or from the medium. */
  transfer: number
  /** Retries, correction and reallocation. */
  recovery: number
  /** Whatever is left: bus phases, and waiting for the bus. */
  bus: number
}

export type TimingPart = Exclude<keyof Timing, 'bus'>

export interface CommandResult {
  /** Null unless `ending` is `status`. */
  status: number | null
  /** `cleared` is by a reset, a message or power loss; `stalled` is a drive or bus that will never go on. */
  ending: 'status' | 'no-answer' | 'bus-free' | 'cleared' | 'stalled'
  /** DATA IN. */
  data: Uint8Array
  /** DATA OUT bytes that the drive took, and how many of them the request did not have. */
  dataOutLength: number
  dataOutPadded: number
  /** From autosense. */
  sense: Uint8Array | null
  messagesIn: Uint8Array
  messagesOut: Uint8Array
  /** From arbitration to the command's end, autosense aside. */
  startNs: number
  endNs: number
  phases: PhaseEvent[]
  /** The phases of the autosense REQUEST SENSE. */
  sensePhases: PhaseEvent[]
  reason: Reason | null
  timing: Timing
}
