import { MemoryMedium } from '../../../engine/media/memory-medium.ts'
import { Surface } from '../../../engine/media/surface.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { type Problem, problemIn } from '../../../engine/text/problems.ts'
import { childOf, type Tree } from '../../../engine/text/tree.ts'

/** More than this share of the sectors left over is no longer rounding, nor a maker's reserve. */
const MOST_LEFT_OVER = 0.05
/** Whole tracks and cylinders are a coarse measure for a very small disk. */
const ROUNDING_BLOCKS = 2048

/**
 * A capacity well below what the file's own zones hold works, since the rest become spares, but is likely a slip.
 * A file that only cuts down the capacity of the model that it extends means to.
 */
export function unusedZones(profile: Profile, tree: Tree): Problem[] {
  const written = childOf(tree, 'geometry')
  const { blocks, ...unlimited } = profile.geometry
  if (blocks === undefined || !(childOf(written, 'zones') ?? childOf(written, 'heads'))) return []
  const [given, possible] = [profile.geometry, unlimited].map(
    (geometry) => new Surface({ ...profile, geometry }, new MemoryMedium()).blocks,
  )
  if (given >= possible * (1 - MOST_LEFT_OVER) - ROUNDING_BLOCKS) return []
  const cause = `the capacity is ${given} blocks, but the zones hold ${possible}; the rest become spares`
  return [problemIn(tree, { path: ['geometry', 'blocks'], cause })]
}
