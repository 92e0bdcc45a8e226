import type { InformationPhase } from '../bus/phases.ts'
import { toHex } from '../bytes.ts'
import type { HostMessage } from '../profile/protocol-schema.ts'
import { MESSAGE, messageLayout, messageLength, messageName, SDTR, WDTR } from '../scsi/messages.ts'
import { Dropped } from './endings.ts'
import type { IoProcess, Tag } from './io-process.ts'
import { refusal, type Refusal } from './refusal.ts'

/** When a message came: the phase that ATN interrupted, and the drive's own message that it may be about. */
export interface Moment {
  readonly phase: 'selection' | InformationPhase
  readonly message?: Uint8Array
  /** `message` is an SDTR with which the drive opened the negotiation. */
  readonly offer?: boolean
}

/** A message to answer with, or what the host wants of the interrupted phase or message. */
export type Outcome = Uint8Array | 'rejected' | 'repeat' | 'resend' | undefined

export type MessageHandler = (io: IoProcess, message: Uint8Array, moment: Moment) => Outcome

const MESSAGE_REJECT = Uint8Array.of(MESSAGE.messageReject)
const IDENTIFY_RESERVED = 0x38
const IDENTIFY_DISCONNECT = 0x40
const FIRST_MESSAGES: readonly string[] = ['ABORT', 'BUS DEVICE RESET', 'BUS DEVICE RESET OTHER PORT']

/** How this drive ends a command whose messages cannot be got across. */
export function messageError(io: IoProcess, error: Refusal): Refusal | Dropped {
  return io.drive.profile.bus.parity.messageErrorEnds === 'status' ? error : new Dropped(error)
}

function illegal(io: IoProcess, why: string): Outcome {
  if (io.drive.profile.bus.illegalMessage === 'abort') throw refusal('invalid-message', why)
  io.exchange.reason = {
    condition: 'invalid-message',
    text: `${why} It got MESSAGE REJECT.`,
    section: io.drive.profile.bus.section,
  }
  return MESSAGE_REJECT
}

function identify(io: IoProcess, message: number): undefined {
  const lun = message & 7
  if (io.lunKnown && lun !== io.lun) throw new Dropped('A second IDENTIFY named another LUN.')
  io.lun = io.identifiedLun = lun
  io.lunKnown = io.identified = true
  io.disconnectAllowed = (message & IDENTIFY_DISCONNECT) !== 0
  if ((message & IDENTIFY_RESERVED) === 0 || !io.drive.profile.bus.checksIdentify) return undefined
  const error = refusal('invalid-identify', 'Bits 5 to 3 of IDENTIFY must be zero.')
  if (io.cdb.length > 0) throw error
  io.earlyError = error
  return undefined
}

export function queueTag(kind: Tag['kind']): MessageHandler {
  return (io, [, value], { phase }) => {
    if (!io.drive.switches.tagged) return illegal(io, 'Tagged queuing is switched off.')
    if (phase !== 'selection' || io.chain.position > 0) return illegal(io, 'A queue tag must come before the command.')
    io.tag = { kind, value }
    return undefined
  }
}

export const STANDARD_MESSAGES: Record<HostMessage, MessageHandler> = {
  'NO OPERATION': () => undefined,
  'SIMPLE QUEUE TAG': queueTag('simple'),
  'HEAD OF QUEUE TAG': queueTag('head'),
  'ORDERED QUEUE TAG': queueTag('ordered'),

  'SYNCHRONOUS DATA TRANSFER REQUEST'(io, message, moment) {
    const { transfers } = io.drive
    if (!moment.offer) return transfers.answerSdtr(io.initiator, message)
    return transfers.acceptSdtr(io.initiator, message) ? undefined : MESSAGE_REJECT
  },

  'WIDE DATA TRANSFER REQUEST': (io, message) => io.drive.transfers.answerWdtr(io.initiator, message),

  'MESSAGE REJECT': (io, _, moment) =>
    moment.message ? 'rejected' : illegal(io, 'MESSAGE REJECT came when the drive had sent nothing to reject.'),

  'MESSAGE PARITY ERROR'(io, _, moment) {
    if (moment.message) return 'resend'
    throw messageError(
      io,
      refusal('message-in-parity', 'MESSAGE PARITY ERROR came when the drive had sent no message.'),
    )
  },

  'INITIATOR DETECTED ERROR'(io, _, moment) {
    const error = refusal('initiator-detected-error', 'The host sent INITIATOR DETECTED ERROR.')
    const policy = io.drive.profile.bus.initiatorError
    if (policy === 'retry' && (moment.message || moment.phase !== 'selection')) return 'repeat'
    if (policy !== 'finish' || io.statusBegun) throw error
    io.lateError = error
    return undefined
  },

  ABORT(io) {
    const { queue, initiators } = io.drive
    if (io.lunKnown) {
      queue.clear(
        (other) => other !== io && other.initiator === io.initiator && other.lun === io.lun,
        'The host sent ABORT.',
      )
      initiators.takeSense(io.initiator, io.lun)
      if (io.lun === 0) queue.endAllegiance(io)
    }
    throw new Dropped('The host sent ABORT, which the drive answers by going BUS FREE.')
  },

  'ABORT TAG'(io) {
    const twin = io.drive.queue.twinOf(io)
    io.drive.queue.clear((other) => other === twin, 'The host sent ABORT TAG.')
    throw new Dropped('The host sent ABORT TAG, which the drive answers by going BUS FREE.')
  },

  'CLEAR QUEUE'(io) {
    if (io.lun === 0) io.drive.queue.clearFor(io, 'sent CLEAR QUEUE', (other) => other.bus === io.bus)
    throw new Dropped('The host sent CLEAR QUEUE, which the drive answers by going BUS FREE.')
  },

  'BUS DEVICE RESET'(io) {
    io.drive.reset(io.bus.port, 'BUS DEVICE RESET', io)
    throw new Dropped('The host sent BUS DEVICE RESET, which the drive answers by going BUS FREE.')
  },

  'BUS DEVICE RESET OTHER PORT'(io) {
    io.drive.reset(io.bus.port === 'A' ? 'B' : 'A', 'BUS DEVICE RESET OTHER PORT', io)
    throw new Dropped('The host reset the other port, which the drive answers by going BUS FREE.')
  },

  'TARGET TRANSFER DISABLE'(io, _, { phase }) {
    if (phase !== 'selection') return illegal(io, 'TARGET TRANSFER DISABLE must come before the command.')
    io.transferDisabled = true
    return undefined
  },

  'CONTINUE I/O PROCESS'(io, _, { phase }) {
    if (phase !== 'selection') return illegal(io, 'CONTINUE I/O PROCESS must follow a selection.')
    io.continues = io.drive.queue.twinOf(io)
    if (!io.continues) throw new Dropped('CONTINUE I/O PROCESS named a command that the drive does not have.')
    return undefined
  },
}

export function actOn(io: IoProcess, message: Uint8Array, moment: Moment): Outcome {
  const { profile, firmware } = io.drive
  if (message[0] >= MESSAGE.identify) {
    identify(io, message[0])
    return
  }
  const layout = messageLayout(message)
  const wellFormed = message.length === layout.length && message.length === messageLength(message)
  const name = wellFormed ? layout.name : undefined
  const first = !io.lunKnown && moment.phase === 'selection'
  if (first && profile.bus.otherFirstMessage !== 'accept' && !FIRST_MESSAGES.includes(name ?? '')) {
    if (profile.bus.otherFirstMessage !== 'bus-free') io.path.sendMessage(MESSAGE_REJECT, io.drive.transfers.control)
    throw new Dropped('The first message must be IDENTIFY, ABORT or BUS DEVICE RESET.')
  }
  const taken = profile.bus.messages.find((candidate) => candidate === name)
  const handler = firmware.messages?.[message[0]] ?? (taken && STANDARD_MESSAGES[taken])
  if (handler) return handler(io, message, moment)
  return illegal(io, `This drive does not take the message ${toHex(message, ' ')} (${layout.name}).`)
}

/** The host has rejected the drive's answer to one of its own messages. */
export function rejectedReply(io: IoProcess, { message }: Moment): void {
  const name = message && messageName(message)
  if (name === SDTR.name) io.drive.transfers.goAsynchronous(io.initiator)
  else if (name === WDTR.name) io.drive.transfers.goNarrow(io.initiator)
  else if (io.drive.profile.bus.rejectEnds.other === 'status') {
    throw refusal('message-rejected', `The host rejected the drive's ${name ?? 'message'}.`)
  }
}
