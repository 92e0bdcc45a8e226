import { DEFECT_FORMAT_NAMES } from './defect-lists.ts'
import { bits, flag, raw, uint, type Field, type Layout } from './fields.ts'
import type { PageLayout } from './page-layout.ts'

export const DIAGNOSTIC_PAGE = { supportedPages: 0x00, translateAddress: 0x40 } as const

/** A diagnostic page looks one way in SEND DIAGNOSTIC and another in RECEIVE DIAGNOSTIC RESULTS. */
export interface DiagnosticPage {
  readonly code: number
  readonly send: PageLayout
  readonly receive: PageLayout
}

export const DIAGNOSTIC_HEADER: Layout = {
  name: 'Diagnostic page',
  length: 4,
  fields: [uint('pageCode', 'Page code', 0, 1), uint('pageLength', 'Page length', 2, 2)],
}

/** `length` and the fields' offsets include the four header bytes, whose fields are added. */
export function diagnosticPage(code: number, name: string, length = 4, fields: readonly Field[] = []): PageLayout {
  return { code, name, length, fields: [...DIAGNOSTIC_HEADER.fields, ...fields] }
}

/** An entry in any list of supported pages. */
export const LISTED_PAGE: Layout = { name: 'Supported page', length: 1, fields: [uint('pageCode', 'Page code', 0, 1)] }

const SUPPORTED_PAGES = diagnosticPage(DIAGNOSTIC_PAGE.supportedPages, 'Supported diagnostic pages')
const SUPPLIED_FORMAT = bits('suppliedFormat', 'Supplied format', 4, 2, 3, { values: DEFECT_FORMAT_NAMES })
const TRANSLATE_FORMAT = bits('translateFormat', 'Translate format', 5, 2, 3, { values: DEFECT_FORMAT_NAMES })

/** Each address is a defect descriptor in a slot of this many bytes. */
export const TRANSLATED_ADDRESS_LENGTH = 8

export const TRANSLATE_ADDRESS_SEND = diagnosticPage(DIAGNOSTIC_PAGE.translateAddress, 'Translate address', 14, [
  SUPPLIED_FORMAT,
  TRANSLATE_FORMAT,
  raw('address', 'Address to translate', 6, TRANSLATED_ADDRESS_LENGTH),
])

/** The translated addresses follow it. */
export const TRANSLATE_ADDRESS_RECEIVE = diagnosticPage(DIAGNOSTIC_PAGE.translateAddress, 'Translate address', 6, [
  SUPPLIED_FORMAT,
  flag('rArea', 'RAREA', 5, 7, { help: 'The address lies in a reserved area' }),
  flag('altSec', 'ALTSEC', 5, 6, { help: 'The address lies in an alternate sector' }),
  flag('altTrk', 'ALTTRK', 5, 5, { help: 'The address lies on an alternate track' }),
  TRANSLATE_FORMAT,
])

export const STANDARD_DIAGNOSTIC_PAGES: readonly DiagnosticPage[] = [
  { code: DIAGNOSTIC_PAGE.supportedPages, send: SUPPORTED_PAGES, receive: { ...SUPPORTED_PAGES, entry: LISTED_PAGE } },
  { code: DIAGNOSTIC_PAGE.translateAddress, send: TRANSLATE_ADDRESS_SEND, receive: TRANSLATE_ADDRESS_RECEIVE },
]
