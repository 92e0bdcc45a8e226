import type { GeometrySpec } from '../../profile/medium-schema.ts'
import type { FormatParameters } from './parameters.ts'
import { countBelow } from './sorted.ts'
import { Run, type Position, type SectorAddress, type Zone } from './types.ts'

/** Keeps a product such as 0.24 * 25 from being rounded up past its exact value. */
const ROUNDING = 1e-9

function rawBytes(geometry: GeometrySpec, sectorSize: number): number {
  return sectorSize + (geometry.sectorOverheadBySize[sectorSize] ?? geometry.sectorOverhead)
}

/** Where one format puts the physical sectors. It knows nothing of blocks, spares or defects. */
export class TrackLayout {
  readonly geometry: GeometrySpec
  readonly parameters: FormatParameters
  /** The heads that this format uses. */
  readonly heads: number
  /** All that the drive has, the CE space included. */
  readonly cylinders: number
  readonly sectors: number
  readonly rawSectorBytes: number
  readonly zones: readonly Zone[]
  private readonly zoneIndexes: number[]
  private readonly zoneCylinders: number[]

  constructor(geometry: GeometrySpec, parameters: FormatParameters) {
    this.geometry = geometry
    this.parameters = parameters
    this.heads = parameters.heads
    this.rawSectorBytes = rawBytes(geometry, parameters.sectorSize)
    const statedRawBytes = rawBytes(geometry, geometry.zoneSectorSize ?? geometry.sectorSize)
    const zones: Zone[] = []
    let firstCylinder = 0
    let firstIndex = 0
    for (const [number, spec] of geometry.zones.entries()) {
      const trackBytes = Math.max(spec.trackBytes ?? spec.sectorsPerTrack * statedRawBytes, this.rawSectorBytes)
      const fitting =
        this.rawSectorBytes === statedRawBytes ? spec.sectorsPerTrack : Math.floor(trackBytes / this.rawSectorBytes)
      const sectorsPerTrack = Math.min(fitting, parameters.sectorsPerTrack || fitting)
      const covering = (turns: number): number => Math.max(0, Math.ceil(turns * sectorsPerTrack - ROUNDING))
      const skew = (stated: number | undefined, turns: number): number =>
        covering(stated === undefined ? turns : stated / spec.sectorsPerTrack)
      zones.push({
        number,
        firstCylinder,
        cylinders: spec.cylinders,
        firstTrack: firstCylinder * this.heads,
        firstIndex,
        sectorsPerTrack,
        trackBytes,
        trackSkew: skew(spec.trackSkew, geometry.skew.track),
        cylinderSkew: parameters.cylinderSkew
          ? covering(parameters.cylinderSkew / (zones.at(0)?.sectorsPerTrack ?? sectorsPerTrack))
          : skew(spec.cylinderSkew, geometry.skew.cylinder),
        firstSectorOffset: skew(spec.firstSectorOffset, 0),
      })
      firstCylinder += spec.cylinders
      firstIndex += spec.cylinders * this.heads * sectorsPerTrack
    }
    this.zones = zones
    this.cylinders = firstCylinder
    this.sectors = firstIndex
    this.zoneIndexes = zones.map((zone) => zone.firstIndex)
    this.zoneCylinders = zones.map((zone) => zone.firstCylinder)
  }

  /** How many cylinders FORMAT UNIT passes over. */
  get formattedCylinders(): number {
    return this.parameters.cylinders + this.geometry.ceCylinders
  }

  zoneOfCylinder(cylinder: number): Zone {
    return this.zones[countBelow(this.zoneCylinders, cylinder + 1) - 1]
  }

  zoneOfIndex(index: number): Zone {
    return this.zones[countBelow(this.zoneIndexes, index + 1) - 1]
  }

  /** The slot of the track's first sector in block order. Skew goes by position alone, whatever is mapped out. */
  skewOf(zone: Zone, cylinder: number, head: number): number {
    const perCylinder = zone.cylinderSkew + (this.heads - 1) * zone.trackSkew
    const skew = zone.firstSectorOffset + (cylinder - zone.firstCylinder) * perCylinder + head * zone.trackSkew
    return skew % zone.sectorsPerTrack
  }

  /** Makes `run` the sectors from `index` to the end of its track. */
  locate(index: number, run: Run = new Run()): Run {
    const zone = this.zoneOfIndex(index)
    const { sectorsPerTrack } = zone
    const track = Math.floor((index - zone.firstIndex) / sectorsPerTrack)
    const sector = index - zone.firstIndex - track * sectorsPerTrack
    run.index = index
    run.sectors = sectorsPerTrack - sector
    run.cylinder = zone.firstCylinder + Math.floor(track / this.heads)
    run.head = track % this.heads
    run.zone = zone.number
    run.sectorsPerTrack = sectorsPerTrack
    run.slot = (this.skewOf(zone, run.cylinder, run.head) + sector) % sectorsPerTrack
    run.relocated = false
    return run
  }

  /** The index of the track's first sector in block order. */
  trackIndex(cylinder: number, head: number): number {
    const zone = this.zoneOfCylinder(cylinder)
    return zone.firstIndex + ((cylinder - zone.firstCylinder) * this.heads + head) * zone.sectorsPerTrack
  }

  /** The address must be on the disk, and on a head in use. */
  indexOf(address: SectorAddress): number {
    return this.indexAt(this.positionOf(address))
  }

  /** The sector that holds this byte, or -1 in the gap that ends a track and on a head that is not in use. */
  indexAt({ cylinder, head, bytesFromIndex }: Position): number {
    const zone = this.zoneOfCylinder(cylinder)
    const slot = Math.floor(bytesFromIndex / this.rawSectorBytes)
    if (head >= this.heads || slot >= zone.sectorsPerTrack) return -1
    return this.trackIndex(cylinder, head) + this.logicalSectorOf(cylinder, head, slot)
  }

  /** Where the sector begins. */
  positionOf({ cylinder, head, sector }: SectorAddress): Position {
    const zone = this.zoneOfCylinder(cylinder)
    const skew = this.geometry.sectorNumbers === 'logical' ? this.skewOf(zone, cylinder, head) : 0
    return { cylinder, head, bytesFromIndex: ((skew + sector) % zone.sectorsPerTrack) * this.rawSectorBytes }
  }

  /** The number that the drive's lists give the sector in this slot. */
  sectorNumber(cylinder: number, head: number, slot: number): number {
    return this.geometry.sectorNumbers === 'logical' ? this.logicalSectorOf(cylinder, head, slot) : slot
  }

  addressOf(index: number): SectorAddress & Position {
    const { cylinder, head, slot } = this.locate(index)
    const sector = this.sectorNumber(cylinder, head, slot)
    return { cylinder, head, sector, bytesFromIndex: slot * this.rawSectorBytes }
  }

  /** Why there is no such place on the disk, in words, or undefined if there is. */
  outside(place: { cylinder: number; head: number; sector?: number; bytesFromIndex?: number }): string | undefined {
    const beyond = (name: string, value: number | undefined, limit: number, where = ''): string | undefined =>
      value === undefined || (Number.isInteger(value) && value >= 0 && value < limit)
        ? undefined
        : `${name} ${value} is not in the range 0 to ${limit - 1}${where}`
    const { cylinder } = place
    const track = beyond('Cylinder', cylinder, this.cylinders) ?? beyond('Head', place.head, this.geometry.heads)
    if (track) return track
    const zone = this.zoneOfCylinder(cylinder)
    const where = ` of cylinder ${cylinder}`
    return (
      beyond('Sector', place.sector, zone.sectorsPerTrack, where) ??
      beyond('Byte', place.bytesFromIndex, zone.trackBytes, where)
    )
  }

  private logicalSectorOf(cylinder: number, head: number, slot: number): number {
    const zone = this.zoneOfCylinder(cylinder)
    return (slot + zone.sectorsPerTrack - this.skewOf(zone, cylinder, head)) % zone.sectorsPerTrack
  }
}
