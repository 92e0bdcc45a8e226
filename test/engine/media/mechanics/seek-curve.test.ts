import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seekCurve, type SeekCurve } from '../../../../src/engine/media/mechanics/seek-curve.ts'
import { timingSchema } from '../../../../src/engine/profile/timing-schema.ts'

function overAllPairs(curve: SeekCurve, cylinders: number) {
  let sum = 0
  for (let distance = 1; distance < cylinders; distance++) sum += curve(distance) * (cylinders - distance)
  return sum / ((cylinders * (cylinders - 1)) / 2)
}

const rises = (curve: SeekCurve, cylinders: number) =>
  Array.from({ length: cylinders - 2 }, (_, index) => curve(index + 2) >= curve(index + 1)).every(Boolean)

describe('a seek curve', () => {
  it('rises through any three figures', () => {
    const step = fc.integer({ min: 1, max: 30 })
    fc.assert(
      fc.property(step, step, step, (oneTrackMs, toAverage, toFull) => {
        const seek = { oneTrackMs, averageMs: oneTrackMs + toAverage, fullMs: oneTrackMs + toAverage + toFull }
        const curve = seekCurve({ seek }, 2000)
        expect([curve(1), curve(1999)]).toEqual([seek.oneTrackMs, seek.fullMs])
        expect(overAllPairs(curve, 2000) / seek.averageMs).toBeCloseTo(1, 2)
        expect(rises(curve, 2000)).toBe(true)
      }),
    )
  })

  it('also meets a third-stroke figure', () => {
    const curve = seekCurve({ seek: { oneTrackMs: 1.5, averageMs: 8.6, thirdStrokeMs: 8.6, fullMs: 18 } }, 4076)
    expect(curve(1359)).toBeCloseTo(8.6, 2)
    expect(overAllPairs(curve, 4076)).toBeCloseTo(8.6, 2)
    expect(rises(curve, 4076)).toBe(true)
  })

  it('also meets the average of the outer cylinders', () => {
    const outerAverage = { cylinders: 1100, ms: 9 }
    const curve = seekCurve({ seek: { oneTrackMs: 2.5, averageMs: 11.5, fullMs: 22, outerAverage } }, 2325)
    expect(overAllPairs(curve, 1100)).toBeCloseTo(9, 1)
    expect(overAllPairs(curve, 2325)).toBeCloseTo(11.5, 1)
    expect(rises(curve, 2325)).toBe(true)
  })

  it('joins the points of a table, and is level beyond its ends', () => {
    const seekTable: [number, number][] = [[2, 3], [10, 5], [110, 10]] // prettier-ignore
    expect([1, 2, 6, 10, 60, 500].map(seekCurve({ seekTable }, 1000))).toEqual([3, 3, 4, 5, 7.5, 10])
  })

  it.each([
    [{}, 'needs seek or seekTable'],
    [{ seek: { oneTrackMs: 3, averageMs: 30, fullMs: 20 } }, 'averageMs below fullMs'],
    [{ seekTable: [[5, 3], [5, 4]] }, 'ascending'], // prettier-ignore
  ])('cannot be made from %j', (timing, message) => {
    expect(timingSchema.safeParse({ rpm: 3600, ...timing }).error?.issues[0].message).toContain(message)
  })
})
