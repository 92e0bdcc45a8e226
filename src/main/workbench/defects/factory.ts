import type { Drive } from '../../../engine/drive/drive.ts'
import { type Defect, placeKey, toDefect } from '../../../engine/media/defects/defect.ts'
import { factoryEdit, seededDefects } from '../../../engine/media/defects/factory.ts'
import { type FormatPlan, planFormat, SPARING_FAILURES } from '../../../engine/media/defects/format-plan.ts'
import { MemoryMedium } from '../../../engine/media/memory-medium.ts'
import { Surface } from '../../../engine/media/surface.ts'
import { counted, grouped } from '../../../engine/text/wording.ts'
import { type Changes, LIST_NAMES, type ListName, type Plan } from '../../../shared/api/defects.ts'
import type { StoredDrive } from '../../store/drives.ts'
import type { Workspace } from '../../store/workspace.ts'
import { entryOf } from './places.ts'

const LETTERS = { primary: 'P', grown: 'G' }

export function inList(entries: Changes['add'], name: ListName): Defect[] {
  return entries.filter(({ list }) => list === name).map(({ defect }) => defect)
}

/** The entries that the changes leave in a list, before any are added. */
export function keptOf(surface: Surface, { remove }: Changes, name: ListName): Defect[] {
  const removed = new Set(inList(remove, name).map(placeKey))
  return [...surface[name]].filter((defect) => !removed.has(placeKey(defect)))
}

export function allData({ name, drive }: StoredDrive): string {
  return `All data on ${name}: ${counted(drive.surface.blocks, 'block')}`
}

/** Why a format cannot be carried out, or else what it leaves. */
export function forecast({ failure, mapped, primary, grown, sparing }: FormatPlan): Pick<Plan, 'obstacle' | 'notes'> {
  if (failure) {
    const obstacle = `${counted(mapped.length, 'defect')} cannot be mapped out: ${SPARING_FAILURES[failure]}.`
    return { obstacle, notes: [] }
  }
  const lists = `the P list has ${counted(primary.size, 'defect')} and the G list ${grouped(grown.size)}`
  return { notes: [`Afterwards ${lists}, with ${counted(sparing.spares().left, 'spare')} left.`] }
}

export function planFactoryEdit(stored: StoredDrive, changes: Changes): Plan {
  const { surface } = stored.drive
  const [primary, grown] = LIST_NAMES.map((name) => [...keptOf(surface, changes, name), ...inList(changes.add, name)])
  const { obstacle, notes } = forecast(planFormat(surface.profile, { parameters: surface.parameters, primary, grown }))
  const flaws = changes.add.filter(({ damaged }) => damaged).length
  if (flaws > 0) notes.push(`The surface also gets unrecoverable damage at ${counted(flaws, 'seeded defect')}.`)
  return { commands: [], obstacle, loses: [allData(stored)], notes, left: { add: [], remove: [] } }
}

function titleOf({ add, remove }: Changes): string {
  const parts = LIST_NAMES.flatMap((name) => {
    const [added, removed] = [inList(add, name).length, inList(remove, name).length]
    const counts = [...(added > 0 ? [`+${added}`] : []), ...(removed > 0 ? [`−${removed}`] : [])]
    return counts.length > 0 ? [`${LETTERS[name]} list ${counts.join(' ')}`] : []
  })
  return `Factory edit: ${parts.join(', ') || 'formatted with the same lists'}`
}

export function applyFactoryEdit(workspace: Workspace, stored: StoredDrive, changes: Changes): void {
  const { surface, dataPath } = stored.drive
  // Commands under way may still change the lists.
  workspace.settle()
  const { layout } = surface
  const [primary, grown] = LIST_NAMES.map((name) => [
    ...keptOf(surface, changes, name),
    ...inList(changes.add, name).map((defect) => entryOf(layout, defect)),
  ])
  const flaws = changes.add
    .filter(({ damaged }) => damaged)
    .map(({ defect }) => ({ ...defect, fault: { kind: 'unrecoverable' as const } }))
  workspace.edit(titleOf(changes), stored, () => {
    factoryEdit(surface, { primary, grown, damage: [...surface.damage.list(), ...flaws] })
    dataPath.invalidate()
  })
}

/** The seed names sectors of the factory's format, whatever format the drive has now. */
export function seed({ profile }: Drive, seedNumber: number, count: number | undefined): Defect[] {
  const { layout } = new Surface(profile, new MemoryMedium())
  return seededDefects(profile, seedNumber, count).map((address) => toDefect(layout, address))
}
