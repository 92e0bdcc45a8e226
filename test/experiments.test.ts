import { expect, test } from 'vitest'
import { failureLines } from '../src/engine/script/results.ts'
import { runScript } from '../src/engine/script/run.ts'
import { readScriptFile, scriptHostFor } from '../src/main/files/script-file.ts'
import { resourcePath } from '../src/main/resources.ts'
import { experiments } from '../src/main/workbench/scripts/library.ts'

test.each(experiments())('the guided experiment passes: $title', ({ path }) => {
  const file = resourcePath(path)
  const result = runScript(readScriptFile(file)[0], scriptHostFor(file))
  expect(result.error ?? failureLines(result)).toEqual([])
})
