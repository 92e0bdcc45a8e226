import type { CommandResult } from '../../../engine/bus/request.ts'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { pack } from '../../../engine/scsi/fields.ts'
import { FIXED_SENSE, RESPONSE_CODE, SENSE_KEY } from '../../../engine/scsi/sense.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import { LIMITS } from '../limits.ts'

/** What went wrong with a command's data on its way here; the first three are in RFC 7143, section 11.4.7.2. */
export type DataFault = 'unexpected-data' | 'wrong-amount' | 'crc-error' | 'too-long'

/** A command as an iSCSI host sent it. */
export interface HostCommand {
  readonly lun: number
  readonly cdb: Uint8Array
  out: Uint8Array
  fault?: DataFault
}

/** One command that the gateway puts on the bus. */
export interface Step {
  readonly lun: number
  readonly cdb: Uint8Array
  readonly out?: Uint8Array
  /** For History: how it differs from what the host sent, or why the gateway sent it. */
  readonly note?: string
  /** A message to follow IDENTIFY and the tag. Nothing else of the gateway's is at the drive meanwhile. */
  readonly negotiation?: Uint8Array
  readonly delayNs?: number
}

/** What the host is told. */
export interface Outcome {
  readonly status: number
  readonly data: Uint8Array
  readonly sense: Uint8Array | null
  /** The DATA OUT bytes that the command called for, from which the residual follows. */
  readonly wanted: number
  /** The data in both directions is blocks, of which the drive keeps no view once the command is over. */
  readonly ofBlocks?: boolean
  /** For History, where this answer is the gateway's and not the drive's. */
  readonly note?: string
}

/** Yields the steps that a command takes, and is given each one's result. */
export type Plan<Result = Outcome> = Generator<Step, Result, CommandResult>

/** Sense key, code and qualifier. */
type Condition = readonly [number, number, number]

export const CONDITION = {
  noAnswer: [SENSE_KEY.notReady, 0x05, 0x00],
  aborted: [SENSE_KEY.abortedCommand, 0x00, 0x00],
  notStored: [SENSE_KEY.hardwareError, 0x44, 0x00],
  invalidField: [SENSE_KEY.illegalRequest, 0x24, 0x00],
  outOfRange: [SENSE_KEY.illegalRequest, 0x21, 0x00],
  invalidLun: [SENSE_KEY.illegalRequest, 0x25, 0x00],
  shortData: [SENSE_KEY.illegalRequest, 0x0e, 0x03],
} as const satisfies Record<string, Condition>

const DATA_FAULTS: Readonly<Record<DataFault, readonly [Condition, string]>> = {
  'unexpected-data': [
    [SENSE_KEY.abortedCommand, 0x0c, 0x0c],
    'the host sent data unasked, which it had agreed not to do',
  ],
  'wrong-amount': [[SENSE_KEY.abortedCommand, 0x0c, 0x0d], 'the host sent more or less data than was due'],
  'crc-error': [[SENSE_KEY.abortedCommand, 0x47, 0x05], 'a data PDU was damaged or out of sequence'],
  'too-long': [CONDITION.invalidField, `one command may move at most ${LIMITS.transferBytes} bytes`],
}

export function checkCondition([key, asc, ascq]: Condition, note: string): Outcome {
  const header = { responseCode: RESPONSE_CODE.current, additionalLength: FIXED_SENSE.length - 8 }
  const sense = pack(FIXED_SENSE, { ...header, key, asc, ascq })
  return { status: STATUS.checkCondition, data: NO_BYTES, sense, wanted: 0, note }
}

export function refused(condition: Condition, why: string): Outcome {
  return checkCondition(condition, `Refused without reaching the drive: ${why}.`)
}

export function refusedData(fault: DataFault): Outcome {
  return refused(...DATA_FAULTS[fault])
}

export function answered(data: Uint8Array, allocationLength: number, why: string): Outcome {
  const note = `Answered in place of the drive, ${why}.`
  return { status: STATUS.good, data: data.subarray(0, allocationLength), sense: null, wanted: 0, note }
}

/** iSCSI has no way to end a command without status, so the other endings of the bus are told as sense. */
export function outcomeOf({ status, ending, data, sense, dataOutLength }: CommandResult, ofBlocks = false): Outcome {
  if (status !== null) return { status, data, sense, wanted: dataOutLength, ofBlocks }
  if (ending === 'no-answer') return checkCondition(CONDITION.noAnswer, 'Told the host that the drive does not answer.')
  return checkCondition(CONDITION.aborted, 'Told the host that the command was aborted, as it ended with no status.')
}

export function joinNotes(first: string | undefined, second: string): string {
  return first === undefined ? second : `${first} ${second}`
}
