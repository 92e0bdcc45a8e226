import type { Surface } from '../surface.ts'
import type { Defect } from './defect.ts'
import { planFormat } from './format-plan.ts'
import type { SparingFailure } from './sparing.ts'

/**
 * Tests every sector of a fresh format, spares too, and maps out those that fail. They are the C list, which joins
 * the G list. `mappedOut` is what the format has mapped out already.
 */
export function certify(surface: Surface, mappedOut: readonly Defect[]): SparingFailure | undefined {
  const { profile, sparing, map } = surface
  const failing = surface.failingSectors(0, surface.layout.sectors).filter((index) => {
    const unit = map.unitAt(index)
    return unit !== undefined && !map.bad.has(unit)
  })
  if (failing.length === 0) return undefined
  const found = failing.map((index) => surface.defectAt(index))
  if (!sparing.available) return 'no-spares-formatted'

  if (profile.defects.format.slipsCertified) {
    const { parameters, primary, grown } = surface
    const mapped = [...mappedOut, ...found]
    const plan = planFormat(profile, { parameters, primary, grown: [...grown, ...found], mapped })
    if (!plan.failure) surface.remap(plan)
    return plan.failure
  }

  if (!surface.grown.hasRoomFor(found.length)) return 'defect-table-full'
  for (const defect of found) surface.grown.add(defect)
  const failure = relocateAll(surface, failing)
  surface.defectsChanged()
  return failure
}

function relocateAll({ sparing, map }: Surface, failing: readonly number[]): SparingFailure | undefined {
  const homeless = new Set<number>()
  for (const index of failing) {
    const unit = map.unitAt(index) ?? index
    const logical = map.logicalAt(unit)
    // Failed spares are marked first, so that no block is given one.
    if (logical === undefined) map.bad.add(unit)
    else homeless.add(logical)
  }
  for (const logical of homeless) {
    if (!sparing.fitsTable(0, map.nextMoved(logical) === logical ? 0 : 1)) return 'defect-table-full'
    const spare = sparing.spareFor(logical)
    if (spare === undefined) return 'no-spare'
    sparing.replace(logical, spare)
  }
  return undefined
}
