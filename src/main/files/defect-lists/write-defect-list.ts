import { concat } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import {
  BLOCK_DEFECT,
  BYTES_FROM_INDEX_DEFECT,
  DEFECT_DATA_HEADER,
  DEFECT_FORMAT,
  SECTOR_DEFECT,
} from '../../../engine/scsi/defect-lists.ts'
import { fieldOf, pack } from '../../../engine/scsi/fields.ts'
import { csvLines } from '../text/csv.ts'
import { DEFECT_FORMS, type DefectForm, formOf, type ListEntry } from './entry.ts'

const FORMS = {
  block: { format: DEFECT_FORMAT.block, descriptor: BLOCK_DEFECT },
  sector: { format: DEFECT_FORMAT.sector, descriptor: SECTOR_DEFECT },
  bfi: { format: DEFECT_FORMAT.bytesFromIndex, descriptor: BYTES_FROM_INDEX_DEFECT },
}
const MAX_REPLY_BYTES = 2 ** fieldOf(DEFECT_DATA_HEADER, 'defectListLength').bits - 1

export interface DefectTable {
  readonly header: string[]
  readonly rows: (string | number)[][]
}

/** A table with the columns that these entries need, named as in the JSON. */
export function defectTable(entries: readonly ListEntry[]): DefectTable {
  const used = formsOf(entries)
  const keys = (used.length > 0 ? used : DEFECT_FORMS).flatMap((form) =>
    FORMS[form].descriptor.fields.map(({ key }) => key),
  )
  const header = [...(entries.some(({ list }) => list) ? ['list'] : []), ...new Set(keys)]
  const rows = entries.map(({ defect, list }) => {
    const values: Record<string, string | number | undefined> = { ...defect, list }
    return header.map((key) => values[key] ?? '')
  })
  return { header, rows }
}

export function defectsAsCsv(entries: readonly ListEntry[]): string {
  const { header, rows } = defectTable(entries)
  return [...csvLines(header, rows)].join('')
}

/** One reply to READ DEFECT DATA, in the entries' order. Its header names the lists that they are from, or else both. */
export function defectsAsRaw(entries: readonly ListEntry[]): Uint8Array {
  const [form = 'sector', ...others] = formsOf(entries)
  if (others.length > 0)
    throw new InputError('raw defect data has one form, and this list has several; convert it first')
  const { format, descriptor } = FORMS[form]
  const most = Math.floor(MAX_REPLY_BYTES / descriptor.length)
  if (entries.length > most) {
    throw new InputError(
      `raw defect data holds at most ${most} such entries, not ${entries.length}; export CSV instead`,
    )
  }
  const only = (name: string): boolean => entries.length > 0 && entries.every(({ list }) => list === name)
  const header = pack(DEFECT_DATA_HEADER, {
    pList: !only('grown'),
    gList: !only('primary'),
    defectListFormat: format,
    defectListLength: entries.length * descriptor.length,
  })
  return concat([header, ...entries.map(({ defect }) => pack(descriptor, { ...defect }))])
}

function formsOf(entries: readonly ListEntry[]): DefectForm[] {
  return DEFECT_FORMS.filter((form) => entries.some(({ defect }) => formOf(defect) === form))
}
