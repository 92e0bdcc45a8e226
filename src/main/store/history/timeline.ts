import { RESET_HOLD_TIME } from '../../../engine/bus/phases.ts'
import type { EntryKind, HistoryEntry } from '../../../shared/api/history.ts'
import type { BusWindow } from '../../../shared/api/timing.ts'
import { recordedAt, type Stretch, stretchOf } from '../../../shared/entry-time.ts'
import type { Store } from '../store.ts'
import { entryKey, HEAD_BYTES, keyRange } from './history.ts'

/** A window in which more entries ended gives only their counts. */
export const WINDOW_ENTRIES = 500
const CROWD_COLUMNS = 128
/** A long command is found if no more entries than this ended between the window and its own end. */
const LOOK_AHEAD = 50_000
/** A window this close has room for data that can be read off the lines. */
const CLOSE = { entries: 16, bytes: 65_536 }

/** Finds the entries of a test session by time. They are stored in the order in which they ended. */
export class Timeline {
  private readonly store: Store
  private readonly session: number
  private readonly count: number

  constructor(store: Store, session: number) {
    this.store = store
    this.session = store.sessions.get(session).key
    this.count = store.history.count(session)
  }

  latest(kinds: readonly EntryKind[]): HistoryEntry | undefined {
    const key = this.store.connection.number(
      `SELECT id FROM history WHERE id BETWEEN ? AND ? AND kind IN (SELECT value FROM json_each(?))
       ORDER BY id DESC LIMIT 1`,
      ...keyRange(this.session),
      JSON.stringify(kinds),
    )
    return key === undefined ? undefined : this.store.history.entry(key, HEAD_BYTES)
  }

  window({ fromNs, toNs }: Stretch): BusWindow {
    const first = this.firstAfter(fromNs - RESET_HOLD_TIME - 1, 1, this.count + 1)
    const end = this.firstAfter(toNs, first, this.count + 1)
    if (end - first > WINDOW_ENTRIES) {
      return { entries: [], crowd: { fromNs, toNs, counts: this.counts({ fromNs, toNs }, first, end, CROWD_COLUMNS) } }
    }
    const ended = Array.from({ length: end - first }, (_, index) => entryKey(this.session, first + index))
    const keys = [...ended, ...this.underWayAt(toNs, end)]
    const dataLimit = keys.length <= CLOSE.entries ? CLOSE.bytes : HEAD_BYTES
    const entries = [...this.store.history.each(keys, dataLimit)]
      .filter(({ kind }) => kind === 'command' || kind === 'reset')
      .filter((entry) => stretchOf(entry).toNs >= fromNs && stretchOf(entry).fromNs <= toNs)
    return { entries }
  }

  private entry(number: number): HistoryEntry {
    return this.store.history.entry(entryKey(this.session, number), 0)
  }

  /** The first number from `low` whose entry ended after `ns`, or else `high`. */
  private firstAfter(ns: number, low: number, high: number): number {
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if (recordedAt(this.entry(middle)) > ns) high = middle
      else low = middle + 1
    }
    return low
  }

  private counts({ fromNs, toNs }: Stretch, first: number, end: number, columns: number): number[] {
    if (columns === 1) return [end - first]
    const middleNs = (fromNs + toNs) / 2
    const middle = this.firstAfter(middleNs, first, end)
    return [
      ...this.counts({ fromNs, toNs: middleNs }, first, middle, columns / 2),
      ...this.counts({ fromNs: middleNs, toNs }, middle, end, columns / 2),
    ]
  }

  /** The keys of the entries from number `first` on that may have been begun by `ns`. */
  private underWayAt(ns: number, first: number): number[] {
    let later = first
    while (later <= this.count && later - first < WINDOW_ENTRIES && this.entry(later).atNs <= ns) later++
    return this.store.connection.column(
      'SELECT id FROM history WHERE id BETWEEN ? AND ? AND (id < ? OR begun <= ?) ORDER BY id LIMIT ?',
      entryKey(this.session, first),
      entryKey(this.session, first + LOOK_AHEAD),
      entryKey(this.session, later),
      later <= this.count ? this.entry(later).order : -1,
      WINDOW_ENTRIES,
    )
  }
}
