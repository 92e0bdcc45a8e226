import type { Dialect } from '../../profile/dialect.ts'
import { LATER_MODE_PAGES, MODE_SUBPAGE_HEADER, OTHER_MODE_PAGE_NAMES } from '../later/mode-pages.ts'
import { MODE_PAGE_HEADER } from '../mode-data.ts'
import { STANDARD_MODE_PAGES } from '../mode-pages.ts'
import { byCode, type PageLayout } from '../page-layout.ts'
import { Decoder, type Decoded } from './decoded.ts'
import { splitModeData, type ModeHeaderKind, type RawModePage } from './mode-split.ts'
import { pageId, pageTitle, summarizePages } from './pages.ts'

const STANDARD = byCode(STANDARD_MODE_PAGES)
const LATER = byCode(LATER_MODE_PAGES)

function layoutOf({ code, subpage, length }: RawModePage, dialect: Dialect | undefined): PageLayout | undefined {
  if (subpage !== undefined) return undefined
  const own = dialect?.tables.modePages?.find((page) => page.code === code)
  const standard = STANDARD.get(code)
  return own ?? (standard && length <= standard.length ? standard : (LATER.get(code) ?? standard))
}

/** Decodes the data of MODE SENSE or MODE SELECT. Without `kind`, the header is told from the lengths in the data. */
export function decodeMode(bytes: Uint8Array, dialect?: Dialect, kind?: ModeHeaderKind): Decoded {
  const decoder = new Decoder(bytes)
  const { header, announced, descriptor, descriptorBytes, pages } = splitModeData(bytes, kind)
  if (header) {
    decoder.take(header, { id: 'header', title: `${header.name} (${header.length} bytes)` })
    decoder.takeEntries(descriptor, header.length + descriptorBytes)
  }
  const titles = pages.map((page) => {
    const layout = layoutOf(page, dialect)
    const id = pageId(page.code, page.subpage)
    const title = pageTitle(id, layout?.name ?? OTHER_MODE_PAGE_NAMES[(page.code << 8) | (page.subpage ?? 0)])
    const bare = page.subpage === undefined ? MODE_PAGE_HEADER : MODE_SUBPAGE_HEADER
    decoder.take(layout ?? bare, { id, title, length: page.length })
    return { id, title }
  })
  if (announced !== undefined) decoder.expect(announced)
  if (announced !== undefined && decoder.offset > announced) {
    decoder.notes.push(`The data goes on past the ${announced} bytes that its header announces`)
  }
  return decoder.finish(summarizePages('mode', titles))
}
