export const NO_BYTES = new Uint8Array(0)

const DIGITS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

export function toHex(bytes: Uint8Array, separator = ''): string {
  return Array.from(bytes, (byte) => DIGITS[byte]).join(separator)
}

/** The inverse of `toHex` with no separator, for text that we wrote ourselves. */
export function fromHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length >> 1)
  for (let index = 0; index < bytes.length; index++) bytes[index] = parseInt(hex.slice(index * 2, index * 2 + 2), 16)
  return bytes
}

/** A code as the manuals print it: `2Ah`. */
export function code(value: number): string {
  return `${value.toString(16).toUpperCase().padStart(2, '0')}h`
}

function follows(part: Uint8Array, before: Uint8Array): boolean {
  return part.buffer === before.buffer && part.byteOffset === before.byteOffset + before.length
}

/** Like `concat`, but gives a view where the parts were cut from one buffer in order. */
export function rejoin(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length <= 1 || !parts.every((part, index) => index === 0 || follows(part, parts[index - 1]))) {
    return concat(parts)
  }
  const [first, last] = [parts[0], parts[parts.length - 1]]
  return new Uint8Array(first.buffer, first.byteOffset, last.byteOffset + last.length - first.byteOffset)
}

/** Returns a lone part as it is, without a copy. */
export function concat(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length <= 1) return parts[0] ?? NO_BYTES
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let offset = 0
  for (const part of parts) {
    whole.set(part, offset)
    offset += part.length
  }
  return whole
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index])
}
