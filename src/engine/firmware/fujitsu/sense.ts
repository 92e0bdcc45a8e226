import { requestSense } from '../../drive/commands/request-sense.ts'
import type { SenseCode } from '../../drive/conditions.ts'
import type { Drive } from '../../drive/drive.ts'
import type { HeldSense } from '../../drive/initiators.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import { packPresent, unpack } from '../../scsi/fields.ts'
import { RETRY_COUNT, SENSE_KEY } from '../../scsi/sense.ts'
import type { Work } from '../../time/process.ts'
import { inCcsMode } from './identity.ts'
import { ADDITIONAL_RECOVERY_PAGE } from './tables.ts'

const CCS_ZERO_ALLOCATION = 4
/** The count has byte 17 alone. */
const MOST_RETRIES_SHOWN = 0xff

export const conditions: Readonly<Record<string, SenseCode>> = {
  'list-update-failed': { key: 0x4, asc: 0x32, ascq: 0x01 },
  'internal-failure': { key: 0x4, asc: 0x44, ascq: 0x80 },
  'configuration-failed': { key: 0x4, asc: 0x4c, ascq: 0x00 },
  'calibration-failed': { key: 0x4, asc: 0x4c, ascq: 0x81 },
  'drive-failure': { key: 0x4, asc: 0xc4, ascq: 0x09 },
  'initiator-unknown': { key: 0x5, asc: 0x90, ascq: 0x00 },
  'cleared-by-priority': { key: 0x6, asc: 0x2f, ascq: 0x80 },
  'spindle-synchronized': { key: 0x6, asc: 0x5c, ascq: 0x01 },
  'spindle-not-synchronized': { key: 0x6, asc: 0x5c, ascq: 0x02 },
  'read-inhibited': { key: 0x7, asc: 0x00, ascq: 0x00 },
  'write-inhibited': { key: 0x7, asc: 0x27, ascq: 0x00 },
  'limits-set-twice': { key: 0x7, asc: 0x2c, ascq: 0x00 },
  'delay-required': { key: 0xb, asc: 0x80, ascq: 0x00 },
  'aborted-by-priority': { key: 0xb, asc: 0x88, ascq: 0x00 },
  'self-test-miscompare': { key: 0xe, asc: 0x1d, ascq: 0x80 },
}

export function finishSense({ dialect, id }: Drive, bytes: Uint8Array, { refusal, lun, cdb }: HeldSense): Uint8Array {
  const { key, sksv } = unpack(dialect.sense, bytes)
  const { deferred, retries = 0 } = refusal.detail
  const attention = key === SENSE_KEY.unitAttention && refusal.condition !== 'cleared-by-priority'
  if (sksv && retries > MOST_RETRIES_SHOWN) packPresent(RETRY_COUNT, { retryCount: MOST_RETRIES_SHOWN }, bytes)
  return packPresent(dialect.sense, { scsiId: id, lun, opcode: attention || deferred ? 0 : cdb.at(0) }, bytes)
}

export function requestSenseByLevel(task: Task, drive: Drive): Work {
  return requestSense(task, drive, inCcsMode(drive) ? CCS_ZERO_ALLOCATION : 0)
}

/** With PSER, a command that ends well tells of the last bus error that a retry cured. */
export function postBusError(io: IoProcess, { condition, why }: Refusal): void {
  const { modes } = io.drive
  if (!modes.value(io.initiator, ADDITIONAL_RECOVERY_PAGE.code, 'pser')) return
  io.lateError = new Refusal(condition, `${why} A retry cured it, and PSER asks for this report.`, {
    code: { key: SENSE_KEY.recoveredError },
    section: modes.pages.get(ADDITIONAL_RECOVERY_PAGE.code)?.spec.section,
  })
}
