import { junitLines, type TestCase } from '../junit.ts'
import type { SessionSource } from './source.ts'

const NONE: readonly string[] = []

/** A suite for each script, and one for the commands that no script judged. */
export function* junitText(source: SessionSource): Generator<string> {
  const suites = new Map<string, TestCase[]>()
  for (const entry of source.entries(0)) {
    // An empty piece lets a long export be cancelled.
    yield ''
    if (entry.kind !== 'command') continue
    const { number, title, result, verdict } = entry
    const suite = verdict?.script ?? source.session.name
    const cases = suites.get(suite) ?? []
    const failures = verdict?.failures ?? NONE
    cases.push({ name: `${number} ${title}`, elapsedNs: result.endNs - result.startNs, failures, skipped: !verdict })
    suites.set(suite, cases)
  }
  yield* junitLines([...suites].map(([name, cases]) => ({ name, cases })))
}
