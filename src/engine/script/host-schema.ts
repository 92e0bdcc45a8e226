import { z } from 'zod'
import { INFORMATION_PHASES } from '../bus/phases.ts'
import type { Attention, HostBehaviour } from '../bus/request.ts'
import { byte, count } from '../profile/values.ts'
import { scsiId } from './values.ts'

/** A host's behaviour with its message bytes in some other form, such as text. */
export type HostWith<Messages> = Omit<HostBehaviour, 'attention'> & {
  attention?: (Omit<Attention, 'messages'> & { messages: Messages })[]
}

const times = count.max(1000)

export function hostSchemaWith<Messages, Given = Messages>(
  messages: z.ZodType<Messages, Given>,
): z.ZodType<HostWith<Messages>, HostWith<Given>> {
  const attention = z.strictObject({
    phase: z.enum(INFORMATION_PHASES).exclude(['message-out']),
    afterBytes: count.optional().describe('Once this many bytes of the phase have moved. Default 1'),
    onMessage: byte
      .optional()
      .describe('In MESSAGE IN: only on the message with this first byte; 0x80 is any IDENTIFY'),
    messages,
    times: times.optional().describe('Default 1'),
  })
  const badParity = z.strictObject({
    phase: z.enum(['selection', ...INFORMATION_PHASES]),
    byte: count.optional().describe("Counted from the start of the phase, or of the command's data. Default 0"),
    times: times.optional().describe('How many tries it spoils. Default 1'),
  })
  return z.strictObject({
    attention: z.array(attention).max(64).optional().describe('Raise ATN in mid-command, and send these messages'),
    reject: z.array(byte).max(256).optional().describe('Answer these messages, by first byte, with MESSAGE REJECT'),
    badParity: badParity.optional().describe('One byte with bad parity, in either direction'),
    ignoreReselections: times.optional().describe('Leave this many reselections unanswered'),
    anonymous: z.boolean().optional().describe("Select without the host's own ID"),
    extraId: scsiId.optional().describe('Select with this third ID on the bus as well'),
    sdtrAnswer: z
      .union([z.strictObject({ periodFactor: byte, offset: byte }), z.literal('reject')])
      .optional()
      .describe("The answer to a drive's own SDTR. Default: its terms are accepted"),
  })
}

export function convertHost<From, To>(host: HostWith<From>, convert: (messages: From) => To): HostWith<To> {
  return { ...host, attention: host.attention?.map((each) => ({ ...each, messages: convert(each.messages) })) }
}
