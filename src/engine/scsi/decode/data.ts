import type { Dialect } from '../../profile/dialect.ts'
import { counted } from '../../text/wording.ts'
import { BUFFER_DESCRIPTOR, BUFFER_MODE, READ_BUFFER_HEADER, WRITE_BUFFER_HEADER } from '../buffer.ts'
import { READ_CAPACITY_DATA } from '../capacity.ts'
import type { Part, StandardFormat, Structure } from '../command-layout.ts'
import { unpack, type Layout, type Values } from '../fields.ts'
import { READ_CAPACITY_16_DATA } from '../later/commands.ts'
import { cdbLayout } from './cdb.ts'
import { Decoder, type Decoded } from './decoded.ts'
import { decodeDefectData, decodeFormatList } from './defects.ts'
import { decodeDiagnostic } from './diagnostic.ts'
import { decodeInquiry, decodeVpd } from './inquiry.ts'
import { decodeLog } from './log.ts'
import { decodeMode } from './mode.ts'
import { decodeSense } from './sense.ts'

export type Direction = 'in' | 'out'

interface Transferred {
  readonly data: Uint8Array
  readonly cdb: Values
  readonly direction: Direction
  readonly dialect: Dialect | undefined
}

/** The data of READ CAPACITY has 8 bytes; that of its 16-byte form has more. */
export function capacityLayout(bytes: Uint8Array): Layout {
  return bytes.length > READ_CAPACITY_DATA.length ? READ_CAPACITY_16_DATA : READ_CAPACITY_DATA
}

export function decodeCapacity(bytes: Uint8Array, layout = capacityLayout(bytes)): Decoded {
  const decoder = new Decoder(bytes)
  decoder.take(layout)
  const { lastLba, blockLength } = unpack(layout, bytes)
  const isWhole = decoder.sections.at(0)?.fields.some(({ key }) => key === 'blockLength')
  return decoder.finish(isWhole ? `${counted(lastLba + 1, 'block')} of ${counted(blockLength, 'byte')}` : layout.name)
}

function decodeOpaque(data: Uint8Array, header?: Layout): Decoded {
  const decoder = new Decoder(data)
  if (header) decoder.take(header)
  decoder.takeOpaque('Data')
  return decoder.finish(counted(data.length, 'byte'))
}

function bufferHeader(mode: number, direction: Direction): Layout | undefined {
  if (direction === 'in' && mode === BUFFER_MODE.descriptor) return BUFFER_DESCRIPTOR
  if (mode !== BUFFER_MODE.combined) return undefined
  return direction === 'in' ? READ_BUFFER_HEADER : WRITE_BUFFER_HEADER
}

const DECODERS: Readonly<Record<StandardFormat, (transferred: Transferred) => Decoded>> = {
  blocks: ({ data }) => decodeOpaque(data),
  raw: ({ data }) => decodeOpaque(data),
  sense: ({ data, dialect }) => decodeSense(data, dialect),
  inquiry: ({ data, cdb, dialect }) =>
    cdb.evpd ? decodeVpd(data, dialect, cdb.pageCode) : decodeInquiry(data, dialect),
  'mode(6)': ({ data, dialect }) => decodeMode(data, dialect, 6),
  'mode(10)': ({ data, dialect }) => decodeMode(data, dialect, 10),
  log: ({ data, dialect }) => decodeLog(data, dialect),
  diagnostic: ({ data, dialect, direction }) =>
    decodeDiagnostic(data, dialect, direction === 'in' ? 'receive' : 'send'),
  'defect-data': ({ data }) => decodeDefectData(data),
  'format-list': ({ data, cdb }) => decodeFormatList(data, cdb.defectListFormat),
  buffer: ({ data, cdb, direction }) => decodeOpaque(data, bufferHeader(cdb.mode ?? BUFFER_MODE.combined, direction)),
}

function decodeStructure(data: Uint8Array, structure: Structure): Decoded {
  if (structure === READ_CAPACITY_DATA || structure === READ_CAPACITY_16_DATA) return decodeCapacity(data, structure)
  const decoder = new Decoder(data)
  const entries = decoder.takeStructure(structure)
  return decoder.finish(structure.entry ? counted(entries, structure.entry.name.toLowerCase()) : structure.name)
}

function decodeParts(data: Uint8Array, parts: readonly Part[]): Decoded {
  const decoder = new Decoder(data)
  for (const [index, { layout, offset }] of parts.filter((part) => part.offset < data.length).entries()) {
    decoder.takeOpaque('Data', offset - decoder.offset)
    decoder.take(layout, { id: `part ${index + 1}` })
  }
  decoder.takeOpaque('Data')
  return decoder.finish(counted(data.length, 'byte'))
}

/** Decodes the DATA IN or DATA OUT of the command `cdb`. */
export function decodeData(cdb: Uint8Array, direction: Direction, data: Uint8Array, dialect?: Dialect): Decoded {
  const layout = cdbLayout(cdb, dialect)
  const format = (direction === 'in' ? layout.dataIn : layout.dataOut) ?? 'raw'
  if (data.length === 0) return decodeOpaque(data)
  const values = dialect?.commands.byOpcode.get(layout.opcode)?.parse(cdb) ?? unpack(layout, cdb)
  if (typeof format === 'string') return DECODERS[format]({ data, cdb: values, direction, dialect })
  return typeof format === 'function' ? decodeParts(data, format(values, data)) : decodeStructure(data, format)
}
