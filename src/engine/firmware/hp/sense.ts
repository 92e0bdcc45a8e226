import { requestSense } from '../../drive/commands/request-sense.ts'
import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { Recovery } from '../../media/media-seams.ts'
import { fieldEnd, fieldOf, pack, type Values } from '../../scsi/fields.ts'
import { FIXED_SENSE } from '../../scsi/sense.ts'
import type { Work } from '../../time/process.ts'
import type { Firmware } from '../firmware.ts'
import type { Alignment } from './alignment.ts'
import { inCcsMode, option } from './options.ts'
import { CCS_SENSE_LENGTH, DERROR, DEVICE_ERROR } from './status-tables.ts'

const CCS_ZERO_ALLOCATION = 4
const SENSE_HEADER_LENGTH = fieldEnd(fieldOf(FIXED_SENSE, 'additionalLength'))

const STOPPED = { spindleStopped: 1 }
const SEEK_FAULT = { seekFault: 1, derror: DERROR.settleFailure }
const WRITE_FAULT = { writeFault: 1, derror: DERROR.writeFault }
const DATA_ERROR = { de1: 1 }
const HEADER_ERROR = { he1: 1 }

/** The device error field, by condition. */
const DEVICE_ERRORS: Partial<Record<string, Values>> = {
  'not-started': STOPPED,
  'spinning-up': STOPPED,
  'seek-error': SEEK_FAULT,
  'recovered-seek': SEEK_FAULT,
  'write-fault': WRITE_FAULT,
  'recovered-write-fault': WRITE_FAULT,
  'alignment-critical': { writeFault: 1, derror: DERROR.alignmentCritical },
  'id-error': HEADER_ERROR,
  'recovered-id': HEADER_ERROR,
  'recovered-by-retry': DATA_ERROR,
  'recovered-by-ecc': DATA_ERROR,
  'recovered-by-ecc-after-retries': DATA_ERROR,
  'unrecovered-read': { de3: 1 },
}

const RECOVERED: Record<Recovery['fault'], Refusal['condition']> = {
  data: 'recovered-by-retry',
  'moved-unreadable': 'recovered-by-retry',
  'id-field': 'recovered-id',
  'seek-error': 'recovered-seek',
  'write-fault': 'recovered-write-fault',
}

/** With no qualifiers there is no code for a reallocation, so the sense tells only how the block was recovered. */
function recoverySense({ repair, outcome, fault }: Recovery, standard: Refusal): Refusal {
  if (repair !== 'reallocated' || outcome === 'unrecovered') return standard
  const condition = outcome === 'ecc' || outcome === 'early-ecc' ? 'recovered-by-ecc' : RECOVERED[fault]
  return new Refusal(condition, standard.why, standard.detail)
}

export function senseSeams(drive: Drive, alignment: Alignment): Firmware {
  return {
    recoverySense,
    finishSense(bytes, { refusal: { condition } }) {
      const sense = inCcsMode(drive) ? bytes.slice(0, CCS_SENSE_LENGTH) : bytes
      if (sense.length < CCS_SENSE_LENGTH) return sense
      // A host that has taken charge of alignment can poll for the need.
      const polled = condition === 'no-sense' && option(drive, 'hostAligns')
      const values = DEVICE_ERRORS[condition] ?? { derror: polled ? alignment.derror : 0 }
      pack(DEVICE_ERROR, { ...values, derrorValid: Boolean(values.derror) }, sense.subarray(-DEVICE_ERROR.length))
      return pack(FIXED_SENSE, { additionalLength: sense.length - SENSE_HEADER_LENGTH }, sense)
    },
  }
}

export function requestSenseByMode(task: Task, drive: Drive): Work {
  return requestSense(task, drive, inCcsMode(drive) ? CCS_ZERO_ALLOCATION : undefined)
}
