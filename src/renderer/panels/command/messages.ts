import { concat, NO_BYTES } from '../../../engine/bytes.ts'
import { IDENTIFY, MESSAGE, messageLayout, SDTR, splitMessages, WDTR } from '../../../engine/scsi/messages.ts'

/** The messages that the composer has controls for, in the order that a host sends them. */
const KINDS = ['identify', 'tag', 'wdtr', 'sdtr', 'other'] as const
export type MessageKind = (typeof KINDS)[number]

export const TAG_MESSAGES: readonly number[] = [MESSAGE.simpleQueueTag, MESSAGE.orderedQueueTag, MESSAGE.headOfQueueTag]

function kindOf(message: Uint8Array): MessageKind {
  const layout = messageLayout(message)
  if (message.length < layout.length) return 'other'
  if (layout === IDENTIFY) return 'identify'
  if (layout === SDTR) return 'sdtr'
  if (layout === WDTR) return 'wdtr'
  return TAG_MESSAGES.includes(message[0]) ? 'tag' : 'other'
}

export function findMessage(messages: Uint8Array, kind: MessageKind): Uint8Array | undefined {
  return splitMessages(messages).find((message) => kindOf(message) === kind)
}

/** The messages with the one of this kind replaced, added in its usual place, or removed. The others stay as they are. */
export function withMessage(messages: Uint8Array, kind: MessageKind, message: Uint8Array | undefined): Uint8Array {
  const list = splitMessages(messages)
  const own = list.findIndex((each) => kindOf(each) === kind)
  if (own >= 0) return concat(list.with(own, message ?? NO_BYTES))
  const later = list.findIndex((each) => KINDS.indexOf(kindOf(each)) > KINDS.indexOf(kind))
  return concat(list.toSpliced(later < 0 ? list.length : later, 0, message ?? NO_BYTES))
}
