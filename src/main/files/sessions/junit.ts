import { junitLines, type TestCase } from '../junit.ts'
import type { SessionSource } from './source.ts'

function* casesOf(source: SessionSource, keys: readonly number[]): Generator<TestCase> {
  for (const entry of source.entries(0, keys)) {
    if (entry.kind !== 'command') continue
    const { number, title, result, verdict } = entry
    const failures = verdict?.failures ?? []
    yield { name: `${number} ${title}`, elapsedNs: result.endNs - result.startNs, failures, skipped: !verdict }
  }
}

/** A suite for each script, and one for the commands that no script judged. Only the entries' keys stay in memory. */
export function* junitText(source: SessionSource): Generator<string> {
  const suites = new Map<string, number[]>()
  for (const entry of source.entries(0)) {
    // An empty piece lets a long export be cancelled.
    yield ''
    if (entry.kind !== 'command') continue
    const suite = entry.verdict?.script ?? source.session.name
    const keys = suites.get(suite) ?? []
    keys.push(entry.key)
    suites.set(suite, keys)
  }
  yield* junitLines(
    [...suites].map(([name, keys]) => ({ name, cases: { [Symbol.iterator]: () => casesOf(source, keys) } })),
  )
}
