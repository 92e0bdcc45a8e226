export const CRC_BYTES = 2

const TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte << 8
  for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ (remainder & 0x8000 ? 0x1021 : 0)
  return remainder
})

/** CRC-16/CCITT, preset to ones, high byte first: for the data field's cross-check and for ID fields. */
export function crc16(bytes: Uint8Array): Uint8Array {
  let crc = 0xffff
  for (const byte of bytes) crc = ((crc << 8) & 0xffff) ^ TABLE[(crc >> 8) ^ byte]
  return Uint8Array.of(crc >> 8, crc)
}
