import { z } from 'zod'
import { type CommandResult, DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import type {
  CommandEntry,
  Happening,
  HistoryEntry,
  HistoryRow,
  Outcome,
  RecordedDrive,
  Source,
  Verdict,
} from '../../../shared/api/history.ts'
import { decode, encode } from '../../../shared/wire.ts'
import { type Connection, plainBytes } from '../file/connection.ts'
import { packCommand, unpackCommand } from './command-body.ts'
import { rowOf } from './row.ts'

/** An entry's key is its session's times this, plus its number. Any page of a session is then a range of keys. */
const SESSION_SPAN = 2 ** 32

/** What lists and timelines get of a command's data. */
export const HEAD_BYTES = 64
const WHOLE = 2 ** 31 - 1

export type Heading = Pick<HistoryEntry, 'atNs' | 'order' | 'title'>
export type NewCommand = Heading & Pick<CommandEntry, 'source' | 'request' | 'result' | 'bridge' | 'truncated'>

interface Row {
  id: number
  begun: number
  kind: string
  title: string
  source: Source
  cdb: Uint8Array | null
  body: Uint8Array
  dataOut: Uint8Array | null
  dataIn: Uint8Array | null
  note: string | null
  verdict: string | null
  drive: number | null
  name: string
  model: string
  profile: string
}

const verdictSchema = z.object({ script: z.string(), failures: z.array(z.string()) })

function select(data: string): string {
  return `
    SELECT history.id, begun, kind, title, source, cdb, body, note, verdict, recorded.drive, name, model, profile, ${data}
    FROM history
    LEFT JOIN annotations ON entry = history.id
    LEFT JOIN recorded_drives AS recorded ON recorded.id = history.drive
    WHERE history.id IN (SELECT value FROM json_each(?))`
}

// `substr` fetches the whole of a blob, however little it is asked for, and turns an empty one into null.
const WITHOUT_DATA = select('NULL AS dataOut, NULL AS dataIn')
const WITH_DATA = select(
  'iif(length(data_out) = 0, data_out, substr(data_out, 1, ?)) AS dataOut, substr(data_in, 1, ?) AS dataIn',
)
/** A query costs as much as three rows, so entries are fetched together; one with long data is fetched again alone. */
const BATCH = { entries: 64, dataBytes: 16 * 1024 }

export function entryKey(session: number, number: number): number {
  return session * SESSION_SPAN + number
}

/** The first and last key that a session's entries can have. */
export function keyRange(session: number): [number, number] {
  return [entryKey(session, 1), entryKey(session, SESSION_SPAN - 1)]
}

function outcomeOf({ status }: CommandResult): Outcome {
  if (status === STATUS.good) return 'good'
  if (status === STATUS.checkCondition) return 'check-condition'
  return status === null ? 'no-status' : 'other-status'
}

/** A copy, since a host's long data is freed as soon as it has been answered. */
function head(data: Uint8Array, limit: number): Uint8Array {
  return data.length > limit ? data.slice(0, limit) : data
}

/** The entries of all test sessions. */
export class History {
  /** Changes whenever an entry that was already there does. */
  revision = 0
  private readonly connection: Connection

  constructor(connection: Connection) {
    this.connection = connection
  }

  count(session: number): number {
    const last = this.connection.number('SELECT max(id) FROM history WHERE id BETWEEN ? AND ?', ...keyRange(session))
    return last === undefined ? 0 : last - entryKey(session, 0)
  }

  /** Gives the id by which entries of this session refer to the drive. */
  addDrive(session: number, { key, name, model, profile }: RecordedDrive): number {
    const sql = 'INSERT INTO recorded_drives (session, drive, name, model, profile) VALUES (?, ?, ?, ?, ?)'
    return this.connection.run(sql, session, key, name, model, profile)
  }

  /** Entries are numbered from 1 without gaps. At most `dataLimit` bytes are kept in each direction. */
  addCommand(key: number, drive: number | null, command: NewCommand, dataLimit = WHOLE): void {
    const { atNs, request, result, bridge } = command
    const lengths = command.truncated ?? { out: request.out?.length ?? 0, data: result.data.length }
    const out = request.out ? head(request.out, dataLimit) : null
    const data = result.data.length > 0 ? head(result.data, dataLimit) : null
    const reason = result.reason?.text
    const insert = (): void => {
      // They share the buffer that this one is about to be packed in.
      this.connection.runDeferred()
      this.connection.run(
        "INSERT INTO history VALUES (?, ?, 'command', ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        key,
        command.order,
        drive,
        command.title,
        command.source,
        request.initiator ?? DEFAULT_INITIATOR,
        outcomeOf(result),
        reason && bridge ? `${reason} ${bridge}` : (reason ?? bridge ?? null),
        request.cdb ?? null,
        packCommand({ atNs, request, result, bridge, lengths }),
        out,
        data,
      )
    }
    // Such commands come in streams, from a host that is waiting.
    if (dataLimit === HEAD_BYTES) this.connection.defer(insert)
    else insert()
  }

  addHappening(key: number, drive: number | null, { atNs, order, title }: Heading, happening: Happening): void {
    const sql = 'INSERT INTO history (id, begun, kind, drive, title, body) VALUES (?, ?, ?, ?, ?, ?)'
    this.connection.run(sql, key, order, happening.kind, drive, title, encode({ ...happening, atNs }))
  }

  entry(key: number, dataLimit = WHOLE): HistoryEntry {
    return this.entryOf(this.fetch([key], dataLimit)[0])
  }

  /** The entries with these keys, in that order, a few in memory at a time. */
  *each(keys: readonly number[], dataLimit = WHOLE): Generator<HistoryEntry> {
    const limit = Math.min(dataLimit, BATCH.dataBytes)
    for (let from = 0; from < keys.length; from += BATCH.entries) {
      for (const row of this.fetch(keys.slice(from, from + BATCH.entries), limit)) {
        const cut = limit < dataLimit && (row.dataOut?.length === limit || row.dataIn?.length === limit)
        yield cut ? this.entry(row.id, dataLimit) : this.entryOf(row)
      }
    }
  }

  /** A session's keys in the order in which the entries were begun, which is the order for a replay. */
  keysAsBegun(session: number): number[] {
    const sql = 'SELECT id FROM history WHERE id BETWEEN ? AND ? ORDER BY begun, id'
    return this.connection.column(sql, ...keyRange(session))
  }

  rows(keys: readonly number[]): HistoryRow[] {
    return Array.from(this.each(keys, 0), rowOf)
  }

  annotate(key: number, note: string): void {
    this.entry(key, 0)
    const sql = 'INSERT INTO annotations (entry, note) VALUES (?, ?) ON CONFLICT DO UPDATE SET note = excluded.note'
    this.connection.run(sql, key, note === '' ? null : note)
    this.revision++
  }

  judge(key: number, verdict: Verdict): void {
    const sql = 'INSERT INTO annotations VALUES (?, NULL, ?) ON CONFLICT DO UPDATE SET verdict = excluded.verdict'
    this.connection.run(sql, key, JSON.stringify(verdict))
  }

  deleteSession(session: number): void {
    this.connection.run('DELETE FROM history WHERE id BETWEEN ? AND ?', ...keyRange(session))
    this.connection.run('DELETE FROM annotations WHERE entry BETWEEN ? AND ?', ...keyRange(session))
    this.connection.run('DELETE FROM recorded_drives WHERE session = ?', session)
    this.revision++
  }

  private fetch(keys: readonly number[], dataLimit: number): Row[] {
    const list = JSON.stringify(keys)
    const rows =
      dataLimit === 0
        ? this.connection.rows<Row>(WITHOUT_DATA, list)
        : this.connection.rows<Row>(WITH_DATA, dataLimit, dataLimit, list)
    const byKey = new Map(rows.map((row) => [row.id, row]))
    return keys.map((key) => {
      const row = byKey.get(key)
      if (!row) throw new InputError('That history entry is not in the workspace any more.')
      return row
    })
  }

  private entryOf(row: Row): HistoryEntry {
    const { id: key, title, name, model, profile } = row
    const base = {
      key,
      session: Math.floor(key / SESSION_SPAN),
      number: key % SESSION_SPAN,
      order: row.begun,
      title,
      drive: row.drive === null ? undefined : { key: row.drive, name, model, profile },
      note: row.note ?? undefined,
    }
    return this.connection.trusting('a history entry', () => {
      if (row.kind !== 'command') return { ...(decode(row.body) as Happening & { atNs: number }), ...base }
      const { atNs, request, result, bridge, lengths } = unpackCommand(row.body)
      if (row.cdb) request.cdb = plainBytes(row.cdb)
      if (row.dataOut) request.out = plainBytes(row.dataOut)
      result.data = row.dataIn ? plainBytes(row.dataIn) : NO_BYTES
      const whole = lengths.out === (request.out?.length ?? 0) && lengths.data === result.data.length
      const verdict = row.verdict === null ? undefined : verdictSchema.parse(JSON.parse(row.verdict))
      const truncated = whole ? undefined : lengths
      return { ...base, kind: 'command', source: row.source, atNs, request, result, bridge, truncated, verdict }
    })
  }
}
