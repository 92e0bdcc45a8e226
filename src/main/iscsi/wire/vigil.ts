import { availableParallelism } from 'node:os'

const WATCH_MS = 0.2
/** On one core, polling would only keep the host from running. */
const WORTHWHILE = availableParallelism() > 1

/**
 * Keeps the event loop from sleeping for a moment after an answer. Waking up, with cold caches, takes longer than a
 * small read does. It watches only for a host whose last request came within that moment.
 */
export class Vigil {
  private untilMs = 0
  private prompt = false
  private polling = false

  answered(): void {
    this.untilMs = performance.now() + WATCH_MS
    if (this.polling || !this.prompt) return
    this.polling = true
    setImmediate(this.poll)
  }

  heard(): void {
    if (this.untilMs > 0) this.prompt = WORTHWHILE && performance.now() < this.untilMs
    this.untilMs = 0
  }

  private readonly poll = (): void => {
    this.polling = performance.now() < this.untilMs
    if (this.polling) setImmediate(this.poll)
  }
}
