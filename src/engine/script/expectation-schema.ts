import { z } from 'zod'
import { INFORMATION_PHASES } from '../bus/phases.ts'
import { byte, count } from '../profile/values.ts'
import { STATUS } from '../scsi/status.ts'
import { code } from '../bytes.ts'
import { duration, name, offsetKey, pattern } from './values.ts'

const STATUS_WORDS = {
  good: STATUS.good,
  'check-condition': STATUS.checkCondition,
  'condition-met': STATUS.conditionMet,
  busy: STATUS.busy,
  intermediate: STATUS.intermediate,
  'intermediate-condition-met': STATUS.intermediateConditionMet,
  'reservation-conflict': STATUS.reservationConflict,
  'command-terminated': STATUS.commandTerminated,
  'queue-full': STATUS.queueFull,
  none: null,
}

/** What a script calls a status. */
export function statusWord(status: number | null): string {
  return Object.entries(STATUS_WORDS).find(([, value]) => value === status)?.[0] ?? code(status ?? 0)
}

function oneOrAnyOf<T extends z.ZodType>(value: T): z.ZodOptional<z.ZodUnion<readonly [T, z.ZodArray<T>]>> {
  return z.union([value, z.array(value).min(1)]).optional()
}

export const sliceShape = {
  from: name.describe('The `as` of another step; in `out`, of an earlier one'),
  of: z.enum(['data', 'sense', 'out']).optional().describe("That step's DATA IN (default), sense or DATA OUT"),
  offset: count.optional().describe('Its first byte to take. Default 0'),
  length: count.optional().describe('Default: to the end'),
}

const timeRange = z.union([duration, z.strictObject({ min: duration.optional(), max: duration.optional() })])
const patternsAt = z.record(offsetKey, pattern)

const checksSchema = z.strictObject({
  status: oneOrAnyOf(z.enum(Object.keys(STATUS_WORDS))).describe(
    '`none`: no answer, bus free without status, or cleared',
  ),
  ending: oneOrAnyOf(z.enum(['status', 'no-answer', 'bus-free', 'cleared', 'stalled'])).describe(
    'How the command ended',
  ),
  key: oneOrAnyOf(byte.max(15)).describe('The sense key'),
  asc: oneOrAnyOf(byte).describe('The additional sense code'),
  ascq: oneOrAnyOf(byte).describe('The additional sense code qualifier'),
  condition: oneOrAnyOf(name).describe("The name of the drive's reason, such as `invalid-cdb-field`"),
  sense: pattern.optional().describe('Sense starts with this pattern'),
  senseAt: patternsAt.optional().describe('Sense matches a pattern at each offset'),
  senseLength: count.optional().describe('Sense has exactly this many bytes'),
  data: pattern.optional().describe('DATA IN starts with this pattern'),
  dataAt: patternsAt.optional().describe('DATA IN matches a pattern at each offset'),
  length: count.optional().describe('DATA IN has exactly this many bytes'),
  outLength: count.optional().describe('The drive took exactly this many bytes of DATA OUT'),
  sameAs: z
    .union([name, z.strictObject({ ...sliceShape, at: count.optional().describe('Compare only here in DATA IN') })])
    .optional()
    .describe('DATA IN equals that of the named step, or a slice of its data'),
  messagesIn: pattern.optional().describe('This pattern occurs in the MESSAGE IN bytes'),
  messagesOut: pattern.optional().describe('This pattern occurs in the MESSAGE OUT bytes that the drive took'),
  disconnected: z.boolean().optional().describe('Whether the drive sent DISCONNECT'),
  phases: z
    .array(z.enum(['arbitration', 'selection', 'reselection', ...INFORMATION_PHASES, 'bus-free']))
    .optional()
    .describe('The whole sequence of bus phases, autosense aside'),
  elapsed: timeRange.optional().describe("Virtual time from arbitration to the command's end: exact, or min and max"),
  startsAt: timeRange.optional().describe("The bench's clock at the command's arbitration"),
  endsAt: timeRange.optional().describe("The bench's clock at the command's end"),
  before: name.optional().describe('This command ended before the named one'),
})

export type Checks = z.infer<typeof checksSchema>
export type TimeRange = z.infer<typeof timeRange>
export type Slice = z.infer<z.ZodObject<typeof sliceShape>>

export interface Expectation extends Checks {
  not?: Expectation | Expectation[]
  anyOf?: Expectation[]
}

export const expectationSchema: z.ZodType<Expectation> = z.strictObject({
  ...checksSchema.shape,
  get not() {
    return oneOrAnyOf(expectationSchema).describe('This does not hold as a whole; of a list, none does')
  },
  get anyOf() {
    return z.array(expectationSchema).min(1).optional().describe('At least one of these holds')
  },
})
