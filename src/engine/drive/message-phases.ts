import { MESSAGE } from '../scsi/messages.ts'
import type { Work } from '../time/process.ts'
import { Dropped } from './endings.ts'
import { actOn, messageError, rejectedReply, type Moment } from './host-messages.ts'
import type { IoProcess } from './io-process.ts'
import { refusal, type Refusal } from './refusal.ts'

/** What the host said about the phase or message that it interrupted. */
export type Answer = 'rejected' | 'repeat' | undefined

const RESTORE_POINTERS = Uint8Array.of(MESSAGE.restorePointers)

export function hostError(phase: string): Refusal {
  const condition = phase === 'DATA IN' ? 'data-in-error' : 'initiator-detected-error'
  return refusal(condition, `The host reported an error in the ${phase} phase.`)
}

/** Returns false if the host rejects it. */
export function* sendMessage(io: IoProcess, message: Uint8Array): Work<boolean> {
  io.path.sendMessage(message, io.drive.transfers.control)
  yield io.path.busyUntil
  return !io.atn || (yield* attend(io, { phase: 'message-in', message })) !== 'rejected'
}

/** Asks the host to go back for another try at a phase, or gives up with `error` if the retries are used. */
export function* repeatPhase(io: IoProcess, retriesMade: number, error: Refusal): Work {
  if (retriesMade >= io.drive.profile.bus.parity.phaseRetries || !io.usesMessages) throw error
  if (!(yield* sendMessage(io, RESTORE_POINTERS))) {
    throw refusal('message-rejected', 'The host rejected RESTORE POINTERS, so the phase could not be repeated.')
  }
  io.pointersSaved()
  io.drive.firmware.busErrorRetried?.(io, error)
}

/** Takes and acts on the host's messages for as long as it holds ATN. */
export function* attend(io: IoProcess, interrupted: Moment): Work<Answer> {
  const { bus } = io.drive.profile
  const phase = { length: 0, retries: 0 }
  let answer: Answer
  let moment = interrupted
  let resends = 0
  while (io.atn) {
    const messages = yield* receive(io, moment, phase)
    for (const message of messages) {
      const outcome = actOn(io, message, moment)
      if (outcome === undefined) continue
      let reply = outcome instanceof Uint8Array ? outcome : undefined
      if (outcome === 'rejected') {
        if (moment === interrupted) answer = 'rejected'
        else rejectedReply(io, moment)
        moment = { phase: moment.phase }
      } else if (outcome === 'repeat' && !moment.message) {
        answer = 'repeat'
      } else if (!reply) {
        const error = refusal('message-in-parity', 'The host reported an error in a message of the drive.')
        if (resends++ >= bus.parity.messageInRetries) throw messageError(io, error)
        io.drive.firmware.busErrorRetried?.(io, error)
        reply = moment.message
      } else {
        moment = { phase: moment.phase === 'selection' ? 'selection' : 'message-in', message: reply }
      }
      if (!reply) continue
      phase.length = 0
      io.path.sendMessage(reply, io.drive.transfers.control)
      yield io.path.busyUntil
    }
  }
  return answer
}

/** The next message with good parity; or the whole phase, on a drive that reads all of it before it judges. */
function* receive(io: IoProcess, moment: Moment, phase: { length: number; retries: number }): Work<Uint8Array[]> {
  const { drive, path } = io
  const { messagePhaseLimit: limit, parity } = drive.profile.bus
  for (;;) {
    const messages: Uint8Array[] = []
    let spoiled = false
    let firstByte: number | undefined
    do {
      const { bytes, badParity } = path.receiveMessage(drive.transfers.control)
      phase.length += bytes.length
      firstByte ??= bytes[0]
      spoiled ||= badParity && drive.checksParity
      if (!spoiled) messages.push(bytes)
      if (limit !== undefined && (phase.length > limit || (phase.length === limit && path.atn))) {
        yield path.busyUntil
        throw new Dropped(refusal('invalid-message', `ATN was still asserted after ${limit} message bytes.`))
      }
    } while (path.atn && (spoiled || limit !== undefined))
    yield path.busyUntil
    // An IDENTIFY that arrived whole names the LUN, which decides how an error in the rest is reported.
    if (limit !== undefined && messages.length > 0 && messages[0][0] >= MESSAGE.identify) {
      actOn(io, messages[0], moment)
    }
    if (!spoiled) {
      drive.firmware.checkMessages?.(io, messages, moment)
      return messages
    }
    const error = refusal('message-out-parity', 'A MESSAGE OUT byte had bad parity.')
    if (phase.retries++ >= parity.messageOutRetries) {
      const forgotten = parity.forgetsBadIdentify && !io.lunKnown && firstByte >= MESSAGE.identify
      if (forgotten) throw new Dropped('IDENTIFY had bad parity on every try, so the drive ignores the selection.')
      throw messageError(io, error)
    }
    drive.firmware.busErrorRetried?.(io, error)
    path.exchange.initiator.repeatMessages(phase.length)
    phase.length = 0
  }
}
