import { z } from 'zod'
import type { CommandRequest } from '../../engine/bus/request.ts'
import { hostSchemaWith } from '../../engine/script/host-schema.ts'
import { bytes, key, label, port, scsiId, takes } from '../call.ts'
import type { CommandEntry } from './history.ts'

export const DATA_OUT_LIMIT = 64 * 1024 * 1024

const messages = bytes(1024)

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
  host: hostSchemaWith(messages).optional(),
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
