import type { CommandRequest, CommandResult } from '../bus/request.ts'
import { code, NO_BYTES } from '../bytes.ts'
import { fieldEnd, fieldOf, readField } from '../scsi/fields.ts'
import { MESSAGE } from '../scsi/messages.ts'
import { FIXED_SENSE } from '../scsi/sense.ts'
import { firstMismatch, formatBytes, occursIn, type Pattern, parsePattern } from '../text/byte-text.ts'
import { formatDuration, parseDuration } from '../text/durations.ts'
import { parseNumber } from '../text/numbers.ts'
import { counted, either } from '../text/wording.ts'
import { type Checks, type Expectation, type Slice, statusWord, type TimeRange } from './expectation-schema.ts'

const BYTES_SHOWN = 16
const CHARACTERS_SHOWN = 100

export interface Finished {
  readonly request: CommandRequest
  readonly result: CommandResult
}

/** The commands that `as` has named. One that was never sent is missing. */
export type Named = (name: string) => Finished | undefined

/** One check. Its words are made only when they are needed. */
export interface Verdict {
  readonly key: string
  readonly holds: boolean
  readonly words: () => { expected: string; actual: string }
}

function listOf<T>(value: T | T[] | undefined): T[] {
  if (value === undefined) return []
  return Array.isArray(value) ? value : [value]
}

/** An expectation and all that are nested in it. */
export function withinExpectation(expectation: Expectation): Expectation[] {
  return [expectation, ...[...listOf(expectation.not), ...listOf(expectation.anyOf)].flatMap(withinExpectation)]
}

export function namesUsedBy(expectation: Expectation): { key: 'sameAs' | 'before'; name: string }[] {
  return withinExpectation(expectation).flatMap(({ sameAs, before }) => [
    ...listOf(sameAs).map((other) => ({
      key: 'sameAs' as const,
      name: typeof other === 'string' ? other : other.from,
    })),
    ...listOf(before).map((name) => ({ key: 'before' as const, name })),
  ])
}

/** Part of an earlier command's bytes, or the reason why there is no such part. */
export function sliceOf(
  { from, of = 'data', offset = 0, length }: Slice,
  source: Finished | undefined,
): Uint8Array | string {
  if (!source) return `no result, as ${from} was not sent`
  const bytes = (of === 'out' ? source.request.out : source.result[of]) ?? NO_BYTES
  const end = length === undefined ? Math.max(bytes.length, offset) : offset + length
  return end <= bytes.length ? bytes.subarray(offset, end) : `only ${counted(bytes.length, 'byte')} in ${from}`
}

export function phasesOf({ phases }: CommandResult): string[] {
  return phases.flatMap(({ phase, released }) => (released ? [phase, 'bus-free'] : [phase]))
}

function verdict(key: string, holds: boolean, expected: () => string, actual: () => string): Verdict {
  return { key, holds, words: () => ({ expected: expected(), actual: actual() }) }
}

function shortened(text: string): string {
  return text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text
}

function excerpt(bytes: Uint8Array, from = 0, length = BYTES_SHOWN): string {
  const end = from + Math.min(length, BYTES_SHOWN)
  if (from >= bytes.length) return bytes.length === 0 ? 'no bytes' : `only ${counted(bytes.length, 'byte')}`
  return formatBytes(bytes.subarray(from, end)) + (length >= BYTES_SHOWN && end < bytes.length ? ' …' : '')
}

function equals<T>(key: string, wanted: T | T[], actual: T | undefined, show: (value: T) => string = String): Verdict {
  const options = listOf(wanted)
  const shown = (): string => (actual === undefined ? 'none' : show(actual))
  return verdict(key, actual !== undefined && options.includes(actual), () => either(options.map(show)), shown)
}

export function senseValue({ sense }: CommandResult, key: string): number | undefined {
  const field = fieldOf(FIXED_SENSE, key)
  return sense && sense.length >= fieldEnd(field) ? readField(sense, field) : undefined
}

function mismatchWords(pattern: Pattern, bytes: Uint8Array, offset: number, index: number): string {
  if (index < 0) return excerpt(bytes, offset, pattern.values.length)
  if (offset + index >= bytes.length) return excerpt(bytes, offset + index)
  const from = pattern.values.length <= BYTES_SHOWN ? 0 : index
  const shown = excerpt(bytes, offset + from, pattern.values.length - from)
  return from > 0 ? `${shown} from byte ${offset + from}` : `${shown} (byte ${offset + index} differs)`
}

function matches(key: string, text: string, bytes: Uint8Array | null, offset = 0): Verdict {
  const pattern = parsePattern(text)
  const index = firstMismatch(pattern, bytes ?? NO_BYTES, offset)
  const actual = (): string => (bytes ? mismatchWords(pattern, bytes, offset, index) : 'none')
  return verdict(key, index < 0, () => shortened(text), actual)
}

function matchesAt(key: string, patterns: Record<string, string>, bytes: Uint8Array | null): Verdict[] {
  return Object.entries(patterns).map(([offset, text]) => matches(`${key} ${offset}`, text, bytes, parseNumber(offset)))
}

function occurs(key: string, text: string, bytes: Uint8Array): Verdict {
  return verdict(
    key,
    occursIn(parsePattern(text), bytes),
    () => shortened(text),
    () => shortened(formatBytes(bytes)) || 'no bytes',
  )
}

function within(key: string, range: TimeRange, ns: number): Verdict {
  const { min, max } = typeof range === 'string' ? { min: range, max: range } : range
  const holds = (!min || ns >= parseDuration(min)) && (!max || ns <= parseDuration(max))
  const bounds = [min && `at least ${min}`, max && `at most ${max}`].filter(Boolean).join(' and ')
  return verdict(
    key,
    holds,
    () => (typeof range === 'string' ? range : bounds),
    () => formatDuration(ns),
  )
}

function sameAs(wanted: NonNullable<Checks['sameAs']>, { data }: CommandResult, named: Named): Verdict {
  const { at, ...slice } = typeof wanted === 'string' ? { from: wanted, at: undefined } : wanted
  const other = sliceOf(slice, named(slice.from))
  const expected = `the bytes of ${slice.from}`
  if (typeof other === 'string')
    return verdict(
      'sameAs',
      false,
      () => expected,
      () => other,
    )
  const own = at === undefined ? data : data.subarray(at, at + other.length)
  if (own.length !== other.length) {
    return verdict(
      'sameAs',
      false,
      () => `${expected} (${other.length})`,
      () => counted(own.length, 'byte'),
    )
  }
  const index = own.findIndex((byte, offset) => byte !== other[offset])
  if (index < 0)
    return verdict(
      'sameAs',
      true,
      () => expected,
      () => 'the same bytes',
    )
  const actual = (): string => `${excerpt(own, index)} from byte ${(at ?? 0) + index}`
  return verdict('sameAs', false, () => `${expected} (${excerpt(other, index)})`, actual)
}

function endsBefore(name: string, { endNs }: CommandResult, named: Named): Verdict {
  const other = named(name)?.result.endNs
  const expected = (): string =>
    `an end before that of ${name} (${other === undefined ? 'not sent' : formatDuration(other)})`
  return verdict('before', other !== undefined && endNs < other, expected, () => `an end at ${formatDuration(endNs)}`)
}

function disconnected({ phases }: CommandResult): boolean {
  return phases.some(
    ({ phase, bytes, released }) => phase === 'message-in' && released && bytes?.at(-1) === MESSAGE.disconnect,
  )
}

function inWords(verdicts: readonly Verdict[], side: 'expected' | 'actual'): string {
  return verdicts.map(({ key, words }) => `${key} ${words()[side]}`).join(' with ')
}

function negation(expectation: Expectation, result: CommandResult, named: Named): Verdict {
  const parts = judge(expectation, result, named)
  const holds = parts.some((part) => !part.holds)
  return verdict(
    'not',
    holds,
    () => `anything but ${inWords(parts, 'expected')}`,
    () => inWords(parts, 'actual'),
  )
}

function anyOf(alternatives: readonly Expectation[], result: CommandResult, named: Named): Verdict {
  const branches = alternatives.map((alternative) => judge(alternative, result, named))
  const holds = branches.some((parts) => parts.every((part) => part.holds))
  const actual = (): string => [...new Set(branches.flat().map((part) => inWords([part], 'actual')))].join(', ')
  return verdict('anyOf', holds, () => branches.map((parts) => inWords(parts, 'expected')).join(', or '), actual)
}

type Wanted = Required<Expectation>
type Judges = {
  [Key in keyof Wanted]: (wanted: Wanted[Key], result: CommandResult, named: Named) => Verdict | Verdict[]
}

const JUDGES: Judges = {
  status: (wanted, { status }) => equals('status', wanted, statusWord(status)),
  ending: (wanted, { ending }) => equals('ending', wanted, ending),
  key: (wanted, result) => equals('key', wanted, senseValue(result, 'key'), code),
  asc: (wanted, result) => equals('asc', wanted, senseValue(result, 'asc'), code),
  ascq: (wanted, result) => equals('ascq', wanted, senseValue(result, 'ascq'), code),
  condition: (wanted, { reason }) => equals('condition', wanted, reason?.condition),
  sense: (wanted, { sense }) => matches('sense', wanted, sense),
  senseAt: (wanted, { sense }) => matchesAt('senseAt', wanted, sense),
  senseLength: (wanted, { sense }) => equals('senseLength', wanted, sense?.length ?? 0),
  data: (wanted, { data }) => matches('data', wanted, data),
  dataAt: (wanted, { data }) => matchesAt('dataAt', wanted, data),
  length: (wanted, { data }) => equals('length', wanted, data.length),
  outLength: (wanted, { dataOutLength }) => equals('outLength', wanted, dataOutLength),
  sameAs,
  messagesIn: (wanted, { messagesIn }) => occurs('messagesIn', wanted, messagesIn),
  messagesOut: (wanted, { messagesOut }) => occurs('messagesOut', wanted, messagesOut),
  disconnected: (wanted, result) => equals('disconnected', wanted, disconnected(result)),
  phases: (wanted, result) => equals('phases', `[${wanted.join(', ')}]`, `[${phasesOf(result).join(', ')}]`),
  elapsed: (wanted, { startNs, endNs }) => within('elapsed', wanted, endNs - startNs),
  startsAt: (wanted, { startNs }) => within('startsAt', wanted, startNs),
  endsAt: (wanted, { endNs }) => within('endsAt', wanted, endNs),
  before: endsBefore,
  not: (wanted, result, named) => listOf(wanted).map((each) => negation(each, result, named)),
  anyOf,
}

function judgeKey<Key extends keyof Wanted>(
  key: Key,
  wanted: Wanted[Key],
  result: CommandResult,
  named: Named,
): Verdict | Verdict[] {
  return JUDGES[key](wanted, result, named)
}

/** A verdict for each check of an expectation. */
export function judge(expectation: Expectation, result: CommandResult, named: Named): Verdict[] {
  return (Object.keys(expectation) as (keyof Wanted)[]).flatMap((key) => {
    const wanted = expectation[key]
    return wanted === undefined ? [] : judgeKey(key, wanted, result, named)
  })
}
