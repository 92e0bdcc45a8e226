import { concat, NO_BYTES, rejoin } from '../bytes.ts'
import { MESSAGE, messageLayout, messageLength, SDTR, sdtrMessage } from '../scsi/messages.ts'
import type { InformationPhase } from './phases.ts'
import type { Attention, CommandRequest } from './request.ts'

const IDENTIFY_WITH_DISCONNECT = 0xc0
const TEST_UNIT_READY = new Uint8Array(6)

/** Bytes from the host, as the drive gets them. */
export interface Received {
  readonly bytes: Uint8Array
  readonly badParity: boolean
}

/** Messages are told apart by their first byte; every IDENTIFY counts as 80h. */
function kindOf(message: Uint8Array): number {
  return Math.min(message[0], MESSAGE.identify)
}

function isSdtr(message: Uint8Array): boolean {
  return message[0] === MESSAGE.extended && messageLayout(message) === SDTR
}

/** Takes `length` bytes from `offset`, with zeros where `source` has run out. */
function padded(source: Uint8Array, offset: number, length: number): Uint8Array {
  if (offset === 0 && length === source.length) return source
  if (offset + length <= source.length) return source.subarray(offset, offset + length)
  const bytes = new Uint8Array(length)
  bytes.set(source.subarray(offset))
  return bytes
}

/** The host's side of one I/O process: its pointers, and what it says when the drive asks. */
export class Initiator {
  readonly cdb: Uint8Array
  dataPointer = 0
  /** How far each direction has got. */
  dataInLength = 0
  dataOutLength = 0
  private readonly request: CommandRequest
  private readonly dataIn: Uint8Array[] = []
  private savedDataPointer = 0
  /** The MESSAGE OUT bytes of the present phase, and how many have gone. */
  private outgoing: Uint8Array
  private sent = 0
  private offeredSdtr = false
  private spoiled = 0
  private ignored = 0
  private readonly raised: number[] = []
  private messageInLength = 0

  constructor(request: CommandRequest) {
    this.request = request
    this.cdb = request.cdb ?? TEST_UNIT_READY
    this.outgoing = request.messages ?? Uint8Array.of(IDENTIFY_WITH_DISCONNECT | (request.lun ?? 0))
  }

  get atn(): boolean {
    return this.sent < this.outgoing.length
  }

  get data(): Uint8Array {
    const data = rejoin(this.dataIn)
    return data.length > this.dataInLength ? data.subarray(0, this.dataInLength) : data
  }

  /** A linked command goes on in a connection that is already open, with no message of its own unless given one. */
  joinChain(): void {
    if (!this.request.messages) this.outgoing = NO_BYTES
  }

  /** One whole message, or as much of it as there is before ATN falls. */
  giveMessage(): Received {
    const from = this.sent
    const rest = from === 0 ? this.outgoing : this.outgoing.slice(from)
    const length = messageLength(rest)
    const bytes = length < rest.length ? rest.slice(0, length) : rest
    this.sent += bytes.length
    this.offeredSdtr = isSdtr(bytes)
    return { bytes, badParity: this.spoils('message-out', from, bytes.length) }
  }

  /** Goes back to send the last `length` message bytes again. */
  repeatMessages(length: number): void {
    this.sent -= length
  }

  /** The drive decides how long a CDB is. */
  giveCommand(length: number): Received {
    this.moved('command', 0, length)
    return { bytes: padded(this.cdb, 0, length), badParity: this.spoils('command', 0, length) }
  }

  giveData(length: number): Received {
    const offset = this.dataPointer
    this.dataPointer += length
    this.dataOutLength = Math.max(this.dataOutLength, this.dataPointer)
    this.moved('data-out', offset, length)
    const bytes = padded(this.request.out ?? NO_BYTES, offset, length)
    return { bytes, badParity: this.spoils('data-out', offset, length) }
  }

  takeData(data: Uint8Array): void {
    const offset = this.dataPointer
    if (offset < this.dataInLength) this.dataIn.splice(0, Infinity, this.data.subarray(0, offset))
    this.dataIn.push(data)
    this.dataInLength = this.dataPointer = offset + data.length
    this.took('data-in', offset, data.length)
  }

  takeStatus(): void {
    this.took('status', 0, 1)
  }

  takeMessage(message: Uint8Array): void {
    const { host } = this.request
    const kind = kindOf(message)
    const offset = this.messageInLength
    this.messageInLength += message.length
    if (host) {
      if (this.spoils('message-in', offset, message.length)) {
        this.messageInLength = offset
        this.refuse(MESSAGE.messageParityError)
        return
      }
      if (host.reject?.includes(kind)) {
        this.refuse(MESSAGE.messageReject)
        return
      }
      this.moved('message-in', offset, message.length, kind)
    }
    if (kind === MESSAGE.saveDataPointer) this.savedDataPointer = this.dataPointer
    else if (kind === MESSAGE.restorePointers) this.restorePointers()
    else if (!this.offeredSdtr && isSdtr(message)) this.answerSdtr(message)
  }

  restorePointers(): void {
    this.dataPointer = this.savedDataPointer
  }

  answersReselection(): boolean {
    return this.ignored++ >= (this.request.host?.ignoreReselections ?? 0)
  }

  /** How many of the next `length` bytes move before ATN rises. */
  bytesBeforeAtn(phase: InformationPhase, offset: number, length: number): number {
    let bytes = length
    this.request.host?.attention?.forEach((attention, index) => {
      if (this.due(attention, index, phase, offset, bytes)) bytes = Math.max((attention.afterBytes ?? 1) - offset, 1)
    })
    return bytes
  }

  private due(attention: Attention, index: number, phase: InformationPhase, offset: number, length: number): boolean {
    if (attention.phase !== phase || (this.raised[index] ?? 0) >= (attention.times ?? 1)) return false
    return (attention.afterBytes ?? 1) <= offset + length
  }

  private moved(phase: InformationPhase, offset: number, length: number, kind?: number): void {
    this.request.host?.attention?.forEach((attention, index) => {
      if (!this.due(attention, index, phase, offset, length)) return
      if (attention.onMessage !== undefined && attention.onMessage !== kind) return
      this.raised[index] = (this.raised[index] ?? 0) + 1
      this.raise(attention.messages)
    })
  }

  private took(phase: InformationPhase, offset: number, length: number): void {
    if (this.spoils(phase, offset, length)) this.refuse(MESSAGE.initiatorDetectedError)
    this.moved(phase, offset, length)
  }

  private spoils(phase: InformationPhase, offset: number, length: number): boolean {
    const { parityError, host } = this.request
    if (parityError === phase) return true
    const fault = host?.badParity
    if (fault?.phase !== phase || this.spoiled >= (fault.times ?? 1)) return false
    const byte = fault.byte ?? 0
    if (byte < offset || byte >= offset + length) return false
    this.spoiled++
    return true
  }

  private answerSdtr(offer: Uint8Array): void {
    const answer = this.request.host?.sdtrAnswer
    if (answer === 'reject') this.refuse(MESSAGE.messageReject)
    else this.raise(answer ? sdtrMessage(answer.periodFactor, answer.offset) : offer)
  }

  private refuse(message: number): void {
    this.raise(Uint8Array.of(message))
  }

  private raise(messages: Uint8Array): void {
    this.outgoing = this.atn ? concat([this.outgoing.subarray(this.sent), messages]) : messages
    this.sent = 0
  }
}
