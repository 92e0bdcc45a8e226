import { packPresent } from '../scsi/fields.ts'
import { MODE_PAGE } from '../scsi/mode-pages.ts'
import type { Drive } from './drive.ts'
import type { ModePage } from './mode-pages.ts'

function formatValues({ profile, surface }: Drive): Record<string, number> {
  const { heads, spares, zones, sectorSize } = profile.geometry
  const { trackSkew, cylinderSkew } = surface.layout.zones[0]
  return {
    tracksPerZone: spares.per === 'track' ? 1 : heads,
    alternateSectorsPerZone: spares.sectors,
    alternateTracksPerUnit: spares.alternateCylinders * heads + spares.alternateTracks,
    sectorsPerTrack: zones[0].sectorsPerTrack,
    bytesPerSector: sectorSize,
    trackSkew,
    cylinderSkew,
  }
}

function geometryValues({ profile }: Drive): Record<string, number> {
  const { heads, zones } = profile.geometry
  const cylinders = zones.reduce((sum, zone) => sum + zone.cylinders, 0)
  return { cylinders, heads, rotationRate: Math.round(profile.timing.rpm) }
}

/** Writes what the profile's geometry implies into page 03h or 04h, as far as the page reaches. */
export function fillGeometryPage(drive: Drive, { code, layout }: ModePage, bytes: Uint8Array): void {
  if (code !== MODE_PAGE.format && code !== MODE_PAGE.geometry) return
  packPresent(layout, code === MODE_PAGE.format ? formatValues(drive) : geometryValues(drive), bytes)
}
