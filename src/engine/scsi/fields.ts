/** One named field of a wire layout. It runs big-endian from bit `bit` of byte `byte`. */
export interface Field {
  /** What code and scripts call it. */
  readonly key: string
  /** What the manual calls it. */
  readonly name: string
  readonly byte: number
  /** The field's most significant bit in its first byte, 7 to 0. */
  readonly bit: number
  readonly bits: number
  readonly kind: 'number' | 'flag' | 'ascii' | 'bytes'
  /** Names for particular values. */
  readonly values?: Readonly<Record<number, string>>
  readonly help?: string
}

/** A wire layout, declared once for the drive, the composer and the decoders. Bits in no field are reserved. */
export interface Layout {
  readonly name: string
  readonly length: number
  readonly fields: readonly Field[]
}

/** The numeric fields of a layout by key; a flag is 0 or 1. */
export type Values = Record<string, number>

type Notes = Pick<Field, 'values' | 'help'>

export function flag(key: string, name: string, byte: number, bit: number, notes?: Notes): Field {
  return { key, name, byte, bit, bits: 1, kind: 'flag', ...notes }
}

export function bits(key: string, name: string, byte: number, bit: number, width: number, notes?: Notes): Field {
  return { key, name, byte, bit, bits: width, kind: 'number', ...notes }
}

export function uint(key: string, name: string, byte: number, length: number, notes?: Notes): Field {
  return bits(key, name, byte, 7, length * 8, notes)
}

export function ascii(key: string, name: string, byte: number, length: number, notes?: Notes): Field {
  return { ...uint(key, name, byte, length, notes), kind: 'ascii' }
}

export function raw(key: string, name: string, byte: number, length: number, notes?: Notes): Field {
  return { ...uint(key, name, byte, length, notes), kind: 'bytes' }
}

export function isNumeric(field: Field): boolean {
  return field.kind === 'number' || field.kind === 'flag'
}

/** The offset just past the field's last byte. */
export function fieldEnd(field: Field): number {
  return field.byte + ((7 - field.bit + field.bits + 7) >> 3)
}

/** The bits of byte `index` that belong to the field. */
export function fieldMask(field: Field, index: number): number {
  const first = (field.byte - index) * 8 + 7 - field.bit
  const from = Math.max(first, 0)
  const to = Math.min(first + field.bits, 8)
  return to > from ? (0xff >> from) & (0xff << (8 - to)) & 0xff : 0
}

/** Bytes past the end read as zero. */
export function readField(bytes: Uint8Array, field: Field): number {
  if (field.bit === 7 && field.bits === 32 && field.byte + 4 <= bytes.length) {
    const at = field.byte
    return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0
  }
  let value = 0
  let available = field.bit + 1
  for (let index = field.byte, left = field.bits; left > 0; index++, available = 8) {
    const taken = Math.min(available, left)
    const byte = index < bytes.length ? bytes[index] : 0
    value = value * (1 << taken) + ((byte >> (available - taken)) & ((1 << taken) - 1))
    left -= taken
  }
  return value
}

/** A negative value is written in two's complement. */
export function writeField(bytes: Uint8Array, field: Field, value: number): void {
  // Most fields are a few whole bytes or lie within one, and every iSCSI PDU has a dozen.
  if (field.bit === 7 && field.bits <= 32 && (field.bits & 7) === 0) {
    for (let shift = field.bits - 8, at = field.byte; shift >= 0; shift -= 8) bytes[at++] = value >>> shift
    return
  }
  if (field.bits <= field.bit + 1) {
    const shift = field.bit + 1 - field.bits
    const mask = ((1 << field.bits) - 1) << shift
    bytes[field.byte] = (bytes[field.byte] & ~mask) | ((value << shift) & mask)
    return
  }
  let rest = value
  for (let index = fieldEnd(field) - 1; index >= field.byte; index--) {
    const mask = fieldMask(field, index)
    const lowest = mask & -mask
    const range = mask / lowest + 1
    const upper = Math.floor(rest / range)
    bytes[index] = (bytes[index] & ~mask) | ((rest - upper * range) * lowest)
    rest = upper
  }
}

/** Writes text left-aligned and padded with spaces. */
export function writeText(bytes: Uint8Array, field: Field, text: string): void {
  for (let index = 0; index < field.bits / 8; index++) {
    bytes[field.byte + index] = index < text.length ? text.charCodeAt(index) : 0x20
  }
}

export function findField(layout: Layout, key: string): Field | undefined {
  return layout.fields.find((field) => field.key === key)
}

export function fieldOf(layout: Layout, key: string): Field {
  const field = findField(layout, key)
  if (!field) throw new Error(`${layout.name} has no field "${key}"`)
  return field
}

/** The field that holds any of the bits `mask` in byte `index`. */
export function fieldAt(layout: Layout, index: number, mask: number): Field | undefined {
  return layout.fields.find((field) => (fieldMask(field, index) & mask) !== 0)
}

export function unpack(layout: Layout, bytes: Uint8Array): Values {
  const values: Values = {}
  for (const field of layout.fields) if (isNumeric(field)) values[field.key] = readField(bytes, field)
  return values
}

/** Writes the given fields into `bytes`, by default a new zeroed buffer of the layout's length. */
export function pack(
  layout: Layout,
  values: Readonly<Record<string, number | boolean | string | Uint8Array | undefined>>,
  bytes: Uint8Array = new Uint8Array(layout.length),
): Uint8Array {
  for (const key in values) {
    const value = values[key]
    if (value === undefined) continue
    const field = fieldOf(layout, key)
    if (typeof value === 'string') writeText(bytes, field, value)
    else if (value instanceof Uint8Array) bytes.set(value.subarray(0, field.bits / 8), field.byte)
    else writeField(bytes, field, Number(value))
  }
  return bytes
}

/** The same, for a layout that a profile may have cut short: a field that it lacks is passed over. */
export function packPresent(layout: Layout, values: Parameters<typeof pack>[1], bytes: Uint8Array): Uint8Array {
  return pack(layout, Object.fromEntries(Object.entries(values).filter(([key]) => findField(layout, key))), bytes)
}

/** A mask of the bits that belong to some field. */
export function definedBits(layout: Layout): Uint8Array {
  const mask = new Uint8Array(layout.length)
  for (const field of layout.fields) {
    for (let index = field.byte; index < fieldEnd(field); index++) mask[index] |= fieldMask(field, index)
  }
  return mask
}
