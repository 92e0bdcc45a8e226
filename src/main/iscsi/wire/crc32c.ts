const POLYNOMIAL = 0x82f63b78

/** Four tables, to take four bytes a step. Node has only the CRC-32 of zlib, whose polynomial is another. */
const TABLE = new Int32Array(4 * 256)
for (let index = 0; index < 256; index++) {
  let crc = index
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ POLYNOMIAL : crc >>> 1
  TABLE[index] = crc
}
for (let index = 256; index < TABLE.length; index++) {
  TABLE[index] = (TABLE[index - 256] >>> 8) ^ TABLE[TABLE[index - 256] & 0xff]
}

/** `before` is the digest of what precedes these bytes. */
export function crc32c(bytes: Uint8Array, before = 0): number {
  let crc = ~before
  let index = 0
  for (; index + 4 <= bytes.length; index += 4) {
    crc ^= bytes[index] | (bytes[index + 1] << 8) | (bytes[index + 2] << 16) | (bytes[index + 3] << 24)
    crc =
      TABLE[768 + (crc & 0xff)] ^
      TABLE[512 + ((crc >>> 8) & 0xff)] ^
      TABLE[256 + ((crc >>> 16) & 0xff)] ^
      TABLE[crc >>> 24]
  }
  for (; index < bytes.length; index++) crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[index]) & 0xff]
  return ~crc >>> 0
}
