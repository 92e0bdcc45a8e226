import { InputError } from '../../../engine/errors.ts'
import type { Medium } from '../../../engine/media/medium.ts'
import { dialectOf, type Dialect } from '../../../engine/profile/dialect.ts'
import type { HistoryEntry } from '../../../shared/api/history.ts'
import type { Checkpoint } from '../../store/drive-state.ts'
import { keyRange } from '../../store/history/history.ts'
import type { Session } from '../../store/history/sessions.ts'
import type { Store } from '../../store/store.ts'
import type { Workspace } from '../../store/workspace.ts'

/** The entries to export, a few in memory at a time. Those that are recorded after it was made are left out. */
export class SessionSource {
  readonly workspace: Workspace
  readonly store: Store
  readonly session: Session
  /** How many entries have been read, for progress. */
  reads = 0
  /** In the order in which they ended. */
  private readonly keys: readonly number[]
  private readonly selection: ReadonlySet<number> | undefined

  constructor(workspace: Workspace, session: number, selected?: readonly number[]) {
    this.workspace = workspace
    this.store = workspace.store
    this.session = this.store.sessions.get(session)
    const [first] = keyRange(session)
    const { rows } = this.session
    if (selected?.some((key) => key < first || key >= first + rows)) {
      throw new InputError('A selected row does not belong to that test session.')
    }
    this.selection = selected && new Set(selected)
    this.keys = this.selection
      ? [...this.selection].sort((a, b) => a - b)
      : Array.from({ length: rows }, (_, index) => first + index)
  }

  get count(): number {
    return this.keys.length
  }

  get whole(): boolean {
    return this.selection === undefined
  }

  includes(key: number): boolean {
    return this.selection?.has(key) ?? key < keyRange(this.session.key)[0] + this.session.rows
  }

  entry(key: number, dataLimit?: number): HistoryEntry {
    this.reads++
    return this.store.history.entry(key, dataLimit)
  }

  *entries(dataLimit?: number, keys = this.keys): Generator<HistoryEntry> {
    for (const entry of this.store.history.each(keys, dataLimit)) {
      this.reads++
      yield entry
    }
  }

  /** What `itemsOf` makes of the entries, in order of time, though commands overlap. */
  *timeline<Item extends { atNs: number }>(itemsOf: (entry: HistoryEntry) => Iterable<Item>): Generator<Item> {
    const pending: Item[] = []
    const keys = this.store.history.keysAsBegun(this.session.key).filter((key) => this.includes(key))
    for (const entry of this.entries(undefined, keys)) {
      const due = pending.findIndex(({ atNs }) => atNs > entry.atNs)
      yield* pending.splice(0, due < 0 ? Infinity : due)
      for (const item of itemsOf(entry))
        pending.splice(pending.findLastIndex(({ atNs }) => atNs <= item.atNs) + 1, 0, item)
    }
    yield* pending
  }

  dialectOf({ drive }: HistoryEntry): Dialect | undefined {
    return drive && dialectOf(this.store.profiles.get(drive.profile))
  }

  /** The state that the session began from; an imported one has none. */
  get beginning(): Checkpoint | undefined {
    const { checkpoint } = this.session
    return checkpoint === null ? undefined : this.store.sessions.checkpoint(checkpoint)
  }

  /** Lends the media of a checkpoint's drives, in their order, while `use` runs. */
  *withMedia<Item>({ drives }: Checkpoint, use: (media: Medium[]) => Iterable<Item>): Generator<Item> {
    const media = drives.map(({ image }) => this.store.media.create(image))
    try {
      yield* use(media)
    } finally {
      if (this.store.isOpen) for (const medium of media) this.store.media.drop(medium)
    }
  }
}
