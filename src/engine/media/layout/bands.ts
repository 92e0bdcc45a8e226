import { MAX_SECTORS } from '../../profile/medium-schema.ts'
import type { TrackLayout } from './track-layout.ts'
import { CE_BASE, type Zone } from './types.ts'

/**
 * A stretch of equal groups. A group is what shares spares: a track, a cylinder or a zone. It is `data` sectors
 * followed by `spares` sectors; a pool of alternates is a group with no data.
 */
export interface Band {
  readonly firstIndex: number
  readonly firstLogical: number
  readonly groups: number
  readonly data: number
  readonly spares: number
  /** Sectors that are mapped out together: one, or a track's. */
  readonly unit: number
}

/** The bands of a format in physical order, which is logical order too. */
export interface Spaces {
  readonly bands: readonly Band[]
  readonly userSectors: number
  readonly ceSectors: number
}

/** Collects the bands of one address space. Once `limit` sectors hold data, the rest are spares. */
class Space {
  readonly bands: Band[] = []
  sectors = 0
  private readonly layout: TrackLayout
  private readonly base: number
  private readonly limit: number

  constructor(layout: TrackLayout, base: number, limit: number) {
    this.layout = layout
    this.base = base
    this.limit = limit
  }

  addData(fromTrack: number, toTrack: number): void {
    const { heads, geometry, parameters } = this.layout
    for (const zone of this.layout.zones) {
      const spec = geometry.zones[zone.number]
      const zoneEnd = zone.firstTrack + zone.cylinders * heads
      const from = Math.max(fromTrack, zone.firstTrack + spec.reservedCylinders * heads + spec.reservedTracks)
      const to = Math.min(toTrack, zoneEnd)
      if (from >= to) continue
      if (parameters.sparesPer === 'zone') {
        const spareTracks = Math.max(0, to - Math.max(from, zoneEnd - spec.spareCylinders * heads - spec.spareTracks))
        this.add(zone, from, 1, to - from, spareTracks * zone.sectorsPerTrack)
        continue
      }
      const size = parameters.sparesPer === 'track' ? 1 : heads
      for (let track = from; track < to;) {
        const tracks = Math.min(size - (track % size), to - track)
        const groups = tracks === size ? Math.floor((to - track) / size) : 1
        this.add(zone, track, groups, tracks, Math.min(parameters.spareSectors, tracks * zone.sectorsPerTrack - 1))
        track += groups * tracks
      }
    }
  }

  addPool(fromTrack: number, toTrack: number): void {
    for (const zone of this.layout.zones) {
      const from = Math.max(fromTrack, zone.firstTrack)
      const tracks = Math.min(toTrack, zone.firstTrack + zone.cylinders * this.layout.heads) - from
      if (tracks > 0) this.add(zone, from, 1, tracks, tracks * zone.sectorsPerTrack)
    }
  }

  private add(zone: Zone, firstTrack: number, groups: number, tracks: number, spares: number): void {
    const unit = this.layout.parameters.sparesPer === 'zone' ? zone.sectorsPerTrack : 1
    const size = tracks * zone.sectorsPerTrack
    let firstIndex = zone.firstIndex + (firstTrack - zone.firstTrack) * zone.sectorsPerTrack
    for (let left = groups; left > 0;) {
      const room = Math.max(0, this.limit - this.sectors)
      const data = Math.min(size - spares, Math.ceil(room / unit) * unit)
      const count = data === 0 ? left : Math.min(left, Math.max(1, Math.floor(room / data)))
      const firstLogical = this.base + this.sectors
      this.bands.push({ firstIndex, firstLogical, groups: count, data, spares: size - data, unit })
      this.sectors += count * data
      firstIndex += count * size
      left -= count
    }
  }
}

export function planSpaces(layout: TrackLayout): Spaces {
  const { geometry, parameters, heads, cylinders } = layout
  const stated =
    parameters.sectorSize === (geometry.zoneSectorSize ?? geometry.sectorSize) ? geometry.blocks : undefined
  const limit = stated ?? MAX_SECTORS
  const user = new Space(layout, 0, limit)
  const tracks = parameters.cylinders * heads
  user.addData(0, tracks - parameters.alternateTracks)
  user.addPool(tracks - parameters.alternateTracks, tracks)
  const ce = new Space(layout, CE_BASE, MAX_SECTORS)
  ce.addData((cylinders - geometry.ceCylinders) * heads, cylinders * heads)
  return {
    bands: [...user.bands, ...ce.bands],
    userSectors: Math.min(user.sectors, limit, parameters.blockCount || limit),
    ceSectors: ce.sectors,
  }
}

/** One group of a band. */
export interface Group {
  readonly band: Band
  readonly firstIndex: number
  readonly firstLogical: number
  readonly endIndex: number
}

export function groupOf(band: Band, number: number): Group {
  const size = band.data + band.spares
  const firstIndex = band.firstIndex + number * size
  return { band, firstIndex, firstLogical: band.firstLogical + number * band.data, endIndex: firstIndex + size }
}
