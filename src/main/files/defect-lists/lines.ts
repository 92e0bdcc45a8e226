import { stripVTControlCharacters } from 'node:util'
import { InputError } from '../../../engine/errors.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { Line } from './entry.ts'
import { checkEntryCount, MAX_LINE_LENGTH, MAX_LINES, MAX_LINES_OF_WORDS } from './limits.ts'

/** A cell whose opening quotation mark is not closed on its line. */
const OPEN_QUOTE = /(^|[,;\t]) *"(?:[^"]|"")*$/
const CLOSED_QUOTES = /(^|[,;\t]) *"(?:[^"]|"")*"(?!")/g
/** `#REF!`, `#N/A` and their like are a spreadsheet's broken cells, not comments. */
const COMMENT = /^\s*(#(?![A-Z/0]+[!?]|N\/A)|\/\/|;\s+[a-z]|;[a-z][^;]*$|--\s+[a-z][^-]*$)/i
const RULE = /^[\s,;|"`+=_*~.:\-\u2500-\u257f]*$/

export interface ListLine extends Line {
  /** A comment's text comes without its mark. */
  readonly comment: boolean
}

/** The lines that say something, with a quoted cell's line breaks joined up. */
export function splitLines(text: string, file: string | undefined): ListLine[] {
  const lines: ListLine[] = []
  const texts = stripVTControlCharacters(text)
    .normalize('NFKC')
    .replaceAll('\f', ' ')
    .replace(/[\u2502\u2503\u2551]/g, '|')
    .replaceAll('\u2212', '-')
    .split('\n')
  if (texts.length > MAX_LINES)
    throw new InputError(`has more than the limit of ${counted(MAX_LINES, 'line')}`, { file })
  if (texts.filter((line) => /[a-z]/i.test(line) && !/\b\d/.test(line)).length > MAX_LINES_OF_WORDS) {
    throw new InputError(`has more than the limit of ${counted(MAX_LINES_OF_WORDS, 'line')} without a number`, { file })
  }
  for (let index = 0; index < texts.length; index++) {
    const place = { file, line: index + 1 }
    let joined = texts[index]
    // A whole block list may be on one line. Any other long line would be slow to match against headings.
    if (joined.length > MAX_LINE_LENGTH && /[^\s\da-fhx,;]|\w{20}/i.test(joined)) {
      throw new InputError(`this line is longer than the limit of ${MAX_LINE_LENGTH} characters`, place)
    }
    if (joined.length > MAX_LINE_LENGTH) {
      joined = joined.replace(/\s+/g, ' ')
      checkEntryCount(joined.match(/\w+/g)?.length ?? 0, file)
    }
    const mark = COMMENT.test(joined) && !/^\s*#\s*[,;\t|]/.test(joined)
    while (!mark && joined.includes('"') && OPEN_QUOTE.test(joined.replace(CLOSED_QUOTES, '$1'))) {
      if (++index === texts.length || joined.length > MAX_LINE_LENGTH) {
        throw new InputError('a quotation mark is not closed', place)
      }
      joined += ` ${texts[index]}`
    }
    if (mark) joined = joined.replace(/#+|\/\/|;|--/, (opening) => ' '.repeat(opening.length))
    if (!RULE.test(joined)) lines.push({ ...place, text: joined, comment: mark })
  }
  return lines
}
