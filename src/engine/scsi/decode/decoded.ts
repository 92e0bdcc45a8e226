import { code, toHex } from '../../bytes.ts'
import { counted } from '../../text/wording.ts'
import type { Structure } from '../command-layout.ts'
import { definedBits, fieldEnd, raw, readField, type Field, type Layout } from '../fields.ts'
import { resized } from '../page-layout.ts'

/** A field with its value. `byte` counts from the start of the decoded bytes, so `fieldMask` finds its bits there. */
export interface DecodedField extends Omit<Field, 'values'> {
  /** Text for `ascii`, hex for `bytes`, and decimal digits for a number too large to be exact. */
  readonly value: number | string
  /** The value as it is best shown: `512 (200h)`, `2Ah`, `"QUANTUM "`. */
  readonly text: string
  readonly meaning?: string
}

/** A header, page, parameter or entry. */
export interface Section {
  /** Names the same section in another dump: `page 08h`. */
  readonly id: string
  readonly title: string
  readonly offset: number
  readonly length: number
  /** Empty for data that has no structure, such as blocks. */
  readonly fields: readonly DecodedField[]
  /** Bits that are set although no field has them. */
  readonly reserved: readonly { readonly byte: number; readonly mask: number }[]
}

/** Plain data. Its sections cover every byte that was given. */
export interface Decoded {
  readonly summary: string
  readonly sections: readonly Section[]
  /** What is odd about the bytes, such as that they end early. */
  readonly notes: readonly string[]
}

interface Placement {
  readonly id?: string
  readonly title?: string
  /** Where it differs from the layout's. Bytes beyond the layout are shown raw. */
  readonly length?: number
  /** By field key, for meanings that take more than the field's own table. */
  readonly meanings?: Readonly<Record<string, string | undefined>>
}

/** The section for bytes that follow all that the data announces. */
export const UNEXPLAINED = 'Further bytes'

/** Fields that manuals give in hex alone. */
const CODE_KEY = /^(opcode|asc|ascq|fru|key)$|Code$/

export function spacedHex(bytes: Uint8Array): string {
  return toHex(bytes, ' ')
}

function shown(field: Field, bytes: Uint8Array): Pick<DecodedField, 'value' | 'text'> {
  const own = bytes.subarray(field.byte, fieldEnd(field))
  if (field.kind === 'bytes') return { value: toHex(own), text: spacedHex(own) }
  if (field.kind === 'ascii') {
    const value = Array.from(own, (byte) => String.fromCharCode(byte)).join('')
    return {
      value,
      text: `"${value.replace(/[^ -~]/g, (other) => `\\x${toHex(Uint8Array.of(other.charCodeAt(0)))}`)}"`,
    }
  }
  const value = readField(bytes, field)
  if (!Number.isSafeInteger(value)) {
    const digits = BigInt(`0x${toHex(own)}`).toString()
    return { value: digits, text: `${digits} (${toHex(own).toUpperCase()}h)` }
  }
  if (CODE_KEY.test(field.key)) return { value, text: code(value) }
  return { value, text: value < 10 ? String(value) : `${value} (${code(value)})` }
}

/** Collects the sections of one piece of data, from front to back. */
export class Decoder {
  readonly bytes: Uint8Array
  readonly sections: Section[] = []
  readonly notes: string[] = []
  /** Where the next section starts. */
  offset = 0

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
  }

  get rest(): Uint8Array {
    return this.bytes.subarray(this.offset)
  }

  /** Decodes as much of the layout as there are bytes for, and moves past it. */
  take(layout: Layout, placement: Placement = {}): void {
    const { title = layout.name, id = title, length = layout.length, meanings } = placement
    const { offset } = this
    const own = this.rest.subarray(0, length)
    if (own.length < length)
      this.notes.push(`${title}: the data ends after ${own.length} of ${counted(length, 'byte')}`)
    if (own.length === 0) return
    const fitted = own.length < layout.length ? resized(layout, own.length) : layout
    const known = own.length < layout.length ? wholeFieldsEnd(layout, own.length) : layout.length
    const tail = known < own.length ? [raw('rest', 'Further bytes', known, own.length - known)] : []
    const fields = [...fitted.fields, ...tail].map((field): DecodedField => {
      const { values, ...rest } = field
      const { value, text } = shown(field, own)
      const meaning = meanings?.[field.key] ?? (typeof value === 'number' ? values?.[value] : undefined)
      return { ...rest, byte: offset + field.byte, value, text, ...(meaning !== undefined && { meaning }) }
    })
    const reserved = Array.from(definedBits(layout).subarray(0, known), (defined, index) => ({
      byte: offset + index,
      mask: own[index] & ~defined,
    })).filter(({ mask }) => mask !== 0)
    this.sections.push({ id, title, offset, length: own.length, fields, reserved })
    this.offset += own.length
  }

  /** Takes entries up to the offset `end`, and returns how many. */
  takeEntries(entry: Layout, end = this.bytes.length, idPrefix = ''): number {
    let count = 0
    while (this.offset < Math.min(end, this.bytes.length)) {
      const title = `${entry.name} ${++count}`
      this.take(entry, { title, id: idPrefix + title, length: Math.min(entry.length, end - this.offset) })
    }
    return count
  }

  /** Takes a structure of `length` bytes with its entries, and returns how many of those there are. */
  takeStructure(structure: Structure, placement: Placement = {}): number {
    const { length = structure.entry ? Math.max(structure.length, this.rest.length) : structure.length, id } = placement
    const end = this.offset + length
    this.take(structure, { ...placement, length: structure.entry ? Math.min(length, structure.length) : length })
    return structure.entry ? this.takeEntries(structure.entry, end, id === undefined ? '' : `${id}, `) : 0
  }

  /** Takes bytes whose structure is unknown, and shows them as hex. */
  takeRaw(title: string, length = this.rest.length): void {
    if (length > 0) this.take({ name: title, length, fields: [raw('data', 'Data', 0, length)] })
  }

  /** Takes bytes that have no structure, without spelling them out. */
  takeOpaque(title: string, length = this.rest.length): void {
    if (length <= 0) return
    this.sections.push({ id: title, title, offset: this.offset, length, fields: [], reserved: [] })
    this.offset += length
  }

  /** Notes it if the data is shorter than its header says. */
  expect(length: number): void {
    if (length <= this.bytes.length) return
    this.notes.push(`The header announces ${counted(length, 'byte')}, but the data has ${this.bytes.length}`)
  }

  finish(summary: string): Decoded {
    this.takeRaw(this.rest.every((byte) => byte === 0) ? 'Padding' : UNEXPLAINED)
    return { summary: this.bytes.length === 0 ? 'No data' : summary, sections: this.sections, notes: this.notes }
  }
}

/** Where the number that `length` cuts through begins, or else `length`. */
function wholeFieldsEnd(layout: Layout, length: number): number {
  const cut = layout.fields.find((field) => field.kind === 'number' && field.byte < length && fieldEnd(field) > length)
  return cut?.byte ?? length
}
