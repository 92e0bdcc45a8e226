import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { Clock } from '../../../src/engine/time/clock.ts'
import { MINUTE, MS, SECOND } from '../../../src/engine/time/units.ts'
import { Pacer } from '../../../src/main/workbench/pacer.ts'
import type { Pace } from '../../../src/shared/api/bench.ts'

function paced(pace: Pace) {
  const clock = new Clock()
  const pacer = new Pacer(clock, pace)
  const event = vi.fn()
  return { clock, pacer, event, after: (ns: number) => pacer.act(() => clock.after(ns, event)) }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe('the pacer', () => {
  it.each([
    ['real', 10_000],
    ['fast', 1000],
  ] as const)('at %s runs an event 10 s away after %d ms', (pace, ms) => {
    const { event, after } = paced(pace)
    after(10 * SECOND)
    vi.advanceTimersByTime(ms - 3)
    expect(event).not.toHaveBeenCalled()
    vi.advanceTimersByTime(4)
    expect(event).toHaveBeenCalledOnce()
  })

  it('schedules nothing while idle, and catches up when it is next used', () => {
    const { clock, pacer } = paced('real')
    expect(vi.getTimerCount()).toBe(0)
    vi.advanceTimersByTime(60_000)
    expect(pacer.act(() => clock.now)).toBe(MINUTE)
  })

  it('overlooks a lag within the grace that it is given, and no other', () => {
    const { clock, pacer } = paced('real')
    vi.advanceTimersByTime(1)
    expect(pacer.act(() => clock.now, 2)).toBe(0)
    vi.advanceTimersByTime(2)
    expect(pacer.act(() => clock.now, 2)).toBe(3 * MS)
  })

  it('does not count the time for which it was paused', () => {
    const { clock, pacer, event, after } = paced('real')
    after(2 * SECOND)
    vi.advanceTimersByTime(1000)
    pacer.pace = 'paused'
    vi.advanceTimersByTime(60_000)
    pacer.pace = 'real'
    expect([clock.now, event.mock.calls.length]).toEqual([SECOND, 0])
    vi.advanceTimersByTime(1001)
    expect(event).toHaveBeenCalledOnce()
  })

  it('goes on from where an action left the clock', () => {
    const { clock, pacer, event, after } = paced('real')
    pacer.act(() => clock.run(MINUTE))
    after(SECOND)
    vi.advanceTimersByTime(1001)
    expect(event).toHaveBeenCalledOnce()
  })

  it('unpaced, runs at once but gives the event loop a turn in endless work', () => {
    const { clock, pacer } = paced('unpaced')
    let wallMs = 0
    vi.spyOn(performance, 'now').mockImplementation(() => wallMs++)
    const again = () => void clock.after(MINUTE, again)
    pacer.act(again)
    pacer.run()
    expect([clock.now > MINUTE, vi.getTimerCount()]).toEqual([true, 1])
    pacer.stop()
    expect(vi.getTimerCount()).toBe(0)
  })

  it('stops and reports when an event throws', () => {
    const { pacer, event, after } = paced('unpaced')
    const onError = (pacer.onError = vi.fn())
    event.mockImplementation(() => {
      throw new Error('Broken')
    })
    after(1)
    after(2)
    vi.runAllTimers()
    expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('Broken'))
    expect(event).toHaveBeenCalledOnce()
  })
})
