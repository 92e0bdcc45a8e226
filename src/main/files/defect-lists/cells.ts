import { parse } from 'csv-parse/sync'
import { InputError, messageOf } from '../../../engine/errors.ts'
import { parseNumber } from '../../../engine/text/numbers.ts'
import { type Line, type ListName, WHOLE_TRACK } from './entry.ts'

const WHOLE_TRACK_WORD = /^(-1|\*|all|tra?c?k|(whole|entire|full)([ _-]?track)?|(0x)?f{8}h?|4294967295)$/i
/** `20.480`, `20 480` and `20'480`. Only whole numbers are listed, so a point cannot begin a fraction. */
const GROUPED = /^[1-9]\d{0,2}([. '’]\d{3})+$/

export function isNumber(cell: string): boolean {
  return /^(-?\d[\d,.]*|0x[\da-f]+|\dh|[\da-f]{2,}h)$/i.test(cell)
}

export function isWholeTrack(cell: string): boolean {
  return WHOLE_TRACK_WORD.test(cell)
}

/** `what` names the value in a message. With `hex`, digits are hexadecimal without saying so. */
export function readNumber(cell: string, what: string, line: Line, hex = false): number {
  if (cell === '') throw new InputError(`the ${what} is missing`, line)
  // A spreadsheet may show 40 as 40.0 or 40,00; 40.000 could be either, and is refused.
  let digits = cell.replace(/^(\d[\d,]*)[.,]00?$/, '$1')
  if (GROUPED.test(digits) && !/^\d+\.000$/.test(digits)) digits = digits.replace(/\D/g, '')
  // Scientific notation counts only where it has kept every digit.
  const scientific = /^(\d)\.(\d+)e\+(\d+)$/i.exec(cell)
  if (scientific && scientific[2].length >= Number(scientific[3])) digits = String(Number(cell))
  try {
    return parseNumber(hex && /^[\da-f]+$/i.test(cell) ? `0x${cell}` : digits)
  } catch (error) {
    throw new InputError(`the ${what} ${messageOf(error)}`, line)
  }
}

export function readOffset(cell: string, what: string, line: Line, hex = false): number {
  if (cell === '') throw new InputError(`the ${what} is missing; for a whole track, write -1`, line)
  return isWholeTrack(cell) ? WHOLE_TRACK : readNumber(cell, what, line, hex)
}

export function withoutComment(text: string): string {
  const start = text.search(/#|\/\/|\s;\s*[a-z]/i)
  return start < 0 ? text : text.slice(0, start)
}

/** Splits at a delimiter as a spreadsheet does. */
export function delimitedCells(line: Line, delimiter: string): string[] {
  if (!line.text.includes('"')) return line.text.split(delimiter).map((cell) => cell.trim())
  try {
    const options = { delimiter, relax_quotes: true, ltrim: delimiter !== '\t', record_delimiter: '\0' }
    return (parse(line.text.replace(/" +(?=[,;|\t]|$)/g, '"'), options)[0] ?? []).map((cell) => cell.trim())
  } catch {
    throw new InputError('a quotation mark is not closed', line)
  }
}

export interface Word {
  readonly text: string
  readonly start: number
  readonly end: number
}

/** Splits a typed line at any separator, or at any but the commas of `20,480`. */
export function looseWords(text: string, commas: 'split' | 'group'): Word[] {
  const word =
    commas === 'split'
      ? /"[^"]*"|(?:whole|entire|full) track|[^\s,;|:/()]+/gi
      : /"[^"]*"|(?:whole|entire|full) track|[1-9]\d{0,2}(?:,\d{3})+(?![\w,])|[^\s,;|:/()]+/gi
  return Array.from(withoutComment(text).matchAll(word), (match) => ({
    text: match[0].replaceAll('"', '').trim(),
    start: match.index,
    end: match.index + match[0].length,
  })).filter(({ text }) => text !== '')
}

/** The list that a title such as `Grown defects` names, if it names just one. */
export function listNamed(text: string): ListName | undefined {
  const primary = /^p$|\b(p[ _-]?list|primary|factory|manufacturer)/i.test(text)
  const grown = /^g$|\b(g[ _-]?list|grown|growth)/i.test(text)
  return primary === grown ? undefined : primary ? 'primary' : 'grown'
}
