import { InputError } from '../../../engine/errors.ts'
import { ADDRESS_FORMATS } from '../../../engine/media/defects/descriptors.ts'
import type { AddressFormat } from '../../../engine/profile/medium-schema.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { counted } from '../../../engine/text/wording.ts'
import { type Changes, type Method, NO_CHANGES, type Place } from '../../../shared/api/defects.ts'
import { client } from '../../client.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { cdbFor } from '../../scsi/requests.ts'
import ApplyDialog from './ApplyDialog.vue'
import { editorOf } from './editor.ts'
import DefectDialog from './DefectDialog.vue'
import ExportDialog from './ExportDialog.vue'
import { sendAsHost, showAnswer } from './host.ts'
import ImportDialog from './ImportDialog.vue'
import InjectDialog from './InjectDialog.vue'
import { placeInHand } from './per-drive.ts'
import { defectOf, placeOf, type Row } from './rows.ts'
import SeedDialog from './SeedDialog.vue'

/** The place in hand, in a form that the user can edit. */
async function startingPlace(drive: number): Promise<Place> {
  const place = placeInHand(drive).value
  if (!('index' in place)) return place
  const { cylinder, head, sector } = await client.call('defects.trace', { drive, place })
  return { cylinder, head, sector }
}

export async function addDefect(drive: number): Promise<void> {
  await openDialog(DefectDialog, { drive, start: await startingPlace(drive) })
}

export async function injectFault(drive: number): Promise<void> {
  await openDialog(InjectDialog, { drive, start: await startingPlace(drive) })
}

export function editRow(drive: number, row: Row): Promise<void> {
  return openDialog(row.kind === 'damage' ? InjectDialog : DefectDialog, { drive, row, start: placeOf(row) })
}

export async function deleteRows(drive: number, rows: readonly Row[]): Promise<void> {
  await editorOf(drive).edit(`Delete ${counted(rows.length, 'row')}`, { remove: rows })
}

export function importList(drive: number, given: { pasted?: string; dropped?: File } = {}): Promise<void> {
  return openDialog(ImportDialog, { drive, ...given })
}

export async function exportList(drive: number, selected: readonly Row[] = []): Promise<void> {
  await editorOf(drive).refresh()
  await openDialog(ExportDialog, { drive, selected })
}

export function seedDefects(drive: number): Promise<void> {
  return openDialog(SeedDialog, { drive })
}

async function showPlan(drive: number, title: string, changes: Changes, start: Method): Promise<void> {
  await editorOf(drive).refresh()
  await openDialog(ApplyDialog, { drive, title, changes, start })
}

/** Begins with the gentlest way that can carry out every change. */
export function applyPending(drive: number): Promise<void> {
  const changes = editorOf(drive).changes.value
  const { add, remove } = changes
  if (add.length + remove.length === 0)
    throw new InputError('No change is pending. Add, delete or import defects first.')
  const touchesPrimary = [...add, ...remove].some(({ list }) => list === 'primary')
  const start = touchesPrimary ? 'factory' : remove.length > 0 ? 'format' : 'reassign'
  return showPlan(drive, `Apply ${counted(add.length + remove.length, 'change')}`, changes, start)
}

/** These rows or, with none, the sector in hand. Pending changes are left as they are. */
export async function reassign(drive: number, rows: readonly Row[] = []): Promise<void> {
  const place = placeInHand(drive).value
  const defects = rows.length > 0 ? rows.map(defectOf) : [await client.call('defects.locate', { drive, place })]
  const what =
    rows.length > 0
      ? counted(rows.length, 'selected defect')
      : 'block' in place
        ? `block ${place.block}`
        : 'this sector'
  const add = defects.map((defect) => ({ list: 'grown' as const, defect }))
  await showPlan(drive, `Map out ${what}`, { add, remove: [] }, 'reassign')
}

export function formatUnit(drive: number): Promise<void> {
  return showPlan(drive, 'Format with the lists as they are', NO_CHANGES, 'format')
}

export async function readDefectData(
  drive: number,
  profile: Profile,
  lists: { pList: number; gList: number },
  format: AddressFormat,
): Promise<void> {
  const fields = { ...lists, defectListFormat: ADDRESS_FORMATS[format].code, allocationLength: 0xffff }
  const entry = await sendAsHost(drive, { cdb: cdbFor(profile, 'READ DEFECT DATA', fields) })
  await showAnswer(entry)
}
