import type { Timing } from '../../../engine/bus/request.ts'
import { MS } from '../../../engine/time/units.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { markup, table, type Markup } from './html.ts'

const WIDTH = 720
const HEIGHT = 200
const MARGIN = 60
const COLUMNS = 360

const PARTS: Readonly<Record<keyof Timing, string>> = {
  queue: '#8a8f98',
  overhead: '#b07aa1',
  seek: '#2f6fb5',
  rotation: '#59a5a0',
  transfer: '#4c9a4a',
  recovery: '#c8432f',
  bus: '#e0a03a',
}
const PART_NAMES = Object.keys(PARTS) as (keyof Timing)[]

export function milliseconds(ns: number): string {
  return (ns / MS).toFixed(3)
}

/** Gathers the times of any number of commands in a fixed amount of memory, and draws them. */
export class TimingPlots {
  private readonly entries: number
  private readonly columns = new Map<number, { least: number; most: number }>()
  private readonly byTitle = new Map<string, { count: number; sums: Timing }>()

  constructor(entries: number) {
    this.entries = entries
  }

  add(index: number, { title, result }: CommandEntry): void {
    const ns = Math.max(result.endNs - result.startNs, 1000)
    const column = Math.floor(((index + 0.5) * COLUMNS) / this.entries)
    const { least = ns, most = ns } = this.columns.get(column) ?? {}
    this.columns.set(column, { least: Math.min(least, ns), most: Math.max(most, ns) })
    const total = this.byTitle.get(title)
    if (!total) this.byTitle.set(title, { count: 1, sums: { ...result.timing } })
    else {
      total.count++
      for (const part of PART_NAMES) total.sums[part] += result.timing[part]
    }
  }

  get markup(): Markup {
    if (this.columns.size === 0) return markup`<p>No commands.</p>`
    return markup`<h3>Response times</h3>${this.responseTimes()}<h3>Where the time went</h3>${this.parts()}`
  }

  private responseTimes(): Markup {
    const ranges = [...this.columns.values()]
    const low = Math.floor(Math.log10(Math.min(...ranges.map(({ least }) => least))))
    const high = Math.floor(Math.log10(Math.max(...ranges.map(({ most }) => most)))) + 1
    const y = (exponent: number): string => (10 + (HEIGHT * (high - exponent)) / (high - low)).toFixed(1)
    const grid = Array.from({ length: high - low + 1 }, (_, step) => low + step).map(
      (exponent) => markup`<path d="M${MARGIN} ${y(exponent)}h${WIDTH}" stroke="#ddd"/>
<text x="${MARGIN - 6}" y="${y(exponent)}" text-anchor="end" dy="4">${10 ** exponent / MS}</text>`,
    )
    const marks = [...this.columns].map(
      ([column, { least, most }]) =>
        `M${MARGIN + (column * WIDTH) / COLUMNS} ${y(Math.log10(least))}V${y(Math.log10(most))}h0.01`,
    )
    return markup`<svg viewBox="0 0 ${WIDTH + MARGIN + 10} ${HEIGHT + 40}" role="img" aria-label="Response time of each command">
${grid}<path d="${marks.join('')}" stroke="${PARTS.seek}" stroke-width="4" stroke-linecap="round" fill="none"/>
<text x="${MARGIN + WIDTH / 2}" y="${HEIGHT + 32}" text-anchor="middle">Milliseconds, for the entries in order</text></svg>\n`
  }

  private parts(): Markup {
    const rows = [...this.byTitle].map(([title, { count, sums }]) => {
      const total = PART_NAMES.reduce((sum, part) => sum + sums[part], 0)
      let x = 0
      const bar = PART_NAMES.map((part) => {
        const width = total > 0 ? (100 * Math.max(sums[part], 0)) / total : 0
        x += width
        return markup`<rect x="${(x - width).toFixed(2)}" width="${width.toFixed(2)}" height="8" fill="${PARTS[part]}"/>`
      })
      const means = PART_NAMES.map((part) => milliseconds(sums[part] / count))
      return [
        title,
        count,
        milliseconds(total / count),
        ...means,
        markup`<svg class="bar" viewBox="0 0 100 8" aria-hidden="true">${bar}</svg>`,
      ]
    })
    const legend = PART_NAMES.map((part) => markup`<span style="color:${PARTS[part]}">■</span> ${part} `)
    return markup`<p>Means in milliseconds. ${legend}</p>${table(['Command', 'Count', 'Total', ...PART_NAMES, 'Shares'], rows)}`
  }
}
