import { z } from 'zod'
import { benchStateSchema } from '../../engine/bench.ts'

const switches = z.record(z.string(), z.boolean())

/** What is set on a drive from outside. */
export const setupSchema = z.object({
  jumpers: switches,
  quirks: switches,
  seed: z.number().optional(),
  softErrorRate: z.number().min(0).max(1).optional(),
  powered: z.boolean(),
})

/** The whole bench at one moment, when it had settled. */
export const checkpointSchema = z.object({
  bench: benchStateSchema,
  drives: z.array(
    z.object({
      key: z.int(),
      name: z.string(),
      profile: z.string(),
      setup: setupSchema,
      image: z.int(),
      /** From `Drive.capture`. */
      volatile: z.unknown(),
    }),
  ),
})

/** What a clean close leaves for the next opening. The first change after it deletes it, so it is never stale. */
export const parkedSchema = z.object({
  bench: benchStateSchema,
  /** By drive key. */
  drives: z.record(z.string(), z.unknown()),
  /** The test session to go on with. */
  session: z.object({ key: z.int(), lastOrder: z.int() }).optional(),
})

export type DriveSetup = z.infer<typeof setupSchema>
export type Checkpoint = z.infer<typeof checkpointSchema>
export type Parked = z.infer<typeof parkedSchema>
