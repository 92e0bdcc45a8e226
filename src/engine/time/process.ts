import type { Clock, Timer } from './clock.ts'

/** Something that takes virtual time. It yields the time to go on at, or a signal to wait for. */
export type Work<T = void> = Generator<number | Signal, T, void>

/** Wakes the processes that are waiting for it. It has no memory, so wait in a loop on the real condition. */
export class Signal {
  private waiting: Process[] | undefined

  add(process: Process): void {
    if (this.waiting) this.waiting.push(process)
    else this.waiting = [process]
  }

  fire(): void {
    const { waiting } = this
    this.waiting = undefined
    if (waiting) for (const process of waiting) process.wake()
  }
}

/** Runs one piece of work on the clock. It always starts and resumes from the event queue, never from its caller. */
export class Process {
  finished = false
  private readonly clock: Clock
  private readonly work: Work
  private timer: Timer | undefined
  private running = false

  constructor(clock: Clock, work: Work) {
    this.clock = clock
    this.work = work
    this.wake()
  }

  wake(): void {
    if (!this.finished) this.timer = this.clock.at(this.clock.now, this.resume)
  }

  /** Ends the work where it waits, running its `finally` blocks, which must not wait. */
  kill(): void {
    if (this.finished) return
    this.finished = true
    this.clock.cancel(this.timer)
    if (!this.running) this.work.return()
  }

  private readonly resume = (): void => {
    this.running = true
    try {
      for (;;) {
        const { done, value } = this.work.next()
        if (done) this.finished = true
        else if (this.finished) this.work.return()
        else if (typeof value !== 'number') value.add(this)
        else if (this.clock.skipTo(Math.ceil(value))) continue
        else this.timer = this.clock.at(value, this.resume)
        return
      }
    } finally {
      this.running = false
    }
  }
}
