import { writeField } from '../../../engine/scsi/fields.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import type { Outcome } from '../gateway/plan.ts'
import type { Terms } from '../login/negotiation.ts'
import type { Connection } from '../wire/connection.ts'
import { DATA, HEADER, NO_TAG, OPCODE, RESPONSE, SENSE_LENGTH } from '../wire/pdu.ts'

/** What the answer needs to know of its command. */
export interface Expectation {
  readonly taskTag: number
  /** The bytes that the host expects to take, and to give. */
  readonly expectedIn: number
  readonly expectedOut: number
  readonly r2tCount: number
}

function writeStatus(header: Uint8Array, { expectedIn, expectedOut }: Expectation, outcome: Outcome): void {
  const writes = expectedOut > 0 || outcome.wanted > 0
  const excess = writes ? outcome.wanted - expectedOut : outcome.data.length - expectedIn
  writeField(header, RESPONSE.status, outcome.status)
  if (excess === 0) return
  writeField(header, excess > 0 ? RESPONSE.overflow : RESPONSE.underflow, 1)
  writeField(header, RESPONSE.residual, Math.abs(excess))
}

function senseSegment(sense: Uint8Array, { segmentBytes }: Terms): Uint8Array {
  const start = SENSE_LENGTH.bits / 8
  const segment = new Uint8Array(Math.min(start + sense.length, segmentBytes))
  writeField(segment, SENSE_LENGTH, segment.length - start)
  segment.set(sense.subarray(0, segment.length - start), start)
  return segment
}

/** Sends a command's data and status. GOOD travels with the last of the data. */
export function sendOutcome(connection: Connection, terms: Terms, task: Expectation, outcome: Outcome): void {
  const { data, status, sense } = outcome
  const length = Math.min(data.length, task.expectedIn)
  let dataSn = 0
  for (let offset = 0; offset < length;) {
    const burstEnd = Math.min(offset - (offset % terms.burstBytes) + terms.burstBytes, length)
    const end = Math.min(offset + terms.segmentBytes, burstEnd)
    const segment = end - offset === data.length ? data : data.subarray(offset, end)
    const header = connection.begin(OPCODE.dataIn, task.taskTag)
    writeField(header, HEADER.transferTag, NO_TAG)
    writeField(header, DATA.dataSn, dataSn++)
    writeField(header, DATA.offset, offset)
    if (end < burstEnd) writeField(header, HEADER.final, 0)
    if (end === length && status === STATUS.good) {
      writeField(header, DATA.hasStatus, 1)
      writeStatus(header, task, outcome)
      connection.sendStatus(header, segment)
      return
    }
    connection.writer.send(header, segment)
    offset = end
  }
  const header = connection.begin(OPCODE.scsiResponse, task.taskTag)
  writeField(header, RESPONSE.expDataSn, dataSn + task.r2tCount)
  writeStatus(header, task, outcome)
  connection.sendStatus(header, sense ? senseSegment(sense, terms) : undefined)
}
