import { InputError } from '../../../engine/errors.ts'
import type { Line } from './entry.ts'

export const MAX_LINE_LENGTH = 4096

/** A cell whose opening quotation mark is not closed on its line. */
const OPEN_QUOTE = /(^|[,;\t]) *"(?:[^"]|"")*$/
const CLOSED_QUOTES = /(^|[,;\t]) *"(?:[^"]|"")*"(?!")/g
/** `#REF!`, `#N/A` and their like are a spreadsheet's broken cells, not comments. */
const COMMENT = /^\s*(#(?![A-Z/0]+[!?]|N\/A)|\/\/|;\s+[a-z]|;[a-z][^;]*$|--\s+[a-z][^-]*$)/i
const RULE = /^[\s,;|"+=_*~.:\-\u2500-\u257f]*$/

export interface ListLine extends Line {
  /** A comment's text comes without its mark. */
  readonly comment: boolean
}

/** The lines that say something, with a quoted cell's line breaks joined up. */
export function splitLines(text: string, file: string | undefined): ListLine[] {
  const lines: ListLine[] = []
  const texts = text
    .replace(/[\u00a0\u2007\u2009\u202f\f]/g, ' ')
    .replace(/[\u2502\u2503\u2551]/g, '|')
    .replaceAll('\u2212', '-')
    .split('\n')
  for (let index = 0; index < texts.length; index++) {
    const place = { file, line: index + 1 }
    let joined = texts[index]
    // A whole block list may be on one line. Any other long line would be slow to match against headings.
    if (joined.length > MAX_LINE_LENGTH && /[^\s\da-fhx,;]/i.test(joined)) {
      throw new InputError(`this line is longer than the limit of ${MAX_LINE_LENGTH} characters`, place)
    }
    if (joined.length > MAX_LINE_LENGTH) joined = joined.replace(/\s+/g, ' ')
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
