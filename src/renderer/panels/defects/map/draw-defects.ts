import type { DataPathView } from '../../../../engine/media/data-path.ts'
import type { TrackLayout } from '../../../../engine/media/layout/track-layout.ts'
import type { Trace } from '../../../../shared/api/defects.ts'
import { token } from '../../../kit/theme.ts'
import type { Kind, Row } from '../rows.ts'
import { addSector, fill, type Pen, stroke } from './draw-surface.ts'
import { MARKS } from './marks.ts'
import { type Point, type Projection, shows } from './projection.ts'

/** With too many of one kind, or fewer pixels each way than this for each, dots take the place of shapes. */
const SHAPE_ROOM = 18
const MOST_SHAPES = 1000
const MOST_RINGED = 200
const CELL_ROOM = 4
const PICK_RADIUS = 7
/** The rarest last, so that it lies on top. */
const ORDER: readonly Kind[] = ['primary', 'grown', 'damage']

/** A whole track has its mark half a turn from the index. */
function pointOf(projection: Projection, { cylinder, head, angle = 0.5 }: Row): Point {
  return projection.point(cylinder, head, angle)
}

/** Fills what each defect takes out of use: its sector, or its track. */
function drawCells(pen: Pen, projection: Projection, layout: TrackLayout, rows: readonly Row[], colour: string): void {
  const build = (path: Path2D): void => {
    for (const { cylinder, head, bytesFromIndex, mappedOut } of rows) {
      if (bytesFromIndex === undefined || (mappedOut && layout.parameters.sparesPer === 'zone')) {
        projection.addRegion(path, [cylinder, cylinder + 1], [head, head + 1])
        continue
      }
      const index = layout.indexAt({ cylinder, head, bytesFromIndex })
      if (index >= 0) addSector(path, projection, layout, index)
    }
  }
  fill(pen, colour, build, 0.25)
}

function drawKind(pen: Pen, projection: Projection, layout: TrackLayout, rows: readonly Row[], kind: Kind): void {
  const { colour, outline } = MARKS[kind]
  const dense = rows.length > Math.min((Math.min(projection.width, projection.height) / SHAPE_ROOM) ** 2, MOST_SHAPES)
  const dot = rows.length > MOST_SHAPES ? 2 : 3
  if (!dense && projection.trackPitch >= CELL_ROOM) drawCells(pen, projection, layout, rows, colour)
  const shape = new Path2D(outline)
  pen.fillStyle = pen.strokeStyle = token(colour)
  pen.lineWidth = 1
  for (const row of rows) {
    // Array patterns are slow until the code is warm, which made the first frames of a zoom stutter.
    const { 0: x, 1: y } = pointOf(projection, row)
    if (dense) {
      pen.fillRect(Math.round(x) - 1, Math.round(y) - 1, dot, dot)
      continue
    }
    pen.translate(x, y)
    if (row.pending) pen.stroke(shape)
    else pen.fill(shape)
    pen.translate(-x, -y)
  }
}

export function drawDefects(pen: Pen, projection: Projection, layout: TrackLayout, rows: readonly Row[]): void {
  for (const kind of ORDER) {
    const shown = rows.filter((row) => row.kind === kind && shows(projection, row))
    drawKind(pen, projection, layout, shown, kind)
  }
}

/** The defect whose mark is under the pointer. */
export function rowAt(projection: Projection, rows: readonly Row[], [x, y]: Point): Row | undefined {
  let nearest: Row | undefined
  let least = PICK_RADIUS
  const { cylinder } = projection.at([x, y])
  const reach = PICK_RADIUS / projection.cylinderPitch + 1
  for (const row of rows) {
    if (Math.abs(row.cylinder - cylinder) > reach || !shows(projection, row)) continue
    const [markX, markY] = pointOf(projection, row)
    const distance = Math.hypot(markX - x, markY - y)
    if (distance <= least) [nearest, least] = [row, distance]
  }
  return nearest
}

function addRing(path: Path2D, [x, y]: Point, radius: number): void {
  path.moveTo(x + radius, y)
  path.arc(x, y, radius, 0, 2 * Math.PI)
}

function middleOfSector(projection: Projection, layout: TrackLayout, index: number): Point | undefined {
  const run = layout.locate(index)
  const turn = ((run.slot + 0.5) * layout.rawSectorBytes) / layout.zoneOfCylinder(run.cylinder).trackBytes
  return shows(projection, run) ? projection.point(run.cylinder, run.head, turn) : undefined
}

/** The selection, the sector in hand, and a dashed line between a moved block's old sector and its spare. */
export function drawCursor(
  pen: Pen,
  projection: Projection,
  layout: TrackLayout,
  selected: readonly Row[],
  trace?: Trace,
): void {
  const ringed = selected.filter((row) => shows(projection, row)).slice(0, MOST_RINGED)
  stroke(pen, '--accent', (path) => ringed.forEach((row) => addRing(path, pointOf(projection, row), 7)), 1.5)
  const here = trace && trace.index < layout.sectors && middleOfSector(projection, layout, trace.index)
  if (!here) return
  const [x, y] = here
  const build = (path: Path2D): void => {
    if (projection.trackPitch >= CELL_ROOM) addSector(path, projection, layout, trace.index)
    for (const [across, down] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      path.moveTo(x + across * 6, y + down * 6)
      path.lineTo(x + across * 12, y + down * 12)
    }
  }
  stroke(pen, '--text', build, 1.5)

  const other = trace.movedFrom ?? trace.movedAway?.to
  const there = other && !layout.outside(other) && middleOfSector(projection, layout, layout.indexOf(other))
  if (!there) return
  pen.setLineDash([3, 3])
  stroke(pen, '--text', (path) => {
    path.moveTo(x, y)
    path.lineTo(...there)
    addRing(path, there, 5)
  })
  pen.setLineDash([])
}

/** The cylinder that the heads are on, and a pointer at the head in use. */
export function drawHeads(pen: Pen, projection: Projection, { cylinder, head, angle }: DataPathView): void {
  if (!shows(projection, { cylinder, head: projection.heads[0] })) return
  stroke(pen, '--series-6', (path) => projection.addTrack(path, cylinder), 1.5)
  if (!shows(projection, { cylinder, head })) return
  const [x, y] = projection.point(cylinder, head, angle)
  fill(pen, '--series-6', (path) => {
    path.moveTo(x, y + 3)
    path.lineTo(x - 5, y - 6)
    path.lineTo(x + 5, y - 6)
  })
}
