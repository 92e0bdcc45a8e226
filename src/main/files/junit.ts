import { failureLines, type ScriptResult } from '../../engine/script/results.ts'
import { SECOND } from '../../engine/time/units.ts'

export interface TestCase {
  readonly name: string
  /** Virtual time. */
  readonly elapsedNs: number
  /** Lines that say what did not hold; none if it passed. */
  readonly failures: readonly string[]
  /** Why it could not be run. */
  readonly error?: string
  /** Nothing was expected of it. */
  readonly skipped?: boolean
}

export interface TestSuite {
  readonly name: string
  /** Gone through twice, since the totals come first. */
  readonly cases: Iterable<TestCase>
}

type Totals = Record<'tests' | 'failures' | 'errors' | 'skipped' | 'elapsedNs', number>

const noTotals = (): Totals => ({ tests: 0, failures: 0, errors: 0, skipped: 0, elapsedNs: 0 })

/** XML 1.0 has no way at all to write most control characters, or half a surrogate pair. */
export function escaped(text: string): string {
  return text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function seconds(ns: number): string {
  return (ns / SECOND).toFixed(6)
}

function attributes({ tests, failures, errors, skipped, elapsedNs }: Totals): string {
  return `tests="${tests}" failures="${failures}" errors="${errors}" skipped="${skipped}" time="${seconds(elapsedNs)}"`
}

/** Empty pieces let a long export be cancelled meanwhile. */
function* count(cases: Iterable<TestCase>, ...into: Totals[]): Generator<string> {
  for (const { error, failures, skipped, elapsedNs } of cases) {
    for (const totals of into) {
      totals.tests++
      totals.elapsedNs += elapsedNs
      if (error !== undefined) totals.errors++
      else if (failures.length > 0) totals.failures++
      if (skipped) totals.skipped++
    }
    yield ''
  }
}

function caseXml({ name, elapsedNs, failures, error, skipped }: TestCase, suite: string): string {
  const opening = `    <testcase classname="${escaped(suite)}" name="${escaped(name)}" time="${seconds(elapsedNs)}"`
  const [tag, lines] = error === undefined ? ['failure', failures] : ['error', error.split('\n')]
  if (skipped) return `${opening}>\n      <skipped message="Nothing was expected of it"/>\n    </testcase>\n`
  if (lines.length === 0) return `${opening}/>\n`
  const detail = `<${tag} message="${escaped(lines[0])}">${escaped(lines.join('\n'))}</${tag}>`
  return `${opening}>\n      ${detail}\n    </testcase>\n`
}

/** JUnit XML, piece by piece. */
export function* junitLines(suites: readonly TestSuite[]): Generator<string> {
  const all = noTotals()
  const counted = suites.map((suite) => ({ ...suite, totals: noTotals() }))
  for (const { cases, totals } of counted) yield* count(cases, totals, all)
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="disklab" ${attributes(all)}>\n`
  for (const { name, cases, totals } of counted) {
    yield `  <testsuite name="${escaped(name)}" ${attributes(totals)}>\n`
    yield '    <properties><property name="disklab.format" value="1"/></properties>\n'
    for (const each of cases) yield caseXml(each, name)
    yield '  </testsuite>\n'
  }
  yield '</testsuites>\n'
}

export function scriptCase(result: ScriptResult): TestCase {
  const { name, error, steps } = result
  const endNs = steps.reduce((latest, step) => Math.max(latest, step.endNs), 0)
  return { name, error, elapsedNs: endNs - (steps.at(0)?.startNs ?? 0), failures: failureLines(result) }
}
