import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { failureLines } from '../src/engine/script/results.ts'
import { runScript } from '../src/engine/script/run.ts'
import { readScriptFile, scriptHostFor } from '../src/main/files/script-file.ts'
import { resourcePath } from '../src/main/resources.ts'

const folder = resourcePath('conformance')
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.ya?ml$/.test(name))

for (const file of files.sort()) {
  const path = join(folder, file)
  describe(file, () => {
    for (const script of readScriptFile(path)) {
      test(script.name, () => {
        const result = runScript(script, scriptHostFor(path))
        expect(result.passed, result.error ?? failureLines(result).join('\n')).toBe(true)
      })
    }
  })
}
