import { RESET_HOLD_TIME } from '../engine/bus/phases.ts'
import type { HistoryEntry } from './api/history.ts'

export interface Stretch {
  readonly fromNs: number
  readonly toNs: number
}

/** When an entry was recorded. Within a test session it never falls from one entry to the next. */
export function recordedAt(entry: HistoryEntry): number {
  return entry.kind === 'command' ? (entry.result.sensePhases.at(-1) ?? entry.result).endNs : entry.atNs
}

/** From an entry's first edge on the bus to its last, autosense included. */
export function stretchOf(entry: HistoryEntry): Stretch {
  if (entry.kind === 'command') return { fromNs: entry.result.startNs, toNs: recordedAt(entry) }
  return { fromNs: entry.atNs, toNs: entry.atNs + (entry.kind === 'reset' ? RESET_HOLD_TIME : 0) }
}
