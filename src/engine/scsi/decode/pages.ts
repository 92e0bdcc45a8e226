import { code } from '../../bytes.ts'
import { counted } from '../../text/wording.ts'
import { uint, type Layout } from '../fields.ts'
import type { Decoder } from './decoded.ts'

const MOST_LISTED = 32

/** `page 19h` or `page 19h/01h`. */
export function pageId(pageCode: number, subpageCode = 0): string {
  return `page ${code(pageCode)}${subpageCode ? `/${code(subpageCode)}` : ''}`
}

export function pageTitle(id: string, name: string | undefined): string {
  return name === undefined ? `Unknown ${id}` : `${name} (${id})`
}

/** The title of a lone page, or else the pages' codes. */
export function summarizePages(kind: string, pages: readonly { id: string; title: string }[]): string {
  if (pages.length === 1) return pages[0].title
  const codes = pages.slice(0, MOST_LISTED).map(({ id }) => id.replace('page ', ''))
  if (pages.length > MOST_LISTED) codes.push('…')
  return counted(pages.length, `${kind} page`) + (codes.length > 0 ? `: ${codes.join(', ')}` : '')
}

/** Whether only the zeros of an unfilled buffer are left. */
export function isPadding(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0)
}

/** Takes a page that lists the supported pages, one a byte, or with their subpages in `width` 2. */
export function takePageList(
  decoder: Decoder,
  header: Layout,
  page: { id: string; title: string; length: number },
  nameOf: (pageCode: number, subpageCode: number) => string | undefined,
  width = 1,
): void {
  const listed = decoder.rest.subarray(header.length, page.length)
  const entries = Array.from({ length: Math.floor(listed.length / width) }, (_, index) => {
    const [pageCode, subpageCode = 0] = listed.subarray(index * width, (index + 1) * width)
    const field = uint(`listed${index + 1}Code`, 'Supported page', header.length + index * width, width)
    return { field, name: nameOf(pageCode, subpageCode) }
  })
  const fields = [...header.fields, ...entries.map(({ field }) => field)]
  const meanings = Object.fromEntries(entries.map(({ field, name }) => [field.key, name]))
  decoder.take({ ...header, length: header.length + entries.length * width, fields }, { ...page, meanings })
}
