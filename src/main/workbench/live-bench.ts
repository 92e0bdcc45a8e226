import type { Exchange } from '../../engine/bus/exchange.ts'
import type { CommandRequest, CommandResult } from '../../engine/bus/request.ts'
import { InputError } from '../../engine/errors.ts'
import { type BenchView, type Pace, paceSchema } from '../../shared/api/bench.ts'
import type { SessionView } from '../../shared/api/history.ts'
import { StorageError } from '../store/file/storage-error.ts'
import type { Session } from '../store/history/sessions.ts'
import type { Workspace } from '../store/workspace.ts'
import type { Frames } from './frames.ts'
import { Pacer } from './pacer.ts'
import { benchWarnings } from './warnings.ts'

/** A format and a spin-up move on without events, so the page is told of them this often. */
const TICK_MS = 200
/** A command that nothing is going to end is left this long, for the user to free it, and then ended as stalled. */
export const STALL_MS = 10_000
export const MAX_OUTSTANDING = 1024

/** The open workspace, running at its pace and telling the page what changes. */
export class LiveBench {
  readonly workspace: Workspace
  readonly pacer: Pacer
  /** Why it was abandoned, if it was. */
  failure: Error | undefined
  private readonly frames: Frames
  private readonly onCrash: (error: unknown) => void
  private readonly closers = new Set<() => void>()
  private readonly outstanding = new Map<Exchange, (error: Error) => void>()
  private stall: NodeJS.Timeout | undefined
  private tick: NodeJS.Timeout | undefined
  private toldRows = ''
  private ended: Error | undefined

  /** `onCrash` is told when the bench can no longer be trusted to match the file. */
  constructor(workspace: Workspace, frames: Frames, onCrash: (error: unknown) => void) {
    this.workspace = workspace
    this.frames = frames
    this.onCrash = onCrash
    this.pacer = new Pacer(workspace.bench.clock, workspace.store.property('pace', paceSchema) ?? 'real')
    this.pacer.onRun = () => this.changed()
    this.pacer.onError = workspace.store.onFailure = onCrash
  }

  /** Every change to the bench goes through here. */
  act<Result>(action: (workspace: Workspace) => Result): Result {
    if (this.ended) throw this.ended
    try {
      return this.pacer.act(() => action(this.workspace))
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof StorageError) this.onCrash(error)
      throw error
    } finally {
      this.changed()
    }
  }

  /** Resolves when the command has ended, at the bench's pace. */
  send(request: CommandRequest): Promise<CommandResult> {
    return new Promise((resolve, reject) => {
      if (this.outstanding.size >= MAX_OUTSTANDING) {
        throw new InputError(`${MAX_OUTSTANDING} commands are already waiting. Let the bench run, or reset the bus.`)
      }
      this.act(({ bench }) => {
        const exchange = bench.submit(request, (result) => {
          this.outstanding.delete(exchange)
          resolve(result)
        })
        this.outstanding.set(exchange, reject)
      })
    })
  }

  setPace(pace: Pace): void {
    this.pacer.pace = pace
    this.act(({ store }) => store.setProperty('pace', pace))
  }

  view(): BenchView {
    this.pacer.catchUp()
    const drives = this.workspace.drives.map(({ key, name, profile, drive }) => {
      const { id: model, name: modelName } = drive.profile
      return { key, name, model, modelName, variant: drive.variant, profile, view: drive.view() }
    })
    const { pace } = this.pacer
    const moving = drives.some(({ view }) => view.formatProgress !== undefined || view.readyAtNs !== undefined)
    clearTimeout(this.tick)
    if (moving && pace !== 'paused' && !this.ended) this.tick = setTimeout(() => this.changed(), TICK_MS).unref()
    return { nowNs: this.workspace.bench.clock.now, pace, drives, warnings: benchWarnings(drives) }
  }

  sessionView({ key, name, startedAt, rows }: Session): SessionView {
    return { key, name, startedAt, rows, current: key === this.workspace.session }
  }

  currentSession(): SessionView {
    return this.sessionView(this.workspace.store.sessions.get(this.workspace.session))
  }

  changed(): void {
    if (this.ended) return
    this.frames.post('bench', () => this.view())
    const rows = `${this.workspace.session} ${this.workspace.rows}`
    if (rows !== this.toldRows) this.frames.post('history', () => this.currentSession())
    this.toldRows = rows
    clearTimeout(this.stall)
    if (this.isStuck) this.stall = setTimeout(() => this.endStalled(), STALL_MS)
  }

  /** For what lives as long as this opening of the workspace, such as a server. */
  onClose(closer: () => void): () => void {
    this.closers.add(closer)
    return () => this.closers.delete(closer)
  }

  close(): void {
    if (this.ended) return
    const closed = new InputError('The workspace has been closed.')
    try {
      this.stop(closed)
      this.workspace.close()
    } finally {
      for (const reject of this.outstanding.values()) reject(closed)
    }
  }

  /** Closes the file at its last commit. */
  abandon(cause: Error): void {
    this.failure = cause
    this.stop(cause)
    this.workspace.store.connection.fail(cause)
    this.workspace.store.close()
    for (const reject of this.outstanding.values()) reject(cause)
  }

  private get isStuck(): boolean {
    return this.outstanding.size > 0 && this.pacer.pace !== 'paused' && this.workspace.bench.clock.nextAt === Infinity
  }

  /** A command that was told to wait for CONTINUE I/O PROCESS is not stalled: sending that is up to the user. */
  private endStalled(): void {
    const stalled = [...this.outstanding.keys()].find(({ awaitsContinue }) => !awaitsContinue)
    if (!stalled || !this.isStuck) return
    try {
      this.act(({ bench }) => bench.wait(stalled))
    } catch {
      // `act` has reported it, and the waiting calls have been failed.
    }
  }

  private stop(cause: Error): void {
    this.ended = cause
    this.pacer.stop()
    clearTimeout(this.tick)
    clearTimeout(this.stall)
    this.frames.clear()
    for (const closer of this.closers) closer()
    this.closers.clear()
  }
}
