export interface Timer {
  readonly at: number
  /** Cleared to cancel the timer. */
  action: (() => void) | undefined
}

interface Entry extends Timer {
  readonly order: number
}

const never = (): boolean => false

function earlier(a: Entry, b: Entry): boolean {
  return a.at < b.at || (a.at === b.at && a.order < b.order)
}

/** The virtual clock and its event queue. Events due at the same time run in the order they were set. */
export class Clock {
  now = 0
  private readonly heap: Entry[] = []
  private order = 0
  private limit = -1
  private done = never

  at(time: number, action: () => void): Timer {
    const entry = { at: Math.max(Math.ceil(time), this.now), action, order: this.order++ }
    const { heap } = this
    let index = heap.length
    while (index > 0) {
      const parent = (index - 1) >> 1
      if (!earlier(entry, heap[parent])) break
      heap[index] = heap[parent]
      index = parent
    }
    heap[index] = entry
    return entry
  }

  after(delay: number, action: () => void): Timer {
    return this.at(this.now + delay, action)
  }

  cancel(timer: Timer | undefined): void {
    if (timer) timer.action = undefined
  }

  /** When the next event is due; Infinity if there is none. */
  get nextAt(): number {
    const { heap } = this
    while (heap.length > 0 && !heap[0].action) this.pop()
    return heap.length > 0 ? heap[0].at : Infinity
  }

  /**
   * Runs events up to `limit`, stopping early once `done` holds. Returns whether it does.
   * If it does not, the clock stands at `limit`, or at the last event when there is no limit.
   */
  run(limit: number, done: () => boolean = never): boolean {
    if (this.runEvents(limit, done)) return true
    if (limit !== Infinity && limit > this.now) this.now = Math.floor(limit)
    return false
  }

  /** The same, but the clock always stands at the last event. */
  runEvents(limit: number, done: () => boolean): boolean {
    if (this.limit >= 0) throw new Error('The clock is already running: an event may not run it again')
    this.limit = limit
    this.done = done
    try {
      while (!done()) {
        const next = this.nextAt
        if (next === Infinity || next > limit) return false
        const { action } = this.pop()
        this.now = next
        action?.()
      }
      return true
    } finally {
      this.limit = -1
      this.done = never
    }
  }

  /** Moves straight to `time` if nothing else would happen first, which saves a trip through the queue. */
  skipTo(time: number): boolean {
    if (time > this.limit || time >= this.nextAt || this.done()) return false
    if (time > this.now) this.now = time
    return true
  }

  private pop(): Entry {
    const { heap } = this
    const first = heap[0]
    const last = heap.pop() as Entry
    if (last === first) return first
    let index = 0
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && earlier(heap[child + 1], heap[child])) child++
      if (!earlier(heap[child], last)) break
      heap[index] = heap[child]
      index = child
    }
    heap[index] = last
    return first
  }
}
