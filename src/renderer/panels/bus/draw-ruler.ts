import type { Stretch } from '../../../shared/entry-time.ts'
import { fill, GUTTER, type Pen, RULER_HEIGHT, type Scale, setFont, write } from './scene.ts'
import { instantText, overlaps, rulerOf } from './viewport.ts'

const TICK_ROOM = 80
const FLAG_WIDTH = 13

/** The gutter has the clock's reading, and the ticks count from that. */
export function drawRuler(pen: Pen, scale: Scale, height: number): void {
  const { originNs, ticks } = rulerOf(scale.view, (scale.width - GUTTER) / TICK_ROOM)
  fill(pen, '--raised', [0, 0, scale.width, RULER_HEIGHT])
  fill(pen, '--line', [0, RULER_HEIGHT - 1, scale.width, 1])
  fill(pen, '--line', [GUTTER - 1, 0, 1, height])
  setFont(pen, 10, '--mono')
  write(pen, instantText(originNs), 8, RULER_HEIGHT / 2, '--muted')
  for (const { atNs, label } of ticks) {
    const x = Math.round(scale.x(atNs))
    fill(pen, '--line', [x, 0, 1, height], 0.7)
    if (x + 4 + pen.measureText(label).width < scale.width) write(pen, label, x + 4, RULER_HEIGHT / 2, '--muted')
  }
}

/** Covers what is still on its way, which would otherwise look like a free bus. */
export function drawUnfetched(pen: Pen, scale: Scale, { fromNs, toNs }: Stretch, height: number): void {
  const sides = [
    { fromNs: -Infinity, toNs: fromNs },
    { fromNs: toNs, toNs: Infinity },
  ]
  for (const side of sides.filter((each) => overlaps(each, scale.view))) {
    const { left, width } = scale.box(side)
    fill(pen, '--hover', [left, RULER_HEIGHT, width, height])
  }
}

export function drawCursors(pen: Pen, scale: Scale, cursors: readonly (number | undefined)[], height: number): void {
  setFont(pen, 10, '--mono')
  for (const [index, atNs] of cursors.entries()) {
    if (atNs === undefined || atNs < scale.view.fromNs || atNs > scale.view.toNs) continue
    const x = Math.round(scale.x(atNs))
    const flag = index === 0 ? x - FLAG_WIDTH : x
    fill(pen, '--text', [x, 0, 1, height])
    fill(pen, '--text', [flag, 0, FLAG_WIDTH, RULER_HEIGHT - 2])
    write(pen, String(index + 1), flag + 4, RULER_HEIGHT / 2 - 1, '--surface')
  }
}
