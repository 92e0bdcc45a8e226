import { setImmediate as nextTurn } from 'node:timers/promises'
import type { JobKind, JobView } from '../../shared/api/jobs.ts'

const SLICE_MS = 8

export class Cancelled extends Error {
  override name = 'Cancelled'
}

/** What long work is given. */
export interface Job {
  /** Aborted with a `Cancelled`. */
  readonly signal: AbortSignal
  /** Reports progress from 0 to 1, and throws once the job is cancelled. */
  report(fraction: number): void
  /** Await it often. When the slice is used up it lets other work run; it throws once the job is cancelled. */
  pause(fraction?: number): Promise<void>
}

/** Runs work that comes in steps as part of a job. `progress` is given each step's value and how many there have been. */
export async function inSlices<Step, Result>(
  job: Job,
  steps: Generator<Step, Result>,
  progress: (step: Step, taken: number) => number,
): Promise<Result> {
  for (let taken = 1; ; taken++) {
    const next = steps.next()
    if (next.done) return next.value
    await job.pause(progress(next.value, taken))
  }
}

interface Running {
  readonly view: JobView
  readonly controller: AbortController
  ended?: Promise<unknown>
}

/** Long work: in slices, with progress, and open to cancellation. */
export class Jobs {
  private readonly running = new Map<number, Running>()
  private readonly changed: () => void
  private lastId = 0

  constructor(changed: () => void) {
    this.changed = changed
  }

  list(): JobView[] {
    return [...this.running.values()].map(({ view }) => view)
  }

  async run<Result>(
    name: string | { title: string; kind: JobKind },
    work: (job: Job) => Promise<Result>,
  ): Promise<Result> {
    const view = { id: ++this.lastId, ...(typeof name === 'string' ? { title: name } : name) }
    const running: Running = { view, controller: new AbortController() }
    this.running.set(running.view.id, running)
    this.changed()
    try {
      const ended = work(this.jobOf(running))
      running.ended = ended
      return await ended
    } catch (error) {
      running.controller.signal.throwIfAborted()
      throw error
    } finally {
      this.running.delete(running.view.id)
      this.changed()
    }
  }

  cancel(id: number): void {
    const running = this.running.get(id)
    running?.controller.abort(new Cancelled(`${running.view.title} was cancelled.`))
  }

  /** Resolves when they have all cleaned up. */
  async cancelAll(): Promise<void> {
    const ends = [...this.running.values()].map(({ ended }) => ended ?? Promise.resolve())
    for (const id of this.running.keys()) this.cancel(id)
    await Promise.allSettled(ends)
  }

  private jobOf({ view, controller: { signal } }: Running): Job {
    let sliceEnd = performance.now() + SLICE_MS
    const report = (fraction: number | undefined): void => {
      signal.throwIfAborted()
      if (fraction === undefined) return
      view.progress = fraction
      this.changed()
    }
    const pause = async (fraction?: number): Promise<void> => {
      report(fraction)
      if (performance.now() < sliceEnd) return
      await nextTurn()
      signal.throwIfAborted()
      sliceEnd = performance.now() + SLICE_MS
    }
    return { signal, report, pause }
  }
}
