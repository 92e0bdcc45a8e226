import { InputError } from '../errors.ts'
import { MINUTE, MS, SECOND, US } from '../time/units.ts'
import { quote } from './wording.ts'

/** Just inside what the clock holds exactly. */
export const MAX_DURATION = 100 * 24 * 60 * MINUTE

const UNITS: Readonly<Record<string, number>> = { ns: 1, us: US, µs: US, μs: US, ms: MS, s: SECOND, min: MINUTE }
const FORMAT_UNITS = [
  ['s', 9],
  ['ms', 6],
  ['us', 3],
] as const

/** Reads `250ms` or `1.5 s` as whole nanoseconds. */
export function parseDuration(text: string): number {
  const match = /^(\d+)(\.\d+)?\s*(ns|[uµμ]s|ms|s|min)$/.exec(text.trim())
  if (!match) throw new InputError(`${quote(text)} is not a time: write a number and ns, us, ms, s or min, as in 250ms`)
  const [, whole, fraction = '0', unit] = match
  // The fraction is scaled apart, so that a long time keeps its last nanosecond.
  const ns = Number(whole) * UNITS[unit] + Math.round(Number(fraction) * UNITS[unit])
  if (ns > MAX_DURATION) throw new InputError(`${quote(text)} is over the limit of 100 days`)
  return ns
}

/** Exact, so that `parseDuration` gives the same nanoseconds back: `12.000345ms`. */
export function formatDuration(ns: number): string {
  const digits = String(Math.round(ns))
  const scale = FORMAT_UNITS.find(([, places]) => digits.length > places)
  if (!scale) return `${digits}ns`
  const [unit, places] = scale
  const fraction = digits.slice(-places).replace(/0+$/, '')
  return `${digits.slice(0, -places)}${fraction && `.${fraction}`}${unit}`
}
