import { z } from 'zod'
import { jumperSchema, variantSchema } from './board-schema.ts'
import { commandSchema, controlSchema, modePagesSchema, senseSchema } from './command-schema.ts'
import { defectsSchema, eccSchema, geometrySchema } from './medium-schema.ts'
import { bufferSchema, busSchema, modeRulesSchema, queueSchema, rulesSchema, startupSchema } from './protocol-schema.ts'
import { cacheSchema, recoverySchema, timingSchema } from './timing-schema.ts'
import { byteText, hexKey, section } from './values.ts'

const text = (length: number): z.ZodString =>
  z
    .string()
    .max(length)
    .regex(/^[ -~]*$/, 'must be printable ASCII')

const identitySchema = z.strictObject({
  vendor: text(8),
  product: text(16),
  revision: text(4),
  serial: text(32).default(''),
  inquiry: byteText.describe('Standard INQUIRY data; the names above and the firmware fill it in'),
  vpd: z.record(hexKey, byteText).default({}).describe('Whole VPD pages, beside those that the firmware builds'),
  verbatim: z.boolean().default(false).describe('Send `inquiry` and `vpd` exactly as written, as for a cloned drive'),
})

/** A whole profile, after its `extends` have been merged in. */
export const profileSchema = z.strictObject({
  profile: z.literal(1).describe('Format version'),
  id: z.string().regex(/^[a-z0-9][a-z0-9._-]{0,63}$/, 'must be lower-case letters, digits, dots and hyphens'),
  name: z.string().max(120),
  description: z.string().optional(),
  firmware: z.string().describe('The family whose code runs this drive'),
  manual: z.string().optional().describe('The title of the manual that sections refer to'),
  provenance: z
    .record(
      z.string(),
      z.strictObject({ source: z.enum(['manual', 'observed', 'assumed']), note: z.string().optional() }),
    )
    .default({})
    .describe('Where values come from, by dotted path such as `timing.seek`; the longest match holds'),
  identity: identitySchema,
  variants: z.record(z.string(), variantSchema).describe('Boards; the first is the default'),
  jumpers: z.record(z.string(), jumperSchema),
  quirks: z
    .record(z.string(), z.strictObject({ on: z.boolean(), effect: z.string(), section: section.optional() }))
    .default({})
    .describe("Switches that this family's firmware knows"),
  settings: z.record(z.string(), z.number()).default({}).describe("Figures that only this family's firmware uses"),
  bus: busSchema,
  startup: startupSchema,
  queue: queueSchema,
  rules: rulesSchema.prefault({}),
  control: controlSchema.prefault({}),
  commands: z.record(z.string(), commandSchema).describe('By name, such as `READ(10)`'),
  sense: senseSchema.prefault({}),
  buffer: bufferSchema.prefault({}),
  modeRules: modeRulesSchema.prefault({}),
  modePages: modePagesSchema,
  geometry: geometrySchema,
  defects: defectsSchema,
  ecc: eccSchema,
  timing: timingSchema,
  cache: cacheSchema,
  recovery: recoverySchema,
})

export type Profile = z.infer<typeof profileSchema>
