import { z } from 'zod'
import { INFORMATION_PHASES } from '../../engine/bus/phases.ts'
import type { CommandRequest } from '../../engine/bus/request.ts'
import { bytes, key, label, port, scsiId, takes } from '../call.ts'
import type { CommandEntry } from './history.ts'

export const DATA_OUT_LIMIT = 64 * 1024 * 1024

const byte = z.int().min(0).max(255)
const position = z.int().min(0)
const times = z.int().min(0).max(1000)
const messages = bytes(1024)
const phase = z.enum(INFORMATION_PHASES)

const hostSchema = z.strictObject({
  attention: z
    .array(
      z.strictObject({
        phase: phase.exclude(['message-out']),
        afterBytes: position.optional(),
        onMessage: byte.optional(),
        messages,
        times: times.optional(),
      }),
    )
    .max(64)
    .optional(),
  reject: z.array(byte).max(256).optional(),
  badParity: z
    .strictObject({
      phase: z.enum(['selection', ...INFORMATION_PHASES]),
      byte: position.optional(),
      times: times.optional(),
    })
    .optional(),
  ignoreReselections: times.optional(),
  anonymous: z.boolean().optional(),
  extraId: scsiId.optional(),
  sdtrAnswer: z.union([z.strictObject({ periodFactor: byte, offset: byte }), z.literal('reject')]).optional(),
})

export const requestSchema = z.strictObject({
  target: scsiId,
  initiator: scsiId.optional(),
  lun: z.int().min(0).max(7).optional(),
  port: port.optional(),
  cdb: bytes(260).optional(),
  out: bytes(DATA_OUT_LIMIT).optional(),
  messages: messages.optional(),
  autosense: z.boolean().optional(),
  parityError: z.enum(['message-out', 'command', 'data-out']).optional(),
  host: hostSchema.optional(),
}) satisfies z.ZodType<CommandRequest>

/** A request for whichever drive it is sent to. */
export const untargetedSchema = requestSchema.omit({ target: true })

export interface Favourite {
  key: number
  name: string
  request: Omit<CommandRequest, 'target'>
}

export const commandCalls = {
  /** Answered when the command has ended and is stored, which waits while the bench is paused. Calls may overlap. */
  send: takes({ request: requestSchema }).gives<CommandEntry>(),
  /** To each drive in turn, in the bench's order. */
  sendToAll: takes({ request: untargetedSchema }).gives<CommandEntry[]>(),
  favourites: takes({}).gives<Favourite[]>(),
  /** Both give the new list. A favourite of the same name is replaced. */
  addFavourite: takes({ name: label, request: untargetedSchema }).gives<Favourite[]>(),
  removeFavourite: takes({ favourite: key }).gives<Favourite[]>(),
}
