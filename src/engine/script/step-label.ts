import type { StepSpec } from './schema.ts'
import { kindOf } from './step-rules.ts'

const LONGEST = 60

/** A step in a few words, for reports: `READ(10)`, `cdb 12 00 00 00 24 00`, `power cycle`. */
export function labelOf(step: StepSpec): string {
  const kind = kindOf(step) ?? 'cdb'
  const value = step[kind] ?? ''
  const detail =
    typeof value !== 'object' ? String(value) : kind === 'inject' ? String(value.kind) : Object.keys(value).join(', ')
  const label = kind === 'command' ? detail : `${kind} ${detail}`
  return label.length > LONGEST ? `${label.slice(0, LONGEST)}…` : label
}
