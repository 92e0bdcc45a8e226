import { token } from '../../kit/theme.ts'
import { type Band, fill, GUTTER, type Pen, type Scale, setFont, write, writeFitting } from './scene.ts'
import { overlaps } from './viewport.ts'
import type { Level, Line, Waveform } from './waveform.ts'

/** Top to bottom, under SCSI-2's names. */
export const SIGNAL_ROWS: readonly { line: Line; name: string; handshakes?: true }[] = [
  { line: 'RST', name: 'RST' },
  { line: 'BSY', name: 'BSY' },
  { line: 'SEL', name: 'SEL' },
  { line: 'ATN', name: 'ATN' },
  { line: 'MSG', name: 'MSG' },
  { line: 'CD', name: 'C/D' },
  { line: 'IO', name: 'I/O' },
  { line: 'REQ', name: 'REQ', handshakes: true },
  { line: 'ACK', name: 'ACK', handshakes: true },
  { line: 'data', name: 'DB', handshakes: true },
  { line: 'parity', name: 'DBP', handshakes: true },
]

function endOf(levels: readonly Level[], index: number, scale: Scale): number {
  return levels.at(index + 1)?.atNs ?? scale.view.toNs
}

function drawLine(pen: Pen, scale: Scale, levels: readonly Level[], { top, height }: Band): void {
  const trace = new Path2D()
  const asserted = new Path2D()
  for (const [index, { atNs, value }] of levels.entries()) {
    const [left, right] = [atNs, endOf(levels, index, scale)].map((ns) => Math.round(scale.x(ns)) + 0.5)
    const y = Math.round(value ? top : top + height) + 0.5
    trace.lineTo(left, y)
    trace.lineTo(right, y)
    if (value) asserted.rect(left, y, right - left, height)
  }
  pen.fillStyle = token('--accent-soft')
  pen.fill(asserted)
  pen.strokeStyle = token('--accent')
  pen.lineWidth = 1
  pen.stroke(trace)
}

function drawWords(pen: Pen, scale: Scale, levels: readonly Level[], { top, height }: Band): void {
  fill(pen, '--accent', [GUTTER, Math.round(top + height), scale.width, 1], 0.5)
  for (const [index, { atNs, value }] of levels.entries()) {
    if (value === 0) continue
    const box = scale.box({ fromNs: atNs, toNs: endOf(levels, index, scale) })
    fill(pen, '--accent', [box.left, top - 1, box.width, height + 2], 0.2)
    fill(pen, '--accent', [box.left, top - 1, 1, height + 2])
    if (box.width > 12)
      writeFitting(pen, [value.toString(16).padStart(value > 0xff ? 4 : 2, '0')], box, top + height / 2)
  }
}

/** High is asserted, whatever the voltage on the cable. */
export function drawSignals(pen: Pen, scale: Scale, waveform: Waveform, room: Band): void {
  const rowHeight = room.height / SIGNAL_ROWS.length
  const padding = Math.max(rowHeight / 5, 1.5)
  setFont(pen, Math.min(11, Math.floor(rowHeight)), '--mono')
  for (const [row, { line, name, handshakes }] of SIGNAL_ROWS.entries()) {
    const band = { top: room.top + row * rowHeight + padding, height: rowHeight - 2 * padding }
    const middle = band.top + band.height / 2
    write(pen, name, GUTTER - 8 - pen.measureText(name).width, middle)
    if (line === 'data') drawWords(pen, scale, waveform.levels.data, band)
    else drawLine(pen, scale, waveform.levels[line], band)
    if (!handshakes) continue
    for (const stretch of waveform.blurred.filter((each) => overlaps(each, scale.view))) {
      const { left, width } = scale.box(stretch)
      fill(pen, '--accent', [left, band.top, width, band.height + 1], 0.55)
    }
    if (line !== 'data' && line !== 'parity') continue
    for (const stretch of waveform.unknown.filter((each) => overlaps(each, scale.view))) {
      const box = scale.box(stretch)
      fill(pen, '--hover', [box.left, band.top - 1, box.width, band.height + 3])
      if (line === 'data') writeFitting(pen, ['data not kept'], box, middle)
    }
  }
}
