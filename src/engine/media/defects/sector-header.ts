import { fieldOf, pack, raw, uint, type Layout } from '../../scsi/fields.ts'
import { crc16 } from '../ecc/crc.ts'
import type { Surface } from '../surface.ts'

/** The ID field, on drives that show it to the host. No manual gives its content, so this one is ours. */
export const SECTOR_HEADER: Layout = {
  name: 'Sector header',
  length: 6,
  fields: [
    uint('cylinder', 'Cylinder', 0, 2),
    uint('head', 'Head', 2, 1),
    uint('sector', 'Logical sector', 3, 1),
    raw('crc', 'CRC', 4, 2),
  ],
}

const CRC = fieldOf(SECTOR_HEADER, 'crc')

/** The ID field of a physical sector: the format's, unless WRITE LONG has put another in its place. */
export function sectorHeader(surface: Surface, index: number): Uint8Array {
  const written = surface.store.markOf(index)?.header
  if (written) return written
  const { cylinder, head, logicalSector } = surface.placeOf(index)
  const header = pack(SECTOR_HEADER, { cylinder, head, sector: logicalSector })
  return pack(SECTOR_HEADER, { crc: crc16(header.subarray(0, CRC.byte)) }, header)
}
