import { MINUTE, MS, SECOND, US } from '../../../engine/time/units.ts'
import type { Stretch } from '../../../shared/entry-time.ts'
import { clockText } from '../../kit/format.ts'

const NARROWEST_NS = 100
const WIDEST_NS = 600 * MINUTE
const MARGIN = 0.04

export function lengthOf({ fromNs, toNs }: Stretch): number {
  return toNs - fromNs
}

export function overlaps(a: Stretch, b: Stretch): boolean {
  return a.fromNs <= b.toNs && a.toNs >= b.fromNs
}

export function around(centreNs: number, lengthNs: number): Stretch {
  return { fromNs: centreNs - lengthNs / 2, toNs: centreNs + lengthNs / 2 }
}

/** A view of the whole stretch with a little room on each side. */
export function fitted(stretch: Stretch): Stretch {
  return around((stretch.fromNs + stretch.toNs) / 2, Math.max(lengthOf(stretch) * (1 + 2 * MARGIN), NARROWEST_NS))
}

export function panned({ fromNs, toNs }: Stretch, byNs: number): Stretch {
  return { fromNs: fromNs + byNs, toNs: toNs + byNs }
}

/** The view moved so that `ns` is just inside its right edge. */
export function endingAt(view: Stretch, ns: number): Stretch {
  return panned(view, ns + lengthOf(view) * MARGIN - view.toNs)
}

/** A factor over 1 shows more. `aboutNs` stays where it is on the screen. */
export function zoomed(view: Stretch, factor: number, aboutNs: number): Stretch {
  const length = Math.min(Math.max(lengthOf(view) * factor, NARROWEST_NS), WIDEST_NS)
  const fromNs = aboutNs - ((aboutNs - view.fromNs) * length) / lengthOf(view)
  return { fromNs, toNs: fromNs + length }
}

/** What to fetch for a view: somewhat more, on a grid, so that small moves need nothing new. */
export function padded(view: Stretch): Stretch {
  const cell = 2 ** Math.ceil(Math.log2(Math.max(lengthOf(view), MS))) / 8
  return { fromNs: (Math.floor(view.fromNs / cell) - 1) * cell, toNs: (Math.ceil(view.toNs / cell) + 1) * cell }
}

/** The virtual clock to the nanosecond: `00:41.208 113 400`. */
export function instantText(ns: number): string {
  const whole = Math.max(Math.round(ns), 0)
  const rest = String(whole % MS).padStart(6, '0')
  return `${clockText(whole)} ${rest.slice(0, 3)} ${rest.slice(3)}`
}

/** A length of time with every digit that it has: `12.4035 ms`. */
export function exactText(ns: number, scaleNs = Math.abs(ns)): string {
  const [unit, name] =
    scaleNs >= SECOND ? [SECOND, 's'] : scaleNs >= MS ? [MS, 'ms'] : scaleNs >= US ? [US, 'µs'] : [1, 'ns']
  return `${Math.round(ns) / unit} ${name}`
}

export interface Ruler {
  /** A round time at or before the view, which the ticks count from. */
  originNs: number
  ticks: { atNs: number; label: string }[]
}

/** At most `most` ticks, at steps of 1, 2 or 5 times a power of ten. */
export function rulerOf(view: Stretch, most: number): Ruler {
  const least = Math.max(lengthOf(view) / Math.max(most, 1), 1)
  const power = 10 ** Math.floor(Math.log10(least))
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10)
  const round = 10 ** Math.ceil(Math.log10(lengthOf(view)))
  const fromNs = Math.max(view.fromNs, 0)
  const originNs = Math.floor(fromNs / round) * round
  const ticks = []
  for (let atNs = Math.ceil(fromNs / step) * step; atNs <= view.toNs; atNs += step) {
    ticks.push({ atNs, label: `+${exactText(atNs - originNs, step * 10)}` })
  }
  return { originNs, ticks }
}
