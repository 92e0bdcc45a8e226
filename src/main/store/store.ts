import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { z } from 'zod'
import { InputError } from '../../engine/errors.ts'
import { type Parked, parkedSchema } from './drive-state.ts'
import { Favourites } from './favourites.ts'
import { Connection } from './file/connection.ts'
import { LogFlusher } from './file/log-flusher.ts'
import { createDatabase, openDatabase } from './file/open-database.ts'
import { History } from './history/history.ts'
import { HistorySearch } from './history/search.ts'
import { Sessions } from './history/sessions.ts'
import { Media } from './media/media.ts'
import { Profiles } from './profiles.ts'
import { Snapshots } from './snapshots.ts'

/** The longest that history and counters wait for a commit. */
const COMMIT_DELAY_MS = 100
const PARKED = 'parked'

export interface StoreOptions {
  /** Makes the file if it is not there. */
  create?: boolean
  /** Changes, such as a medium made from an image, last until `close` and are never committed. */
  readOnly?: boolean
}

export type Stored = (failure?: Error) => void

/** A workspace file, without a bench. It is enough for reading test sessions; `Workspace` brings the drives to life. */
export class Store {
  readonly connection: Connection
  readonly readOnly: boolean
  readonly media: Media
  readonly profiles: Profiles
  readonly history: History
  readonly search: HistorySearch
  readonly sessions: Sessions
  readonly snapshots: Snapshots
  readonly favourites: Favourites
  /** Told when a commit that nobody was waiting for has failed. */
  onFailure: ((failure: Error) => void) | undefined
  private readonly log: LogFlusher
  private parked = true
  private urgent = false
  private waiting: Stored[] = []
  private timer: NodeJS.Timeout | undefined

  /** Throws a `StorageError` that names the cause. */
  static open(path: string, { create = false, readOnly = false }: StoreOptions = {}): Store {
    const file = resolve(path)
    if (create && !existsSync(file)) createDatabase(file)
    return new Store(new Connection(openDatabase(file)), readOnly)
  }

  private constructor(connection: Connection, readOnly: boolean) {
    this.readOnly = readOnly
    this.connection = connection
    this.log = new LogFlusher(connection.path)
    this.media = new Media(connection, (urgent) => {
      this.urgent ||= urgent
      this.commitSoon()
    })
    this.profiles = new Profiles(connection)
    this.history = new History(connection)
    this.search = new HistorySearch(connection, this.history)
    this.sessions = new Sessions(connection, this.history)
    this.snapshots = new Snapshots(connection)
    this.favourites = new Favourites(connection)
    connection.onChange = () => {
      this.commitSoon()
      if (!this.parked) return
      this.parked = false
      this.deleteProperty(PARKED)
    }
  }

  get path(): string {
    return this.connection.path
  }

  get isOpen(): boolean {
    return this.connection.database.open
  }

  /** Once set, nothing more is stored or acknowledged. Opening the file again gives its last commit. */
  get failure(): Error | undefined {
    return this.connection.failure
  }

  /** Small JSON values of the workspace as a whole. */
  property<Value>(name: string, schema: z.ZodType<Value>): Value | undefined {
    const json = this.connection.column<string>('SELECT json FROM properties WHERE name = ?', name).at(0)
    return json === undefined ? undefined : this.connection.parse(schema, json, `its record of ${name}`)
  }

  setProperty(name: string, value: unknown): void {
    this.connection.run('INSERT OR REPLACE INTO properties VALUES (?, ?)', name, JSON.stringify(value))
  }

  deleteProperty(name: string): void {
    this.connection.run('DELETE FROM properties WHERE name = ?', name)
  }

  readParked(): Parked | undefined {
    return this.property(PARKED, parkedSchema)
  }

  park(state: Parked): void {
    this.setProperty(PARKED, state)
    this.commit()
    this.parked = true
  }

  /** Stores everything now. Call it only while the clock is not running, when data and defect maps agree. */
  commit(): void {
    const failure = this.flush(true)
    if (failure) throw failure
  }

  /**
   * Calls `stored` once every change to the media so far is in the file: at once if there is none, else after one
   * commit for all the commands of this turn of the event loop. Acknowledge nothing before, and nothing on failure.
   */
  whenStored(stored: Stored): void {
    if (!this.urgent || this.failure) stored(this.failure)
    else if (this.waiting.push(stored) === 1) setImmediate(() => this.commitWaiting())
  }

  /** Makes the commit for `whenStored` now. */
  commitWaiting(): void {
    if (this.waiting.length > 0) this.report(this.flush(false))
  }

  /** Something has changed since the last commit or `forgetTimer`. */
  get changed(): boolean {
    return this.timer !== undefined
  }

  /** Leaves what has changed so far for the commit of the next change. */
  forgetTimer(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }

  /** Frees what no drive, snapshot or test session needs. */
  collect(): void {
    const held = this.sessions.holdings()
    const profiles = this.connection.column<string>('SELECT profile FROM drives UNION SELECT profile FROM snapshots')
    this.media.collect([...held.images, ...this.connection.column<number>('SELECT image FROM snapshots')])
    this.profiles.keepOnly([...held.profiles, ...profiles])
  }

  /** What was not committed is given up. */
  close(): void {
    if (!this.isOpen) return
    this.forgetTimer()
    this.release(this.connection.fail(new InputError('The workspace has been closed.')))
    this.connection.database.close()
  }

  private commitSoon(): void {
    if (this.timer || this.failure || this.readOnly) return
    this.timer = setTimeout(() => {
      this.timer = undefined
      this.report(this.flush(true))
    }, COMMIT_DELAY_MS).unref()
  }

  private flush(counters: boolean): Error | undefined {
    try {
      if (this.readOnly) throw new Error('The workspace was opened only for reading.')
      this.media.flush(counters)
      this.connection.commit()
      if (this.urgent) this.log.nudge()
      this.urgent = false
      if (counters) this.forgetTimer()
    } catch (error) {
      this.connection.fail(error)
    }
    this.release(this.failure)
    return this.failure
  }

  private release(failure: Error | undefined): void {
    const { waiting } = this
    this.waiting = []
    for (const stored of waiting) stored(failure)
  }

  private report(failure: Error | undefined): void {
    if (failure) this.onFailure?.(failure)
  }
}
