import type { SectorFault } from '../../drive/faults.ts'
import { InputError } from '../../errors.ts'
import { Random } from '../../time/random.ts'
import { factoryParameters, feasible } from '../layout/parameters.ts'
import { TrackLayout } from '../layout/track-layout.ts'
import type { SectorAddress } from '../layout/types.ts'
import type { Surface } from '../surface.ts'
import { damageAt, DamageMap, type Damage } from './damage.ts'
import { middleOf, placeKey, toDefect, type Defect, type DefectEntry } from './defect.ts'
import { planFormat, SPARING_FAILURES, type FormatPlan, type FormatRequest, type MediumProfile } from './format-plan.ts'
import type { FormatRecord } from './surface-record.ts'

/** A P list entry. With `damaged` its sector really is unreadable, as a format with DPRY will show. */
export type FactoryDefect = DefectEntry & { readonly damaged?: boolean }

const BYTES_PER_SEEDED_DEFECT = 10_000_000

function requirePlan(profile: MediumProfile, request: FormatRequest): FormatPlan {
  const plan = planFormat(profile, request)
  if (!plan.failure) return plan
  throw new InputError(`${plan.mapped.length} defects cannot be mapped out: ${SPARING_FAILURES[plan.failure]}`)
}

function factoryLayout({ geometry }: MediumProfile): TrackLayout {
  return new TrackLayout(geometry, feasible(geometry, factoryParameters(geometry)))
}

export function factoryFormat(
  profile: MediumProfile,
  defects: readonly FactoryDefect[],
): { format: FormatRecord; plan: FormatPlan; damage: Damage[] } {
  const layout = factoryLayout(profile)
  const { parameters } = layout
  const primary = [...profile.defects.primary, ...defects].map((entry) => toDefect(layout, entry))
  const damage = defects
    .filter(({ damaged }) => damaged)
    .map((entry) => flawAt(layout, entry, { kind: 'unrecoverable' }))
  const format = { parameters, blank: profile.defects.format.fill, interrupted: false, sectorsPerBlock: 1 }
  return { format, plan: requirePlan(profile, { parameters, primary, grown: [] }), damage }
}

function flawAt(layout: TrackLayout, entry: DefectEntry, fault: SectorFault): Damage {
  const { cylinder, head, bytesFromIndex } = toDefect(layout, entry)
  if (bytesFromIndex === undefined) throw new InputError('Damage needs a sector, or bytes from index')
  return damageAt({ cylinder, head, bytesFromIndex }, fault)
}

/** Where a fault goes on the surface as it is now. */
export function placeFault(surface: Surface, fault: SectorFault): Damage {
  const { layout } = surface
  const { lba, at } = fault
  const bits = surface.sectorSize * 8
  if (fault.kind === 'burst' && fault.bit + fault.bits > bits) {
    throw new InputError(`A burst of ${fault.bits} bits from bit ${fault.bit} does not fit in a sector of ${bits} bits`)
  }
  if (at && lba === undefined) return flawAt(layout, at, fault)
  if (at || lba === undefined) throw new InputError(`The fault "${fault.kind}" needs either \`lba\` or \`at\``)
  const end = surface.spaceEnd(lba)
  if (lba >= end) throw new InputError(`There is no block ${lba} to damage: the last block is ${end - 1}`)
  return damageAt(middleOf(layout, surface.placeOfBlock(lba)), fault)
}

/** Factory defects that depend on the seed alone. By default one in 10 MB, and at most an eighth of the spares. */
export function seededDefects(
  profile: MediumProfile,
  seed: number,
  count?: number,
): (SectorAddress & { damaged: true })[] {
  const layout = factoryLayout(profile)
  const { parameters } = layout
  const shipped = profile.defects.primary.map((entry) => toDefect(layout, entry))
  const { sparing } = requirePlan(profile, { parameters, primary: shipped, grown: [] })
  const { entries, perRelocation } = profile.defects.table
  const room = Math.min(sparing.spares().left, Math.floor(entries / perRelocation) - shipped.length, layout.sectors)
  const usual = Math.round((layout.sectors * parameters.sectorSize) / BYTES_PER_SEEDED_DEFECT)
  const wanted = count ?? Math.max(0, Math.min(usual, room >> 3))
  if (wanted > room) throw new InputError(`This drive can map out at most ${room} defects, not ${wanted}`)

  const random = new Random(seed)
  const indexes = new Set<number>()
  while (indexes.size < wanted) indexes.add(random.below(layout.sectors))
  return [...indexes]
    .sort((a, b) => a - b)
    .map((index) => {
      const { cylinder, head, sector } = layout.addressOf(index)
      return { cylinder, head, sector, damaged: true }
    })
}

/** Each list that is given replaces the drive's. */
export interface FactoryEdit {
  readonly primary?: readonly DefectEntry[]
  readonly grown?: readonly DefectEntry[]
  readonly damage?: readonly (DefectEntry & { readonly fault: SectorFault })[]
}

/** An entry of `describeSurface` that comes back unchanged must stay the defect that it was. */
function editedList(surface: Surface, list: Iterable<Defect>, entries: readonly DefectEntry[] | undefined): Defect[] {
  if (!entries) return [...list]
  const known = new Map(Array.from(list, (defect) => [placeKey(defect), defect]))
  return entries.map((entry) => {
    const defect = toDefect(surface.layout, entry)
    return known.get(placeKey(defect)) ?? defect
  })
}

/**
 * Changes the surface behind the drive's back. New lists are mapped out by an instant format, which erases the data;
 * new damage alone keeps it. Throws an `InputError`, and then changes nothing.
 */
export function factoryEdit(surface: Surface, edit: FactoryEdit): void {
  const { profile, layout, parameters } = surface
  const flaws = edit.damage?.map((entry) => flawAt(layout, entry, entry.fault))
  const damage = flaws && new DamageMap(layout, flaws)
  if (edit.primary || edit.grown) {
    const primary = editedList(surface, surface.primary, edit.primary)
    const grown = editedList(surface, surface.grown, edit.grown)
    surface.beginFormat(requirePlan(profile, { parameters, primary, grown }), profile.defects.format.fill)
    surface.finishFormat()
  }
  if (damage) surface.replaceDamage(damage.list())
}
