import type { Dialect } from '../../profile/dialect.ts'
import { DEFECT_DESCRIPTORS } from '../defect-lists.ts'
import {
  DIAGNOSTIC_HEADER,
  DIAGNOSTIC_PAGE,
  STANDARD_DIAGNOSTIC_PAGES,
  TRANSLATED_ADDRESS_LENGTH,
} from '../diagnostic-pages.ts'
import { findField, unpack } from '../fields.ts'
import { byCode, withFields, type PageLayout } from '../page-layout.ts'
import { Decoder, type Decoded } from './decoded.ts'
import { pageId, pageTitle, takePageList } from './pages.ts'

const STANDARD = byCode(STANDARD_DIAGNOSTIC_PAGES)

/** The translate page of SEND DIAGNOSTIC, with the fields that its address has in this format. */
export function withAddressFields(page: PageLayout, format: number): PageLayout {
  const address = findField(page, 'address')
  const descriptor = DEFECT_DESCRIPTORS[format]
  if (!address || !descriptor) return page
  return withFields(
    page,
    descriptor.fields.map((field) => ({ ...field, byte: field.byte + address.byte })),
  )
}

function withAddresses(page: PageLayout, bytes: Uint8Array, direction: 'send' | 'receive'): PageLayout {
  const { suppliedFormat, translateFormat } = unpack(page, bytes)
  if (direction === 'send') return withAddressFields(page, suppliedFormat)
  const descriptor = DEFECT_DESCRIPTORS[translateFormat]
  if (!descriptor || page.entry) return page
  return { ...page, entry: { ...descriptor, name: 'Translated address', length: TRANSLATED_ADDRESS_LENGTH } }
}

export function decodeDiagnostic(
  bytes: Uint8Array,
  dialect?: Dialect,
  direction: 'send' | 'receive' = 'receive',
): Decoded {
  const decoder = new Decoder(bytes)
  const pages = dialect?.diagnosticPages ?? STANDARD
  const { pageCode, pageLength } = unpack(DIAGNOSTIC_HEADER, bytes)
  const page = pages.get(pageCode)?.[direction]
  const id = pageId(pageCode)
  const place = { id, title: pageTitle(id, page?.name), length: DIAGNOSTIC_HEADER.length + pageLength }
  if (pageCode === DIAGNOSTIC_PAGE.supportedPages) {
    takePageList(decoder, DIAGNOSTIC_HEADER, place, (listed) => pages.get(listed)?.receive.name)
  } else if (page && pageCode === DIAGNOSTIC_PAGE.translateAddress) {
    decoder.takeStructure(withAddresses(page, bytes, direction), place)
  } else decoder.takeStructure(page ?? DIAGNOSTIC_HEADER, place)
  return decoder.finish(place.title)
}
