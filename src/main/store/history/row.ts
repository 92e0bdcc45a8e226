import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import type { HistoryEntry, HistoryRow } from '../../../shared/api/history.ts'

/** What a list shows of an entry that was fetched without its data. */
export function rowOf(entry: HistoryEntry): HistoryRow {
  const { key, session, number, order, atNs, drive, title, note, kind } = entry
  const row: HistoryRow = { key, session, number, order, atNs, drive, title, note, kind }
  if (entry.kind !== 'command') return row
  const { source, bridge, verdict, request, result } = entry
  const { status, ending, sense, startNs, endNs } = result
  const { target, initiator = DEFAULT_INITIATOR, cdb } = request
  const length = (entry.truncated?.data ?? 0) + result.dataOutLength
  const passed = verdict && verdict.failures.length === 0
  const reason = result.reason?.text
  const command = {
    status,
    ending,
    sense,
    startNs,
    endNs,
    source,
    target,
    initiator,
    cdb,
    length,
    reason,
    bridge,
    passed,
  }
  return { ...row, command }
}
