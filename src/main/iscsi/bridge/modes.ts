import { concat } from '../../../engine/bytes.ts'
import type { Drive } from '../../../engine/drive/drive.ts'
import { cdbLayout } from '../../../engine/scsi/decode/cdb.ts'
import { fieldEnd, fieldOf, type Layout, pack, readField, unpack } from '../../../engine/scsi/fields.ts'
import { MODE_HEADER_10, MODE_HEADER_6 } from '../../../engine/scsi/mode-data.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import { passThrough } from '../gateway/pass-through.ts'
import { type HostCommand, joinNotes, type Plan } from '../gateway/plan.ts'
import type { Unit } from './unit.ts'

function headerFor(cdb: Uint8Array): Layout {
  return cdb.length === 6 ? MODE_HEADER_6 : MODE_HEADER_10
}

function lacksDpoFua({ profile }: Drive): boolean {
  return !profile.modeRules.dpoFua
}

function withoutDescriptors(header: Layout, data: Uint8Array): Uint8Array {
  const { modeDataLength, blockDescriptorLength } = unpack(header, data)
  const lengths = { modeDataLength: modeDataLength - blockDescriptorLength, blockDescriptorLength: 0 }
  const pages = data.subarray(header.length + blockDescriptorLength)
  return concat([pack(header, lengths, data.slice(0, header.length)), pages])
}

/** Hosts learn from the header that DPO and FUA may be used, and ask with DBD whether or not the drive has it. */
export function* modeSense({ drive }: Unit, command: HostCommand): Plan {
  const layout = cdbLayout(command.cdb, drive.dialect)
  const header = headerFor(command.cdb)
  const { dbd, allocationLength } = unpack(layout, command.cdb)
  const strips = dbd === 1 && !drive.dialect.commands.byOpcode.get(layout.opcode)?.parse(command.cdb).dbd
  const longest = 2 ** fieldOf(layout, 'allocationLength').bits - 1
  const cdb = strips ? pack(layout, { dbd: 0, allocationLength: longest }, command.cdb.slice()) : command.cdb
  let note = lacksDpoFua(drive) ? 'The host sees DPOFUA set.' : undefined
  if (strips) note = joinNotes(note, 'Sent without DBD, which the drive lacks; the host gets no block descriptor.')

  const outcome = yield* passThrough(drive, { ...command, cdb }, note)
  if (outcome.status !== STATUS.good || outcome.data.length < fieldEnd(fieldOf(header, 'dpoFua'))) return outcome
  const data = strips ? withoutDescriptors(header, outcome.data).slice(0, allocationLength) : outcome.data.slice()
  return { ...outcome, data: pack(header, { dpoFua: true }, data) }
}

/** A host may send back the header that it was given. */
export function modeSelect({ drive }: Unit, command: HostCommand): Plan {
  const header = headerFor(command.cdb)
  if (!lacksDpoFua(drive) || !readField(command.out, fieldOf(header, 'dpoFua'))) return passThrough(drive, command)
  const out = pack(header, { dpoFua: false }, command.out.slice())
  return passThrough(drive, { ...command, out }, 'Sent without the DPOFUA bit that the gateway had set in the header.')
}
