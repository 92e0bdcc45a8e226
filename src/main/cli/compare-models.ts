import { InputError } from '../../engine/errors.ts'
import { compareScript, type Comparison, type StepComparison } from '../../engine/script/compare.ts'
import { stepJson } from '../../engine/script/results.ts'
import { formatDuration } from '../../engine/text/durations.ts'
import { counted } from '../../engine/text/wording.ts'
import { readScriptFile, scriptHostFor } from '../files/script-file.ts'
import { loadProfile } from '../resources.ts'
import { EXIT_BAD_INPUT } from './exit-status.ts'
import { print, printJson, printTable, warn } from './output.ts'

export interface CompareFlags {
  models: string
  times?: boolean
  json?: boolean
}

function printStep(
  { line, label, differences, elapsedNs }: StepComparison,
  models: readonly string[],
  times: boolean,
): void {
  const elapsed = { aspect: 'time', values: elapsedNs.map((ns) => (ns === null ? ns : formatDuration(ns))) }
  print(`  line ${line}: ${label}${differences.length === 0 ? ': the same' : ''}`)
  for (const { aspect, values } of times ? [...differences, elapsed] : differences) {
    print(`    ${aspect}`)
    printTable(
      values.flatMap((value, index) => (value === null ? [] : [[models[index], value]])),
      '      ',
    )
  }
}

function printComparison({ name, runs, steps }: Comparison, models: readonly string[], times: boolean): void {
  print(name)
  const verdicts = runs.map(({ result, notes }, index) => {
    const verdict = result.error !== undefined ? 'could not be run' : result.passed ? 'passed' : 'failed'
    return [models[index], [verdict, ...notes].join('; ')]
  })
  printTable(verdicts, '  ')
  for (const step of steps) printStep(step, models, times)
  const different = steps.filter(({ differences }) => differences.length > 0).length
  print(`  The models differ in ${different} of ${counted(steps.length, 'step')}.\n`)
}

function comparisonJson({ name, runs, steps }: Comparison): object {
  const runsJson = runs.map(({ model, notes, result: { passed, error, steps: results } }) => {
    return { model, passed, error, notes, steps: results.map(stepJson) }
  })
  return { name, runs: runsJson, steps }
}

export function compareModels(file: string, flags: CompareFlags): void {
  const models = flags.models
    .split(',')
    .map((model) => model.trim())
    .filter((model) => model !== '')
  if (models.length < 2) throw new InputError('--models needs at least two models, with commas between them')
  const profiles = models.map((model) => loadProfile(model))
  const comparisons = readScriptFile(file).map((script) => compareScript(script, profiles, scriptHostFor(file)))
  if (flags.json) printJson({ models, scripts: comparisons.map(comparisonJson) })
  else for (const comparison of comparisons) printComparison(comparison, models, flags.times ?? false)
  for (const { result } of comparisons.flatMap(({ runs }) => runs)) {
    if (result.error === undefined) continue
    warn(result.error)
    process.exitCode = EXIT_BAD_INPUT
  }
}
