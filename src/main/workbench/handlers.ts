import type { z } from 'zod'
import type { Call, Calls } from '../../shared/call.ts'
import type { Context } from './context.ts'

/** The handlers of one area of the API. Each gets checked arguments; what it changed is committed before it is answered. */
export type Handlers<Area extends Calls> = {
  readonly [Name in keyof Area]: Area[Name] extends Call<infer Schema, infer Answer>
    ? (args: z.output<Schema>, context: Context) => Answer | Promise<Answer>
    : never
}
