import { grouped } from '../../engine/text/wording.ts'
import { MINUTE, MS, SECOND, US } from '../../engine/time/units.ts'

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
const pad = (value: number, digits: number): string => String(Math.floor(value)).padStart(digits, '0')
const threeFigures = (value: number): string => (value >= 100 ? grouped(Math.round(value)) : value.toPrecision(3))

export { grouped }

/** The virtual clock: `00:41.208`, and with hours once there are any. */
export function clockText(ns: number): string {
  const hours = Math.floor(ns / (60 * MINUTE))
  const rest = `${pad((ns / MINUTE) % 60, 2)}:${pad((ns / SECOND) % 60, 2)}.${pad((ns / MS) % 1000, 3)}`
  return hours > 0 ? `${hours}:${rest}` : rest
}

/** To three figures: `12.4 ms`. */
export function durationText(ns: number): string {
  if (ns >= 2 * MINUTE) return `${threeFigures(ns / MINUTE)} min`
  if (ns >= SECOND) return `${threeFigures(ns / SECOND)} s`
  if (ns >= MS) return `${threeFigures(ns / MS)} ms`
  return ns >= US ? `${threeFigures(ns / US)} µs` : `${Math.round(ns)} ns`
}

/** In powers of ten, as drives are sold: `4.30 GB`. */
export function sizeText(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 4)
  return power === 0 ? `${bytes} B` : `${threeFigures(bytes / 1000 ** power)} ${'kMGT'[power - 1]}B`
}

/** From milliseconds since 1970. */
export function dateText(time: number): string {
  return dates.format(time)
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** `spinning-up` or `spinningUp` as `Spinning up`. */
export function words(name: string): string {
  return capitalised(name.replaceAll('-', ' ').replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`))
}

/** Ends a message with a full stop, if it has no ending of its own. */
export function sentence(text: string): string {
  return /[.?!]$/.test(text) ? text : `${text}.`
}
