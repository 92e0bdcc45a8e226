import { InputError } from '../errors.ts'
import { readTree } from '../text/document.ts'
import { mergeTrees, type Tree, treeOf } from '../text/tree.ts'
import { quote, suggestion } from '../text/wording.ts'
import { type Variant, variantSchema } from './board-schema.ts'
import { type Profile, profileSchema } from './schema.ts'

const overlays = new Map([[variantSchema.shape.with, profileSchema]])
const boards = new WeakMap<Profile, Map<string, Profile>>()

/** Reads a profile whose `extends` are merged in. A variant's `with` is read by the types of what it replaces. */
export function readProfileTree(tree: Tree): Profile {
  return readTree(tree, profileSchema, { overlays, nullDeletes: true })
}

export function defaultVariant(profile: Profile): string {
  return Object.keys(profile.variants)[0]
}

export function jumpersOn(variant: Variant): string[] {
  return variant.headers.flatMap(({ positions }) => positions.filter((name) => name !== null))
}

function buildBoard(profile: Profile, name: string): Profile {
  const variant = profile.variants[name]
  const differs = Object.keys(variant.with).length > 0
  const merged = differs
    ? readProfileTree(mergeTrees(treeOf(profile, profile.id), treeOf(variant.with, profile.id)))
    : profile
  const present = new Set(jumpersOn(variant))
  return {
    ...merged,
    variants: { [name]: { ...variant, with: {} } },
    jumpers: Object.fromEntries(Object.entries(merged.jumpers).filter(([jumper]) => present.has(jumper))),
  }
}

/** The profile of one board: a whole profile again, with that one variant and only the jumpers on its headers. */
export function withVariant(profile: Profile, name: string = defaultVariant(profile)): Profile {
  if (!Object.hasOwn(profile.variants, name)) {
    throw new InputError(
      `${profile.id} has no variant ${quote(name)}${suggestion(name, Object.keys(profile.variants))}`,
    )
  }
  const built = boards.get(profile) ?? new Map<string, Profile>()
  const board = built.get(name) ?? buildBoard(profile, name)
  boards.set(profile, built.set(name, board))
  return board
}
