import type { Profile } from './schema.ts'

export type Provenance = Profile['provenance'][string]

export interface ListedValue extends Partial<Provenance> {
  /** Such as `geometry.zones.0.cylinders`. */
  readonly path: string
  readonly text: string
}

/** Where the value at a dotted path comes from: the longest entry of `provenance` that covers it. */
export function provenanceOf({ provenance }: Profile, path: string): Provenance | undefined {
  const keys = path.split('.')
  const covering = keys.map((_, index) => keys.slice(0, index + 1).join('.'))
  const longest = covering.findLast((prefix) => Object.hasOwn(provenance, prefix))
  return longest === undefined ? undefined : provenance[longest]
}

function isCompound(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function leaves(value: unknown, path: readonly string[]): [string, string][] {
  const isPlainList = Array.isArray(value) && !value.some(isCompound)
  if (isPlainList) return [[path.join('.'), `[${value.map(String).join(', ')}]`]]
  if (value === undefined) return []
  if (!isCompound(value)) return [[path.join('.'), typeof value === 'string' ? value : JSON.stringify(value)]]
  return Object.entries(value).flatMap(([key, item]) => leaves(item, [...path, key]))
}

/** Every value of a profile, each with where it comes from. */
export function listValues(profile: Profile): ListedValue[] {
  return leaves({ ...profile, provenance: undefined }, []).map(([path, text]) => ({
    path,
    text,
    ...provenanceOf(profile, path),
  }))
}
