import type { Stretch } from '../../../shared/entry-time.ts'
import { token } from '../../kit/theme.ts'
import type { Lane } from './traffic.ts'
import { lengthOf } from './viewport.ts'

export type Pen = CanvasRenderingContext2D

export const GUTTER = 132
export const RULER_HEIGHT = 17
const IDLE_HEIGHT = 14
const LEAST_LANE = 24
const STRIP_HEIGHT = 22
const TRACK_HEIGHT = 15
const TEXT_PADDING = 3

export interface Band {
  readonly top: number
  readonly height: number
}

export interface LaneBand extends Band {
  readonly lane: Lane
  /** The lane's phases are in a strip at its top, and its commands on tracks below that. */
  readonly strip: number
  readonly track: number
}

/** Times as places on the canvas. */
export class Scale {
  readonly view: Stretch
  readonly width: number
  readonly nsPerPixel: number

  constructor(view: Stretch, width: number) {
    this.view = view
    this.width = width
    this.nsPerPixel = lengthOf(view) / Math.max(width - GUTTER, 1)
  }

  x(ns: number): number {
    return GUTTER + (ns - this.view.fromNs) / this.nsPerPixel
  }

  ns(x: number): number {
    return this.view.fromNs + (x - GUTTER) * this.nsPerPixel
  }

  /** The visible part of a stretch, at least a pixel wide. */
  box({ fromNs, toNs }: Stretch): { left: number; width: number } {
    const left = Math.max(this.x(fromNs), GUTTER)
    return { left, width: Math.max(Math.min(this.x(toNs), this.width) - left, 1) }
  }
}

const isIdle = ({ phases, commands }: Lane): boolean => phases.length + commands.length === 0

/** Shares out the room. Tracks are squeezed first, and lanes with nothing on them go before the others get cramped. */
export function laneBands(lanes: readonly Lane[], room: Band): LaneBand[] {
  const busy = lanes.filter((lane) => !isIdle(lane))
  const wanted = busy.reduce((sum, { tracks }) => sum + STRIP_HEIGHT + Math.min(tracks.length, 4) * TRACK_HEIGHT, 0)
  const idleHeight = (lanes.length - busy.length) * IDLE_HEIGHT
  const showsIdle = wanted + idleHeight <= room.height
  const height = room.height - (showsIdle ? idleHeight : 0)
  const tracks = busy.reduce((sum, lane) => sum + lane.tracks.length, 0)
  const strip = Math.min(STRIP_HEIGHT, (height / busy.length) * (height / busy.length < LEAST_LANE ? 0.8 : 0.6))
  const track = Math.min(TRACK_HEIGHT, (height - strip * busy.length) / Math.max(tracks, 1))
  let top = room.top
  return (showsIdle ? lanes : busy).map((lane) => {
    const band = { lane, top, strip, track, height: isIdle(lane) ? IDLE_HEIGHT : strip + track * lane.tracks.length }
    top += band.height
    return band
  })
}

export function setFont(pen: Pen, size: number, face: '--font' | '--mono' = '--font'): void {
  pen.font = `${size}px ${token(face)}`
  pen.textBaseline = 'middle'
}

export function fill(pen: Pen, colour: string, [x, y, width, height]: readonly number[], alpha = 1): void {
  pen.globalAlpha = alpha
  pen.fillStyle = token(colour)
  pen.fillRect(x, y, width, height)
  pen.globalAlpha = 1
}

export function write(pen: Pen, text: string, x: number, y: number, colour = '--text'): void {
  pen.fillStyle = token(colour)
  pen.fillText(text, x, y + 0.5)
}

/** Writes the first of the texts that fits. */
export function writeFitting(
  pen: Pen,
  texts: readonly string[],
  box: { left: number; width: number },
  y: number,
  colour?: string,
): void {
  const text = texts.find((each) => pen.measureText(each).width <= box.width - TEXT_PADDING - 1)
  if (text !== undefined) write(pen, text, box.left + TEXT_PADDING, y, colour)
}

/** Writes a row's name in the gutter, cut short if need be. */
export function writeName(pen: Pen, name: string, y: number, colour = '--text'): void {
  let shown = name
  while (pen.measureText(shown).width > GUTTER - 12) shown = `${shown.slice(0, -2)}…`
  write(pen, shown, 8, y, colour)
}
