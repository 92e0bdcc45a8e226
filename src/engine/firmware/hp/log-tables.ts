import type { Part } from '../../scsi/command-layout.ts'
import { bits, flag, uint, unpack, type Field, type Layout, type Values } from '../../scsi/fields.ts'
import { withFields } from '../../scsi/page-layout.ts'
import { DERROR_NAMES } from './status-tables.ts'

/** The most accesses that each access count code stands for. Code Fh is any more. */
export const ACCESS_LIMITS = [0, 1, 10, 100, 1e3, 1e4, 1e5, 5e5, 1e6, 5e6, 1e7, 5e7, 1e8, 5e8, 1e9, Infinity]

export const LOG_HEADER: Layout = {
  name: 'Access log header',
  length: 4,
  fields: [uint('availableLength', 'Available length', 2, 2, { help: 'The bytes after this header' })],
}

export const ENTRY_HEADER: Layout = {
  name: 'Log entry',
  length: 2,
  fields: [
    uint('type', 'Log entry type', 0, 1, { values: { 0: 'None', 1: 'Usage', 2: 'Data error', 3: 'Hardware error' } }),
    uint('entryLength', 'Log entry length', 1, 1),
  ],
}

export interface EntryLayout extends Layout {
  readonly type: number
}

function entry(type: number, name: string, length: number, fields: Field[]): EntryLayout {
  return { type, name, length, fields: [...ENTRY_HEADER.fields, ...fields] }
}

function accessCount(byte: number): Field {
  const words = ACCESS_LIMITS.map((limit, at): [number, string] => [
    at,
    limit === Infinity ? `More than ${ACCESS_LIMITS[at - 1]}` : `Up to ${limit}`,
  ])
  const help = 'Seeks since the hardware error before'
  return bits('accessCount', 'Access count', byte, 3, 4, { help, values: Object.fromEntries(words) })
}

const BLOCK = uint('block', 'Block address', 2, 4)

export const USAGE_ENTRY = entry(1, 'Usage log entry', 14, [
  uint('reportingArea', 'Reporting area', 2, 1, { help: 'FFh is the whole drive' }),
  accessCount(3),
  uint('blocksRead', 'Blocks read count', 4, 6),
  uint('firstRetries', 'First retry count', 10, 2),
  uint('multipleRetries', 'Multiple retry count', 12, 2),
])

export const DATA_ERROR_FLAGS = [
  flag('unclassified', 'Unclassifiable', 6, 7),
  flag('inHeader', 'In the header', 6, 6),
  flag('inData', 'In the data field', 6, 5),
  flag('unrecovered', 'Unrecovered', 6, 4),
  flag('byEcc', 'Recovered with ECC', 6, 3),
  flag('byRetries', 'Recovered with retries', 6, 2),
  flag('writeFault', 'Write fault', 6, 1),
]

export const DATA_ERROR_ENTRY = entry(2, 'Data error log entry', 8, [
  BLOCK,
  ...DATA_ERROR_FLAGS,
  uint('occurrences', 'Occurrence count', 7, 1),
])

export const HARDWARE_ERROR_ENTRY = entry(3, 'Hardware error log entry', 10, [
  BLOCK,
  flag('recovered', 'Recovered', 6, 7),
  bits('asc', 'Additional sense code', 6, 6, 7),
  uint('derror', 'DERROR status code', 7, 1, { values: DERROR_NAMES }),
  uint('fru', 'Field replaceable unit', 8, 1),
  accessCount(9),
])

/** An error entry as ACCESS LOG gives it with PHYS. */
export function physicalForm(layout: EntryLayout): EntryLayout {
  return withFields(layout, [
    uint('cylinder', 'Cylinder', 2, 2),
    uint('head', 'Head', 4, 1),
    uint('sector', 'Sector', 5, 1),
  ])
}

export function logParts({ phys }: Values, data: Uint8Array): Part[] {
  const errors = [DATA_ERROR_ENTRY, HARDWARE_ERROR_ENTRY]
  const layouts = [USAGE_ENTRY, ...(phys ? errors.map(physicalForm) : errors)]
  const parts: Part[] = [{ layout: LOG_HEADER, offset: 0 }]
  for (let offset = LOG_HEADER.length; offset < data.length;) {
    const { type, entryLength } = unpack(ENTRY_HEADER, data.subarray(offset))
    parts.push({ layout: layouts.find((layout) => layout.type === type) ?? ENTRY_HEADER, offset })
    offset += ENTRY_HEADER.length + entryLength
  }
  return parts
}
