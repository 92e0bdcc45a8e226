import { InputError } from '../../../engine/errors.ts'
import { isPrompt } from '../../../engine/text/tool-output.ts'
import { listNamed } from './cells.ts'
import type { DefectForm, Line, ListName } from './entry.ts'
import { type Headings, readHeadings } from './headings.ts'

/** What a line printed by sginfo, camcontrol or Sun's format says about the rows after it. */
export interface ToolLine {
  readonly count?: number
  /** What changes for those rows. */
  readonly section?: { readonly list?: ListName; readonly form?: DefectForm; readonly headings?: Headings }
  readonly warning?: string
}

const SGINFO_FORMS: Readonly<Record<string, DefectForm>> = { 0: 'block', 3: 'block', 4: 'bfi', 5: 'sector' }
const SUN_COLUMNS = 'num cyl hd bfi len sec'
const CUT_SHORT = 'sginfo could not fetch the whole list, so some defects are missing'

export function readToolLine(line: Line): ToolLine | undefined {
  const text = line.text.trim().replace(/\s+/g, ' ')

  if (isPrompt(text)) return {}

  const table = /^(at least )?(\d+) entries \(\d+ bytes\) in (.*) table/i.exec(text)
  if (table) {
    const section = { list: listNamed(table[3]), form: undefined, headings: undefined }
    return { count: Number(table[2]), section, warning: table[1] && CUT_SHORT }
  }
  const format = /^format \((\w)\) is:/i.exec(text)
  if (format) {
    const form = SGINFO_FORMS[format[1]]
    if (!form) throw new InputError(`defect list format ${format[1]} is a vendor's own and cannot be read`, line)
    return { section: { form, headings: undefined } }
  }
  if (/^(sector|offset) -1 marks whole track/i.test(text)) return {}
  if (/^\[truncated\]$/i.test(text)) return { warning: CUT_SHORT }
  if (text.startsWith('>>>')) return { warning: `sginfo reported: ${text.slice(3).trim()}` }
  if (/^format is: \[head:#/i.test(text)) throw new InputError('this is a count for each head, not a defect list', line)

  const got = /^got (\d+) defects?[:.]?$/i.exec(text)
  if (got) return { count: Number(got[1]), section: {} }
  if (/^>> elements in (grown|primary) defect list/i.test(text)) {
    throw new InputError('sg_reassign gives only the number of defects; list them with sginfo -d', line)
  }

  const sun = /^0x(?:89898989|00000001) (\d+) 0x[\da-f]{8}$/i.exec(text)
  const headings = sun && readHeadings({ ...line, text: SUN_COLUMNS })
  return sun && headings && !(headings instanceof InputError)
    ? { count: Number(sun[1]), section: { headings } }
    : undefined
}
