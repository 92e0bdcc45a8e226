import { seekCurve } from '../media/mechanics/seek-curve.ts'
import type { TimingSpec } from '../profile/timing-schema.ts'

/** One of a data sheet's seek times, beside what a sweep found. */
export interface SeekFigure {
  name: string
  /** In the profile. */
  path: string
  /** Missing for an average. */
  distance?: number
  measuredMs: number
  profileMs?: number
}

/** `curve` is a whole sweep's [cylinders, ms], by rising distance. */
export function seekFigures(curve: [number, number][], { seek, seekTable }: TimingSpec): SeekFigure[] {
  const stroke = curve[curve.length - 1][0]
  const msOf = seekCurve({ seekTable: curve }, stroke + 1)
  const stated = seekTable ? undefined : seek
  const tabled = seekTable && seekCurve({ seekTable }, stroke + 1)

  /** Over all pairs of different cylinders among this many. */
  function meanWithin(cylinders: number, timeOf: (distance: number) => number): number {
    let sum = 0
    for (let distance = 1; distance < cylinders; distance++) sum += (cylinders - distance) * timeOf(distance)
    return sum / ((cylinders * (cylinders - 1)) / 2)
  }
  const pathOf = (key: string): string => (seekTable ? 'timing.seekTable' : `timing.seek.${key}`)
  const single = (name: string, key: string, distance: number, ms: number | undefined): SeekFigure => {
    return { name, path: pathOf(key), distance, measuredMs: msOf(distance), profileMs: ms ?? tabled?.(distance) }
  }
  const average = (name: string, key: string, cylinders: number, ms: number | undefined): SeekFigure => {
    const profileMs = ms ?? (tabled && meanWithin(cylinders, tabled))
    return { name, path: pathOf(key), measuredMs: meanWithin(cylinders, msOf), profileMs }
  }

  const outer = stated?.outerAverage
  return [
    single('One track', 'oneTrackMs', 1, stated?.oneTrackMs),
    ...(outer ? [average(`Within ${outer.cylinders}`, 'outerAverage', outer.cylinders, outer.ms)] : []),
    average('Average', 'averageMs', stroke + 1, stated?.averageMs),
    single('Third stroke', 'thirdStrokeMs', Math.ceil(stroke / 3), stated?.thirdStrokeMs),
    single('Full stroke', 'fullMs', stroke, stated?.fullMs),
  ]
}
