import { concat } from '../../bytes.ts'
import {
  ADDRESS_FORMATS,
  decodeBlockAddress,
  decodePhysicalAddress,
  encodeBlockAddress,
  encodePhysicalAddress,
  formatWithCode,
  isWholeTrack,
  nameFormats,
} from '../../media/defects/descriptors.ts'
import { Run, type SectorPlace } from '../../media/layout/types.ts'
import type { Surface } from '../../media/surface.ts'
import type { AddressFormat } from '../../profile/medium-schema.ts'
import { BLOCK_DEFECT } from '../../scsi/defect-lists.ts'
import {
  DIAGNOSTIC_HEADER,
  DIAGNOSTIC_PAGE,
  TRANSLATE_ADDRESS_RECEIVE,
  TRANSLATE_ADDRESS_SEND,
  TRANSLATED_ADDRESS_LENGTH,
} from '../../scsi/diagnostic-pages.ts'
import { fieldEnd, fieldOf, pack, readField } from '../../scsi/fields.ts'
import type { Drive } from '../drive.ts'
import { badParameter } from '../refusal.ts'
import { requireReservedClear } from './defect-list-in.ts'

const ADDRESS = fieldOf(TRANSLATE_ADDRESS_SEND, 'address')
const PAGE_LENGTH = fieldOf(DIAGNOSTIC_HEADER, 'pageLength')
/** The block address of a sector that holds none. */
const NO_BLOCK = 0xffffffff

function formatIn(page: Uint8Array, key: string, formats: readonly AddressFormat[]): AddressFormat {
  const field = fieldOf(TRANSLATE_ADDRESS_SEND, key)
  const format = formatWithCode(formats, readField(page, field))
  if (!format) throw badParameter(field, 0, `${field.name} must be ${nameFormats(formats)}.`)
  return format
}

function blockOffset(surface: Surface): number {
  return surface.profile.defects.translate.blockInLastBytes ? TRANSLATED_ADDRESS_LENGTH - BLOCK_DEFECT.length : 0
}

/** The physical sectors at an address: several for a block that is built from several. */
function sectorsAt(surface: Surface, format: AddressFormat, address: Uint8Array): number[] {
  const { layout, sectorsPerBlock } = surface
  if (format === 'block') {
    const offset = blockOffset(surface)
    if (address.some((byte, at) => byte !== 0 && (at < offset || at >= offset + BLOCK_DEFECT.length))) {
      throw badParameter(
        ADDRESS,
        0,
        `The block address belongs in the ${offset ? 'last' : 'first'} four address bytes.`,
      )
    }
    const block = decodeBlockAddress(address.subarray(offset))
    if (block >= surface.spaceEnd(block)) throw badParameter(ADDRESS, 0, `There is no block ${block}.`)
    const indexOf = (part: number): number => surface.run(block * sectorsPerBlock + part, 1, new Run()).index
    return Array.from({ length: sectorsPerBlock }, (_, part) => indexOf(part))
  }

  const entry = decodePhysicalAddress(format, address)
  const { cylinder, head, sector = 0, bytesFromIndex = 0 } = entry
  const problem =
    layout.outside(entry) ??
    (isWholeTrack(entry) ? 'A whole track cannot be translated' : undefined) ??
    (head >= layout.heads ? `Head ${head} is not formatted` : undefined)
  if (problem) throw badParameter(ADDRESS, 0, `${problem}.`)
  if (format === 'logical-sector') return [layout.trackIndex(cylinder, head) + sector]
  if (format === 'sector') return [layout.indexOf({ cylinder, head, sector })]
  // A byte in the gap at the end of the track counts as the last sector's.
  const lastSector = (layout.zoneOfCylinder(cylinder).sectorsPerTrack - 1) * layout.rawSectorBytes
  return [layout.indexAt({ cylinder, head, bytesFromIndex: Math.min(bytesFromIndex, lastSector) })]
}

function addressOf(surface: Surface, place: SectorPlace, format: AddressFormat): Uint8Array {
  if (format !== 'block') {
    return encodePhysicalAddress(
      format,
      format === 'logical-sector' ? { ...place, sector: place.logicalSector } : place,
    )
  }
  const address = new Uint8Array(TRANSLATED_ADDRESS_LENGTH)
  address.set(encodeBlockAddress(place.block ?? NO_BLOCK), blockOffset(surface))
  return address
}

/** Diagnostic page 40h: from the page that SEND DIAGNOSTIC brought to the one for RECEIVE DIAGNOSTIC RESULTS. */
export function translateAddress(page: Uint8Array, { surface }: Pick<Drive, 'surface'>): Uint8Array {
  const { from, to, alternateFlags } = surface.profile.defects.translate
  const length = TRANSLATE_ADDRESS_SEND.length - DIAGNOSTIC_HEADER.length
  if (readField(page, PAGE_LENGTH) !== length || page.length < TRANSLATE_ADDRESS_SEND.length) {
    throw badParameter(PAGE_LENGTH, 0, `The translate address page must have ${length} bytes after its header.`)
  }
  requireReservedClear(TRANSLATE_ADDRESS_SEND, page)
  const supplied = formatIn(page, 'suppliedFormat', from)
  const wanted = formatIn(page, 'translateFormat', to)
  surface.requireFormatted()

  const indexes = sectorsAt(surface, supplied, page.subarray(ADDRESS.byte, fieldEnd(ADDRESS)))
  const places = indexes.map((index) => surface.placeOf(index))
  const addresses = (wanted === 'block' ? places.slice(0, 1) : places).map((place) => addressOf(surface, place, wanted))
  const asFound = alternateFlags === 'as-found'
  const onSpare = asFound && places.some((place) => place.area === 'spare')
  const byTrack = surface.parameters.sparesPer === 'zone'
  const header = pack(TRANSLATE_ADDRESS_RECEIVE, {
    pageCode: DIAGNOSTIC_PAGE.translateAddress,
    pageLength:
      TRANSLATE_ADDRESS_RECEIVE.length - DIAGNOSTIC_HEADER.length + addresses.length * TRANSLATED_ADDRESS_LENGTH,
    suppliedFormat: ADDRESS_FORMATS[supplied].code,
    translateFormat: ADDRESS_FORMATS[wanted].code,
    rArea: (asFound || wanted === 'block') && places.some((place) => place.block === undefined),
    altSec: onSpare && !byTrack,
    altTrk: alternateFlags === 'always-track' || (onSpare && byTrack),
  })
  return concat([header, ...addresses])
}
