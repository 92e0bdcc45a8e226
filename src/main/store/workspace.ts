import type { BenchEvent } from '../../engine/bench-types.ts'
import { Bench } from '../../engine/bench.ts'
import type { CommandRequest, CommandResult } from '../../engine/bus/request.ts'
import type { Source, Verdict } from '../../shared/api/history.ts'
import type { Checkpoint, Parked } from './drive-state.ts'
import { Drives, type NewDrive, type StoredDrive } from './drives.ts'
import { type Origin, Recorder } from './history/recorder.ts'
import { describeEvent } from './history/titles.ts'
import { Store, type Stored, type StoreOptions } from './store.ts'

export interface WorkspaceOptions extends StoreOptions {
  /** Records a new test session of this name. Without one, the last unnamed one goes on if it was closed cleanly. */
  session?: string
}

/** A workspace file as a live bench. Everything done to the bench is recorded and stored. */
export class Workspace {
  readonly store: Store
  readonly bench = new Bench()
  readonly roster: Drives
  /** Where commands come from, unless `mark` says otherwise. */
  source: Source = 'workbench'
  private recorder: Recorder
  private readonly resumable: boolean
  private readonly origins = new WeakMap<CommandRequest, Origin>()
  private editing = false

  /** Throws a `StorageError` that names the cause, and leaves the file as it was. */
  static open(path: string, options: WorkspaceOptions = {}): Workspace {
    const store = Store.open(path, options)
    try {
      return new Workspace(store, options.session)
    } catch (error) {
      store.close()
      throw error
    }
  }

  private constructor(store: Store, sessionName: string | undefined) {
    this.store = store
    this.roster = new Drives(store, this.bench)
    this.resumable = sessionName === undefined
    const parked = store.readParked()
    if (parked) this.resume(parked)
    else this.recover()
    const last = this.resumable ? parked?.session : undefined
    const goesOn = last && store.sessions.list().some(({ key }) => key === last.key)
    this.recorder = goesOn ? new Recorder(store.history, last.key, last.lastOrder + 1) : this.newSession(sessionName)
    this.bench.onEvent((event) => this.record(event))
    // Opening alone commits nothing, so a workspace on a full disk can still be looked at.
    store.forgetTimer()
  }

  get drives(): readonly StoredDrive[] {
    return this.roster.all
  }

  /** The test session being recorded. */
  get session(): number {
    return this.recorder.session
  }

  /** How many entries it has. */
  get rows(): number {
    return this.recorder.rows
  }

  /** In place of `bench.attach`. The drive is powered off. */
  attach(options: NewDrive, name = options.profile.name): StoredDrive {
    return this.edit(`Added ${name}`, undefined, () => this.roster.add(options, name))
  }

  /**
   * Makes a change that does not go over the bus, such as a factory edit. `change` must throw before it alters
   * anything. No script can repeat it, so the state that it leaves is kept for the replay to go on from.
   */
  edit<Result>(title: string, subject: StoredDrive | undefined, change: () => Result): Result {
    if (this.editing) return change()
    this.bench.settle()
    this.editing = true
    try {
      const result = change()
      for (const stored of this.drives) this.roster.save(stored)
      const { sessions } = this.store
      // Setting up the bench is a session's beginning; a change to one drive is already part of its story.
      if (this.recorder.rows === 0 && !subject) sessions.setBeginning(this.session, this.checkpoint())
      else {
        const checkpoint = sessions.addCheckpoint(this.session, this.checkpoint())
        this.recorder.happening({ atNs: this.bench.clock.now }, subject, title, { kind: 'edit', checkpoint })
      }
      return result
    } finally {
      this.editing = false
    }
  }

  /** In place of `bench.settle`, which a replay would otherwise not know of. */
  settle(): void {
    if (!this.bench.idle) this.edit('Commands finished and caches written', undefined, () => undefined)
  }

  beginSession(name?: string): void {
    this.bench.settle()
    this.recorder = this.newSession(name)
  }

  /** Says where a request comes from. Call it before submitting the request. */
  mark(request: CommandRequest, origin: Origin): void {
    this.origins.set(request, origin)
  }

  /** Records a command that a gateway answered itself, so that it never reached the bus. */
  recordAnswer(request: CommandRequest, result: CommandResult, origin: Origin): void {
    const stored = this.roster.of(this.bench.driveAt(request.target, request.port))
    this.recorder.command({ atNs: this.bench.clock.now, request, result }, stored, origin)
  }

  /** Notes what a script found of a command. */
  judge(result: CommandResult, verdict: Verdict): void {
    this.recorder.judge(result, verdict)
  }

  entryOf(result: CommandResult): number | undefined {
    return this.recorder.keyOf(result)
  }

  commit(): void {
    this.store.commit()
  }

  whenStored(stored: Stored): void {
    this.store.whenStored(stored)
  }

  /** Finishes commands, flushes the drives' caches and stores their volatile state for the next opening. */
  park(): void {
    this.settle()
    const { session: key, lastOrder } = this.recorder
    const session = this.resumable ? { key, lastOrder } : undefined
    const drives = Object.fromEntries(this.drives.map(({ key, drive }) => [key, drive.capture()]))
    this.store.park({ bench: this.bench.capture(), drives, session })
  }

  /** Throws if the last changes could not be stored. The file is closed either way. */
  close(): void {
    if (!this.store.isOpen) return
    try {
      if (this.store.readOnly) return
      if (this.store.failure) throw this.store.failure
      // Nothing follows a named session, so its replay need not know that the bench settled.
      if (!this.resumable) this.bench.settle()
      if (!this.resumable && this.recorder.rows === 0) this.store.sessions.delete(this.session)
      this.park()
    } finally {
      this.store.close()
    }
  }

  private resume(parked: Parked): void {
    const { connection } = this.store
    this.bench.restore(parked.bench)
    this.roster.load()
    for (const { key, drive } of this.drives) {
      connection.trusting("a drive's state", () => drive.restore(parked.drives[key]))
    }
  }

  /** The last program did not close the file. To the drives that was a power cut, and now the power is back. */
  private recover(): void {
    this.roster.load()
    const powered = this.drives.filter(({ setup }) => setup.powered).map(({ drive }) => drive)
    this.bench.spinUp(powered)
  }

  private newSession(name: string | undefined): Recorder {
    const { sessions, history } = this.store
    for (const { key, rows } of sessions.list()) if (rows === 0) sessions.delete(key)
    return new Recorder(history, sessions.add(name, this.checkpoint()))
  }

  private checkpoint(): Checkpoint {
    const drives = this.drives.map(({ key, name, profile, setup, drive, medium }) => {
      return { key, name, profile, setup, volatile: drive.capture(), image: medium.freeze() }
    })
    return { bench: this.bench.capture(), drives }
  }

  private record(event: BenchEvent): void {
    if (this.editing) return
    const stored = event.kind === 'reset' ? undefined : this.roster.of(event.drive)
    if (event.kind === 'command') {
      const origin = this.origins.get(event.request) ?? { source: this.source }
      this.recorder.command(event, stored, origin)
      return
    }
    if (stored) this.roster.save(stored)
    this.recorder.happening(event, stored, ...describeEvent(event))
  }
}
