import type { Events } from '../../shared/api/index.ts'
import type { EventName } from '../../shared/protocol.ts'
import { encode } from '../../shared/wire.ts'

const FRAME_MS = 33

/** Gathers events and sends them together once a frame. A payload is worked out only when it is sent. */
export class Frames {
  /** Working out a payload threw. */
  onError: ((error: unknown) => void) | undefined
  private readonly listeners = new Set<(message: Uint8Array) => void>()
  private readonly due = new Map<EventName, () => unknown>()
  private timer: NodeJS.Timeout | undefined

  listen(listener: (message: Uint8Array) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  post<Name extends EventName>(name: Name, payload: () => Events[Name]): void {
    if (this.listeners.size === 0) return
    this.due.set(name, payload)
    this.timer ??= setTimeout(() => this.send(), FRAME_MS)
  }

  /** Sends what is due now. */
  send(): void {
    const due = [...this.due]
    this.clear()
    if (due.length === 0) return
    try {
      const message = encode(due.map(([name, payload]) => ({ name, payload: payload() })))
      for (const listener of this.listeners) listener(message)
    } catch (error) {
      this.onError?.(error)
    }
  }

  clear(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    this.due.clear()
  }
}
