import type { z } from 'zod'
import type { Finding } from './problems.ts'
import type { SchemaGuide } from './schema-guide.ts'
import type { Path } from './tree.ts'
import { counted, either, quote, suggestion } from './wording.ts'

type Issue = z.core.$ZodIssue

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a map of keys and values',
  record: 'a map of keys and values',
}

function shown(value: unknown): string {
  if (value === null) return 'empty'
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map'
  return typeof value === 'string' ? quote(value) : JSON.stringify(value)
}

function numberHint(input: unknown): string {
  if (typeof input !== 'string' || !/^[0-9a-f]{1,12}$/i.test(input)) return ''
  return /^\d+$/.test(input) ? '; leave out the quotes' : `; for hex, write 0x${input}`
}

function mustBe(wanted: readonly string[], input: unknown): string {
  if (input === undefined) return 'is missing'
  const hint = wanted.some((kind) => /number$|^\d+$/.test(kind)) ? numberHint(input) : ''
  return `must be ${either([...new Set(wanted)])}, not ${shown(input)}${hint}`
}

/** What an issue asks for, if it is about the kind of the value as a whole. */
function wantedBy(issue: Issue): string[] {
  if (issue.path.length > 0) return []
  if (issue.code === 'invalid_type') return [TYPE_NAMES[issue.expected] ?? issue.expected]
  if (issue.code === 'invalid_value') return issue.values.map(String)
  if (issue.code !== 'invalid_union') return []
  const branches = issue.errors.map((issues) => issues.flatMap(wantedBy))
  return branches.every((wanted) => wanted.length > 0) ? branches.flat() : []
}

function outOfRange(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): string {
  const [limit, inclusive, exclusive] =
    issue.code === 'too_big' ? [issue.maximum, 'at most', 'below'] : [issue.minimum, 'at least', 'above']
  const bound = issue.exact ? 'exactly' : issue.inclusive === false ? exclusive : inclusive
  if (issue.origin === 'string') return `must have ${bound} ${counted(Number(limit), 'character')}`
  if (issue.origin === 'array') return `must have ${bound} ${counted(Number(limit), 'item')}`
  return `must be ${bound} ${limit.toLocaleString('en-US')}, not ${shown(issue.input)}`
}

function unionFindings(issue: z.core.$ZodIssueInvalidUnion, guide: SchemaGuide, path: Path): Finding[] {
  if (issue.errors.length === 0) {
    const options = 'options' in issue && issue.options ? issue.options.map(String) : []
    return [{ path, cause: options.length > 0 ? `must be ${either(options)}` : 'is not one of the known kinds' }]
  }
  // The alternative that came closest is the one that the user meant.
  const [closest] = issue.errors
    .filter((issues) => issues.flatMap(wantedBy).length === 0)
    .map((issues) => schemaFindings(issues, guide, path))
    .sort((a, b) => a.length - b.length)
  return closest ?? [{ path, cause: mustBe(wantedBy({ ...issue, path: [] }), issue.input) }]
}

function findingsOf(issue: Issue, guide: SchemaGuide, path: Path): Finding[] {
  switch (issue.code) {
    case 'invalid_type':
    case 'invalid_value':
      return [{ path, cause: mustBe(wantedBy({ ...issue, path: [] }), issue.input) }]
    case 'too_big':
    case 'too_small':
      return [{ path, cause: outOfRange(issue) }]
    case 'invalid_union':
      return unionFindings(issue, guide, path)
    case 'invalid_key':
      return issue.issues.map(({ message }) => ({ path, cause: `the key ${message}` }))
    case 'unrecognized_keys': {
      const known = path.reduce((outer, key) => outer.child(key), guide).keys
      return issue.keys.map((key) => {
        const others = known.filter((other) => other !== key)
        const cause = known.includes(key) ? 'does not belong here' : `is not a known key${suggestion(key, others)}`
        return { path: [...path, key], cause }
      })
    }
    default:
      return [{ path, cause: issue.message }]
  }
}

/** Zod's issues in plain words. They must come from a parse with `reportInput`. */
export function schemaFindings(issues: readonly Issue[], guide: SchemaGuide, base: Path = []): Finding[] {
  return issues.flatMap((issue) => findingsOf(issue, guide, [...base, ...issue.path]))
}
