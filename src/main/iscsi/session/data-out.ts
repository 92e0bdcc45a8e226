import { readField, writeField } from '../../../engine/scsi/fields.ts'
import type { DataFault } from '../gateway/plan.ts'
import type { Terms } from '../login/negotiation.ts'
import { allocate, free } from '../memory.ts'
import type { Connection } from '../wire/connection.ts'
import { DATA, HEADER, LUN, NO_TAG, OPCODE, type Pdu } from '../wire/pdu.ts'

/** The Data-Out PDUs that are due, up to one with F set. */
interface Sequence {
  readonly transferTag: number
  readonly end: number
  dataSn: number
}

/** Gathers the data of one write: what comes with the command, what follows unasked, and the rest by R2T. */
export class DataOut {
  /** Once set, no more is asked for, and the command ends as soon as the open sequence has. */
  fault: DataFault | undefined
  r2tCount = 0
  private readonly command: Uint8Array
  private readonly length: number
  private bytes: Uint8Array
  private received: number
  private sequence: Sequence | undefined

  /** `length` is how much to gather; a host may send more than that unasked, up to `expected`. */
  constructor({ header, data }: Pdu, length: number, expected: number, terms: Terms) {
    const unasked = Math.min(terms.firstBurstBytes, expected)
    const follows = !readField(header, HEADER.final) && data.length < unasked
    this.command = header
    this.length = length
    this.bytes = data
    this.received = data.length
    if (follows) this.sequence = { transferTag: NO_TAG, end: unasked, dataSn: 0 }
    if (data.length > unasked) this.fault = 'wrong-amount'
    else if ((data.length > 0 && !terms.immediateData) || (follows && terms.initialR2t)) this.fault = 'unexpected-data'
  }

  get awaited(): boolean {
    return this.sequence !== undefined
  }

  get complete(): boolean {
    return !this.sequence && (this.fault !== undefined || this.received >= this.length)
  }

  get data(): Uint8Array {
    const length = Math.min(this.received, this.length)
    return this.bytes.length > length ? this.bytes.subarray(0, length) : this.bytes
  }

  /** Returns false for a PDU that belongs to no open sequence. */
  accept({ header, data, damaged }: Pdu): boolean {
    const { sequence } = this
    if (sequence?.transferTag !== readField(header, HEADER.transferTag)) return false
    const inOrder =
      readField(header, DATA.dataSn) === sequence.dataSn++ && readField(header, DATA.offset) === this.received
    // A gap stands for a PDU lost to a digest error.
    if (damaged || !inOrder) this.fault ??= 'crc-error'
    else if (this.received + data.length > sequence.end) this.fault ??= 'wrong-amount'
    if (!this.fault) this.append(data, sequence)
    if (!readField(header, HEADER.final)) return true
    if (sequence.transferTag !== NO_TAG && this.received < sequence.end) this.fault ??= 'wrong-amount'
    this.sequence = undefined
    return true
  }

  /** Asks for the next burst, if one is needed and none is under way. */
  solicit(connection: Connection, { burstBytes }: Terms): void {
    if (this.sequence || this.complete) return
    const length = Math.min(burstBytes, this.length - this.received)
    const header = connection.begin(OPCODE.readyToTransfer, readField(this.command, HEADER.taskTag))
    this.sequence = { transferTag: this.r2tCount, end: this.received + length, dataSn: 0 }
    for (const field of Object.values(LUN)) writeField(header, field, readField(this.command, field))
    writeField(header, HEADER.transferTag, this.sequence.transferTag)
    writeField(header, HEADER.statSn, connection.statSn)
    writeField(header, DATA.dataSn, this.r2tCount++)
    writeField(header, DATA.offset, this.received)
    writeField(header, DATA.desiredLength, length)
    connection.writer.send(header)
  }

  /** Room for the whole command is taken only once it has been asked for, which the budget allows first. */
  private append(data: Uint8Array, { transferTag, end }: Sequence): void {
    if (this.bytes.length < end) {
      const grown = allocate(transferTag === NO_TAG ? end : this.length)
      grown.set(this.bytes.subarray(0, this.received))
      free(this.bytes)
      this.bytes = grown
    }
    this.bytes.set(data, this.received)
    this.received += data.length
    free(data)
  }
}
