import { setImmediate as nextTurn } from 'node:timers/promises'
import type { HistoryFilter } from '../../../shared/api/history.ts'
import type { Connection } from '../file/connection.ts'
import { entryKey, type History } from './history.ts'

/** Entries looked at before other work gets a turn. */
const SLICE = 10_000
const REMEMBERED_SEARCHES = 8
const MAX_WORDS = 8

interface Search {
  readonly keys: number[]
  /** How many of the session's entries have been looked at. */
  scanned: number
}

interface Condition {
  sql: string
  parameters: (string | number)[]
}

const WORD = "instr(lower(concat_ws(' ', title, reason, note)), lower(?))"
const AMONG = 'IN (SELECT value FROM json_each(?))'

function textCondition(text: string): Condition {
  const words = text.split(/\s+/).slice(0, MAX_WORDS)
  const hex = text.replace(/0x|[\s,:]/gi, '').toUpperCase()
  return {
    sql: `(${words.map(() => WORD).join(' AND ')} OR instr(hex(cdb), nullif(?, '')) % 2 = 1)`,
    parameters: [...words, hex],
  }
}

function conditionsOf({ drive, initiator, kinds, outcomes, source, noted, text }: HistoryFilter): Condition[] {
  const conditions: Condition[] = []
  const need = (sql: string, value: string | number | undefined): void => {
    if (value !== undefined) conditions.push({ sql, parameters: [value] })
  }
  need('drive IN (SELECT id FROM recorded_drives WHERE drive = ?)', drive)
  need('initiator = ?', initiator)
  need('source = ?', source)
  if (kinds?.length) need(`kind ${AMONG}`, JSON.stringify(kinds))
  if (outcomes?.length) need(`outcome ${AMONG}`, JSON.stringify(outcomes))
  if (noted) conditions.push({ sql: 'note NOTNULL', parameters: [] })
  if (text?.trim()) conditions.push(textCondition(text.trim()))
  return conditions
}

/** Finds entries by filter. A search is remembered, so scrolling it or following a live session repeats no work. */
export class HistorySearch {
  private readonly connection: Connection
  private readonly history: History
  private readonly searches = new Map<string, Search>()

  constructor(connection: Connection, history: History) {
    this.connection = connection
    this.history = history
  }

  /** The keys of one page of matches. A negative `offset` counts from the end. */
  async page(
    session: number,
    filter: HistoryFilter,
    offset: number,
    limit: number,
  ): Promise<{ total: number; offset: number; keys: number[] }> {
    const conditions = conditionsOf(filter)
    const matches = conditions.length > 0 ? await this.matches(session, conditions) : undefined
    const total = matches?.length ?? this.history.count(session)
    const first = offset < 0 ? Math.max(0, total + offset) : Math.min(offset, total)
    const keys = Array.from(
      { length: Math.min(limit, total - first) },
      (_, index) => matches?.[first + index] ?? entryKey(session, first + index + 1),
    )
    return { total, offset: first, keys }
  }

  private async matches(session: number, conditions: Condition[]): Promise<readonly number[]> {
    const search = this.remembered(JSON.stringify([this.history.revision, session, conditions]))
    const sql = `
      SELECT id FROM history LEFT JOIN annotations ON entry = id
      WHERE id BETWEEN ? AND ? AND ${conditions.map(({ sql }) => sql).join(' AND ')} ORDER BY id`
    const parameters = conditions.flatMap((condition) => condition.parameters)
    const count = this.history.count(session)
    while (search.scanned < count) {
      const last = Math.min(count, search.scanned + SLICE)
      const range = [entryKey(session, search.scanned + 1), entryKey(session, last)]
      search.keys.push(...this.connection.column<number>(sql, ...range, ...parameters))
      search.scanned = last
      if (last < count) await nextTurn()
    }
    return search.keys
  }

  private remembered(name: string): Search {
    const search = this.searches.get(name) ?? { keys: [], scanned: 0 }
    this.searches.delete(name)
    this.searches.set(name, search)
    for (const oldest of this.searches.keys())
      if (this.searches.size > REMEMBERED_SEARCHES) this.searches.delete(oldest)
    return search
  }
}
