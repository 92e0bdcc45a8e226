import { NO_BYTES } from '../../../engine/bytes.ts'
import type { Command } from '../../../engine/profile/dialect.ts'
import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { READ_CAPACITY_DATA } from '../../../engine/scsi/capacity.ts'
import { type CommandLayout, LUN } from '../../../engine/scsi/command-layout.ts'
import { DPO, FUA } from '../../../engine/scsi/commands/block.ts'
import { standardCommand } from '../../../engine/scsi/commands/index.ts'
import {
  findField,
  isNumeric,
  pack,
  readField,
  uint,
  unpack,
  writeField,
  type Field,
} from '../../../engine/scsi/fields.ts'
import {
  READ_CAPACITY_16,
  READ_CAPACITY_16_ACTION,
  READ_CAPACITY_16_DATA,
} from '../../../engine/scsi/later/commands.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import { passThrough } from '../gateway/pass-through.ts'
import { CONDITION, type HostCommand, joinNotes, type Plan, refused } from '../gateway/plan.ts'
import { synchronizeCache } from './cache.ts'
import { laterCommand, type Translation, type Unit } from './unit.ts'

export const MOST_BLOCKS = 0xffff
const BLOCKS_ADDRESSED = 2 ** 32
const SYNCHRONIZE_ALL = buildCdb('SYNCHRONIZE CACHE')
const FLAGS = uint('flags', 'Flags', LUN.byte, 1)
const NO_PROTECTION = 'the drive keeps no protection information'

export const LONGER_FORMS = Object.entries({
  'READ(12)': 'READ(10)',
  'READ(16)': 'READ(10)',
  'WRITE(12)': 'WRITE(10)',
  'WRITE(16)': 'WRITE(10)',
  'VERIFY(16)': 'VERIFY',
  'WRITE AND VERIFY(16)': 'WRITE AND VERIFY',
  'WRITE SAME(16)': 'WRITE SAME',
  'SYNCHRONIZE CACHE(16)': 'SYNCHRONIZE CACHE',
}).map(([longer, shorter]) => [laterCommand(longer), standardCommand(shorter)] as const)

/** The bit is set, means this in the command, and is one that the drive would refuse or not act on. */
function lacks(known: Command | undefined, cdb: Uint8Array, field: Field): boolean {
  if (!known || !readField(cdb, field) || !findField(known.fullLayout, field.key)) return false
  return known.parse(cdb)[field.key] !== 1
}

/** READ, WRITE and VERIFY, whose DPO and FUA bits the older drives lack. */
export function accessBlocks(unit: Unit, command: HostCommand, note?: string): Plan {
  const { cdb } = command
  if (readField(cdb, FLAGS) === 0) return passThrough(unit.drive, command, note)
  const known = unit.drive.dialect.commands.byOpcode.get(cdb[0])
  const lacking = [DPO, FUA].filter((field) => lacks(known, cdb, field))
  if (lacking.length === 0 && readField(cdb, LUN) === 0) return passThrough(unit.drive, command, note)
  return withoutBits(unit, command, lacking, note)
}

/** FUA becomes a flush of the write cache: before a read, and after a write. */
function* withoutBits(unit: Unit, command: HostCommand, lacking: Field[], note: string | undefined): Plan {
  const { drive } = unit
  // Over iSCSI the bits that were once the LUN can only be asking for protection.
  if (readField(command.cdb, LUN) !== 0) return refused(CONDITION.invalidField, NO_PROTECTION)
  const cdb = command.cdb.slice()
  for (const field of lacking) writeField(cdb, field, 0)
  const why = joinNotes(note, `Sent without ${lacking.map(({ name }) => name).join(' and ')}, which the drive lacks.`)
  const flush = (): Plan =>
    synchronizeCache(
      unit,
      { lun: command.lun, cdb: SYNCHRONIZE_ALL, out: NO_BYTES },
      'Sent by the gateway in place of FUA.',
    )
  const forced = lacking.includes(FUA)
  const writes = command.out.length > 0
  if (forced && !writes && drive.dataPath.dirty) {
    const flushed = yield* flush()
    if (flushed.status !== STATUS.good) return flushed
  }
  const outcome = yield* passThrough(drive, { ...command, cdb }, why)
  const mayBeCached = drive.dataPath.settings(unit.initiator).writeCache
  if (!forced || !writes || !mayBeCached || outcome.status !== STATUS.good) return outcome
  return { ...(yield* flush()), wanted: outcome.wanted }
}

/** Turns a command of 12 or 16 bytes into its 10-byte form. */
export function shortened(longer: CommandLayout, shorter: CommandLayout): Translation {
  const synchronizes = shorter.name === 'SYNCHRONIZE CACHE'
  const carried = shorter.fields.filter(
    (field) => isNumeric(field) && field.key !== 'opcode' && findField(longer, field.key),
  )
  const note = `Translated from ${longer.name}.`
  return function* (unit, command) {
    if (!synchronizes && !unit.drive.dialect.commands.byName.has(shorter.name)) {
      return yield* passThrough(unit.drive, command)
    }
    const values = unpack(longer, command.cdb)
    if (values.protect) return refused(CONDITION.invalidField, NO_PROTECTION)
    if (values.lba >= BLOCKS_ADDRESSED) return refused(CONDITION.outOfRange, 'the block address has more than 32 bits')
    // A length of zero reaches to the last block, and flushing more than was asked does no harm.
    if (synchronizes && values.blocks > MOST_BLOCKS) values.blocks = 0
    const unfit = carried.find(({ key, bits }) => values[key] >= 2 ** bits)
    if (unfit) return refused(CONDITION.invalidField, `${unfit.name} is too large for ${shorter.name}`)
    if (values.unmap || values.anchor) return refused(CONDITION.invalidField, 'the drive cannot unmap blocks')
    const cdb = pack(shorter, { opcode: shorter.opcode })
    for (const field of carried) writeField(cdb, field, values[field.key])
    return yield* (synchronizes ? synchronizeCache : accessBlocks)(unit, { ...command, cdb }, note)
  }
}

export function* readCapacity16({ drive }: Unit, command: HostCommand): Plan {
  const { serviceAction, lba, pmi, allocationLength } = unpack(READ_CAPACITY_16, command.cdb)
  if (serviceAction !== READ_CAPACITY_16_ACTION) return yield* passThrough(drive, command)
  if (lba >= BLOCKS_ADDRESSED) return refused(CONDITION.outOfRange, 'the block address has more than 32 bits')
  const cdb = buildCdb('READ CAPACITY', { lba, pmi })
  const outcome = yield* passThrough(drive, { ...command, cdb }, `Translated from ${READ_CAPACITY_16.name}.`)
  if (outcome.status !== STATUS.good) return outcome
  const data = pack(READ_CAPACITY_16_DATA, unpack(READ_CAPACITY_DATA, outcome.data))
  return { ...outcome, data: data.subarray(0, allocationLength) }
}
