import { parseScripts } from '../../../src/engine/script/parse.ts'
import { failureTexts } from '../../../src/engine/script/results.ts'
import { type RunOptions, runScript } from '../../../src/engine/script/run.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'

export const catalogue = builtInCatalogue()

/** A script whose first step is on line 4. */
export function scriptOf(steps: string[], heading = 'drives: [{ model: generic }]') {
  return parseScripts(['disklab: 1', heading, 'steps:', ...steps.map((step) => `  - ${step}`)].join('\n'), 'a.yaml')[0]
}

export function run(steps: string[], heading?: string, options: Partial<RunOptions> = {}) {
  const result = runScript(scriptOf(steps, heading), { catalogue, ...options })
  const problems = result.error === undefined ? result.steps.flatMap(failureTexts) : [result.error]
  return { ...result, problems }
}
