import { InputError } from '../errors.ts'
import { quote } from '../text/wording.ts'
import { US } from '../time/units.ts'

export const MAX_TRACE_BLOCKS = 0xffff
/** Well inside the 104 days that the clock counts exactly. */
export const MAX_TRACE_DAYS = 30
const DAY_NS = 86_400e9

/** All that the simulation may know of a request. */
export interface TraceRequest {
  readonly write: boolean
  readonly block: number
  readonly blocks: number
  /** From this request's end to the next one's start. */
  readonly pauseNs: number
  readonly line: number
}

export interface Trace {
  readonly file: string | undefined
  readonly requests: TraceRequest[]
  /** Undefined unless every request has a measured time. */
  readonly measuredMs: number[] | undefined
}

const COLUMNS = 'R or W, a buffer word, block, count, measured time and pause'
const WHOLE = /^\d+$/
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
  throw new InputError(`expected ${wanted}, separated by spaces or tabs, but found ${length}`)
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

/** Reads a block trace in DiskSim's validation format. A measured time of 0 or `-` is none; `#` starts a comment. */
export function parseTrace(text: string, file?: string): Trace {
  const requests: TraceRequest[] = []
  const measuredMs: number[] = []
  let width: number | undefined
  let pausesNs = 0
  for (const [index, whole] of text.split('\n').entries()) {
    const comment = whole.indexOf('#')
    const content = (comment < 0 ? whole : whole.slice(0, comment)).trim()
    if (content === '') continue
    const columns = content.split(/\s+/)
    try {
      checkColumns(columns, (width ??= columns.length))
      const request = requestIn(columns, index + 1)
      requests.push(request)
      pausesNs += request.pauseNs
      if (pausesNs > MAX_TRACE_DAYS * DAY_NS) throw new InputError(`the pauses add up to over ${MAX_TRACE_DAYS} days`)
      const measured = width === 6 && columns[4] !== '-' ? numberIn(columns[4], DECIMAL, 'measured time') : 0
      if (measured > 0) measuredMs.push(measured / 1000)
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, { file, line: index + 1 }) : error
    }
  }
  if (requests.length === 0) throw new InputError('the trace has no requests', { file })
  return { file, requests, measuredMs: measuredMs.length === requests.length ? measuredMs : undefined }
}
