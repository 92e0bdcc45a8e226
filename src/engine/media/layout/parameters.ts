import { z } from 'zod'
import type { GeometrySpec } from '../../profile/medium-schema.ts'
import { count } from '../../profile/values.ts'
import { planSpaces } from './bands.ts'
import { TrackLayout } from './track-layout.ts'

/** What a format decides. In the last three, zero leaves the choice to the drive. */
export const formatParametersSchema = z.strictObject({
  sectorSize: count,
  heads: count,
  /** Of the user space, with its alternate tracks. */
  cylinders: count,
  sparesPer: z.enum(['track', 'cylinder', 'zone']),
  spareSectors: count,
  alternateTracks: count,
  sectorsPerTrack: count,
  /** Of the outermost zone; the others keep its angle. */
  cylinderSkew: count,
  blockCount: count,
})

export type FormatParameters = Readonly<z.infer<typeof formatParametersSchema>>

export function factoryParameters(geometry: GeometrySpec): FormatParameters {
  const { heads, spares } = geometry
  return {
    sectorSize: geometry.sectorSize,
    heads,
    cylinders: geometry.zones.reduce((sum, zone) => sum + zone.cylinders, 0) - geometry.ceCylinders,
    sparesPer: spares.per,
    spareSectors: spares.sectors,
    alternateTracks: spares.alternateCylinders * heads + spares.alternateTracks,
    sectorsPerTrack: 0,
    cylinderSkew: 0,
    blockCount: 0,
  }
}

export function allowsSectorSize(geometry: GeometrySpec, size: number): boolean {
  const sizes = geometry.sectorSizes
  if (size === geometry.sectorSize || size === geometry.zoneSectorSize) return true
  if (Array.isArray(sizes)) return sizes.includes(size)
  return size >= sizes.from && size <= sizes.to && (size - sizes.from) % sizes.step === 0
}

export function sameParameters(a: FormatParameters, b: FormatParameters): boolean {
  return formatParametersSchema.keyof().options.every((key) => a[key] === b[key])
}

/** Sectors of the user space that a format with these parameters gives to the host. */
export function capacityOf(geometry: GeometrySpec, parameters: FormatParameters): number {
  return planSpaces(new TrackLayout(geometry, parameters)).userSectors
}

/**
 * The nearest format that the drive can carry out. Two requests for the same format give equal results, and a block
 * count decides the number of cylinders.
 */
export function feasible(geometry: GeometrySpec, wanted: FormatParameters): FormatParameters {
  const factory = factoryParameters(geometry)
  const sectorSize = allowsSectorSize(geometry, wanted.sectorSize) ? wanted.sectorSize : factory.sectorSize
  const heads = Math.min(wanted.heads || factory.heads, factory.heads)
  const sparesPer = factory.sparesPer === 'zone' || wanted.sparesPer === 'zone' ? factory.sparesPer : wanted.sparesPer
  const densities = new TrackLayout(geometry, { ...factory, sectorSize }).zones.map((zone) => zone.sectorsPerTrack)
  const sectorsPerTrack = wanted.sectorsPerTrack < Math.max(...densities) ? wanted.sectorsPerTrack : 0
  const shortest = Math.min(sectorsPerTrack || Infinity, ...densities) * (sparesPer === 'track' ? 1 : heads)
  const [outer] = geometry.zones
  const reservedTracks = outer.reservedCylinders * heads + outer.reservedTracks
  const mostAlternates = Math.max(0, factory.cylinders * heads - reservedTracks - 1)
  const alternateTracks = sparesPer === 'zone' ? 0 : Math.min(wanted.alternateTracks, mostAlternates)
  const fewestCylinders = Math.ceil((reservedTracks + alternateTracks + 1) / heads)
  const parameters = {
    sectorSize,
    heads,
    cylinders: Math.min(Math.max(wanted.cylinders || factory.cylinders, fewestCylinders), factory.cylinders),
    sparesPer,
    spareSectors: sparesPer === 'zone' ? 0 : Math.min(wanted.spareSectors, shortest - 1),
    alternateTracks,
    sectorsPerTrack,
    cylinderSkew: wanted.cylinderSkew === outer.cylinderSkew ? 0 : wanted.cylinderSkew,
    blockCount: 0,
  }
  if (capacityOf(geometry, parameters) === 0)
    return { ...parameters, heads: factory.heads, cylinders: factory.cylinders }
  if (wanted.blockCount === 0) return parameters

  let cylinders = fewestCylinders
  for (let most = factory.cylinders; cylinders < most;) {
    const middle = (cylinders + most) >>> 1
    if (capacityOf(geometry, { ...parameters, cylinders: middle }) < wanted.blockCount) cylinders = middle + 1
    else most = middle
  }
  const room = capacityOf(geometry, { ...parameters, cylinders })
  return { ...parameters, cylinders, blockCount: wanted.blockCount < room ? wanted.blockCount : 0 }
}
