import { readLabelled } from './bare-rows.ts'
import { delimitedCells, isNumber, isWholeTrack, listNamed, looseWords } from './cells.ts'
import type { Line } from './entry.ts'
import type { Headings } from './headings.ts'

// These tell entries from the words around them. In doubt a line is an entry, because a mistyped one must be refused
// and never passed over as a title.

const TOTAL = /^[\s",;*=(-]*(totals?|sum|count|number of)\b/i
const CLOSING = /^[\s",;*=(-]*(end\b|page \d|continued|\d+ ([a-z]+ )?(defects?|entries|blocks)\b)/i
const EMPTY = /^\W*(none|no (defects|entries)|0 (defects|entries))\b/i
const DATE = /^\s*(\d{4}-\d\d-\d\d|\d\d?[.-]\d\d?[.-]\d{4}|\d\d?[ -][a-z]{3,9}[ -]\d{2,4})(\b|T)/i
const SERIAL = /^[\s",;]*[spm]\/n\b/i

function wordsOf(text: string): string[] {
  return looseWords(text, 'split').map((word) => word.text)
}

export function saysEmpty({ text }: Line): boolean {
  return EMPTY.test(text)
}

export function isFooter({ text }: Line): boolean {
  return TOTAL.test(text) || CLOSING.test(text) || EMPTY.test(text)
}

/** `Grown defects (2):` or `P-list, 14 entries`. */
export function isListTitle({ text }: Line): boolean {
  const uncounted = text.replace(/\(\d+\)|\d+ (entr|defect)/gi, '')
  return listNamed(text) !== undefined && !wordsOf(uncounted).some(isNumber)
}

export function looksLikeEntry(line: Line): boolean {
  const { text } = line
  if (isFooter(line) || DATE.test(text) || SERIAL.test(text)) return false
  const words = wordsOf(text)
  if (/^[-*•]?\d/.test(words[0] ?? '') || /^\s*[a-z]?[\da-f]*\d[\da-f]*\s*$/i.test(text)) return true
  const wordless = words.some(isNumber) && !words.some((word) => /[a-z]{2}/i.test(word))
  const endsInNumbers = /\d[\s,;]+\d+[\s,;]+\d+\s*$/.test(text)
  return wordless || endsInNumbers || readLabelled(line) !== undefined
}

/** Whether a line under these headings has the numbers of an address, whatever its notes say. */
export function hasAddress(line: Line, { delimiter, columns, groups: [group] }: Headings): boolean {
  if (columns.length === 1) return false
  const delimited = delimiter !== undefined && line.text.includes(delimiter)
  const cells = delimited ? delimitedCells(line, delimiter) : wordsOf(line.text)
  const holds = (column: number | undefined): boolean => column !== undefined && isNumber(cells[column] ?? '')
  if (holds(group.cylinder) && holds(group.head)) return true
  if (holds(group.block)) return !TOTAL.test(line.text) && (delimited || !isFooter(line))
  return cells.filter((cell) => isNumber(cell) || isWholeTrack(cell)).length >= 3
}

/** Whether a line has a number wherever these headings want one. */
export function fitsHeadings(line: Line, { delimiter, columns }: Headings): boolean {
  const cells = delimiter ? line.text.split(delimiter) : line.text.trim().split(/\s+/)
  return columns.length > 1 && cells.length === columns.length && cells.every((cell) => /^\d+$/.test(cell.trim()))
}
