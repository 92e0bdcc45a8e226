import { z } from 'zod'
import { count, section } from './values.ts'

/** What the core does with a fitted jumper. A firmware reads the others by name. */
export const JUMPER_ROLES = [
  'id',
  'id-port-b',
  'parity',
  'write-protect',
  'auto-start',
  'wait-for-start',
  'delayed-start',
  'report-attention',
  'inhibit-attention',
  'open-sdtr',
  'reselect-unlimited',
  'led-shows-activity',
  'termination',
  'terminators-from-drive',
  'terminators-from-bus',
  'terminator-power-to-bus',
  'firmware',
  'none',
] as const

export const jumperSchema = z.strictObject({
  role: z.enum(JUMPER_ROLES),
  weight: count.optional().describe('What an ID jumper adds to the SCSI ID'),
  factory: z.boolean().default(false).describe('Fitted as shipped'),
  sampled: z.enum(['power-on', 'reset', 'live', 'never']).describe('`reset` includes power-on'),
  effect: z.string().describe('What fitting it does, in words'),
  section: section.optional(),
})

export const variantSchema = z.strictObject({
  label: z.string(),
  headers: z
    .array(
      z.strictObject({
        name: z.string().describe('As printed on the board'),
        positions: z.array(z.string().nullable()).max(64).describe('A jumper for each pin pair; null is unused'),
      }),
    )
    .describe('The board has exactly the jumpers on its headers'),
  with: z.record(z.string(), z.unknown()).default({}).describe('Parts of the profile that differ on this board'),
})

export type JumperRole = (typeof JUMPER_ROLES)[number]
export type JumperSpec = z.infer<typeof jumperSchema>
export type Variant = z.infer<typeof variantSchema>
