import { InputError } from '../../../engine/errors.ts'
import { counted, quote } from '../../../engine/text/wording.ts'
import { readBareRows } from './bare-rows.ts'
import { listNamed, looseWords } from './cells.ts'
import type { ListEntry, DefectForm, Listing, Line, ListName } from './entry.ts'
import { type Headings, readHeadings } from './headings.ts'
import { fitsHeadings, hasAddress, isFooter, isListTitle, looksLikeEntry, saysEmpty } from './line-kinds.ts'
import { type ListLine, splitLines } from './lines.ts'
import { readTableRow } from './table-rows.ts'
import { readToolLine, type ToolLine } from './tool-lines.ts'

/** Rows that are read in the same way and belong to the same list. */
interface Section {
  readonly rows: Line[]
  readonly list?: ListName
  readonly headings?: Headings
  readonly form?: DefectForm
}

/** A count that a tool printed, which holds for the entries up to the next one. */
interface Tally {
  readonly line: Line
  readonly count: number
}

interface Classified {
  readonly line: ListLine
  readonly tool?: ToolLine
  readonly headings?: Headings | InputError
}

/** Reads every kind of text listing. They differ in what announces their rows, and one file may hold several. */
export function readTextList(text: string, as: DefectForm | undefined, file: string | undefined): Listing {
  const lines = splitLines(text, file).map((line, index, all) => classify(line, all.at(index + 1)))
  const { sections, tallies, warnings } = divide(lines)
  const entries = sections.flatMap((section) => readSection(section, as))
  checkTallies(tallies, entries)
  const leftOut = rowsLeftOut(sections, entries)
  const announced = tallies.length > 0 || sections.some(({ headings }) => headings)
  if (entries.length === 0 && !announced && !lines.some(({ line }) => saysEmpty(line))) {
    throw new InputError(warnings.at(0) ?? 'holds no defect list', { file })
  }
  return { entries, warnings: [...warnings, ...leftOut] }
}

function classify(line: ListLine, next: Line | undefined): Classified {
  const tool = line.comment ? undefined : readToolLine(line)
  if (tool) return { line, tool }
  const headings = readHeadings(line)
  if (!line.comment) return { line, headings }
  // A comment is taken for headings only if it is nothing else.
  if (!headings || headings instanceof InputError || headings.columns.some(({ role }) => role === 'unknown')) {
    return { line }
  }
  // Or the # was no comment mark, but the heading of a column that counts the rows.
  const cells = next ? looseWords(next.text, 'group') : []
  const counts = cells.length === headings.columns.length + 1 && /^0*[01]$/.test(cells[0].text)
  return { line, headings: counts ? readHeadings({ ...line, text: line.text.replace(' ', '#') }) : headings }
}

function divide(lines: readonly Classified[]): { sections: Section[]; tallies: Tally[]; warnings: string[] } {
  const sections: Section[] = []
  const tallies: Tally[] = []
  const warnings: string[] = []
  let section: Section = { rows: [] }
  const begin = (changes: Partial<Section>): void => {
    section = { ...section, ...changes, rows: [] }
    sections.push(section)
  }
  begin({})
  const firstTable = lines.findIndex(startsTable)
  const titles = findTitles(lines, firstTable)
  const headed = lines.some((each) => startsTable(each) && !each.line.comment)
  lines.forEach(({ line, tool, headings }, index) => {
    if (tool) {
      if (tool.count !== undefined) tallies.push({ line, count: tool.count })
      if (tool.warning) warnings.push(tool.warning)
      if (tool.section) begin(tool.section)
    } else if (headings instanceof InputError) {
      if (firstTable < 0 || !titles.has(index)) throw headings
    } else if (headings) {
      if (!(line.comment && headed)) begin({ headings, form: undefined })
    } else if (!line.comment && section.headings && hasAddress(line, section.headings)) {
      section.rows.push(line)
    } else if (line.comment && section.headings && couldBeRow(line, section.headings)) {
      warnings.push(
        `line ${line.line} is taken for a comment; if it is an entry, put its first cell in quotation marks`,
      )
    } else if (line.comment || titles.has(index) || isListTitle(line)) {
      const list = listNamed(line.text)
      if (list && (!line.comment || /list|defects|table/i.test(line.text))) begin({ list })
    } else if (!isFooter(line)) {
      section.rows.push(line)
    }
  })
  return { sections, tallies, warnings }
}

/** Where the first column holds names, `#1` could as well be a name as a row that was struck out. */
function couldBeRow(line: Line, headings: Headings): boolean {
  const { delimiter, columns } = headings
  const isNamed = columns[0].role === 'extra' || columns[0].role === 'unknown'
  return delimiter !== undefined && isNamed && line.text.includes(delimiter) && hasAddress(line, headings)
}

/** A table's row with no address is no mistake, as on a numbered form, but it may be an entry that lost its number. */
function rowsLeftOut(sections: readonly Section[], entries: readonly ListEntry[]): string[] {
  const read = new Set(entries.map(({ line }) => line))
  const rows = sections.flatMap(({ rows, headings }) => (headings ? rows.filter(({ line }) => !read.has(line)) : []))
  if (rows.length === 0) return []
  return [`left out ${counted(rows.length, 'row')} with no address, first on line ${rows[0].line}`]
}

function startsTable({ tool, headings }: Classified): boolean {
  return tool?.section !== undefined || (headings !== undefined && !(headings instanceof InputError))
}

/** Words at the top of the file, and just above each later table. Among the entries, they are a mistake. */
function findTitles(lines: readonly Classified[], firstTable: number): Set<number> {
  const titles = new Set<number>()
  const first = lines.at(Math.max(firstTable, 0))
  const above = first?.headings instanceof InputError || first?.line.comment ? undefined : first?.headings
  for (const [index, { line }] of lines.entries()) {
    if (above && index < firstTable) {
      if (!line.comment && fitsHeadings(line, above)) throw new InputError('this entry is above the headings', line)
    } else if (index === firstTable || (!line.comment && looksLikeEntry(line))) break
    titles.add(index)
  }
  let leading = false
  for (let index = lines.length - 1; index >= 0; index--) {
    const { line } = lines[index]
    if (startsTable(lines[index])) leading = true
    else if (leading && !line.comment && looksLikeEntry(line)) leading = false
    else if (leading) titles.add(index)
  }
  return titles
}

function readSection({ rows, list, headings, form }: Section, as: DefectForm | undefined): ListEntry[] {
  const entries =
    headings && headings.columns.length > 1
      ? rows.flatMap((row) => readTableRow(row, headings, as))
      : readBareRows(rows.map(requireEntry), form ?? as, headings?.columns[0].hex)
  return entries.map((entry) => ({ ...entry, list: entry.list ?? list }))
}

function requireEntry(line: Line): Line {
  if (looksLikeEntry(line) || /^\s*[a-f]+h?\s*$/i.test(line.text)) return line
  throw new InputError(`${quote(line.text.trim())} is not an entry; start a comment with #`, line)
}

function checkTallies(tallies: readonly Tally[], entries: readonly ListEntry[]): void {
  let next = 0
  tallies.forEach(({ line, count }, index) => {
    const end = tallies.at(index + 1)?.line.line ?? Infinity
    let found = 0
    for (; next < entries.length && (entries[next].line ?? 0) < end; next++) found++
    if (found === count) return
    throw new InputError(
      `this line counts ${count} defects, but the file lists ${found}; if none is lost, correct the count`,
      line,
    )
  })
}
