import { concat } from '../bytes.ts'
import { InputError } from '../errors.ts'
import { commandLayouts, dialectOf } from '../profile/dialect.ts'
import type { Profile } from '../profile/schema.ts'
import type { CommandLayout } from '../scsi/command-layout.ts'
import { findField, isNumeric, pack } from '../scsi/fields.ts'
import { parseBytes } from '../text/byte-text.ts'
import { parseNumber } from '../text/numbers.ts'
import { counted, quote, suggestion } from '../text/wording.ts'
import type { Random } from '../time/random.ts'
import { type Named, sliceOf } from './expectations.ts'
import type { NumberSpec, OutSpec, StepSpec } from './schema.ts'

/** What a step's values may depend on. */
export interface Scope {
  /** The repeats around it, outermost first. Passes count from 0. */
  readonly repeats: readonly { readonly counter: string | undefined; readonly pass: number }[]
  /** Numbers and data are drawn apart, so a loop that reads meets the addresses of one that wrote with the same seed. */
  readonly numbers: Random
  readonly data: Random
}

export function numberOf(spec: NumberSpec, { repeats, numbers }: Scope): number {
  if (typeof spec === 'number') return spec
  const { step = 1 } = spec
  if ('random' in spec) {
    const [least, greatest] = spec.random
    return least + step * numbers.below(Math.floor((greatest - least) / step) + 1)
  }
  const repeat = repeats.findLast(({ counter }) => spec.counter === undefined || counter === spec.counter)
  return spec.start + step * (repeat?.pass ?? 0)
}

function simplified(name: string): string {
  return name.toUpperCase().replace(/[^A-Z0-9]/g, '')
}

const layoutsByName = new WeakMap<Profile, Map<string, CommandLayout>>()

/** By the standard's name or the manual's. A command that the drive lacks can be named too, to see it refused. */
function layoutNamed(name: string, profile: Profile): CommandLayout {
  const { tables, commands } = dialectOf(profile)
  let layouts = layoutsByName.get(profile)
  if (!layouts) {
    const titled = commands.all.map(({ title, fullLayout }) => [title, fullLayout] as const)
    layouts = new Map([...commandLayouts(tables), ...titled].map(([title, layout]) => [simplified(title), layout]))
    layoutsByName.set(profile, layouts)
  }
  const layout = layouts.get(simplified(name))
  if (layout) return layout
  const known = [...commandLayouts(tables).keys()]
  const longer = known.filter((other) => other.startsWith(`${name.toUpperCase()}(`))
  throw new InputError(
    `${profile.id} knows no command ${quote(name)}${suggestion(name, longer.length > 0 ? longer : known)}`,
  )
}

/** Builds the CDB of a step that names its command. */
export function cdbOf(
  name: string,
  step: StepSpec,
  profile: Profile,
  valueOf: (spec: NumberSpec) => number,
): Uint8Array {
  const layout = layoutNamed(name, profile)
  const values: Record<string, number> = { opcode: layout.opcode }
  for (const [key, spec] of Object.entries({ lba: step.lba, blocks: step.blocks, ...step.fields })) {
    if (spec === undefined) continue
    const field = findField(layout, key)
    if (!field || !isNumeric(field)) {
      const known = layout.fields.filter(isNumeric).map((other) => other.key)
      throw new InputError(`${layout.name} has no field ${quote(key)}${suggestion(key, known)}`)
    }
    const value = typeof spec === 'boolean' ? Number(spec) : valueOf(spec)
    const isLength = key === layout.transfer?.field
    // A relative address is the one signed field of a CDB.
    const least = key === 'lba' && step.fields?.relAdr ? -(2 ** (field.bits - 1)) : 0
    const greatest = (isLength ? layout.transfer.zeroMeans : undefined) ?? 2 ** field.bits - 1
    if (value < least || value > greatest) {
      throw new InputError(`${key} of ${layout.name} must be from ${least} to ${greatest}, not ${value}`)
    }
    values[key] = value
  }
  return pack(layout, values)
}

/** The DATA OUT of a step, or the reason why an earlier step did not give what it is made of. */
export function outOf(spec: OutSpec, { data }: Scope, named: Named): Uint8Array | string {
  if (typeof spec === 'string') return parseBytes(spec)
  if ('random' in spec) return new Uint8Array(spec.random).map(() => data.below(256))
  const source = sliceOf(spec, named(spec.from))
  if (typeof source === 'string') return source
  let bytes: Uint8Array = source.slice()
  for (const edit of ['set', 'xor'] as const) {
    for (const [key, text] of Object.entries(spec[edit] ?? {})) {
      const offset = parseNumber(key)
      const change = parseBytes(text)
      const excess = offset + change.length - bytes.length
      // `set` may add bytes at the end, but may not leave a gap.
      if (edit === 'set' ? offset > bytes.length : excess > 0) {
        return `only ${counted(bytes.length, 'byte')} to edit at offset ${offset}`
      }
      if (excess > 0) bytes = concat([bytes, new Uint8Array(excess)])
      bytes.set(edit === 'set' ? change : change.map((flips, index) => flips ^ bytes[offset + index]), offset)
    }
  }
  return bytes
}
