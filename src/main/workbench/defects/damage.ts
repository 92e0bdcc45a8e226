import { isDeepStrictEqual } from 'node:util'
import { InputError } from '../../../engine/errors.ts'
import { type Damage, DamageMap } from '../../../engine/media/defects/damage.ts'
import { placeKey } from '../../../engine/media/defects/defect.ts'
import { placeFault } from '../../../engine/media/defects/factory.ts'
import { groupBy } from '../../../engine/media/group-by.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { Flaw } from '../../../shared/api/defects.ts'
import type { StoredDrive } from '../../store/drives.ts'
import type { Workspace } from '../../store/workspace.ts'
import { defectAtPlace, entryOf } from './places.ts'

function toDamage(surface: Surface, { place, fault }: Flaw): Damage {
  const { cylinder, head, bytesFromIndex } = defectAtPlace(surface, place)
  if (bytesFromIndex === undefined) {
    throw new InputError(`Damage needs a sector or bytes from index, not all of cylinder ${cylinder}, head ${head}`)
  }
  // Any sector will do to check the fault, and to strip it of an address of its own.
  const checked = placeFault(surface, { ...fault, lba: 0, at: undefined }).fault
  return { cylinder, head, bytesFromIndex, fault: checked }
}

function without(all: readonly Damage[], unwanted: readonly Damage[]): Damage[] {
  const byPlace = groupBy(unwanted, placeKey)
  return all.filter((flaw) => !byPlace.get(placeKey(flaw))?.some(({ fault }) => isDeepStrictEqual(fault, flaw.fault)))
}

/** One new fault on a sector is an event of the bench, which a script can repeat. False if it is not that simple. */
function injectAsEvent(workspace: Workspace, stored: StoredDrive, { place }: Flaw, damage: Damage): boolean {
  const { drive } = stored
  const { surface, dataPath } = drive
  const { cylinder, head, sector } = entryOf(surface.layout, damage)
  if (sector === undefined || ('bytesFromIndex' in place && place.bytesFromIndex !== undefined)) return false
  const at = { cylinder, head, sector }
  workspace.bench.inject(drive, { ...damage.fault, ...('block' in place ? { lba: place.block } : { at }) })

  const { block } = surface.placeOf(surface.layout.indexOf(at))
  const cached = dataPath
    .view()
    .segments.some(
      ({ firstBlock, blocks }) => block !== undefined && block >= firstBlock && block < firstBlock + blocks,
    )
  if (cached) workspace.edit('Read cache emptied, to let the fault show', stored, () => dataPath.invalidate())
  return true
}

/** Changes the damage and keeps the data. The next READ of a changed sector goes to the medium. */
export function editDamage(
  workspace: Workspace,
  stored: StoredDrive,
  add: readonly Flaw[],
  remove: readonly Flaw[],
): { added: Damage[]; removed: Damage[] } {
  const { surface, dataPath } = stored.drive
  const before = surface.damage.list()
  const [fresh, unwanted] = [add, remove].map((flaws) => flaws.map((flaw) => toDamage(surface, flaw)))
  const after = new DamageMap(surface.layout, [...without(before, unwanted), ...fresh]).list()
  const [added, removed] = [without(after, before), without(before, after)]
  if (added.length + removed.length === 0) return { added, removed }
  if (add.length === 1 && remove.length === 0 && injectAsEvent(workspace, stored, add[0], fresh[0])) {
    return { added, removed }
  }
  const parts = [
    ...(added.length > 0 ? [`${counted(added.length, 'fault')} added`] : []),
    ...(removed.length > 0 ? [`${counted(removed.length, 'fault')} removed`] : []),
  ]
  workspace.edit(`Damage: ${parts.join(', ')}`, stored, () => {
    dataPath.invalidate()
    surface.replaceDamage(after)
  })
  return { added, removed }
}
