import { NO_BLOCK } from '../../drive/commands/reassign-blocks.ts'
import type { Drive } from '../../drive/drive.ts'
import type { HeldSense } from '../../drive/initiators.ts'
import { pointerTo, Refusal, type Detail } from '../../drive/refusal.ts'
import { senseData } from '../../drive/sense-data.ts'
import { LUN } from '../../scsi/command-layout.ts'
import { findField, readField } from '../../scsi/fields.ts'

/** What section 6.8.3.2 wants in the sense and the refusal does not yet say. */
function missingDetail({ dialect }: Drive, { refusal, cdb }: HeldSense): Detail | undefined {
  const command = cdb.length > 0 ? dialect.commands.byOpcode.get(cdb[0]) : undefined
  const { condition, detail } = refusal
  if (!command) return undefined
  if (command.name === 'REASSIGN BLOCKS' && detail.specific === undefined) return { specific: NO_BLOCK }
  if (detail.pointer) return undefined
  if (condition === 'invalid-lun' && readField(cdb, LUN) !== 0) return { pointer: pointerTo('cdb', LUN) }
  const lba = condition === 'lba-out-of-range' ? findField(command.layout, 'lba') : undefined
  return lba && { pointer: pointerTo('cdb', lba) }
}

/** Builds the sense again, which comes back here, until nothing is missing. */
export function finishSense(drive: Drive, bytes: Uint8Array, held: HeldSense): Uint8Array {
  const missing = missingDetail(drive, held)
  if (!missing) return bytes
  const { condition, why, detail } = held.refusal
  return senseData(drive, { ...held, refusal: new Refusal(condition, why, { ...detail, ...missing }) })
}
