import type { AddressFormat } from '../../profile/medium-schema.ts'
import {
  BLOCK_DEFECT,
  BYTES_FROM_INDEX_DEFECT,
  DEFECT_FORMAT,
  SECTOR_DEFECT,
  WHOLE_TRACK,
} from '../../scsi/defect-lists.ts'
import { pack, unpack, type Layout } from '../../scsi/fields.ts'
import type { DefectEntry } from './defect.ts'

export type PhysicalFormat = Exclude<AddressFormat, 'block'>

/** The code and the descriptor of each address format. SCSI-2 leaves code 6 to the vendor. */
export const ADDRESS_FORMATS: Readonly<Record<AddressFormat, { code: number; descriptor: Layout }>> = {
  block: { code: DEFECT_FORMAT.block, descriptor: BLOCK_DEFECT },
  'bytes-from-index': { code: DEFECT_FORMAT.bytesFromIndex, descriptor: BYTES_FROM_INDEX_DEFECT },
  sector: { code: DEFECT_FORMAT.sector, descriptor: SECTOR_DEFECT },
  'logical-sector': { code: 6, descriptor: SECTOR_DEFECT },
}

export function formatWithCode(formats: readonly AddressFormat[], code: number): AddressFormat | undefined {
  return formats.find((format) => ADDRESS_FORMATS[format].code === code)
}

/** For a refusal: `4 (bytes-from-index) or 5 (sector)`. */
export function nameFormats(formats: readonly AddressFormat[]): string {
  return formats.map((format) => `${ADDRESS_FORMATS[format].code} (${format})`).join(' or ') || 'none'
}

export function encodeBlockAddress(block: number): Uint8Array {
  return pack(BLOCK_DEFECT, { block })
}

export function decodeBlockAddress(bytes: Uint8Array): number {
  return unpack(BLOCK_DEFECT, bytes).block
}

export function encodePhysicalAddress(format: PhysicalFormat, entry: DefectEntry): Uint8Array {
  const { cylinder, head, sector = WHOLE_TRACK, bytesFromIndex = WHOLE_TRACK } = entry
  return format === 'bytes-from-index'
    ? pack(BYTES_FROM_INDEX_DEFECT, { cylinder, head, bytesFromIndex })
    : pack(SECTOR_DEFECT, { cylinder, head, sector })
}

export function decodePhysicalAddress(format: PhysicalFormat, bytes: Uint8Array): DefectEntry {
  const { cylinder, head, sector, bytesFromIndex } = unpack(ADDRESS_FORMATS[format].descriptor, bytes)
  if (sector === WHOLE_TRACK || bytesFromIndex === WHOLE_TRACK) return { cylinder, head }
  return format === 'bytes-from-index' ? { cylinder, head, bytesFromIndex } : { cylinder, head, sector }
}

export function isWholeTrack(entry: DefectEntry): boolean {
  return entry.sector === undefined && entry.bytesFromIndex === undefined
}
