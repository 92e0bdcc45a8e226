export const INFORMATION_PHASES = ['message-out', 'command', 'data-out', 'data-in', 'status', 'message-in'] as const
export type InformationPhase = (typeof INFORMATION_PHASES)[number]
export type Phase = 'arbitration' | 'selection' | 'reselection' | InformationPhase

/** A dual-port drive is on both buses; every other drive is on A. */
export type Port = 'A' | 'B'

/** One bus phase. BUS FREE is the time between an event marked `released` and the next arbitration. */
export interface PhaseEvent {
  readonly phase: Phase
  readonly startNs: number
  endNs: number
  /** The ID that arbitrated, selected or reselected; in an information phase, the target. */
  readonly owner: number
  /** Bytes moved. Those of a data phase are the command's data from `offset` on; the others are in `bytes`. */
  length: number
  readonly offset: number
  bytes: Uint8Array | undefined
  /** Nanoseconds for each REQ/ACK handshake at full speed, and the bytes that it moves. */
  readonly periodNs: number
  readonly width: 1 | 2
  /** The REQ/ACK offset; 0 is asynchronous. */
  readonly syncOffset: number
  /** ATN stood when the phase ended. */
  atn: boolean
  badParity: boolean
  /** The bus went free after this phase. */
  released: boolean
}

/** SCSI-2's bus timing values, in nanoseconds. */
export const ARBITRATION_DELAY = 2_400
export const BUS_CLEAR_DELAY = 800
export const BUS_FREE_DELAY = 800
export const BUS_SETTLE_DELAY = 400
export const CABLE_SKEW_DELAY = 10
export const DATA_RELEASE_DELAY = 400
export const DESKEW_DELAY = 45
export const RESET_HOLD_TIME = 25_000
export const SELECTION_TIMEOUT_DELAY = 250_000_000

/** I/O is asserted: the target drives the data lines. */
export function isInbound(phase: Phase | undefined): boolean {
  return phase === 'data-in' || phase === 'status' || phase === 'message-in' || phase === 'reselection'
}

/** From the change of phase to its first byte. Turning the data lines round takes longer. */
export function leadTime(phase: Phase, previous: Phase | undefined): number {
  return isInbound(phase) && !isInbound(previous) ? BUS_SETTLE_DELAY + DATA_RELEASE_DELAY : BUS_SETTLE_DELAY
}
