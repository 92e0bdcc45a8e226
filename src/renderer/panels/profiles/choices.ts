import type { Profile } from '../../../engine/profile/schema.ts'
import type { DumpKind } from '../../../engine/scsi/decode/dump-kinds.ts'
import type { ProfileRow } from '../../../shared/api/profiles.ts'
import type { Choice } from '../../kit/types.ts'
import { UNLOADED } from './shelf.ts'

const DUMP_LABELS: Readonly<Record<DumpKind, string>> = {
  cdb: 'A CDB',
  sense: 'Sense data',
  inquiry: 'INQUIRY data',
  mode: 'Mode pages',
  log: 'Log pages',
  vpd: 'VPD pages',
  capacity: 'READ CAPACITY data',
  defects: 'A defect list',
  diagnostic: 'A diagnostic page',
  messages: 'Messages',
}

export function dumpChoices(kinds: readonly DumpKind[]): Choice<DumpKind>[] {
  return kinds.map((value) => ({ value, label: DUMP_LABELS[value] }))
}

export function groupOf({ builtIn }: ProfileRow): string {
  return builtIn ? 'Built in' : 'In this workspace'
}

export function modelChoices(rows: readonly ProfileRow[]): Choice<string>[] {
  return rows
    .filter(({ id }) => id !== UNLOADED)
    .map((row) => ({ value: row.id, label: row.name, group: groupOf(row) }))
}

export function variantChoices({ variants }: Profile): Choice<string>[] {
  return Object.entries(variants).map(([value, { label }]) => ({ value, label }))
}
