import { InputError } from '../../../engine/errors.ts'
import {
  DEFECT_DATA_HEADER,
  DEFECT_DESCRIPTORS,
  WHOLE_TRACK as WIRE_WHOLE_TRACK,
} from '../../../engine/scsi/defect-lists.ts'
import { definedBits, uint, unpack, type Layout, type Values } from '../../../engine/scsi/fields.ts'
import { counted } from '../../../engine/text/wording.ts'
import { attempt } from './attempt.ts'
import { type ListEntry, type Listing, type ListedDefect, physicalDefect, WHOLE_TRACK } from './entry.ts'

const HEADER_BYTES = DEFECT_DATA_HEADER.length
const HEADER_BITS = definedBits(DEFECT_DATA_HEADER)

/** Later drives count changes to their lists where the 10-byte command's reply has its length. */
const LONG_HEADER: Layout = {
  name: 'Defect list header of READ DEFECT DATA(12)',
  length: 8,
  fields: [
    ...DEFECT_DATA_HEADER.fields.filter(({ key }) => key !== 'defectListLength'),
    uint('defectListLength', 'Defect list length', 4, 4),
  ],
}

/** Whether the bytes begin as a reply to READ DEFECT DATA does. */
export function hasRawHeader(bytes: Uint8Array): boolean {
  return bytes.length >= HEADER_BYTES && HEADER_BITS.every((mask, index) => (bytes[index] & ~mask) === 0)
}

/** Reads one reply to READ DEFECT DATA, or several in a row. Zeros may follow, as when a tool saves its whole buffer. */
export function readRawList(bytes: Uint8Array, file: string | undefined): Listing {
  // Only its lengths tell which command a reply is for. Bytes that add up either way are the 10-byte command's.
  const short = attempt(() => readReplies(bytes, DEFECT_DATA_HEADER, file))
  if (!(short instanceof InputError)) return short
  const long = attempt(() => readReplies(bytes, LONG_HEADER, file))
  const isPlainlyLong = unpack(DEFECT_DATA_HEADER, bytes).defectListLength === 0
  if (long instanceof InputError) throw isPlainlyLong ? long : short
  if (long.entries.length === 0) throw short
  const doubt = 'it was read as a reply to READ DEFECT DATA(12), since its lengths do not fit the 10-byte command'
  return { ...long, warnings: isPlainlyLong ? [] : [doubt] }
}

function readReplies(bytes: Uint8Array, header: Layout, file: string | undefined): Listing {
  const entries: ListEntry[] = []
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1
  if (end === 0) throw new InputError('holds nothing but zero bytes', { file })
  for (let offset = 0; offset < end;) {
    const refuse = (cause: string): InputError => new InputError(`the defect data at byte ${offset} ${cause}`, { file })
    const reply = bytes.subarray(offset)
    if (!hasRawHeader(reply) || reply.length < header.length) throw refuse('does not begin with a defect list header')
    const { pList, gList, defectListFormat, defectListLength } = unpack(header, reply)
    const descriptor = DEFECT_DESCRIPTORS[defectListFormat]
    if (!descriptor) throw refuse(`is in format ${defectListFormat}; only formats 0, 4 and 5 can be read`)
    if (defectListLength % descriptor.length !== 0) {
      throw refuse(`has a length of ${defectListLength}, but its entries are ${descriptor.length} bytes each`)
    }
    if (offset > 0 && !pList && !gList) throw refuse('is past the length that the header before it gives')
    const present = reply.length - header.length
    if (present < defectListLength) {
      throw refuse(`is cut short: its header counts ${counted(defectListLength, 'byte')}, and ${present} follow`)
    }
    const list = pList === gList ? undefined : pList ? 'primary' : 'grown'
    for (let at = header.length; at < header.length + defectListLength; at += descriptor.length) {
      entries.push({ defect: defectOf(unpack(descriptor, reply.subarray(at))), list })
    }
    offset += header.length + defectListLength
  }
  return { entries, warnings: [] }
}

function defectOf(fields: Values): ListedDefect {
  if ('block' in fields) return { block: fields.block }
  const form = 'sector' in fields ? 'sector' : 'bfi'
  const offset = form === 'sector' ? fields.sector : fields.bytesFromIndex
  return physicalDefect(fields.cylinder, fields.head, offset === WIRE_WHOLE_TRACK ? WHOLE_TRACK : offset, form)
}
