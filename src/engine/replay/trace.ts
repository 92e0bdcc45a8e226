import { InputError } from '../errors.ts'
import { counted, quote } from '../text/wording.ts'
import { US } from '../time/units.ts'
import { toEnd } from '../to-end.ts'
import { type TraceRequest, TraceRequests } from './trace-requests.ts'

export const MAX_TRACE_REQUESTS = 2_000_000
export const MAX_TRACE_BLOCKS = 0xffff
/** Well inside the 104 days that the clock counts exactly. */
export const MAX_TRACE_DAYS = 30
const DAY_NS = 86_400e9
const LINES_A_SLICE = 1000

export interface Trace {
  readonly file: string | undefined
  readonly requests: TraceRequests
  /** Undefined unless every request has a measured time. */
  readonly measuredMs: number[] | undefined
}

const COLUMNS = 'R or W, a buffer word, block, count, measured time and pause'
const WHOLE = /^(\d+|0x[\da-f]+)$/i
/** Headings count only if they are in the order of the columns. */
const HEADINGS = /^\D*\b(block|blk|lba|lbn|sector)\D*\b(count|size|length|len|blocks|sectors)\b\D*$/i
const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

function numberIn(text: string, form: RegExp, what: string): number {
  const value = Number(text)
  if (form.test(text) && Number.isFinite(value)) return value
  const wanted = form === WHOLE ? 'a whole number' : 'a number of microseconds, such as 1414.27'
  throw new InputError(`the ${what} must be ${wanted}, not ${quote(text)}`)
}

/** Five columns leave out the measured time. A number for a buffer word would mean that another one is missing. */
function checkColumns(columns: string[], expected: number): void {
  const { length } = columns
  if (length === expected && (length === 6 || (length === 5 && !WHOLE.test(columns[1])))) return
  const wanted = expected === 5 && length !== 5 ? 'the 5 columns of the first request' : `6 columns (${COLUMNS})`
  throw new InputError(`expected ${wanted}, separated by spaces, tabs, commas or semicolons, but found ${length}`)
}

/** A spreadsheet that parts its cells with semicolons writes a decimal comma. */
function columnsOf(content: string): string[] {
  const delimiter = /^"?[rw]"? *([,;])/i.exec(content)?.[1]
  if (!delimiter) return content.split(/\s+/)
  return content.split(delimiter).map((cell) =>
    cell
      .replaceAll('"', '')
      .trim()
      .replace(/^(\d+),(\d+)$/, delimiter === ';' ? '$1.$2' : '$&'),
  )
}

/** Each line without its comment, and where it ends. One at a time, since there may be millions. */
function* linesOf(text: string): Generator<{ content: string; line: number; end: number }> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start)
    const end = found < 0 ? text.length : found
    if (end > start) yield { content: text.slice(start, end).split('#', 1)[0].trim(), line, end }
    start = end + 1
  }
}

/** How many lines are a title and headings above the first request. */
function headingLines(text: string): number {
  let headings = 0
  for (const { content, line } of linesOf(text)) {
    if (/^"?[rw]"?[\s,;].*\d/i.test(content)) return headings
    if (content.length < 200 && HEADINGS.test(content.replaceAll('_', ' '))) headings = line
  }
  return 0
}

function requestIn(columns: string[], line: number): TraceRequest {
  const kind = columns[0].toUpperCase()
  if (kind !== 'R' && kind !== 'W') throw new InputError(`a request starts with R or W, not ${quote(columns[0])}`)
  const block = numberIn(columns[2], WHOLE, 'block')
  const blocks = numberIn(columns[3], WHOLE, 'count')
  if (blocks < 1 || blocks > MAX_TRACE_BLOCKS) {
    throw new InputError(`the count must be from 1 to ${MAX_TRACE_BLOCKS}, not ${quote(columns[3])}`)
  }
  const pauseNs = Math.round(numberIn(columns[columns.length - 1], DECIMAL, 'pause') * US)
  return { write: kind === 'W', block, blocks, pauseNs, line }
}

/**
 * Reads a block trace in DiskSim's validation format, and yields its progress. A measured time of 0 or `-` is none;
 * `#` starts a comment.
 */
export function* parsingTrace(
  text: string,
  file?: string,
  mostRequests = MAX_TRACE_REQUESTS,
): Generator<number, Trace> {
  const requests = new TraceRequests()
  const measuredMs: number[] = []
  let width: number | undefined
  let pausesNs = 0
  let linesRead = 0
  const skipped = headingLines(text)
  for (const { content, line, end } of linesOf(text)) {
    if (++linesRead % LINES_A_SLICE === 0) yield end / text.length
    if (line <= skipped || /^[\s,;]*$/.test(content)) continue
    const columns = columnsOf(content)
    try {
      checkColumns(columns, (width ??= columns.length))
      const request = requestIn(columns, line)
      requests.add(request)
      if (requests.length > mostRequests)
        throw new InputError(`a trace may have at most ${counted(mostRequests, 'request')}`)
      pausesNs += request.pauseNs
      if (pausesNs > MAX_TRACE_DAYS * DAY_NS) throw new InputError(`the pauses add up to over ${MAX_TRACE_DAYS} days`)
      const measured = width === 6 && columns[4] !== '-' ? numberIn(columns[4], DECIMAL, 'measured time') : 0
      if (measured > 0) measuredMs.push(measured / 1000)
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, { file, line }) : error
    }
  }
  if (requests.length === 0) throw new InputError('the trace has no requests', { file })
  return { file, requests, measuredMs: measuredMs.length === requests.length ? measuredMs : undefined }
}

export function parseTrace(text: string, file?: string): Trace {
  return toEnd(parsingTrace(text, file))
}
