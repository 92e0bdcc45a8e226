import type { TimingSpec } from '../../profile/timing-schema.ts'

/** Milliseconds for a seek over one or more cylinders. */
export type SeekCurve = (distance: number) => number

type Figures = NonNullable<TimingSpec['seek']>
type Triple = [number, number, number]

/** Acceleration, coasting, and a term that bends the curve to one more figure. */
const POWERS: Triple = [0.5, 1, 2]

export function seekCurve(timing: Pick<TimingSpec, 'seek' | 'seekTable'>, cylinders: number): SeekCurve {
  if (timing.seekTable) return throughTable(timing.seekTable)
  if (timing.seek) return throughFigures(timing.seek, cylinders)
  throw new Error('A checked profile has seek figures or a seek table')
}

/** Straight lines between the points; level before the first and after the last. */
function throughTable(table: readonly (readonly [number, number])[]): SeekCurve {
  return (distance) => {
    let low = 0
    let high = table.length - 1
    if (distance <= table[low][0]) return table[low][1]
    if (distance >= table[high][0]) return table[high][1]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (table[middle][0] <= distance) low = middle
      else high = middle
    }
    const share = (distance - table[low][0]) / (table[high][0] - table[low][0])
    return table[low][1] + share * (table[high][1] - table[low][1])
  }
}

/** The mean of x ** power, where x is the distance between two random points of [0, 1]. */
function meanOfPower(power: number): number {
  return 2 / ((power + 1) * (power + 2))
}

/** The curve is a function of the stroke, which runs from 0 for one cylinder to 1 for all. */
function throughFigures(figures: Figures, cylinders: number): SeekCurve {
  const { oneTrackMs, averageMs, fullMs } = figures
  const strokeOf = (distance: number): number => Math.min(1, (distance - 1) / Math.max(1, cylinders - 2))
  const shareOf = (ms: number): number => (ms - oneTrackMs) / (fullMs - oneTrackMs)
  const further = furtherFigure(figures, cylinders, strokeOf)
  const shape = further
    ? threeTermShape(shareOf(averageMs), further.terms, shareOf(further.ms))
    : powerShape(shareOf(averageMs))
  return (distance) => oneTrackMs + (fullMs - oneTrackMs) * Math.min(1, Math.max(0, shape(strokeOf(distance))))
}

/** A figure beyond the usual three, and what each term of the curve adds to it. */
function furtherFigure(
  { thirdStrokeMs, outerAverage }: Figures,
  cylinders: number,
  strokeOf: (distance: number) => number,
): { terms: number[]; ms: number } | undefined {
  if (thirdStrokeMs !== undefined && cylinders > 3) {
    return { terms: POWERS.map((power) => strokeOf(cylinders / 3) ** power), ms: thirdStrokeMs }
  }
  if (outerAverage && outerAverage.cylinders < cylinders) {
    const stroke = strokeOf(outerAverage.cylinders - 1)
    return { terms: POWERS.map((power) => stroke ** power * meanOfPower(power)), ms: outerAverage.ms }
  }
  return undefined
}

/** The one power of the stroke that has this mean. It rises steadily, whatever the figures. */
function powerShape(mean: number): (stroke: number) => number {
  const power = (Math.sqrt(1 + 8 / mean) - 3) / 2
  return (stroke) => stroke ** power
}

/** Weighs the three powers so that they add up to 1 at full stroke, have this mean, and meet the further figure. */
function threeTermShape(mean: number, terms: number[], share: number): (stroke: number) => number {
  const means = POWERS.map(meanOfPower)
  const [a, b, e] = [means[0] - means[2], means[1] - means[2], mean - means[2]]
  const [c, d, f] = [terms[0] - terms[2], terms[1] - terms[2], share - terms[2]]
  const root = (e * d - b * f) / (a * d - b * c)
  const linear = (a * f - e * c) / (a * d - b * c)
  return (stroke) => root * Math.sqrt(stroke) + linear * stroke + (1 - root - linear) * stroke * stroke
}
