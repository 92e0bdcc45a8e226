import type { AreaView } from '../../../../engine/media/defects/describe.ts'
import type { SectorMap } from '../../../../engine/media/defects/sector-map.ts'
import type { TrackLayout } from '../../../../engine/media/layout/track-layout.ts'
import { token } from '../../../kit/theme.ts'
import { AREAS } from './marks.ts'
import { AXES, cylindersOf, overlap, type Projection, type Range, type View } from './projection.ts'

export type Pen = CanvasRenderingContext2D

/** Pixels that a thing needs before it is drawn by itself. */
const ROOM = { track: 5, sector: 3, spareSectors: 3, zoneName: 14, zoneTitle: 44, headName: 11, tick: 60 }
const AREA_OPACITY = 0.45
const FINE_LINE = 0.5

export function fill(pen: Pen, colour: string, build: (path: Path2D) => void, opacity = 1): void {
  const path = new Path2D()
  build(path)
  pen.fillStyle = token(colour)
  pen.globalAlpha = opacity
  pen.fill(path)
  pen.globalAlpha = 1
}

export function stroke(pen: Pen, colour: string, build: (path: Path2D) => void, width = 1): void {
  const path = new Path2D()
  build(path)
  pen.strokeStyle = token(colour)
  pen.lineWidth = width
  pen.stroke(path)
}

export function addSector(path: Path2D, projection: Projection, layout: TrackLayout, index: number): void {
  const { cylinder, head, slot } = layout.locate(index)
  const turn = layout.rawSectorBytes / layout.zoneOfCylinder(cylinder).trackBytes
  projection.addRegion(path, [cylinder, cylinder + 1], [head, head + 1], [slot * turn, (slot + 1) * turn])
}

function wholeCylinders(projection: Projection, { cylinders }: TrackLayout): number[] {
  const [from, to] = cylindersOf(projection)
  const first = Math.floor(from)
  return Array.from({ length: Math.min(Math.ceil(to), cylinders) - first }, (_, step) => first + step)
}

/** Tracks in order are the end of one cylinder, some whole ones, and the start of another. */
function addArea(path: Path2D, projection: Projection, heads: number, { firstTrack, tracks }: AreaView): void {
  const end = firstTrack + tracks
  const whole: Range = [Math.ceil(firstTrack / heads), Math.floor(end / heads)]
  if (whole[0] < whole[1]) projection.addRegion(path, whole, [0, heads])
  for (const cylinder of new Set([whole[0] - 1, whole[1]])) {
    const part = overlap([firstTrack - cylinder * heads, end - cylinder * heads], [0, heads])
    if (part) projection.addRegion(path, [cylinder, cylinder + 1], part)
  }
}

/** Those at the end of a track or a cylinder. Whole spare tracks are areas. */
function addSpareSectors(path: Path2D, projection: Projection, map: SectorMap): void {
  const { layout } = map
  for (const cylinder of wholeCylinders(projection, layout)) {
    for (let head = projection.heads[0]; head < projection.heads[1]; head++) {
      const first = layout.trackIndex(cylinder, head)
      const group = map.groupAt(first)
      const spare = group ? group.firstIndex + group.band.data : Infinity
      const end = spare > first ? first + layout.zoneOfCylinder(cylinder).sectorsPerTrack : 0
      for (let index = spare; index < end; index++) addSector(path, projection, layout, index)
    }
  }
}

function addSectorLines(path: Path2D, projection: Projection, layout: TrackLayout): void {
  for (const zone of layout.zones) {
    const shown = overlap([zone.firstCylinder, zone.firstCylinder + zone.cylinders], cylindersOf(projection))
    if (!shown || projection.trackLength / zone.sectorsPerTrack < ROOM.sector) continue
    for (let slot = 1; slot <= zone.sectorsPerTrack; slot++) {
      projection.addSpoke(path, shown, (slot * layout.rawSectorBytes) / zone.trackBytes)
    }
  }
}

function drawGrid(pen: Pen, projection: Projection, layout: TrackLayout): void {
  const { heads, trackPitch, cylinderPitch } = projection
  const cylinders = cylinderPitch >= ROOM.track ? wholeCylinders(projection, layout) : []
  const addFineLines = (path: Path2D): void => {
    for (const cylinder of cylinders) projection.addTrack(path, cylinder - 0.5)
    if (trackPitch < ROOM.track) return
    addSectorLines(path, projection, layout)
    // Only on the platter do a cylinder's tracks lie side by side.
    for (const cylinder of trackPitch < cylinderPitch ? cylinders : []) {
      for (let head = heads[0]; head < heads[1]; head++) projection.addTrack(path, cylinder, head - 0.5)
    }
  }
  stroke(pen, '--line-strong', addFineLines, FINE_LINE)
  stroke(pen, '--line-strong', (path) => {
    projection.addRegion(path, [0, layout.cylinders], heads)
    projection.addSpoke(path, cylindersOf(projection), 0)
  })
}

/** 1, 2 or 5 times a power of ten. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)))
  return [1, 2, 5, 10].map((times) => times * power).find((step) => step >= least) ?? power
}

function drawAxes(pen: Pen, projection: Projection): void {
  const { heads, height, trackLength, cylinderPitch } = projection
  const [from, to] = cylindersOf(projection)
  const step = roundStep(ROOM.tick / cylinderPitch)
  for (let cylinder = Math.ceil((from - 0.5) / step) * step; cylinder + 0.5 <= to; cylinder += step) {
    pen.fillText(String(Math.abs(cylinder)), projection.point(cylinder, heads[0], 0)[0], height - AXES.bottom / 2 + 1)
  }
  for (let head = heads[0]; head < heads[1]; head += Math.ceil(ROOM.headName / trackLength)) {
    pen.fillText(String(head), AXES.left / 2, projection.point(from, head, 0.5)[1])
  }
}

/** Drawn last, to stay legible among the defects. */
export function drawNames(pen: Pen, view: View, projection: Projection, layout: TrackLayout): void {
  pen.font = `10px ${token('--font')}`
  pen.fillStyle = token('--muted')
  pen.strokeStyle = token('--surface')
  pen.lineWidth = 3
  pen.lineJoin = 'round'
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  for (const { number, firstCylinder, cylinders } of layout.zones) {
    const shown = overlap([firstCylinder, firstCylinder + cylinders], cylindersOf(projection))
    const room = shown ? (shown[1] - shown[0]) * projection.cylinderPitch : 0
    if (!shown || room < ROOM.zoneName || layout.zones.length === 1) continue
    const name = view === 'platter' || room >= ROOM.zoneTitle ? `Zone ${number}` : String(number)
    const point = projection.labelPoint((shown[0] + shown[1]) / 2)
    pen.strokeText(name, ...point)
    pen.fillText(name, ...point)
  }
  if (view === 'unrolled') drawAxes(pen, projection)
  else drawHub(pen, projection)
}

function drawHub(pen: Pen, projection: Projection): void {
  const [from, to] = cylindersOf(projection)
  const [first, last] = [Math.floor(from), Math.ceil(to) - 1]
  const [x, y] = [projection.width / 2, projection.height / 2]
  pen.fillText(first === last ? 'Cylinder' : 'Cylinders', x, y - 7)
  pen.fillText(first === last ? String(first) : `${first}–${last}`, x, y + 7)
}

/** What the format laid out: zones, spares and reserved areas, and single tracks and sectors once there is room. */
export function drawSurface(pen: Pen, projection: Projection, map: SectorMap, areas: readonly AreaView[]): void {
  const { layout } = map
  for (const [parity, colour] of ['--raised', '--hover'].entries()) {
    fill(pen, colour, (path) => {
      for (const { number, firstCylinder, cylinders } of layout.zones) {
        if (number % 2 === parity)
          projection.addRegion(path, [firstCylinder, firstCylinder + cylinders], projection.heads)
      }
    })
  }
  for (const [kind, { colour }] of Object.entries(AREAS)) {
    const build = (path: Path2D): void => {
      for (const area of areas) if (area.kind === kind) addArea(path, projection, layout.heads, area)
      if (kind === 'spare' && projection.cylinderPitch >= ROOM.spareSectors) addSpareSectors(path, projection, map)
    }
    fill(pen, colour, build, AREA_OPACITY)
  }
  drawGrid(pen, projection, layout)
}
