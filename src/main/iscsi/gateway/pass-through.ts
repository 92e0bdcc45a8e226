import type { Drive } from '../../../engine/drive/drive.ts'
import type { Command } from '../../../engine/profile/dialect.ts'
import { type CommandLayout, groupLength, transferBytes } from '../../../engine/scsi/command-layout.ts'
import { cdbLayout } from '../../../engine/scsi/decode/cdb.ts'
import { FORMAT_HEADER } from '../../../engine/scsi/defect-lists.ts'
import { findField, pack, readField, type Values } from '../../../engine/scsi/fields.ts'
import { counted } from '../../../engine/text/wording.ts'
import { LIMITS } from '../limits.ts'
import { CONDITION, type HostCommand, joinNotes, outcomeOf, type Plan, refused, refusedData } from './plan.ts'

export const HIGHEST_LUN = 7

/** iSCSI pads every CDB to 16 bytes. */
export function trimmedCdb({ dialect }: Drive, cdb: Uint8Array): Uint8Array {
  const length = dialect.commands.byOpcode.get(cdb[0])?.layout.length ?? groupLength(cdb[0]) ?? cdb.length
  return length < cdb.length ? cdb.slice(0, length) : cdb
}

/** Reading one field costs far less than parsing the CDB. One that the drive refuses is not in its layout. */
function valueOf(layout: CommandLayout, cdb: Uint8Array, key: string): number {
  const field = findField(layout, key)
  return field ? readField(cdb, field) : 0
}

function bytesAsked(layout: CommandLayout, cdb: Uint8Array, blockSize: number): number | undefined {
  const { field, when } = layout.transfer ?? {}
  const values: Values = {}
  if (field !== undefined) values[field] = valueOf(layout, cdb, field)
  if (when !== undefined) values[when] = valueOf(layout, cdb, when)
  return transferBytes(layout, values, blockSize)
}

/** The bytes that a CDB asks to move, whatever the host says that it expects. */
export function declaredBytes({ dialect, surface }: Drive, cdb: Uint8Array): number {
  return bytesAsked(cdbLayout(cdb, dialect), cdb, surface.blockSize) ?? 0
}

/** For a defect list, whose length only its own header tells. */
function listBytes({ layout: { dataOut } }: Command, out: Uint8Array): number {
  const header = dataOut === 'format-list' ? FORMAT_HEADER : dataOut
  if (typeof header !== 'object') return 0
  const length = header.fields.find(({ key }) => key.endsWith('ListLength'))
  return header.length + (length ? readField(out, length) : 0)
}

/** The blocks that the host has sent, if the command can be cut down to exactly those. */
function blocksSent(
  { layout: { transfer } }: Command,
  values: Values,
  wanted: number,
  sent: number,
): number | undefined {
  if (transfer?.unit !== 'blocks' || transfer.field !== 'blocks') return undefined
  const blocks = sent / (wanted / (values.blocks || (transfer.zeroMeans ?? 0)))
  return Number.isInteger(blocks) && (blocks > 0 || !transfer.zeroMeans) ? blocks : undefined
}

/**
 * Sends a command to the drive as it is, but for what iSCSI cannot carry. On the bus the drive decides how much data
 * it takes, and it must never be given filler for bytes that the host did not send.
 */
export function* passThrough(drive: Drive, { lun, cdb, out }: HostCommand, note?: string): Plan {
  if (lun > HIGHEST_LUN) return refused(CONDITION.invalidLun, `the bus has no LUN above ${HIGHEST_LUN}`)
  const known = drive.dialect.commands.byOpcode.get(cdb[0])
  if (!known) return outcomeOf(yield { lun, cdb, out, note })
  if (valueOf(known.layout, cdb, 'link'))
    return refused(CONDITION.invalidField, 'a linked command would hold the bus until the host sent more')
  const wanted = bytesAsked(known.layout, cdb, drive.surface.blockSize) ?? listBytes(known, out)
  if (wanted > LIMITS.transferBytes) return refusedData('too-long')
  const { direction, dataIn, dataOut } = known.layout
  if (direction !== 'out' || wanted <= out.length) {
    return outcomeOf(yield { lun, cdb, out, note }, (dataIn ?? dataOut) === 'blocks')
  }

  const shortfall = `the host sent ${out.length} of ${counted(wanted, 'byte')}`
  const blocks = blocksSent(known, known.parse(cdb), wanted, out.length)
  if (blocks === undefined) return { ...refused(CONDITION.shortData, shortfall), wanted }
  const cut = pack(known.layout, { blocks }, cdb.slice())
  const result = yield {
    lun,
    cdb: cut,
    out,
    note: joinNotes(note, `Cut to ${counted(blocks, 'block')}: ${shortfall}.`),
  }
  return { ...outcomeOf(result), wanted }
}
