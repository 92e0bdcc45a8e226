import type { Dialect } from '../../profile/dialect.ts'
import { ascii, fieldEnd, fieldOf, findField, raw, readField, unpack, type Layout } from '../fields.ts'
import { INQUIRY_DATA, STANDARD_VPD_PAGES, VPD_HEADER, VPD_PAGE } from '../inquiry.ts'
import {
  BINARY_CODE_SET,
  DESIGNATOR_HEADER,
  DEVICE_IDENTIFICATION,
  FIRST_LATER_VERSION,
  LATER_INQUIRY_DATA,
  LATER_VPD_PAGES,
} from '../later/inquiry.ts'
import { byCode, withFields, type PageLayout } from '../page-layout.ts'
import { Decoder, type Decoded } from './decoded.ts'
import { isPadding, pageId, pageTitle, summarizePages, takePageList } from './pages.ts'

const KNOWN_VPD_PAGES = byCode([...STANDARD_VPD_PAGES, ...LATER_VPD_PAGES])
const ADDITIONAL_LENGTH = fieldOf(INQUIRY_DATA, 'additionalLength')
const PAGE_CODE = fieldOf(VPD_HEADER, 'pageCode')
const PAGE_LENGTH = fieldOf(VPD_HEADER, 'pageLength')

/** The length that standard INQUIRY data gives for itself. */
export function inquiryLength(bytes: Uint8Array): number {
  return fieldEnd(ADDITIONAL_LENGTH) + readField(bytes, ADDITIONAL_LENGTH)
}

export function decodeInquiry(bytes: Uint8Array, dialect?: Dialect): Decoded {
  const decoder = new Decoder(bytes)
  const isLater = unpack(INQUIRY_DATA, bytes).ansiVersion >= FIRST_LATER_VERSION
  const layout = withFields(isLater ? LATER_INQUIRY_DATA : INQUIRY_DATA, dialect?.tables.inquiryFields ?? [])
  const announced = inquiryLength(bytes)
  const isUnderstated = !isPadding(bytes.subarray(announced))
  if (isUnderstated) decoder.notes.push(`The data goes on past the ${announced} bytes that it announces`)
  decoder.take(layout, { length: isUnderstated ? bytes.length : announced })
  const fields = decoder.sections.at(0)?.fields ?? []
  const names = fields.filter(({ key }) => ['vendor', 'product', 'revision'].includes(key))
  const summary = names.map(({ text }) => text.slice(1, -1).trim()).join(' ')
  return decoder.finish(summary.trim() || layout.name)
}

export interface VpdPage {
  readonly code: number
  /** What its header says; `bytes` may be shorter. */
  readonly length: number
  readonly bytes: Uint8Array
}

/** A vendor's page may keep its code and length elsewhere than the standard does. */
function displacedPage(bytes: Uint8Array, dialect: Dialect | undefined): PageLayout | undefined {
  return dialect?.tables.vpdPages?.find((page) => {
    const field = findField(page, 'pageCode')
    return (
      field &&
      field.byte !== PAGE_CODE.byte &&
      readField(bytes, field) === page.code &&
      readField(bytes, PAGE_LENGTH) === 0
    )
  })
}

/** Splits VPD pages that follow one another. */
export function splitVpdPages(bytes: Uint8Array, dialect?: Dialect): VpdPage[] {
  const pages: VpdPage[] = []
  for (let rest = bytes; rest.length > 0 && (pages.length === 0 || !isPadding(rest));) {
    const displaced = displacedPage(rest, dialect)
    const lengthField = displaced ? findField(displaced, 'pageLength') : PAGE_LENGTH
    const length = lengthField ? fieldEnd(lengthField) + readField(rest, lengthField) : rest.length
    pages.push({ code: displaced?.code ?? readField(rest, PAGE_CODE), length, bytes: rest.subarray(0, length) })
    rest = rest.subarray(length)
  }
  return pages
}

/** Whether bytes that INQUIRY returned are whole VPD pages, and not the standard data. */
export function looksLikeVpd(bytes: Uint8Array, dialect?: Dialect): boolean {
  const pages = splitVpdPages(bytes, dialect)
  const areWhole = pages.length > 0 && pages.every((page) => page.bytes.length === page.length)
  if (!areWhole || pages[0].length === VPD_HEADER.length) return false
  // Standard data has its version where a page has its length, so in a padded buffer it can pass for a long page.
  const vendor = fieldOf(INQUIRY_DATA, 'vendor')
  const namesVendor = bytes.subarray(vendor.byte, fieldEnd(vendor)).every((byte) => byte >= 0x20 && byte < 0x7f)
  return pages[0].length < 0x100 || !namesVendor || !isPadding(bytes.subarray(inquiryLength(bytes)))
}

function takeDesignators(decoder: Decoder, end: number, id: string): void {
  for (let number = 1; decoder.offset < Math.min(end, decoder.bytes.length); number++) {
    const { codeSet, designatorLength } = unpack(DESIGNATOR_HEADER, decoder.rest)
    const field = (codeSet === BINARY_CODE_SET ? raw : ascii)(
      'designator',
      'Designator',
      DESIGNATOR_HEADER.length,
      designatorLength,
    )
    const layout: Layout = withFields(DESIGNATOR_HEADER, designatorLength > 0 ? [field] : [])
    const title = `Designator ${number}`
    decoder.take(layout, { id: `${id}, ${title}`, title, length: Math.min(layout.length, end - decoder.offset) })
  }
}

/** `asked` is the CDB's page code, for a page that does not give its own in the usual place. */
export function decodeVpd(bytes: Uint8Array, dialect?: Dialect, asked?: number): Decoded {
  const decoder = new Decoder(bytes)
  const layoutOf = (code: number): PageLayout | undefined => dialect?.vpdPages.get(code) ?? KNOWN_VPD_PAGES.get(code)
  const found = splitVpdPages(bytes, dialect)
  const isAsAsked = asked === undefined || found.at(0)?.code === asked
  const pages = (isAsAsked ? found : [{ code: asked, length: bytes.length }]).map(({ code, length }) => {
    const layout = layoutOf(code)
    const id = pageId(code)
    const title = pageTitle(id, layout?.name)
    const end = decoder.offset + length
    if (code === VPD_PAGE.supportedPages) {
      takePageList(decoder, VPD_HEADER, { id, title, length }, (listed) => layoutOf(listed)?.name)
    } else if (layout === DEVICE_IDENTIFICATION) {
      decoder.take(layout, { id, title })
      takeDesignators(decoder, end, id)
    } else decoder.takeStructure(layout ?? VPD_HEADER, { id, title, length })
    return { id, title }
  })
  return decoder.finish(summarizePages('VPD', pages))
}
