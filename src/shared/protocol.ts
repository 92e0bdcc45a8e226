import type { z } from 'zod'
import type { Areas, Events } from './api/index.ts'
import type { Call } from './call.ts'

type ByName = {
  [Area in keyof Areas]: {
    [Name in keyof Areas[Area] & string]: { name: `${Area}.${Name}`; call: Areas[Area][Name] }
  }[keyof Areas[Area] & string]
}[keyof Areas]

/** Such as `bench.add`. */
export type CallName = ByName['name']
type CallOf<Name extends CallName> = Extract<ByName, { name: Name }>['call']

export type Args<Name extends CallName> = CallOf<Name> extends Call<infer Schema> ? z.input<Schema> : never
export type Answer<Name extends CallName> = CallOf<Name> extends Call<z.ZodType, infer Type> ? Type : never

/** A call whose arguments are all optional may be made without any. */
export type Arguments<Name extends CallName> = Record<string, never> extends Args<Name> ? [Args<Name>?] : [Args<Name>]

export type EventName = keyof Events
export type ApiEvent = { [Name in EventName]: { name: Name; payload: Events[Name] } }[EventName]

export interface Request {
  name: string
  args: unknown
}

export interface Failure {
  /** `input` changed nothing; `storage` could not be kept in the workspace; `internal` is a fault of ours. */
  kind: 'input' | 'storage' | 'cancelled' | 'disconnected' | 'internal'
  /** Fit to show as it is. */
  message: string
  file?: string
  line?: number
}

export type Reply = { value?: unknown; failure?: undefined } | { failure: Failure }

/** Files go by ticket, so no message needs to be larger than the longest transfer of a command. */
export const MESSAGE_LIMIT = 80 * 1024 * 1024
