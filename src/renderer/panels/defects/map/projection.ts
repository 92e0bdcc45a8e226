import type { Viewport } from './viewport.ts'

export const VIEWS = ['platter', 'unrolled'] as const
export type View = (typeof VIEWS)[number]

/** From the first number up to, but not including, the second. */
export type Range = readonly [number, number]
export type Point = readonly [x: number, y: number]

export interface Frame {
  width: number
  height: number
  viewport: Viewport
  /** Those in view: all, or one. */
  heads: Range
}

/** Where the surface is drawn. A turn is a fraction of a revolution from the index. */
export interface Projection extends Frame {
  /** Pixels across a cylinder, across a track and along a track. */
  readonly cylinderPitch: number
  readonly trackPitch: number
  readonly trackLength: number
  /** The middle of a track, at this turn. */
  point(cylinder: number, head: number, turn: number): Point
  /** Adds the part that is in view. Several cylinders need all the heads, and part of a turn needs one. */
  addRegion(path: Path2D, cylinders: Range, heads: Range, turns?: Range): void
  /** Adds the middle line of a track, or of all those of a cylinder. */
  addTrack(path: Path2D, cylinder: number, head?: number): void
  /** Adds the line across these cylinders at one turn. */
  addSpoke(path: Path2D, cylinders: Range, turn: number): void
  /** The cylinder has a fraction, and lies outside the viewport for a point beside the surface. */
  at(point: Point): { cylinder: number; head: number; turn: number }
  /** Where a zone's name goes, for the cylinder in its middle. */
  labelPoint(cylinder: number): Point
}

const TURN = 2 * Math.PI
const WHOLE_TURN: Range = [0, 1]
/** The thinnest that a region is drawn, so that one spare cylinder among thousands still shows. */
const THINNEST = 1
const HUB = 0.3
export const AXES = { left: 24, top: 16, right: 8, bottom: 16 }

const clamp = (value: number, range: Range): number => Math.min(Math.max(value, range[0]), range[1])

export function overlap(a: Range, b: Range): Range | undefined {
  const [from, to] = [Math.max(a[0], b[0]), Math.min(a[1], b[1])]
  return from < to ? [from, to] : undefined
}

export function cylindersOf({ viewport: { first, span } }: Frame): Range {
  return [first, first + span]
}

/** Seen from above, index at the top. The ring holds the cylinders in view, and each cylinder's tracks side by side. */
function platter(frame: Frame): Projection {
  const { width, height, viewport, heads } = frame
  const [middleX, middleY] = [width / 2, height / 2]
  const rim = Math.max(Math.min(middleX, middleY) - 8, 1)
  const cylinderPitch = (rim * (1 - HUB)) / viewport.span
  const lanes = heads[1] - heads[0]
  const across = (cylinder: number, head: number): number => cylinder + (head - heads[0]) / lanes
  const radiusOf = (position: number): number => rim - (position - viewport.first) * cylinderPitch
  const angleOf = (turn: number): number => (turn - 0.25) * TURN
  const inView = cylindersOf(frame)
  const polar = (position: number, turn: number): Point => {
    const radius = radiusOf(position)
    const angle = angleOf(turn)
    return [middleX + radius * Math.cos(angle), middleY + radius * Math.sin(angle)]
  }
  return {
    ...frame,
    cylinderPitch,
    trackPitch: cylinderPitch / lanes,
    trackLength: rim * HUB * TURN * 2,
    point: (cylinder, head, turn) => polar(clamp(across(cylinder, head + 0.5), inView), turn),
    addRegion(path, cylinders, wanted, turns = WHOLE_TURN) {
      const shown = overlap(wanted, heads)
      const ring = shown && overlap([across(cylinders[0], shown[0]), across(cylinders[1] - 1, shown[1])], inView)
      if (!ring) return
      const outer = radiusOf(ring[0])
      const inner = Math.max(Math.min(radiusOf(ring[1]), outer - THINNEST), 0)
      path.moveTo(...polar(ring[0], turns[0]))
      path.arc(middleX, middleY, outer, angleOf(turns[0]), angleOf(turns[1]))
      if (turns === WHOLE_TURN) path.moveTo(middleX, middleY - inner)
      path.arc(middleX, middleY, inner, angleOf(turns[1]), angleOf(turns[0]), true)
      path.closePath()
    },
    addTrack(path, cylinder, head) {
      const radius = radiusOf(clamp(head === undefined ? cylinder + 0.5 : across(cylinder, head + 0.5), inView))
      path.moveTo(middleX + radius, middleY)
      path.arc(middleX, middleY, radius, 0, TURN)
    },
    addSpoke(path, [from, to], turn) {
      path.moveTo(...polar(from, turn))
      path.lineTo(...polar(to, turn))
    },
    at([x, y]) {
      const cylinder = viewport.first + (rim - Math.hypot(x - middleX, y - middleY)) / cylinderPitch
      const head = heads[0] + Math.floor((cylinder - Math.floor(cylinder)) * lanes)
      return { cylinder, head, turn: (Math.atan2(y - middleY, x - middleX) / TURN + 1.25) % 1 }
    },
    labelPoint: (cylinder) => polar(cylinder, 0.5),
  }
}

/** Cylinders from left to right, and a lane for each head with the index at its top. */
function unrolled(frame: Frame): Projection {
  const { width, height, viewport, heads } = frame
  const cylinderPitch = Math.max(width - AXES.left - AXES.right, 1) / viewport.span
  const lane = Math.max(height - AXES.top - AXES.bottom, 1) / (heads[1] - heads[0])
  const inView = cylindersOf(frame)
  const xOf = (cylinder: number): number => AXES.left + (clamp(cylinder, inView) - viewport.first) * cylinderPitch
  const yOf = (head: number, turn: number): number => AXES.top + (head - heads[0] + turn) * lane
  return {
    ...frame,
    cylinderPitch,
    trackPitch: cylinderPitch,
    trackLength: lane,
    point: (cylinder, head, turn) => [xOf(cylinder + 0.5), yOf(head, turn)],
    addRegion(path, cylinders, wanted, turns = WHOLE_TURN) {
      const shown = overlap(wanted, heads)
      if (!shown || !overlap(cylinders, inView)) return
      const [left, top] = [xOf(cylinders[0]), yOf(shown[0], turns[0])]
      path.rect(left, top, Math.max(xOf(cylinders[1]) - left, THINNEST), yOf(shown[1] - 1, turns[1]) - top)
    },
    addTrack(path, cylinder, head) {
      path.moveTo(xOf(cylinder + 0.5), yOf(head ?? heads[0], 0))
      path.lineTo(xOf(cylinder + 0.5), yOf(head ?? heads[1] - 1, 1))
    },
    addSpoke(path, [from, to], turn) {
      for (let head = heads[0]; head < heads[1]; head++) {
        path.moveTo(xOf(from), yOf(head, turn))
        path.lineTo(xOf(to), yOf(head, turn))
      }
    },
    at([x, y]) {
      const down = heads[0] + (y - AXES.top) / lane
      const head = Math.floor(down)
      return { cylinder: viewport.first + (x - AXES.left) / cylinderPitch, head, turn: down - head }
    },
    labelPoint: (cylinder) => [xOf(cylinder), AXES.top / 2],
  }
}

export function project(view: View, frame: Frame): Projection {
  return view === 'platter' ? platter(frame) : unrolled(frame)
}

export function shows(projection: Projection, { cylinder, head }: { cylinder: number; head: number }): boolean {
  const { viewport, heads } = projection
  return (
    head >= heads[0] && head < heads[1] && cylinder + 1 > viewport.first && cylinder < viewport.first + viewport.span
  )
}
