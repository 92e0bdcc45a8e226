import { z } from 'zod'
import { byte, byteText, hexKey, section } from './values.ts'

export const TRAITS = [
  'while-not-ready',
  'while-reserved',
  'ignores-attention',
  'any-lun',
  'after-failed-self-test',
  'refused-if-protected',
  'needs-format',
  'empties-cache',
  'keeps-sense',
  'never-queued',
] as const

const conditionCodes = z.record(
  z.string(),
  z.strictObject({
    key: byte.max(15).optional(),
    asc: byte.optional(),
    ascq: byte.optional(),
    section: section.optional(),
  }),
)

export const commandSchema = z.strictObject({
  title: z.string().optional().describe("The manual's name for it, where that differs"),
  section: section.optional(),
  traits: z.array(z.enum(TRAITS)).default([]),
  refuses: z.array(z.string()).default([]).describe('Standard CDB fields that are reserved on this drive'),
  ignores: z.array(z.string()).default([]).describe('CDB fields that may hold anything and have no effect'),
  ignoredBits: byteText.optional().describe('A mask of reserved CDB bits that are not checked'),
  conditions: conditionCodes.default({}).describe('Sense codes that differ for this command'),
  note: z.string().optional().describe('For the support matrix'),
})

export const controlSchema = z.strictObject({
  linking: z.boolean().default(true),
  ignoredBits: byte.default(0).describe('Bits of the control byte that are not checked'),
  section: section.optional(),
})

export const senseSchema = z.strictObject({
  length: byte.min(14).default(18),
  qualifiers: z.boolean().default(true).describe('False: the qualifier is always zero'),
  fieldPointer: z.boolean().default(true),
  retryCount: z.boolean().default(true),
  commandSpecific: z.boolean().default(true).describe('False: bytes 8 to 11 are always zero'),
  zeroAllocation: byte.default(0).describe('Bytes that REQUEST SENSE sends for an allocation length of 0'),
  conditions: conditionCodes.default({}),
  section: section.optional().describe('For conditions that have none of their own'),
  names: z
    .record(
      z.string().regex(/^[0-9a-f]{2}( [0-9a-f]{2})?$/, 'must be a hex code, or a code and a qualifier'),
      z.string(),
    )
    .default({})
    .describe("This vendor's names for additional sense codes"),
})

export const modePagesSchema = z.record(
  hexKey,
  z.strictObject({
    default: byteText.describe('From byte 2 of the page on; this sets its length'),
    changeable: byteText.default('').describe('From byte 2 on; zeros where it ends early'),
    ignored: byteText.default('').describe('From byte 2 on: fixed bits that MODE SELECT does not check'),
    savable: z.boolean().default(false).describe('The PS bit'),
    savedBy: z.enum(['select', 'format']).default('select'),
    scope: z.enum(['drive', 'initiator']).default('drive'),
    select: z.enum(['apply', 'ignore', 'refuse']).default('apply').describe('What MODE SELECT does with the page'),
    otherLengths: z.array(byte).default([]).describe('Shorter page lengths that MODE SELECT takes too'),
    section: section.optional(),
  }),
)

export type Trait = (typeof TRAITS)[number]
export type CommandSpec = z.infer<typeof commandSchema>
export type ModePageSpec = z.infer<typeof modePagesSchema>[string]
