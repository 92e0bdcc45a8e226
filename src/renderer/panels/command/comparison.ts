import { NO_BYTES, toHex } from '../../../engine/bytes.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import { decodeData, summarizeSense } from '../../../engine/scsi/decode/index.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { outcomeOf } from '../../scsi/outcome.ts'

const MOST_SECTIONS = 100
const HEAD_BYTES = 16
const OUTCOME = 'Outcome'

export interface ComparedRow {
  name: string
  /** One for each drive; undefined where its answer has no such field. */
  values: (string | undefined)[]
  differs: boolean
}

export interface ComparedGroup {
  title: string
  rows: ComparedRow[]
}

interface Cell {
  groupId: string
  group: string
  key: string
  name: string
  value: string
}

function cellsOf({ request, result, truncated }: CommandEntry, dialect: Dialect | undefined): Cell[] {
  const length = truncated?.data ?? result.data.length
  const told = {
    Status: outcomeOf(result).text,
    Sense: result.sense?.length ? summarizeSense(result.sense, dialect) : undefined,
    Why: result.reason?.text,
    'Data in': length > 0 ? counted(length, 'byte') : undefined,
  }
  const outcome = Object.entries(told).flatMap(([name, value]) =>
    value === undefined ? [] : { groupId: OUTCOME, group: OUTCOME, key: name, name, value },
  )
  const sections = decodeData(request.cdb ?? NO_BYTES, 'in', result.data, dialect).sections.slice(0, MOST_SECTIONS)
  const data = sections.flatMap(({ id: groupId, title: group, fields, offset }) =>
    fields.length > 0
      ? fields.map(({ key, name, text, meaning }) => ({
          groupId,
          group,
          key,
          name,
          value: meaning ? `${text} ${meaning}` : text,
        }))
      : {
          groupId,
          group,
          key: 'head',
          name: 'First bytes',
          value: toHex(result.data.subarray(offset, offset + HEAD_BYTES), ' '),
        },
  )
  return [...outcome, ...data]
}

/** Lines up the answers of several drives to one command, field by field. */
export function compareAnswers(
  answers: readonly { entry: CommandEntry; dialect: Dialect | undefined }[],
): ComparedGroup[] {
  const cells = answers.flatMap(({ entry, dialect }, column) =>
    cellsOf(entry, dialect).map((cell) => ({ ...cell, column })),
  )
  return [...Map.groupBy(cells, ({ groupId }) => groupId).values()].map((inGroup) => ({
    title: inGroup[0].group,
    rows: [...Map.groupBy(inGroup, ({ key }) => key).values()].map((inRow) => {
      const values = answers.map((_, column) => inRow.find((cell) => cell.column === column)?.value)
      return { name: inRow[0].name, values, differs: new Set(values).size > 1 }
    }),
  }))
}
