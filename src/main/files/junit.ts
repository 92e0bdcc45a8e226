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
  readonly cases: readonly TestCase[]
}

/** XML 1.0 has no way at all to write most control characters, or half a surrogate pair. */
export function escaped(text: string): string {
  return text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function seconds(ns: number): string {
  return (ns / SECOND).toFixed(6)
}

function totals(cases: readonly TestCase[]): string {
  const errors = cases.filter(({ error }) => error !== undefined).length
  const failures = cases.filter(({ error, failures: lines }) => error === undefined && lines.length > 0).length
  const skipped = cases.filter((each) => each.skipped).length
  const time = seconds(cases.reduce((sum, { elapsedNs }) => sum + elapsedNs, 0))
  return `tests="${cases.length}" failures="${failures}" errors="${errors}" skipped="${skipped}" time="${time}"`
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
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="disklab" ${totals(suites.flatMap(({ cases }) => cases))}>\n`
  for (const { name, cases } of suites) {
    yield `  <testsuite name="${escaped(name)}" ${totals(cases)}>\n`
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
