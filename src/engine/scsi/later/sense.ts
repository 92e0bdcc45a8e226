import { fieldOf, flag, uint, type Field, type Layout } from '../fields.ts'
import { FIXED_SENSE } from '../sense.ts'

/** A field of the fixed format, at another byte. */
function moved(key: string, byte: number): Field {
  return { ...fieldOf(FIXED_SENSE, key), byte }
}

export const DESCRIPTOR_SENSE: Layout = {
  name: 'Sense data',
  length: 8,
  fields: [moved('responseCode', 0), moved('key', 1), moved('asc', 2), moved('ascq', 3), moved('additionalLength', 7)],
}

export const SENSE_DESCRIPTOR_HEADER: Layout = {
  name: 'Sense descriptor',
  length: 2,
  fields: [uint('typeCode', 'Descriptor type', 0, 1), uint('additionalLength', 'Additional length', 1, 1)],
}

function descriptor(name: string, length: number, fields: Field[]): Layout {
  return { name, length, fields: [...SENSE_DESCRIPTOR_HEADER.fields, ...fields] }
}

export const SENSE_DESCRIPTORS: Readonly<Record<number, Layout | undefined>> = {
  0x00: descriptor('Information', 12, [moved('valid', 2), uint('information', 'Information', 4, 8)]),
  0x01: descriptor('Command-specific information', 12, [uint('commandSpecific', 'Command-specific information', 4, 8)]),
  0x02: descriptor('Sense-key specific', 8, [moved('sksv', 4), moved('keySpecific', 4)]),
  0x03: descriptor('Field replaceable unit', 4, [moved('fru', 3)]),
  0x05: descriptor('Block commands', 4, [flag('ili', 'ILI', 3, 5)]),
  0x09: descriptor('ATA status return', 2, []),
}
