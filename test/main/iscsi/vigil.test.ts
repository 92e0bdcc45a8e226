import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { Vigil } from '../../../src/main/iscsi/wire/vigil.ts'

vi.mock('node:os', () => ({ availableParallelism: () => 2 }))

let nowMs = 1
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setImmediate'] })
  vi.spyOn(performance, 'now').mockImplementation(() => nowMs)
})
afterEach(() => void vi.useRealTimers())

/** A host that takes this long over its next request, which is then answered. */
function serve(thinkingMs: number) {
  const vigil = new Vigil()
  vigil.answered()
  nowMs += thinkingMs
  vigil.heard()
  vigil.answered()
}

it('polls after answering a prompt host, and stops when nothing comes', () => {
  serve(0.1)
  vi.runOnlyPendingTimers()
  expect(vi.getTimerCount()).toBe(1)
  nowMs += 0.3
  vi.runOnlyPendingTimers()
  expect(vi.getTimerCount()).toBe(0)
})

it('does not poll for a host that takes its time', () => {
  serve(1)
  expect(vi.getTimerCount()).toBe(0)
})
