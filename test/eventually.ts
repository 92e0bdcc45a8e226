import { vi } from 'vitest'

/** Retries a check until it passes. Vitest's own limit of a second would make each use a test of the machine's speed. */
export function eventually<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  return vi.waitFor(check, { timeout: 30_000, interval: 5 })
}
