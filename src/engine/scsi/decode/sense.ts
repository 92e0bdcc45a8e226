import { code } from '../../bytes.ts'
import type { Pointer } from '../../bus/request.ts'
import type { Dialect } from '../../profile/dialect.ts'
import { fieldEnd, fieldOf, findField, readField, unpack, type Layout, type Values } from '../fields.ts'
import { DESCRIPTOR_SENSE, SENSE_DESCRIPTOR_HEADER, SENSE_DESCRIPTORS } from '../later/sense.ts'
import { resized, withFields } from '../page-layout.ts'
import { standardCodeName } from '../sense-codes.ts'
import {
  FIELD_POINTER,
  FIXED_SENSE,
  KEY_SPECIFIC,
  NONEXTENDED_SENSE,
  RESPONSE_CODE,
  SENSE_KEY_NAMES,
} from '../sense.ts'
import { Decoder, type Decoded } from './decoded.ts'

/** What sense data says, in whichever format. */
export interface SenseFacts {
  readonly key: number
  readonly keyName: string
  /** These three are missing where the data ends before the code. */
  readonly asc?: number
  readonly ascq?: number
  readonly codeName?: string
  readonly deferred: boolean
  /** Only where it is marked valid. */
  readonly information?: number
  readonly pointer?: Pointer
}

const RESPONSE = fieldOf(FIXED_SENSE, 'responseCode')
const ADDITIONAL_LENGTH = fieldOf(FIXED_SENSE, 'additionalLength')
const PROGRESS_SCALE = 0x10000

interface SensePart {
  readonly layout: Layout
  readonly bytes: Uint8Array
  readonly length: number
}

function hasDescriptors(bytes: Uint8Array): boolean {
  const response = readField(bytes, RESPONSE)
  return response === RESPONSE_CODE.currentDescriptors || response === RESPONSE_CODE.deferredDescriptors
}

function isExtended(bytes: Uint8Array): boolean {
  return readField(bytes, RESPONSE) >= RESPONSE_CODE.current
}

/** Gives the sense-key specific bytes, where they are valid, the fields that they have under this key. */
function withKeySpecific(layout: Layout, bytes: Uint8Array, key: number): Layout {
  const valid = findField(layout, 'sksv')
  const reading = KEY_SPECIFIC[key]
  if (!valid || !reading || !findField(layout, 'keySpecific') || !readField(bytes, valid)) return layout
  const shift = valid.byte - fieldOf(reading, 'sksv').byte
  return withFields(
    layout,
    reading.fields.map((field) => ({ ...field, byte: field.byte + shift })),
  )
}

function senseParts(bytes: Uint8Array, dialect: Dialect | undefined): SensePart[] {
  const announced = fieldEnd(ADDITIONAL_LENGTH) + readField(bytes, ADDITIONAL_LENGTH)
  if (!hasDescriptors(bytes)) {
    const layout = withFields(FIXED_SENSE, dialect?.tables.senseFields ?? [])
    // Some bridges leave the additional length at 0 although the code follows.
    const length = announced === fieldEnd(ADDITIONAL_LENGTH) ? Math.max(announced, bytes.length) : announced
    return [{ layout: withKeySpecific(layout, bytes, readField(bytes, fieldOf(FIXED_SENSE, 'key'))), bytes, length }]
  }
  const { key } = unpack(DESCRIPTOR_SENSE, bytes)
  const parts: SensePart[] = [{ layout: DESCRIPTOR_SENSE, bytes, length: DESCRIPTOR_SENSE.length }]
  for (let rest = bytes.subarray(DESCRIPTOR_SENSE.length, announced); rest.length > 0;) {
    const { typeCode, additionalLength } = unpack(SENSE_DESCRIPTOR_HEADER, rest)
    const layout = SENSE_DESCRIPTORS[typeCode] ?? { ...SENSE_DESCRIPTOR_HEADER, name: `Descriptor ${code(typeCode)}` }
    const length = SENSE_DESCRIPTOR_HEADER.length + additionalLength
    parts.push({ layout: withKeySpecific(layout, rest, key), bytes: rest, length })
    rest = rest.subarray(length)
  }
  return parts
}

function valuesOf(parts: readonly SensePart[]): Partial<Values> {
  const all = parts.map(({ layout, bytes, length }) => unpack(resized(layout, Math.min(length, bytes.length)), bytes))
  return all.reduce((merged, values) => ({ ...values, ...merged }), {})
}

function pointerOf({ cd, bpv, bitPointer, fieldPointer }: Partial<Values>): Pointer | undefined {
  if (fieldPointer === undefined) return undefined
  const wholeByte = fieldOf(FIELD_POINTER, 'sksv').bit
  return {
    in: cd ? 'cdb' : 'parameters',
    byte: fieldPointer,
    bit: (bpv ? bitPointer : undefined) ?? wholeByte,
    bits: bpv ? 1 : 8,
  }
}

/** Undefined for data that has no sense key: too short, or in the non-extended format. */
export function senseFacts(bytes: Uint8Array, dialect?: Dialect): SenseFacts | undefined {
  if (!isExtended(bytes)) return undefined
  const values = valuesOf(senseParts(bytes, dialect))
  const { key, asc, ascq = 0, responseCode, valid, information } = values
  if (key === undefined) return undefined
  const pointer = pointerOf(values)
  return {
    key,
    keyName: SENSE_KEY_NAMES[key],
    ...(asc !== undefined && {
      asc,
      ascq,
      codeName: dialect ? dialect.codeName(asc, ascq) : standardCodeName(asc, ascq),
    }),
    deferred: responseCode === RESPONSE_CODE.deferred || responseCode === RESPONSE_CODE.deferredDescriptors,
    ...(valid === 1 && information !== undefined && { information }),
    ...(pointer && { pointer }),
  }
}

/** One line: `MEDIUM ERROR, 11h/00h Unrecovered read error, information 4660`. */
export function summarizeSense(bytes: Uint8Array, dialect?: Dialect): string {
  const facts = senseFacts(bytes, dialect)
  if (!facts)
    return isExtended(bytes) ? 'Incomplete sense data' : `Non-extended sense, error ${code(readField(bytes, RESPONSE))}`
  const { keyName, asc, ascq = 0, codeName = '', deferred, information, pointer } = facts
  const phrases = [deferred ? `Deferred ${keyName}` : keyName]
  if (asc !== undefined) phrases.push(`${code(asc)}/${code(ascq)} ${codeName}`)
  if (information !== undefined) phrases.push(`information ${information}`)
  if (pointer) {
    const bit = pointer.bits === 1 ? ` bit ${pointer.bit}` : ''
    phrases.push(`at byte ${pointer.byte}${bit} of the ${pointer.in === 'cdb' ? 'CDB' : 'parameter list'}`)
  }
  return phrases.join(', ')
}

export function decodeSense(bytes: Uint8Array, dialect?: Dialect): Decoded {
  const decoder = new Decoder(bytes)
  if (isExtended(bytes)) {
    const parts = senseParts(bytes, dialect)
    const { progress } = valuesOf(parts)
    const meanings = {
      asc: senseFacts(bytes, dialect)?.codeName,
      progress: progress === undefined ? undefined : `${((progress * 100) / PROGRESS_SCALE).toFixed(2)}%`,
    }
    for (const { layout, length } of parts) decoder.take(layout, { length, meanings })
  } else if (bytes.length > 0) {
    decoder.take(NONEXTENDED_SENSE)
    if (bytes.length > NONEXTENDED_SENSE.length) {
      decoder.notes.push('Byte 0 is not one of 70h to 73h, so these bytes may not be sense data')
    }
  }
  return decoder.finish(summarizeSense(bytes, dialect))
}
