import { queueTag, type MessageHandler, type Moment } from '../../drive/host-messages.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { refusal, type Refusal } from '../../drive/refusal.ts'
import { MESSAGE, messageName, SDTR, WDTR } from '../../scsi/messages.ts'
import type { Firmware } from '../firmware.ts'

const TAGS: readonly number[] = [MESSAGE.simpleQueueTag, MESSAGE.headOfQueueTag, MESSAGE.orderedQueueTag]

const isIdentify = (message: Uint8Array): boolean => message[0] >= MESSAGE.identify
const isTag = (message: Uint8Array): boolean => TAGS.includes(message[0])
const isNoOperation = (message: Uint8Array): boolean => message[0] === MESSAGE.noOperation
const isNegotiation = (message: Uint8Array): boolean => [SDTR.name, WDTR.name].includes(messageName(message))

function illegal(why: string): Refusal {
  return refusal('invalid-message', why)
}

/** What is left of a phase without its NO OPERATIONs and its prefix of IDENTIFY and a queue tag. */
function afterPrefix(messages: readonly Uint8Array[]): Uint8Array[] {
  const rest = messages.filter((message) => !isNoOperation(message))
  if (rest.length > 0 && isIdentify(rest[0])) rest.shift()
  if (rest.length > 0 && isTag(rest[0])) rest.shift()
  return rest
}

function mayBeRejected(own: Uint8Array): boolean {
  return own[0] === MESSAGE.saveDataPointer || own[0] === MESSAGE.disconnect || isNegotiation(own)
}

/** The drive reads a whole MESSAGE OUT phase before it judges any of it. */
function checkMessages(io: IoProcess, messages: readonly Uint8Array[], { message: own }: Moment): void {
  if (messages.length === 1 && isIdentify(messages[0])) return
  const reselecting = own !== undefined && (isIdentify(own) || isTag(own))
  if (messages.slice(-1).some(isNoOperation) && !reselecting) {
    throw illegal('NO OPERATION may be the last message only straight after a reselection.')
  }
  const rest = afterPrefix(messages)
  if (rest.length === 0) return
  const names = [...new Set(rest.map(messageName))]
  if (names.length > 1)
    throw illegal(`One MESSAGE OUT phase may carry one type of message, not ${names.join(' and ')}.`)
  const [message] = rest
  if (isTag(message)) throw illegal('A command can have only one queue tag.')
  if (isNegotiation(message) && (io.cdb.length > 0 || io.chain.position > 0)) {
    throw illegal(`${names[0]} is taken only before the first COMMAND phase.`)
  }
  if (message[0] === MESSAGE.messageReject && own && !mayBeRejected(own)) {
    throw illegal(`The host may not reject ${messageName(own)}.`)
  }
}

function tagHandler(standard: MessageHandler, printed: MessageHandler): MessageHandler {
  return (io, message, moment) => (io.drive.quirks.printedTagCodes ? printed : standard)(io, message, moment)
}

export const messageSeams: Firmware = {
  checkMessages,
  messages: {
    [MESSAGE.simpleQueueTag]: tagHandler(queueTag('simple'), queueTag('head')),
    [MESSAGE.headOfQueueTag]: tagHandler(queueTag('head'), queueTag('simple')),
  },
}
