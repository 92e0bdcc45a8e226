import type { Clock } from '../../engine/time/clock.ts'
import { MS } from '../../engine/time/units.ts'
import { type Pace, PACES } from '../../shared/api/bench.ts'

/** How long the clock may keep the event loop before others get a turn. */
const SLICE_MS = 8
const STEPS_BETWEEN_LOOKS = 64
/** Timers fire up to a millisecond late, so the last stretch before an event is covered by polling. */
const POLL_MS = 1.5
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** Runs a virtual clock against the wall clock. While no event is due it has nothing scheduled. */
export class Pacer {
  /** Called after each slice of events. */
  onRun: (() => void) | undefined
  /** An event threw. The pacer has stopped, because the bench is in no state to go on. */
  onError = (error: unknown): void => {
    throw error
  }
  private readonly clock: Clock
  private current: Pace
  private anchor = { virtualNs: 0, wallMs: 0 }
  private timer: NodeJS.Timeout | undefined
  private immediate: NodeJS.Immediate | undefined
  private soon = false
  private busy = false
  private stopped = false
  private steps = 0
  private sliceEnd = 0
  private sliceOver = false

  constructor(clock: Clock, pace: Pace) {
    this.clock = clock
    this.current = pace
    this.setAnchor()
    this.schedule()
  }

  get pace(): Pace {
    return this.current
  }

  set pace(pace: Pace) {
    this.act(() => {
      this.current = pace
      this.setAnchor()
    })
  }

  /**
   * Does something to the bench at the present moment, and sees that its consequences run.
   * A clock that is behind by no more than `graceMs` is taken to be at the present.
   */
  act<Result>(action: () => Result, graceMs = 0): Result {
    if (this.busy) return action()
    if (this.current !== 'unpaced' && this.dueNs(performance.now() - graceMs) >= this.clock.now) this.catchUp()
    const before = this.clock.now
    this.busy = true
    try {
      return action()
    } finally {
      this.busy = false
      // The action ran the clock itself. Time goes on from there, and does not wait for the wall to catch up.
      if (this.clock.now !== before) this.setAnchor()
      this.schedule()
    }
  }

  /** An idle clock stands still. This brings it to the present. */
  catchUp(): void {
    if (!this.busy && this.current !== 'unpaced') this.advance()
  }

  /** Runs what is due now, without waiting for the next turn of the event loop. */
  run(): void {
    if (this.busy) return
    this.advance()
    this.schedule()
  }

  /** The same, as soon as the code that is running has finished. */
  runSoon(): void {
    if (this.soon) return
    this.soon = true
    process.nextTick(this.runNow)
  }

  stop(): void {
    this.stopped = true
    clearTimeout(this.timer)
    clearImmediate(this.immediate)
  }

  private setAnchor(): void {
    this.anchor = { virtualNs: this.clock.now, wallMs: performance.now() }
  }

  private dueNs(wallMs: number): number {
    if (this.current === 'unpaced') return Infinity
    return this.anchor.virtualNs + (wallMs - this.anchor.wallMs) * MS * PACES[this.current]
  }

  private advance(): void {
    if (this.stopped || this.current === 'paused') return
    const wallMs = performance.now()
    const due = this.dueNs(wallMs)
    const eventful = this.clock.nextAt <= due && this.clock.nextAt !== Infinity
    this.sliceEnd = wallMs + SLICE_MS
    this.sliceOver = false
    this.busy = true
    try {
      this.clock.run(due, this.isSliceOver)
    } catch (error) {
      this.stop()
      this.onError(error)
      return
    } finally {
      this.busy = false
    }
    if (eventful) this.onRun?.()
  }

  private readonly isSliceOver = (): boolean => {
    if (++this.steps % STEPS_BETWEEN_LOOKS === 0 && performance.now() >= this.sliceEnd) this.sliceOver = true
    return this.sliceOver
  }

  private schedule(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    const next = this.clock.nextAt
    if (this.stopped || this.immediate || this.current === 'paused' || next === Infinity) return
    const waitMs = this.current === 'unpaced' ? 0 : (next - this.dueNs(performance.now())) / MS / PACES[this.current]
    if (waitMs > POLL_MS + 1) this.timer = setTimeout(() => this.run(), Math.min(waitMs - POLL_MS, LONGEST_TIMER_MS))
    else this.immediate = setImmediate(this.poll)
  }

  private readonly runNow = (): void => {
    this.soon = false
    this.run()
  }

  private readonly poll = (): void => {
    this.immediate = undefined
    this.run()
  }
}
