import { bits, flag, uint, type Field, type Layout } from './fields.ts'

export const LOG_PAGE_CONTROL = { threshold: 0, cumulative: 1, defaultThreshold: 2, defaultCumulative: 3 } as const

export const LOG_PAGE_CONTROL_NAMES = {
  0: 'Current thresholds',
  1: 'Current cumulative values',
  2: 'Default thresholds',
  3: 'Default cumulative values',
}

export const SUPPORTED_LOG_PAGES = 0x00

export interface LogParameter {
  readonly code: number
  readonly key: string
  readonly name: string
  /** For a value that is more than one counter. Offsets include the parameter's four header bytes. */
  readonly fields?: readonly Field[]
}

export interface LogPage {
  readonly code: number
  readonly name: string
  readonly parameters: readonly LogParameter[]
  /** For a list: what every parameter that `parameters` does not name holds. */
  readonly entry?: Omit<LogParameter, 'code'>
}

export const LOG_PAGE_HEADER: Layout = {
  name: 'Log page',
  length: 4,
  fields: [bits('pageCode', 'Page code', 0, 5, 6), uint('pageLength', 'Page length', 2, 2)],
}

export const LOG_PARAMETER_HEADER: Layout = {
  name: 'Log parameter',
  length: 4,
  fields: [
    uint('parameterCode', 'Parameter code', 0, 2),
    flag('du', 'DU', 2, 7, { help: 'Disable update: the drive no longer counts' }),
    flag('ds', 'DS', 2, 6, { help: 'Disable save' }),
    flag('tsd', 'TSD', 2, 5, { help: 'The drive does not save it by itself' }),
    flag('etc', 'ETC', 2, 4, { help: 'Enable threshold comparison' }),
    bits('tmc', 'TMC', 2, 3, 2, {
      help: 'When the threshold counts as met',
      values: { 0: 'Every update', 1: 'Equal', 2: 'Not equal', 3: 'Greater' },
    }),
    flag('lbin', 'LBIN', 2, 1, { help: 'A list entry is binary, instead of text; from after SCSI-2' }),
    flag('lp', 'LP', 2, 0, { help: 'A list entry, instead of a counter' }),
    uint('parameterLength', 'Parameter length', 3, 1),
  ],
}

export const ERROR_COUNTERS: readonly LogParameter[] = [
  { code: 0, key: 'correctedAtOnce', name: 'Errors corrected without substantial delay' },
  { code: 1, key: 'correctedWithDelay', name: 'Errors corrected with possible delays' },
  { code: 2, key: 'retries', name: 'Total rewrites or rereads' },
  { code: 3, key: 'corrected', name: 'Total errors corrected' },
  { code: 4, key: 'correctionRuns', name: 'Total times correction algorithm processed' },
  { code: 5, key: 'bytesProcessed', name: 'Total bytes processed' },
  { code: 6, key: 'uncorrected', name: 'Total uncorrected errors' },
]

/** A parameter code of the over-run page is made of a count basis, a cause and a type. */
const BUFFER_COUNTERS = ['', ' per command', ' per failed reconnect', ' per unit of time'].flatMap((basis, basisCode) =>
  ['', ', bus busy', ', transfer rate too slow'].flatMap((cause, causeCode) =>
    ['Under-runs', 'Over-runs'].map((type, typeCode): LogParameter => {
      const code = (basisCode << 5) | (causeCode << 1) | typeCode
      return { code, key: `${typeCode ? 'overRuns' : 'underRuns'}${code >> 1 || ''}`, name: type + basis + cause }
    }),
  ),
)

export const STANDARD_LOG_PAGES: readonly LogPage[] = [
  { code: SUPPORTED_LOG_PAGES, name: 'Supported log pages', parameters: [] },
  { code: 0x01, name: 'Buffer over-run and under-run', parameters: BUFFER_COUNTERS },
  { code: 0x02, name: 'Write error counters', parameters: ERROR_COUNTERS },
  { code: 0x03, name: 'Read error counters', parameters: ERROR_COUNTERS },
  { code: 0x04, name: 'Read reverse error counters', parameters: ERROR_COUNTERS },
  { code: 0x05, name: 'Verify error counters', parameters: ERROR_COUNTERS },
  { code: 0x06, name: 'Non-medium errors', parameters: [{ code: 0, key: 'errors', name: 'Non-medium error count' }] },
  { code: 0x07, name: 'Last n error events', parameters: [], entry: { key: 'event', name: 'Error event' } },
]
