import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Clock } from '../../../src/engine/time/clock.ts'
import { Process, Signal } from '../../../src/engine/time/process.ts'

it('runs events by time, and in the order they were set where times are equal', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20)), (times) => {
      const clock = new Clock()
      const ran: number[] = []
      times.forEach((time, index) => clock.at(time, () => ran.push(index)))
      clock.run(Infinity)
      expect(ran).toEqual([...times.keys()].sort((a, b) => times[a] - times[b]))
    }),
    { seed: 1 },
  )
})

it('stops a process at the limit, though nothing else is due', () => {
  const clock = new Clock()
  const reached: number[] = []
  function* ticks() {
    for (;;) {
      yield clock.now + 10
      reached.push(clock.now)
    }
  }
  new Process(clock, ticks())
  clock.run(35)
  expect([reached, clock.now]).toEqual([[10, 20, 30], 35])
})

it('cleans up a killed process and never resumes it', () => {
  const clock = new Clock()
  const signal = new Signal()
  const steps: string[] = []
  function* waits() {
    try {
      yield signal
      steps.push('resumed')
    } finally {
      steps.push('cleaned up')
    }
  }
  const process = new Process(clock, waits())
  clock.run(1)
  process.kill()
  signal.fire()
  clock.run(2)
  expect(steps).toEqual(['cleaned up'])
})
