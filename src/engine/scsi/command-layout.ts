import { bits, flag, uint, type Field, type Layout, type Values } from './fields.ts'

/** A layout that may be followed by any number of like entries. */
export interface Structure extends Layout {
  readonly entry?: Layout
}

/** A layout at an offset of a longer piece of data. */
export interface Part {
  readonly layout: Layout
  readonly offset: number
}

export type StandardFormat =
  | 'blocks'
  | 'raw'
  | 'sense'
  | 'inquiry'
  | 'mode(6)'
  | 'mode(10)'
  | 'log'
  | 'diagnostic'
  | 'defect-data'
  | 'format-list'
  | 'buffer'

/** What a command's data holds. A function finds the parts of data whose shape depends on the CDB or on itself. */
export type DataFormat = StandardFormat | Structure | ((cdb: Values, data: Uint8Array) => Part[])

/** How much data a command moves. */
export interface Transfer {
  readonly unit: 'blocks' | 'bytes'
  /** The CDB field that gives the length. With neither this nor `fixed`, the data's own header does. */
  readonly field?: string
  readonly fixed?: number
  /** Sent with each block, as check bytes are. */
  readonly extraBytes?: number
  /** What a length of 0 stands for, where that is not 0. */
  readonly zeroMeans?: number
  /** There is data only if this CDB flag is set. */
  readonly when?: string
}

export interface CommandLayout extends Layout {
  readonly opcode: number
  readonly help: string
  readonly direction: 'none' | 'in' | 'out'
  readonly transfer?: Transfer
  readonly dataIn?: DataFormat
  readonly dataOut?: DataFormat
}

export interface CommandDefinition extends Pick<CommandLayout, 'transfer' | 'dataIn' | 'dataOut'> {
  /** Needed for the vendor groups 6 and 7, where the opcode does not tell it. */
  readonly length?: number
  /** Without the opcode, LUN, Flag and Link, which every CDB has. */
  readonly fields?: readonly Field[]
}

const GROUP_LENGTHS = [6, 10, 10, undefined, 16, 12, undefined, undefined]

/** The CDB length that the opcode's group implies; undefined for the reserved and the vendor groups. */
export function groupLength(opcode: number): number | undefined {
  return GROUP_LENGTHS[opcode >> 5]
}

export const OPCODE = uint('opcode', 'Operation code', 0, 1)
export const LUN = bits('lun', 'Logical unit number', 1, 7, 3, { help: 'An IDENTIFY message overrides it' })

export function controlFields(cdbLength: number): Field[] {
  return [
    flag('flag', 'Flag', cdbLength - 1, 1, { help: 'With Link: end with LINKED COMMAND COMPLETE (WITH FLAG)' }),
    flag('link', 'Link', cdbLength - 1, 0, { help: 'Another command follows in the same connection' }),
  ]
}

export function inWireOrder(fields: readonly Field[]): Field[] {
  return [...fields].sort((a, b) => a.byte - b.byte || b.bit - a.bit)
}

export function command(opcode: number, name: string, help: string, definition: CommandDefinition = {}): CommandLayout {
  const { length = groupLength(opcode), fields = [], ...data } = definition
  if (length === undefined) throw new Error(`${name} needs a length, since its group has none`)
  return {
    name,
    opcode,
    help,
    length,
    fields: inWireOrder([OPCODE, LUN, ...fields, ...controlFields(length)]),
    direction: data.dataIn ? 'in' : data.dataOut ? 'out' : 'none',
    ...data,
  }
}

/** The field, transfer and format of a command that returns at most `allocationLength` bytes. */
export function returning(dataIn: DataFormat, byte: number, length: number, fields: Field[] = []): CommandDefinition {
  const help = 'The most bytes that the host will take'
  return {
    fields: [...fields, uint('allocationLength', 'Allocation length', byte, length, { help })],
    transfer: { unit: 'bytes', field: 'allocationLength' },
    dataIn,
  }
}

/** The field, transfer and format of a command that takes `parameterListLength` bytes. */
export function taking(dataOut: DataFormat, byte: number, length: number, fields: Field[] = []): CommandDefinition {
  const help = 'The bytes that the host will send'
  return {
    fields: [...fields, uint('parameterListLength', 'Parameter list length', byte, length, { help })],
    transfer: { unit: 'bytes', field: 'parameterListLength' },
    dataOut,
  }
}

/** The bytes that a CDB asks to move; undefined where only the data itself tells. */
export function transferBytes(layout: CommandLayout, cdb: Values, blockSize: number): number | undefined {
  const { transfer } = layout
  if (!transfer || (transfer.when !== undefined && !cdb[transfer.when])) return 0
  const count = transfer.field === undefined ? transfer.fixed : cdb[transfer.field] || (transfer.zeroMeans ?? 0)
  return count !== undefined && transfer.unit === 'blocks' ? count * (blockSize + (transfer.extraBytes ?? 0)) : count
}
