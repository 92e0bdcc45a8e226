import { code } from '../../bytes.ts'
import type { Dialect } from '../../profile/dialect.ts'
import { counted } from '../../text/wording.ts'
import { command, groupLength, OPCODE, type CommandLayout } from '../command-layout.ts'
import { STANDARD_COMMANDS } from '../commands/index.ts'
import { fieldEnd, isNumeric, raw, readField, type Field } from '../fields.ts'
import {
  LATER_COMMANDS,
  OTHER_COMMAND_NAMES,
  READ_CAPACITY_16,
  READ_CAPACITY_16_ACTION,
  SERVICE_ACTION,
} from '../later/commands.ts'
import { Decoder, type Decoded } from './decoded.ts'

const BY_OPCODE = new Map([...STANDARD_COMMANDS, ...LATER_COMMANDS].map((layout) => [layout.opcode, layout]))
const FIRST_VENDOR_OPCODE = 0xc0

function unknownCommand(cdb: Uint8Array): CommandLayout {
  const opcode = readField(cdb, OPCODE)
  const kind = opcode >= FIRST_VENDOR_OPCODE ? 'Vendor' : 'Unknown'
  const name = OTHER_COMMAND_NAMES[opcode] ?? `${kind} command ${code(opcode)}`
  const length = groupLength(opcode) ?? Math.max(cdb.length, 2)
  return { ...command(opcode, name, '', { length }), fields: [OPCODE, raw('parameters', 'Parameters', 1, length - 1)] }
}

/** The drive's layout for this CDB, or else the standard's, or else one that shows it raw. */
export function cdbLayout(cdb: Uint8Array, dialect?: Dialect): CommandLayout {
  const opcode = readField(cdb, OPCODE)
  const own = dialect?.commands.byOpcode.get(opcode)?.fullLayout
  if (own) return own
  const isCapacity = opcode === READ_CAPACITY_16.opcode && readField(cdb, SERVICE_ACTION) === READ_CAPACITY_16_ACTION
  return isCapacity ? READ_CAPACITY_16 : (BY_OPCODE.get(opcode) ?? unknownCommand(cdb))
}

/** What the drive's manual, or else the standard, calls the command. */
export function commandTitle(cdb: Uint8Array, dialect?: Dialect): string {
  return dialect?.commands.byOpcode.get(cdb[0])?.title ?? cdbLayout(cdb, dialect).name
}

function phrase(field: Field, value: number, layout: CommandLayout): string | undefined {
  const { key, name } = field
  if (key === 'opcode' || key === 'serviceAction') return undefined
  if (key === 'lba') return `LBA ${value}`
  if (key === 'blocks') return counted(value || (layout.transfer?.zeroMeans ?? 0), 'block')
  if (key === layout.transfer?.field) return `${key === 'allocationLength' ? 'up to ' : ''}${counted(value, 'byte')}`
  if (field.kind === 'flag' && field.values) return field.values[value]
  if (value === 0) return undefined
  if (field.kind === 'flag') return name
  if (key === 'pageCode') return `page ${code(value)}`
  return field.values?.[value] ?? `${key === 'lun' ? 'LUN' : name} ${value}`
}

/** The command's operands in a few words: `LBA 100, 8 blocks, FUA`. */
export function commandOperands(cdb: Uint8Array, dialect?: Dialect): string {
  const layout = cdbLayout(cdb, dialect)
  const fields = layout.fields.filter((field) => isNumeric(field) && fieldEnd(field) <= cdb.length)
  return [...fields.filter(({ kind }) => kind !== 'flag'), ...fields.filter(({ kind }) => kind === 'flag')]
    .flatMap((field) => phrase(field, readField(cdb, field), layout) ?? [])
    .join(', ')
}

/** One line: `READ(10): LBA 100, 8 blocks, FUA`. */
export function summarizeCommand(cdb: Uint8Array, dialect?: Dialect): string {
  if (cdb.length === 0) return 'No command'
  const operands = commandOperands(cdb, dialect)
  return commandTitle(cdb, dialect) + (operands && `: ${operands}`)
}

export function decodeCdb(cdb: Uint8Array, dialect?: Dialect): Decoded {
  const decoder = new Decoder(cdb)
  if (cdb.length === 0) return decoder.finish('')
  const own = dialect?.commands.byOpcode.get(cdb[0])
  const title = commandTitle(cdb, dialect)
  const layout = cdbLayout(cdb, dialect)
  const blocks = layout.transfer?.zeroMeans
  const isZero = layout.fields.some((field) => field.key === 'blocks' && readField(cdb, field) === 0)
  const meanings = { opcode: title, blocks: blocks !== undefined && isZero ? counted(blocks, 'block') : undefined }
  decoder.take(own?.layout ?? layout, { id: 'CDB', title, meanings })
  if (dialect && !own) decoder.notes.push(`This drive has no command ${code(cdb[0])}`)
  for (const field of own ? layout.fields : []) {
    if (field.key === 'opcode' || readField(cdb, field) === 0) continue
    if (!own?.layout.fields.includes(field)) decoder.notes.push(`${field.name} is reserved on this drive`)
    else if (own.spec.ignores.includes(field.key)) decoder.notes.push(`This drive ignores ${field.name}`)
  }
  return decoder.finish(summarizeCommand(cdb, dialect))
}
