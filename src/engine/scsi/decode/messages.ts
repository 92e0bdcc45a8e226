import { unpack } from '../fields.ts'
import { IDENTIFY, messageLayout, messageLength, SDTR, splitMessages } from '../messages.ts'
import { Decoder, type Decoded } from './decoded.ts'

const PERIOD_UNIT_NS = 4
const HEADER_KEYS = ['messageCode', 'extendedLength', 'extendedCode']

function operands(message: Uint8Array): string[] {
  const layout = messageLayout(message)
  if (message.length < layout.length) return []
  const values = unpack(layout, message)
  if (layout === IDENTIFY) return [`LUN ${values.lun}`, ...(values.discPriv ? ['may disconnect'] : [])]
  if (layout === SDTR) {
    return values.offset ? [`${values.periodFactor * PERIOD_UNIT_NS} ns`, `offset ${values.offset}`] : ['asynchronous']
  }
  const fields = layout.fields.filter(({ key }) => !HEADER_KEYS.includes(key))
  return fields.map(({ key, values: names }) => names?.[values[key]] ?? String(values[key]))
}

/** One line: `IDENTIFY (LUN 0, may disconnect), SIMPLE QUEUE TAG (5)`. */
export function summarizeMessages(bytes: Uint8Array): string {
  return splitMessages(bytes)
    .map((message) => {
      const detail = operands(message).join(', ')
      return messageLayout(message).name + (detail && ` (${detail})`)
    })
    .join(', ')
}

export function decodeMessages(bytes: Uint8Array): Decoded {
  const decoder = new Decoder(bytes)
  for (const [index, message] of splitMessages(bytes).entries()) {
    decoder.take(messageLayout(message), { id: `message ${index + 1}`, length: messageLength(message) })
  }
  return decoder.finish(summarizeMessages(bytes))
}
