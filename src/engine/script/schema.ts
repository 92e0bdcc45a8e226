import { z } from 'zod'
import { driveFaultSchema, faultSchema, sectorFaultSchema } from '../drive/faults.ts'
import { byte, byteText, count } from '../profile/values.ts'
import { MAX_BYTES } from '../text/byte-text.ts'
import { expectationSchema, sliceShape } from './expectation-schema.ts'
import { hostSchemaWith } from './host-schema.ts'
import { bytesOfLength, duration, name, offsetKey, scsiId, seed, switches } from './values.ts'

/** With every `repeat` written out. */
export const MAX_STEPS = 10_000_000
export const MAX_DRIVES = 32

function kindsOf(schema: typeof sectorFaultSchema | typeof driveFaultSchema): string[] {
  return schema.options.flatMap(({ shape: { kind } }) => ('options' in kind ? kind.options : [...kind.values]))
}

export const SECTOR_FAULTS = kindsOf(sectorFaultSchema)

const messages = bytesOfLength(0, 1024)
const edits = z.record(offsetKey, byteText)

const numberSchema = z.union([
  z.int(),
  z.strictObject({
    start: z.int().describe('On the first pass'),
    step: z.int().optional().describe('Added on each pass. Default 1'),
    counter: name.optional().describe('Whose passes count. Default: the innermost repeat'),
  }),
  z.strictObject({
    random: z.tuple([count, count]).describe('[least, greatest], drawn from the seed'),
    step: count.min(1).optional().describe('Only the least plus a multiple of this'),
  }),
])

const outSchema = z.union([
  byteText,
  z.strictObject({
    ...sliceShape,
    set: edits.optional().describe('Bytes to write over it, by offset'),
    xor: edits.optional().describe('Bits to flip, by offset'),
  }),
  z.strictObject({ random: count.max(MAX_BYTES).describe('This many bytes, drawn from the seed') }),
])

const plainStepSchema = z
  .strictObject({
    cdb: bytesOfLength(1, 260).describe('Run this command over the bus, such as "12 00 00 00 24 00"'),
    command: name.describe('Run a command by its name, such as READ(10)'),
    lba: numberSchema.describe('The logical block address of `command` or `inject`'),
    blocks: numberSchema.describe('The transfer length of `command`'),
    fields: z.record(z.string(), z.union([z.boolean(), numberSchema])).describe('Further CDB fields of `command`'),
    messages: messages.describe('All MESSAGE OUT bytes after selection; "" selects without ATN. May stand alone'),
    await: name.describe('Wait for a command that was started in the background'),
    power: z.enum(['on', 'off', 'cycle']).describe('All drives, or the one in `target`'),
    reset: z.literal('bus').describe('Pulse RST'),
    wait: z.union([z.literal('ready'), duration]).describe('Let time pass: 250ms, or until every drive is ready'),
    jumpers: switches.describe('Move jumpers on `target`; true is fitted'),
    quirks: switches.describe("Switch quirks of `target`'s firmware"),
    inject: z
      .union([z.enum([...SECTOR_FAULTS, ...kindsOf(driveFaultSchema)]), faultSchema])
      .describe('Damage a sector, or give the drive a fault'),
    repeat: count.max(MAX_STEPS).describe('Run `steps` this many times'),
    counter: name.describe("A name for this repeat's passes"),
    seed: seed.describe('Start the random values of this repeat from here'),
    at: duration.describe("Let time pass until the bench's clock stands here, then take this step"),
    target: scsiId.describe('A SCSI ID. Default: the first drive'),
    drive: name.describe("A drive's name, in place of `target`"),
    initiator: scsiId.describe('Default 7'),
    lun: count.max(7).describe('Goes into IDENTIFY. Default 0'),
    port: z.enum(['A', 'B']).describe('The bus. Default A'),
    out: outSchema.describe("DATA OUT: bytes, an earlier step's data, or random bytes"),
    parityError: z.enum(['message-out', 'command', 'data-out']).describe('Every byte of this phase has bad parity'),
    host: hostSchemaWith(messages).describe('What the host does in mid-command'),
    autosense: z.boolean().describe('Send REQUEST SENSE after CHECK CONDITION. Default true'),
    as: name.describe('A name for `from`, `await`, `sameAs` and `before`'),
    background: z
      .union([z.boolean(), z.literal('at-once')])
      .describe('Go on as soon as the bus is free, or `at-once` without waiting for that'),
    expect: expectationSchema.describe('What must hold of the command'),
  })
  .partial()

/** The keys of every kind of step. `parse.ts` sees to it that a step has only those of one kind. */
export interface StepSpec extends z.infer<typeof plainStepSchema> {
  steps?: StepSpec[]
}

const stepSchema: z.ZodType<StepSpec> = z.strictObject({
  ...plainStepSchema.shape,
  get steps() {
    return z.array(stepSchema).optional().describe('The steps of a repeat')
  },
})

const mediumSchema = z.strictObject({
  fill: byte.default(0).describe('What unwritten bytes read as'),
  records: z.record(z.string(), z.unknown()).default({}).describe('Format, defect lists, damage, saved pages and logs'),
  sectors: z
    .array(z.strictObject({ offset: count, bytes: byteText }))
    .default([])
    .describe("Written bytes, by their offset in the sectors' physical order"),
})

const driveSchema = z.strictObject({
  model: z.string().max(4096).optional().describe('A built-in model, or the path of a profile from this script'),
  profile: z.record(z.string(), z.unknown()).optional().describe('A profile written out here, in place of `model`'),
  name: name.optional().describe('For `drive` in a step'),
  id: scsiId.optional().describe('Sets the ID jumpers. Default 0'),
  variant: name.optional().describe("The board or interface. Default: the profile's first"),
  jumpers: switches.optional().describe('Changes from the factory setting; true is fitted'),
  quirks: switches.optional().describe("Changes to the firmware's quirk switches"),
  primaryDefects: z
    .array(z.strictObject({ cylinder: count, head: count, sector: count }))
    .optional()
    .describe('Already mapped out'),
  seed: seed.optional().describe("For the drive's random errors. Default: the script's"),
  softErrorRate: z.number().min(0).max(1).optional().describe("The chance that a sector's first read fails"),
  medium: mediumSchema.optional().describe('What is on the disk, as an export writes it'),
  state: z.unknown().optional().describe('What the running drive holds, as an export writes it'),
})

export const scriptSchema = z.strictObject({
  disklab: z.literal(1).describe('Format version'),
  name: z.string().max(1000).optional().describe('What the script shows'),
  source: z.string().optional().describe('Where the expectation comes from'),
  seed: seed.optional().describe('For random values and random errors'),
  drives: z.array(driveSchema).max(MAX_DRIVES),
  state: z
    .record(z.string(), z.unknown())
    .optional()
    .describe("The bench's clock, as an export writes it. The drives then start as they are"),
  start: z
    .enum(['ready', 'off'])
    .optional()
    .describe("`ready` (default) spins every drive up and clears initiator 7's unit attention; `off` does nothing"),
  steps: z.array(stepSchema),
})

export type NumberSpec = z.infer<typeof numberSchema>
export type OutSpec = z.infer<typeof outSchema>
export type DriveSpec = z.infer<typeof driveSchema>
export type ScriptSpec = z.infer<typeof scriptSchema>

/** For an editor's completion and hints. */
export function scriptJsonSchema(): object {
  return z.toJSONSchema(scriptSchema, { io: 'input', target: 'draft-7' })
}
