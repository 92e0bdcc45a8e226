import { code } from '../bytes.ts'
import { bits, flag, pack, uint, type Field, type Layout } from './fields.ts'

export const MESSAGE = {
  commandComplete: 0x00,
  extended: 0x01,
  saveDataPointer: 0x02,
  restorePointers: 0x03,
  disconnect: 0x04,
  initiatorDetectedError: 0x05,
  abort: 0x06,
  messageReject: 0x07,
  noOperation: 0x08,
  messageParityError: 0x09,
  linkedCommandComplete: 0x0a,
  linkedCommandCompleteWithFlag: 0x0b,
  busDeviceReset: 0x0c,
  abortTag: 0x0d,
  clearQueue: 0x0e,
  initiateRecovery: 0x0f,
  releaseRecovery: 0x10,
  terminateIoProcess: 0x11,
  continueIoProcess: 0x12,
  targetTransferDisable: 0x13,
  busDeviceResetOtherPort: 0x14,
  simpleQueueTag: 0x20,
  headOfQueueTag: 0x21,
  orderedQueueTag: 0x22,
  ignoreWideResidue: 0x23,
  identify: 0x80,
} as const

export const EXTENDED_MESSAGE = { modifyDataPointer: 0x00, sdtr: 0x01, wdtr: 0x03 } as const

const MESSAGE_CODE = uint('messageCode', 'Message code', 0, 1)

export const EXTENDED_HEADER: Layout = {
  name: 'EXTENDED MESSAGE',
  length: 3,
  fields: [
    MESSAGE_CODE,
    uint('extendedLength', 'Extended message length', 1, 1, { help: 'The bytes after this field; 0 means 256' }),
    uint('extendedCode', 'Extended message code', 2, 1),
  ],
}

function extended(name: string, length: number, fields: Field[]): Layout {
  return { name, length, fields: [...EXTENDED_HEADER.fields, ...fields] }
}

export const IDENTIFY: Layout = {
  name: 'IDENTIFY',
  length: 1,
  fields: [
    flag('identify', 'Identify', 0, 7),
    flag('discPriv', 'DiscPriv', 0, 6, { help: 'The drive may disconnect' }),
    flag('lunTar', 'LUNTAR', 0, 5, { help: 'The number names a target routine' }),
    bits('lun', 'LUN', 0, 2, 3),
  ],
}

export const SDTR = extended('SYNCHRONOUS DATA TRANSFER REQUEST', 5, [
  uint('periodFactor', 'Transfer period factor', 3, 1, { help: 'In units of 4 ns' }),
  uint('offset', 'REQ/ACK offset', 4, 1, { values: { 0: 'Asynchronous', 255: 'Unlimited' } }),
])

export const WDTR = extended('WIDE DATA TRANSFER REQUEST', 4, [
  uint('widthExponent', 'Transfer width exponent', 3, 1, { values: { 0: '8 bits', 1: '16 bits', 2: '32 bits' } }),
])

export const QUEUE_TAG: Layout = {
  name: 'QUEUE TAG',
  length: 2,
  fields: [MESSAGE_CODE, uint('tag', 'Queue tag', 1, 1)],
}

const EXTENDED_LAYOUTS: Readonly<Record<number, Layout | undefined>> = {
  [EXTENDED_MESSAGE.modifyDataPointer]: extended('MODIFY DATA POINTER', 7, [uint('argument', 'Argument', 3, 4)]),
  [EXTENDED_MESSAGE.sdtr]: SDTR,
  [EXTENDED_MESSAGE.wdtr]: WDTR,
}

function single(name: string): Layout {
  return { name, length: 1, fields: [MESSAGE_CODE] }
}

/** All but IDENTIFY and the extended messages, by first byte. */
export const MESSAGE_LAYOUTS: Readonly<Record<number, Layout | undefined>> = {
  [MESSAGE.commandComplete]: single('COMMAND COMPLETE'),
  [MESSAGE.saveDataPointer]: single('SAVE DATA POINTER'),
  [MESSAGE.restorePointers]: single('RESTORE POINTERS'),
  [MESSAGE.disconnect]: single('DISCONNECT'),
  [MESSAGE.initiatorDetectedError]: single('INITIATOR DETECTED ERROR'),
  [MESSAGE.abort]: single('ABORT'),
  [MESSAGE.messageReject]: single('MESSAGE REJECT'),
  [MESSAGE.noOperation]: single('NO OPERATION'),
  [MESSAGE.messageParityError]: single('MESSAGE PARITY ERROR'),
  [MESSAGE.linkedCommandComplete]: single('LINKED COMMAND COMPLETE'),
  [MESSAGE.linkedCommandCompleteWithFlag]: single('LINKED COMMAND COMPLETE (WITH FLAG)'),
  [MESSAGE.busDeviceReset]: single('BUS DEVICE RESET'),
  [MESSAGE.abortTag]: single('ABORT TAG'),
  [MESSAGE.clearQueue]: single('CLEAR QUEUE'),
  [MESSAGE.initiateRecovery]: single('INITIATE RECOVERY'),
  [MESSAGE.releaseRecovery]: single('RELEASE RECOVERY'),
  [MESSAGE.terminateIoProcess]: single('TERMINATE I/O PROCESS'),
  [MESSAGE.continueIoProcess]: single('CONTINUE I/O PROCESS'),
  [MESSAGE.targetTransferDisable]: single('TARGET TRANSFER DISABLE'),
  [MESSAGE.busDeviceResetOtherPort]: single('BUS DEVICE RESET OTHER PORT'),
  [MESSAGE.simpleQueueTag]: { ...QUEUE_TAG, name: 'SIMPLE QUEUE TAG' },
  [MESSAGE.headOfQueueTag]: { ...QUEUE_TAG, name: 'HEAD OF QUEUE TAG' },
  [MESSAGE.orderedQueueTag]: { ...QUEUE_TAG, name: 'ORDERED QUEUE TAG' },
  [MESSAGE.ignoreWideResidue]: {
    name: 'IGNORE WIDE RESIDUE',
    length: 2,
    fields: [MESSAGE_CODE, uint('ignore', 'Bytes to ignore', 1, 1)],
  },
}

/** The length of the message that starts at `offset`. It may reach past the end of `bytes`. */
export function messageLength(bytes: Uint8Array, offset = 0): number {
  const first = bytes[offset]
  if (first === MESSAGE.extended) return offset + 1 < bytes.length ? 2 + (bytes[offset + 1] || 256) : 2
  return first >= 0x20 && first <= 0x2f ? 2 : 1
}

/** The last message may be incomplete. */
export function splitMessages(bytes: Uint8Array): Uint8Array[] {
  const messages: Uint8Array[] = []
  for (let offset = 0; offset < bytes.length; offset += messageLength(bytes, offset)) {
    messages.push(bytes.subarray(offset, offset + messageLength(bytes, offset)))
  }
  return messages
}

/** An unknown message gets a layout that says so. */
export function messageLayout(message: Uint8Array): Layout {
  const [first, , extendedCode] = message
  if (first >= MESSAGE.identify) return IDENTIFY
  if (first === MESSAGE.extended) return EXTENDED_LAYOUTS[extendedCode] ?? EXTENDED_HEADER
  return MESSAGE_LAYOUTS[first] ?? single(`Message ${code(first)}`)
}

export function messageName(message: Uint8Array): string {
  return messageLayout(message).name
}

export function identifyMessage(lun: number, discPriv: boolean): Uint8Array {
  return pack(IDENTIFY, { identify: true, discPriv, lun })
}

function extendedMessage(layout: Layout, extendedCode: number, values: Record<string, number>): Uint8Array {
  return pack(layout, { messageCode: MESSAGE.extended, extendedLength: layout.length - 2, extendedCode, ...values })
}

export function sdtrMessage(periodFactor: number, offset: number): Uint8Array {
  return extendedMessage(SDTR, EXTENDED_MESSAGE.sdtr, { periodFactor, offset })
}

export function wdtrMessage(widthExponent: number): Uint8Array {
  return extendedMessage(WDTR, EXTENDED_MESSAGE.wdtr, { widthExponent })
}
