import { NO_BYTES, sameBytes, toHex } from '../bytes.ts'
import type { CommandResult } from '../bus/request.ts'
import type { Profile } from '../profile/schema.ts'
import { withVariant } from '../profile/variant.ts'
import { formatBytes } from '../text/byte-text.ts'
import { treeOf } from '../text/tree.ts'
import { counted } from '../text/wording.ts'
import { toEnd } from '../to-end.ts'
import { statusWord } from './expectation-schema.ts'
import { senseValue } from './expectations.ts'
import type { Script, ScriptDrive } from './parse.ts'
import { failureTexts, type ScriptResult, type StepResult } from './results.ts'
import { runningScript } from './run.ts'
import type { ScriptHost } from './set-up.ts'

const BYTES_SHOWN = 16

/** One thing that is not the same on every model, with a value for each. Null is for a model that could not run. */
export interface Difference {
  readonly aspect: string
  readonly values: readonly (string | null)[]
}

export interface StepComparison {
  readonly line: number
  readonly label: string
  /** For each model. Times nearly always differ, so they are not among the differences. */
  readonly elapsedNs: readonly (number | null)[]
  readonly differences: readonly Difference[]
}

export interface Comparison {
  readonly name: string
  readonly runs: readonly { readonly model: string; readonly result: ScriptResult; readonly notes: readonly string[] }[]
  readonly steps: readonly StepComparison[]
}

/** The drive as `profile`, without the settings that this model does not have. */
function recast(drive: ScriptDrive, profile: Profile, notes: Set<string>): ScriptDrive {
  const keeps = (kind: string, name: string, known: object): boolean => {
    if (!Object.hasOwn(known, name)) notes.add(`has no ${kind} ${name}, so it ran without`)
    return Object.hasOwn(known, name)
  }
  const variant =
    drive.variant !== undefined && keeps('variant', drive.variant, profile.variants) ? drive.variant : undefined
  const board = withVariant(profile, variant)
  const kept = (kind: 'jumper' | 'quirk'): Record<string, boolean> =>
    Object.fromEntries(Object.entries(drive[`${kind}s`] ?? {}).filter(([name]) => keeps(kind, name, board[`${kind}s`])))
  return {
    ...drive,
    model: undefined,
    profile: treeOf(profile, profile.id),
    variant,
    jumpers: kept('jumper'),
    quirks: kept('quirk'),
  }
}

/** Every drive of the first one's model is replaced; others stay, as the bench around them. */
function* runAs(script: Script, profile: Profile, host: ScriptHost): Generator<void, Comparison['runs'][number]> {
  const notes = new Set<string>()
  const drives = script.drives.map((drive, index) => {
    const replaced = index === 0 || (drive.model !== undefined && drive.model === script.drives[0].model)
    return replaced ? recast(drive, profile, notes) : drive
  })
  return { model: profile.id, result: yield* runningScript({ ...script, drives }, host), notes: [...notes] }
}

function senseCodes(result: CommandResult): string {
  const codes = ['key', 'asc', 'ascq'].map((key) => senseValue(result, key) ?? 0)
  return result.sense ? toHex(Uint8Array.from(codes), '/') : 'none'
}

/** Shows each model's bytes from the first one at which any two part. */
function byteDifference(aspect: string, all: readonly (Uint8Array | undefined)[]): Difference[] {
  const [first, ...others] = all.filter((bytes) => bytes !== undefined)
  if (others.every((bytes) => sameBytes(bytes, first))) return []
  let from = 0
  while (others.every((bytes) => bytes[from] === first[from])) from++
  const values = all.map((bytes) => {
    if (!bytes) return null
    const shown =
      formatBytes(bytes.subarray(from, from + BYTES_SHOWN)) + (bytes.length > from + BYTES_SHOWN ? ' …' : '')
    return `${shown} (${counted(bytes.length, 'byte')} in all)`.trim()
  })
  return [{ aspect: `${aspect} from byte ${from}`, values }]
}

function differencesOf(steps: readonly (StepResult | undefined)[]): Difference[] {
  const results = steps.map((step) => step?.command?.result)
  const worded: Difference[] = [
    { aspect: 'status', values: results.map((result) => (result ? statusWord(result.status) : null)) },
    { aspect: 'sense key/code/qualifier', values: results.map((result) => (result ? senseCodes(result) : null)) },
    { aspect: 'expectations', values: steps.map((step) => (step ? failureTexts(step).join('; ') || 'hold' : null)) },
  ]
  return [
    ...worded.filter(({ values }) => new Set(values.filter((value) => value !== null)).size > 1),
    ...byteDifference(
      'sense',
      results.map((result) => result && (result.sense ?? NO_BYTES)),
    ),
    ...byteDifference(
      'data',
      results.map((result) => result?.data),
    ),
    ...byteDifference(
      'messages in',
      results.map((result) => result?.messagesIn),
    ),
  ]
}

/** Runs one script on each of several models, each on a fresh bench. It yields after every step. */
export function* comparingScript(
  script: Script,
  profiles: readonly Profile[],
  host: Omit<ScriptHost, 'bench'>,
): Generator<void, Comparison> {
  const runs: Comparison['runs'][number][] = []
  for (const profile of profiles) runs.push(yield* runAs(script, profile, host))
  const complete = runs.find(({ result }) => result.error === undefined)?.result.steps ?? []
  const steps = complete.map(({ line, label }, index) => {
    const each = runs.map(({ result }) => result.steps.at(index))
    const elapsedNs = each.map((step) => (step ? step.endNs - step.startNs : null))
    return { line, label, elapsedNs, differences: differencesOf(each) }
  })
  return { name: script.name, runs, steps }
}

export function compareScript(...args: Parameters<typeof comparingScript>): Comparison {
  return toEnd(comparingScript(...args))
}
