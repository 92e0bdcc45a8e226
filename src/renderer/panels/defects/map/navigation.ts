import type { TrackLayout } from '../../../../engine/media/layout/track-layout.ts'
import type { Row } from '../rows.ts'
import { type Point, type Projection, shows } from './projection.ts'

const clamp = (value: number, end: number): number => Math.min(Math.max(value, 0), end - 1)

function sectorAt(layout: TrackLayout, cylinder: number, head: number, slot: number): number {
  const bytesFromIndex = clamp(slot, layout.zoneOfCylinder(cylinder).sectorsPerTrack) * layout.rawSectorBytes
  return layout.indexAt({ cylinder, head, bytesFromIndex })
}

/** The physical sector under a point of the map. */
export function sectorUnder(projection: Projection, layout: TrackLayout, point: Point): number | undefined {
  const { cylinder: position, head, turn } = projection.at(point)
  const { first, span } = projection.viewport
  const cylinder = Math.floor(position)
  if (position < first || position >= first + span || !shows(projection, { cylinder, head })) return undefined
  const slot = Math.floor((turn * layout.zoneOfCylinder(cylinder).trackBytes) / layout.rawSectorBytes)
  return sectorAt(layout, cylinder, head, slot)
}

/** Where an arrow or page key leads from a sector. Left and Right go `stride` cylinders. */
export function sectorAfterKey(layout: TrackLayout, index: number, key: string, stride: number): number | undefined {
  const { cylinder, head, slot, sectorsPerTrack } = layout.locate(index)
  const moves: Partial<Record<string, [cylinder: number, head: number, slot: number]>> = {
    ArrowLeft: [cylinder - stride, head, slot],
    ArrowRight: [cylinder + stride, head, slot],
    ArrowUp: [cylinder, head, (slot + sectorsPerTrack - 1) % sectorsPerTrack],
    ArrowDown: [cylinder, head, (slot + 1) % sectorsPerTrack],
    PageUp: [cylinder, head - 1, slot],
    PageDown: [cylinder, head + 1, slot],
    Home: [0, head, slot],
    End: [layout.cylinders, head, slot],
  }
  const to = moves[key]
  return to && sectorAt(layout, clamp(to[0], layout.cylinders), clamp(to[1], layout.heads), to[2])
}

/** The nearest defect further in (1) or further out (-1) than a sector. */
export function defectBeyond(layout: TrackLayout, rows: readonly Row[], index: number, way: 1 | -1): Row | undefined {
  let nearest: Row | undefined
  let least = Infinity
  for (const row of rows) {
    const { cylinder, head, sector, bytesFromIndex } = row
    if (head >= layout.heads || (sector === undefined && bytesFromIndex !== undefined)) continue
    const distance = (layout.indexOf({ cylinder, head, sector: sector ?? 0 }) - index) * way
    if (distance > 0 && distance < least) [nearest, least] = [row, distance]
  }
  return nearest
}
