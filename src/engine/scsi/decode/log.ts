import { code } from '../../bytes.ts'
import type { Dialect } from '../../profile/dialect.ts'
import { ascii, raw, readField, uint, unpack, type Field } from '../fields.ts'
import { LATER_LOG_PAGES, OTHER_LOG_PAGE_NAMES } from '../later/log-pages.ts'
import { SPF } from '../later/mode-pages.ts'
import {
  LOG_PAGE_HEADER,
  LOG_PARAMETER_HEADER,
  STANDARD_LOG_PAGES,
  SUPPORTED_LOG_PAGES,
  type LogPage,
} from '../log-pages.ts'
import { byCode, withFields } from '../page-layout.ts'
import { Decoder, type Decoded } from './decoded.ts'
import { isPadding, pageId, pageTitle, summarizePages, takePageList } from './pages.ts'

const KNOWN_PAGES = byCode([...STANDARD_LOG_PAGES, ...LATER_LOG_PAGES])
const SUBPAGE_HEADER = withFields(LOG_PAGE_HEADER, [SPF, uint('subpageCode', 'Subpage code', 1, 1)])
const SUPPORTED_SUBPAGES = 0xff
const WIDEST_COUNTER = 8

function valueField(parameter: Uint8Array, name: string): Field[] {
  const { lp, parameterLength } = unpack(LOG_PARAMETER_HEADER, parameter)
  if (parameterLength === 0) return []
  const start = LOG_PARAMETER_HEADER.length
  const isText = parameter.subarray(start, start + parameterLength).every((byte) => byte >= 0x20 && byte < 0x7f)
  const kind = !lp && parameterLength <= WIDEST_COUNTER ? uint : isText ? ascii : raw
  return [kind('value', name, start, parameterLength)]
}

/** Whether the body of a page divides into parameters, as a vendor's page need not. */
function holdsParameters(body: Uint8Array): boolean {
  let offset = 0
  while (offset < body.length) {
    offset += LOG_PARAMETER_HEADER.length + unpack(LOG_PARAMETER_HEADER, body.subarray(offset)).parameterLength
  }
  return offset === body.length
}

function takeParameters(decoder: Decoder, page: LogPage | undefined, end: number, id: string): void {
  while (decoder.offset < Math.min(end, decoder.bytes.length)) {
    const { parameterCode, parameterLength } = unpack(LOG_PARAMETER_HEADER, decoder.rest)
    const known = page?.parameters.find((parameter) => parameter.code === parameterCode) ?? page?.entry
    const own = `parameter ${code(parameterCode)}`
    const fields = known?.fields ?? valueField(decoder.rest, known?.name ?? 'Value')
    decoder.take(withFields(LOG_PARAMETER_HEADER, fields), {
      id: `${id}, ${own}`,
      title: pageTitle(own, known?.name),
      length: Math.min(LOG_PARAMETER_HEADER.length + parameterLength, end - decoder.offset),
    })
  }
}

/** Decodes log pages, which may follow one another. */
export function decodeLog(bytes: Uint8Array, dialect?: Dialect): Decoded {
  const decoder = new Decoder(bytes)
  const pageOf = (pageCode: number, subpageCode: number): LogPage | undefined =>
    subpageCode ? undefined : (dialect?.logPages.get(pageCode) ?? KNOWN_PAGES.get(pageCode))
  const nameOf = (pageCode: number, subpageCode: number): string | undefined =>
    subpageCode === SUPPORTED_SUBPAGES
      ? 'Supported subpages'
      : (pageOf(pageCode, subpageCode)?.name ?? OTHER_LOG_PAGE_NAMES[(pageCode << 8) | subpageCode])

  const pages = []
  while (decoder.rest.length > 0 && (pages.length === 0 || !isPadding(decoder.rest))) {
    const header = readField(decoder.rest, SPF) ? SUBPAGE_HEADER : LOG_PAGE_HEADER
    const { pageCode, subpageCode = 0, pageLength } = unpack(header, decoder.rest)
    const id = pageId(pageCode, subpageCode)
    const place = { id, title: pageTitle(id, nameOf(pageCode, subpageCode)), length: header.length + pageLength }
    const page = pageOf(pageCode, subpageCode)
    const end = decoder.offset + place.length
    if (subpageCode === SUPPORTED_SUBPAGES) takePageList(decoder, header, place, nameOf, 2)
    else if (pageCode === SUPPORTED_LOG_PAGES) takePageList(decoder, header, place, nameOf)
    else if (page || holdsParameters(decoder.rest.subarray(header.length, place.length))) {
      decoder.take(header, { id, title: place.title })
      takeParameters(decoder, page, end, id)
      decoder.expect(end)
    } else decoder.take(header, place)
    pages.push(place)
  }
  return decoder.finish(summarizePages('log', pages))
}
