import type { SectorFault } from '../../../engine/drive/faults.ts'
import { type Defect, placeKey } from '../../../engine/media/defects/defect.ts'
import type { DefectView } from '../../../engine/media/defects/describe.ts'
import type { DefectsView, Flaw, Listed, ListName, Place } from '../../../shared/api/defects.ts'
import type { Sort } from '../../kit/types.ts'
import { faultText } from './faults.ts'

export type Kind = ListName | 'damage'

export const KIND_NAMES: Readonly<Record<Kind, string>> = { primary: 'P list', grown: 'G list', damage: 'Damage' }

/** A line of the table and a mark on the map. */
export interface Row extends DefectView {
  /** Stays the same while the lists change around it. */
  id: string
  kind: Kind
  fault?: SectorFault
  /** A change that has not been applied yet. */
  pending?: 'add' | 'remove'
  /** Of a pending addition: it brings real damage with it. */
  damaged?: boolean
}

export const listedKey = ({ list, defect }: Listed): string => `${list} ${placeKey(defect)}`

export function listRows(surface: DefectsView): Row[] {
  return (['primary', 'grown'] as const).flatMap((kind) =>
    surface[kind].map((view) => ({ ...view, kind, id: listedKey({ list: kind, defect: view }) })),
  )
}

export function damageRows({ damage }: DefectsView): Row[] {
  return damage.map((view) => ({ ...view, kind: 'damage', id: `damage ${placeKey(view)} ${faultText(view.fault)}` }))
}

export function defectOf({ cylinder, head, bytesFromIndex, exact }: Row): Defect {
  return { cylinder, head, bytesFromIndex, exact }
}

/** In the form that it was given in. */
export function placeOf({ cylinder, head, sector, bytesFromIndex, exact }: DefectView): Place {
  return exact || sector === undefined ? { cylinder, head, bytesFromIndex } : { cylinder, head, sector }
}

export function placeText({ cylinder, head, sector, bytesFromIndex, exact }: Omit<DefectView, 'mappedOut'>): string {
  const within = [
    ...(sector === undefined ? [] : [`sector ${sector}`]),
    ...(bytesFromIndex !== undefined && (exact || sector === undefined) ? [`${bytesFromIndex} bytes from index`] : []),
  ]
  return `cylinder ${cylinder}, head ${head}, ${within.join(', ') || 'whole track'}`
}

export function flawOf({ cylinder, head, bytesFromIndex, fault }: Omit<Flaw, 'place'> & Defect): Flaw {
  return { place: { cylinder, head, bytesFromIndex }, fault }
}

export function stateText(row: Row): string {
  if (row.pending) return row.pending === 'add' ? 'To add' : 'To delete'
  if (row.fault) return faultText(row.fault) + (row.mappedOut ? ', mapped out' : '')
  if (row.mappedOut) return row.movedBlock === undefined ? 'Mapped out' : 'Moved to a spare'
  if (row.block !== undefined) return 'Still in use'
  return row.bytesFromIndex !== undefined && row.sector === undefined ? 'In the gap' : 'In no block'
}

const KIND_ORDER = { damage: 0, grown: 1, primary: 2 }

const SORT_VALUES: Readonly<Partial<Record<string, (row: Row) => number | string>>> = {
  kind: (row) => (row.pending ? -1 : KIND_ORDER[row.kind]),
  head: (row) => row.head,
  sector: (row) => row.sector ?? -1,
  bytesFromIndex: (row) => row.bytesFromIndex ?? -1,
  block: (row) => row.block ?? row.movedBlock ?? Infinity,
  state: stateText,
}

function byPlace(a: Row, b: Row): number {
  return a.cylinder - b.cylinder || a.head - b.head || (a.bytesFromIndex ?? -1) - (b.bytesFromIndex ?? -1)
}

/** By one column, and then by place. By list, what is pending and what is new come first. */
export function sorted(rows: readonly Row[], { key, descending }: Sort): Row[] {
  const valueOf = SORT_VALUES[key] ?? (() => 0)
  const ascending = rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort((a, b) => (a.value === b.value ? byPlace(a.row, b.row) : a.value < b.value ? -1 : 1))
    .map(({ row }) => row)
  return descending ? ascending.reverse() : ascending
}
