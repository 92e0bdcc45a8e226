import { InputError } from '../errors.ts'
import type { Dialect } from '../profile/dialect.ts'
import { quote, suggestion } from '../text/wording.ts'
import type { CommandLayout } from './command-layout.ts'
import { STANDARD_COMMANDS } from './commands/index.ts'
import { cdbLayout } from './decode/cdb.ts'
import { findField, isNumeric, pack, writeField, type Field } from './fields.ts'

function layoutNamed(name: string, dialect: Dialect | undefined): CommandLayout {
  const own = dialect?.commands.all ?? []
  const wanted = name.toUpperCase()
  const layout =
    own.find((command) => command.name === wanted || command.title === wanted)?.fullLayout ??
    STANDARD_COMMANDS.find((standard) => standard.name === wanted)
  if (layout) return layout
  const known = new Set([...own, ...STANDARD_COMMANDS].map((command) => command.name))
  throw new InputError(`there is no command ${quote(name)}${suggestion(name, [...known])}`)
}

/** Like `writeField`, for a value from a user. A relative address may be negative. */
function writeChecked(cdb: Uint8Array, field: Field, value: number, signed = false): void {
  const range = 2 ** field.bits
  const least = signed ? -range / 2 : 0
  if (!Number.isInteger(value) || value < least || value >= range) {
    throw new InputError(`${field.name} must be a whole number from ${least} to ${range - 1}, not ${value}`)
  }
  writeField(cdb, field, value)
}

/** Builds a CDB from a command's name and field keys. Fields that the drive refuses can be set, to see it refuse. */
export function buildCdb(
  name: string,
  values: Readonly<Record<string, number | boolean>> = {},
  dialect?: Dialect,
): Uint8Array {
  const layout = layoutNamed(name, dialect)
  const fields = layout.fields.filter(isNumeric)
  const cdb = pack(layout, { opcode: layout.opcode })
  for (const [key, value] of Object.entries(values)) {
    const field = fields.find((candidate) => candidate.key === key)
    const keys = fields.map((candidate) => candidate.key)
    if (!field) throw new InputError(`${layout.name} has no field ${quote(key)}${suggestion(key, keys)}`)
    writeChecked(cdb, field, Number(value), key === 'lba' && Boolean(values.relAdr))
  }
  return cdb
}

/** A copy of the CDB whose length field, if it has one that counts bytes, says `length`. */
export function withTransferLength(cdb: Uint8Array, length: number, dialect?: Dialect): Uint8Array {
  const layout = cdbLayout(cdb, dialect)
  const { transfer } = layout
  const field =
    transfer?.unit === 'bytes' && transfer.field !== undefined ? findField(layout, transfer.field) : undefined
  const copy = Uint8Array.from(cdb)
  if (field) writeChecked(copy, field, length)
  return copy
}
