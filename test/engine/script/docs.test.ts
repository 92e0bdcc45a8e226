import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseScripts } from '../../../src/engine/script/parse.ts'
import { failureLines } from '../../../src/engine/script/results.ts'
import { runScript } from '../../../src/engine/script/run.ts'
import { catalogue } from './run-text.ts'

const page = readFileSync(new URL('../../../docs/scripts.md', import.meta.url), 'utf8')
const examples = [...page.matchAll(/```yaml\r?\n(.*?)```/gs)].flatMap(([, text]) => parseScripts(text))

test.each(examples)('the example $name passes', (script) => {
  const result = runScript(script, { catalogue })
  expect(result.error ?? failureLines(result)).toEqual([])
})
