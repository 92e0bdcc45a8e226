import { type ModeHeaderKind, splitModeData } from '../../../engine/scsi/decode/mode-split.ts'

/** Page sizes in SPC-3 and SBC-2, by page code. Wireshark reads this many bytes, whatever the page says of itself. */
const LATER_PAGE_BYTES: Readonly<Record<number, number | undefined>> = {
  0x01: 12,
  0x02: 16,
  0x03: 24,
  0x04: 24,
  0x07: 12,
  0x08: 20,
  0x0a: 12,
  0x1a: 12,
  0x1c: 12,
}
const FIXED_SENSE_BYTES = 18
const PAGE_HEADER_BYTES = 4
const EVPD = 0x01

function wholeModePages(data: Uint8Array, kind: ModeHeaderKind): number {
  const { header, descriptorBytes, pages } = splitModeData(data, kind)
  const headerBytes = header?.length ?? 0
  if (data.length < headerBytes + descriptorBytes) return data.length < headerBytes ? 0 : headerBytes
  let end = data.length
  for (const { code, length, bytes } of pages.toReversed()) {
    const start = bytes.byteOffset - data.byteOffset
    // Page 00h need not have the page format, and Wireshark would look for further pages inside it.
    const isFreeForm = code === 0 && length !== bytes[1] + 2
    if (isFreeForm || start + Math.max(length, LATER_PAGE_BYTES[code] ?? 0) > end) end = start
  }
  return end
}

function wholePage(data: Uint8Array): number {
  const whole = data.length >= PAGE_HEADER_BYTES && data.length >= PAGE_HEADER_BYTES + ((data[2] << 8) | data[3])
  return whole ? data.length : 0
}

/**
 * How many bytes of a command's data Wireshark can decode, or undefined for all. It calls a packet malformed when a
 * structure leads it past the end, as do short SCSI-1 and SCSI-2 pages and data cut off by the allocation length.
 */
export function decodableLength(cdb: Uint8Array, data: Uint8Array): number | undefined {
  switch (cdb[0]) {
    case 0x03:
      return data.length < FIXED_SENSE_BYTES ? 0 : undefined
    case 0x12:
      return cdb[1] & EVPD ? wholePage(data) : undefined
    case 0x15:
    case 0x1a:
      return wholeModePages(data, 6)
    case 0x4d:
      // It takes the list of supported pages for log parameters.
      return data[0] === 0 ? 0 : wholePage(data)
    case 0x55:
    case 0x5a:
      return wholeModePages(data, 10)
    default:
      return undefined
  }
}

/** Wireshark reads a mode parameter header to its end, and the data of the other two as if it were their CDB. */
const LEAST_DATA_OUT: Readonly<Record<number, number | undefined>> = { 0x15: 4, 0x1d: 6, 0x3b: 10, 0x55: 8 }

/** How much DATA OUT the initiator offers for a drive that took `length` bytes. The rest is zeros, and is left over. */
export function offeredLength(cdb: Uint8Array, length: number): number {
  return length === 0 ? 0 : Math.max(length, LEAST_DATA_OUT[cdb[0]] ?? 0)
}
