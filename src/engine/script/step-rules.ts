import { faultSchema } from '../drive/faults.ts'
import { parseDuration } from '../text/durations.ts'
import type { Finding } from '../text/problems.ts'
import type { Path } from '../text/tree.ts'
import { counted, either, quote, suggestion } from '../text/wording.ts'
import type { Expectation } from './expectation-schema.ts'
import { namesUsedBy, withinExpectation } from './expectations.ts'
import { MAX_STEPS, type ScriptSpec, SECTOR_FAULTS, type StepSpec } from './schema.ts'

const DRIVE_KEYS = ['target', 'drive'] as const
const COMMAND_KEYS = [
  ...DRIVE_KEYS,
  ...(['initiator', 'lun', 'port', 'out', 'messages', 'parityError', 'host'] as const),
  ...(['autosense', 'as', 'background', 'expect'] as const),
]

/** The key that makes each kind of step, and the others that it takes beside `at`. */
const STEP_KEYS = {
  cdb: COMMAND_KEYS,
  command: [...COMMAND_KEYS, 'lba', 'blocks', 'fields'],
  messages: COMMAND_KEYS,
  await: ['expect'],
  power: DRIVE_KEYS,
  reset: ['port'],
  wait: [],
  jumpers: DRIVE_KEYS,
  quirks: DRIVE_KEYS,
  inject: [...DRIVE_KEYS, 'lba'],
  repeat: ['steps', 'counter', 'seed'],
} as const satisfies Partial<Record<keyof StepSpec, readonly (keyof StepSpec)[]>>

export type StepKind = keyof typeof STEP_KEYS

const STEP_KINDS = Object.keys(STEP_KEYS) as StepKind[]

export function kindOf(step: StepSpec): StepKind | undefined {
  return STEP_KINDS.find((kind) => step[kind] !== undefined)
}

export function everyStep<T extends { readonly steps?: readonly T[] }>(steps: readonly T[]): T[] {
  return steps.flatMap((step) => [step, ...everyStep(step.steps ?? [])])
}

/** How many steps a run takes, with each pass of a repeat written out. */
export function countSteps(steps: readonly StepSpec[]): number {
  return steps.reduce(
    (sum, { repeat, steps: body = [] }) => sum + (repeat === undefined ? 1 : repeat * countSteps(body)),
    0,
  )
}

/** The rules that span keys and steps, which the schema cannot state. */
class StepRules {
  readonly findings: Finding[] = []
  /** The names given so far, and whether each is a background command's. */
  private readonly named = new Map<string, boolean>()
  private readonly allNames: ReadonlySet<string>
  private readonly driveNames: readonly string[]

  constructor({ steps, drives }: ScriptSpec) {
    this.allNames = new Set(everyStep(steps).flatMap((step) => step.as ?? []))
    this.driveNames = drives.flatMap((drive) => drive.name ?? [])
  }

  /** `counters` has an entry for each repeat around these steps. */
  checkSteps(steps: readonly StepSpec[], base: Path, counters: readonly (string | undefined)[]): void {
    steps.forEach((step, index) => {
      const path = [...base, 'steps', index]
      if (!this.checkKeys(step, path)) return
      this.checkNumbers(step, path, counters)
      this.checkNames(step, path)
      if (step.inject !== undefined) this.checkFault(step.inject, step.lba !== undefined, [...path, 'inject'])
      if (step.expect) this.checkTimes(step.expect, [...path, 'expect'])
      if (step.steps) this.checkSteps(step.steps, path, [...counters, step.counter])
    })
  }

  private refuse(path: Path, cause: string): void {
    this.findings.push({ path, cause })
  }

  private checkKeys(step: StepSpec, path: Path): boolean {
    const kind = kindOf(step)
    if (!kind) {
      this.refuse(path, `a step needs one of ${either(STEP_KINDS)}`)
      return false
    }
    const taken: readonly string[] = [kind, 'at', ...STEP_KEYS[kind]]
    const strays = Object.keys(step).filter((key) => !taken.includes(key))
    for (const key of strays) {
      const hint = key in STEP_KEYS ? '; start a new step with "- "' : ''
      this.refuse([...path, key], `does not belong in a step with ${kind}${hint}`)
    }
    if (step.target !== undefined && step.drive !== undefined) this.refuse(path, 'takes target or drive, not both')
    if (kind === 'repeat' && !step.steps?.length) this.refuse(path, 'a repeat needs steps')
    for (const key of ['lba', 'blocks'] as const) {
      if (key in step && step.fields?.[key] !== undefined) this.refuse([...path, key], 'is given in fields as well')
    }
    return strays.length === 0
  }

  private checkNumbers(
    { lba, blocks, fields = {} }: StepSpec,
    path: Path,
    counters: readonly (string | undefined)[],
  ): void {
    for (const [key, value] of Object.entries({ lba, blocks, ...fields })) {
      if (typeof value !== 'object') continue
      const where = key in fields ? [...path, 'fields', key] : [...path, key]
      if ('random' in value) {
        if (value.random[0] > value.random[1]) this.refuse(where, 'random needs the least value first')
      } else if (counters.length === 0) {
        this.refuse(where, 'counts passes, but is not inside a repeat')
      } else if (value.counter !== undefined && !counters.includes(value.counter)) {
        this.refuse(where, `no repeat around this step has the counter ${quote(value.counter)}`)
      }
    }
  }

  private checkNames(step: StepSpec, path: Path): void {
    const { drive, out, expect = {} } = step
    if (drive !== undefined && !this.driveNames.includes(drive)) {
      this.refuse([...path, 'drive'], `no drive has the name ${quote(drive)}${suggestion(drive, this.driveNames)}`)
    }
    if (typeof out === 'object' && 'from' in out) this.needEarlier(out.from, [...path, 'out'])
    if (step.await !== undefined) {
      this.needEarlier(step.await, [...path, 'await'])
      if (this.named.get(step.await) === false) {
        this.refuse([...path, 'await'], `${quote(step.await)} was not started with "background: true"`)
      }
    }
    for (const { key, name } of namesUsedBy(expect)) {
      if (!this.allNames.has(name)) this.refuse([...path, 'expect', key], `no step has "as: ${name}"`)
    }
    if (step.as !== undefined) this.named.set(step.as, Boolean(step.background))
  }

  private needEarlier(name: string, path: Path): void {
    if (!this.named.has(name)) this.refuse(path, `no earlier step has "as: ${name}"`)
  }

  private checkFault(inject: NonNullable<StepSpec['inject']>, hasLba: boolean, path: Path): void {
    const fault = typeof inject === 'string' ? { kind: inject } : inject
    const places = [hasLba, 'lba' in fault, 'at' in fault].filter(Boolean).length
    const missing = faultSchema.safeParse(fault).error?.issues.map((issue) => `${String(issue.path[0])}: …`)
    if (missing) this.refuse(path, `needs more: write { kind: ${fault.kind}, ${missing.join(', ')} }`)
    else if (!SECTOR_FAULTS.includes(fault.kind) && places > 0)
      this.refuse(path, 'is a fault of the drive and takes no lba')
    else if (SECTOR_FAULTS.includes(fault.kind) && places !== 1)
      this.refuse(path, 'needs one sector: give lba, or at inside it')
  }

  private checkTimes(expectation: Expectation, path: Path): void {
    for (const part of withinExpectation(expectation)) {
      for (const key of ['elapsed', 'startsAt', 'endsAt'] as const) {
        const range = part[key]
        if (typeof range !== 'object') continue
        if (!range.min && !range.max) this.refuse([...path, key], 'needs min or max')
        else if (range.min && range.max && parseDuration(range.min) > parseDuration(range.max)) {
          this.refuse([...path, key], 'has its min above its max')
        }
      }
    }
  }
}

function* driveFindings({ drives, state, start }: ScriptSpec): Generator<Finding> {
  if (drives.length === 0 && state === undefined) yield { path: ['drives'], cause: 'needs at least one drive' }
  if (state !== undefined && start !== undefined) yield { path: ['start'], cause: 'does not go with a saved state' }
  for (const [index, { model, profile, name }] of drives.entries()) {
    const path = ['drives', index]
    if (model === undefined && !profile) yield { path: [...path, 'model'], cause: 'is missing' }
    if (model !== undefined && profile) yield { path, cause: 'takes model or profile, not both' }
    if (name !== undefined && drives.findIndex((other) => other.name === name) < index) {
      yield { path: [...path, 'name'], cause: `another drive is called ${quote(name)} too` }
    }
  }
}

export function scriptFindings(script: ScriptSpec): Finding[] {
  const rules = new StepRules(script)
  rules.checkSteps(script.steps, [], [])
  const findings = [...driveFindings(script), ...rules.findings]
  if (countSteps(script.steps) > MAX_STEPS) {
    findings.push({
      path: ['steps'],
      cause: `with their repeats, these are over the limit of ${counted(MAX_STEPS, 'step')}`,
    })
  }
  return findings
}
