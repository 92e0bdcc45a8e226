import type { SectorFault } from '../../drive/faults.ts'
import type { FormatParameters } from '../layout/parameters.ts'
import { CE_BASE, Run, type SectorAddress, type Zone } from '../layout/types.ts'
import type { Surface } from '../surface.ts'
import { middleOf, sectorsOf, slotsOf, type Defect } from './defect.ts'

/** A defect or a flaw. A whole track has neither `sector` nor `bytesFromIndex`; a place in the gap has no `sector`. */
export interface DefectView {
  cylinder: number
  head: number
  sector?: number
  bytesFromIndex?: number
  /** It was given in bytes from index. Otherwise those are the middle of its sector. */
  exact?: boolean
  /** From the index, in turns. */
  angle?: number
  /** The block that still lies on it. */
  block?: number
  /** The block that was moved away from it to a spare. */
  movedBlock?: number
  mappedOut: boolean
}

/** Whole tracks with one purpose, counted as `cylinder * heads + head`. Data tracks may end in spare sectors. */
export interface AreaView {
  kind: 'data' | 'spare' | 'ce' | 'reserved'
  firstTrack: number
  tracks: number
}

export interface RelocationView {
  block: number
  sectors: number
  to: SectorAddress
}

/** A surface as plain data. */
export interface SurfaceView {
  revision: number
  state: Surface['state']
  parameters: FormatParameters
  blocks: number
  blockSize: number
  ceBlocks: number
  cylinders: number
  heads: number
  rawSectorBytes: number
  zones: Zone[]
  areas: AreaView[]
  spareUnit: 'sector' | 'track'
  spares: number
  sparesLeft: number
  primary: DefectView[]
  grown: DefectView[]
  damage: (DefectView & { fault: SectorFault })[]
  relocations: RelocationView[]
}

/** The logical sector that was moved from this physical sector to a spare. */
export function movedFrom({ map }: Surface, index: number): number | undefined {
  const [group, unit] = [map.groupAt(index), map.unitAt(index)]
  if (!group || unit === undefined || !map.bad.has(unit)) return undefined
  const logical = (map.residentOf(group, unit) ?? Infinity) + index - unit
  // A slipped sector has no block of its own: the one that would lie here is at home further on.
  return map.holds(logical) && map.homeRun(logical, 1, new Run()).index === index ? logical : undefined
}

export function describeDefect(surface: Surface, defect: Defect): DefectView {
  const { layout } = surface
  const { cylinder, head, bytesFromIndex } = defect
  const places = sectorsOf(layout, defect, bytesFromIndex === undefined).map((index) => surface.placeOf(index))
  const block = places.find((place) => place.block !== undefined)?.block
  const mappedOut = places.some((place) => place.mappedOut)
  if (bytesFromIndex === undefined) return { cylinder, head, block, mappedOut }
  const slot = slotsOf(layout, defect).at(0)
  const sector = slot === undefined ? undefined : layout.sectorNumber(cylinder, head, slot)
  const angle = bytesFromIndex / layout.zoneOfCylinder(cylinder).trackBytes
  const moved = places.flatMap(({ index }) => movedFrom(surface, index) ?? []).at(0)
  const movedBlock = moved === undefined ? undefined : Math.floor(moved / surface.sectorsPerBlock)
  return { cylinder, head, sector, bytesFromIndex, exact: defect.exact, angle, block, movedBlock, mappedOut }
}

function byPlace(a: DefectView, b: DefectView): number {
  return a.cylinder - b.cylinder || a.head - b.head || (a.bytesFromIndex ?? -1) - (b.bytesFromIndex ?? -1)
}

function describeAreas({ layout, map }: Surface): AreaView[] {
  const areas: AreaView[] = []
  let next = 0
  const extendTo = (end: number, kind: AreaView['kind']): void => {
    if (end <= next) return
    const last = areas.at(-1)
    if (last?.kind === kind) last.tracks += end - next
    else areas.push({ kind, firstTrack: next, tracks: end - next })
    next = end
  }
  const trackOf = (index: number): number => {
    const { cylinder, head } = layout.locate(index)
    return cylinder * layout.heads + head
  }
  for (const band of map.bands) {
    const end = band.firstIndex + band.groups * (band.data + band.spares)
    extendTo(trackOf(band.firstIndex), 'reserved')
    if (band.data > 0) extendTo(trackOf(end - band.spares - 1) + 1, band.firstLogical >= CE_BASE ? 'ce' : 'data')
    extendTo(trackOf(end - 1) + 1, 'spare')
  }
  extendTo(layout.cylinders * layout.heads, 'reserved')
  return areas
}

function describeRelocations({ map, layout, sectorsPerBlock }: Surface): RelocationView[] {
  return map
    .record()
    .moved.sort(([a], [b]) => a - b)
    .map(([logical]) => {
      const { cylinder, head, sector } = layout.addressOf(map.run(logical, 1, new Run()).index)
      const sectors = map.homeOf(logical).band.unit
      return { block: Math.floor(logical / sectorsPerBlock), sectors, to: { cylinder, head, sector } }
    })
}

export function describeSurface(surface: Surface): SurfaceView {
  const { layout, parameters } = surface
  const { total, left } = surface.sparing.spares()
  const list = (defects: Iterable<Defect>): DefectView[] =>
    Array.from(defects, (defect) => describeDefect(surface, defect)).sort(byPlace)
  return {
    revision: surface.revision,
    state: surface.state,
    parameters,
    blocks: surface.blocks,
    blockSize: surface.blockSize,
    ceBlocks: surface.map.ceSectors,
    cylinders: layout.cylinders,
    heads: layout.heads,
    rawSectorBytes: layout.rawSectorBytes,
    zones: [...layout.zones],
    areas: describeAreas(surface),
    spareUnit: parameters.sparesPer === 'zone' ? 'track' : 'sector',
    spares: total,
    sparesLeft: left,
    primary: list(surface.primary),
    grown: list(surface.grown),
    damage: surface.damage
      .list()
      .map((flaw) => {
        const exact = flaw.bytesFromIndex !== middleOf(layout, flaw).bytesFromIndex
        return { ...describeDefect(surface, flaw), exact, fault: flaw.fault }
      })
      .sort(byPlace),
    relocations: describeRelocations(surface),
  }
}
