import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { toHex } from '../../../engine/bytes.ts'
import type { HistoryEntry } from '../../../shared/api/history.ts'
import { csvLines, type CsvCell } from '../text/csv.ts'
import type { SessionSource } from './source.ts'
import { dataInLength, summarize, verdictWord } from './summary.ts'

const VERSION = 1
const TIME_PARTS = ['queue', 'overhead', 'seek', 'rotation', 'transfer', 'recovery', 'bus'] as const

const COLUMNS = [
  ...['number', 'kind', 'drive', 'model', 'title', 'start_ns', 'end_ns', 'source', 'initiator', 'target', 'cdb'],
  ...['command', 'status', 'sense', 'sense_text', 'bytes_in', 'bytes_out', 'reason', 'section'],
  ...TIME_PARTS.map((part) => `${part}_ns`),
  ...['bridge', 'script', 'verdict', 'failures', 'note', 'format'],
]

function cells(entry: HistoryEntry, source: SessionSource): Record<string, CsvCell> {
  const { number, kind, drive, title, note, atNs } = entry
  const common = { number, kind, drive: drive?.name, model: drive?.model, title, note, format: VERSION }
  if (entry.kind !== 'command') return { ...common, start_ns: atNs, end_ns: atNs }
  const { request, result, verdict } = entry
  const { command, outcome, sense } = summarize(entry, source.dialectOf(entry))
  return {
    ...common,
    ...Object.fromEntries(TIME_PARTS.map((part) => [`${part}_ns`, result.timing[part]])),
    start_ns: result.startNs,
    end_ns: result.endNs,
    source: entry.source,
    initiator: request.initiator ?? DEFAULT_INITIATOR,
    target: request.target,
    // With spaces, no spreadsheet takes the bytes for a number.
    cdb: request.cdb && toHex(request.cdb, ' '),
    command,
    status: outcome,
    sense: result.sense && toHex(result.sense, ' '),
    sense_text: sense,
    bytes_in: dataInLength(entry),
    bytes_out: result.dataOutLength,
    reason: result.reason?.text,
    section: result.reason?.section && `§${result.reason.section}`,
    bridge: entry.bridge,
    script: verdict?.script,
    verdict: verdictWord(entry),
    failures: verdict?.failures.join('\n'),
  }
}

export function csvText(source: SessionSource): Iterable<string> {
  function* rows(): Generator<CsvCell[]> {
    for (const entry of source.entries(0)) {
      const row = cells(entry, source)
      yield COLUMNS.map((column) => row[column])
    }
  }
  return csvLines(COLUMNS, rows())
}
