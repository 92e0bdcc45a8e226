import type { Provenance } from '../../../engine/profile/listing.ts'
import type { RawModePage } from '../../../engine/scsi/decode/mode-split.ts'
import { unpack } from '../../../engine/scsi/fields.ts'
import { MODE_PAGE_HEADER } from '../../../engine/scsi/mode-data.ts'
import { formatBytes, parseBytes } from '../../../engine/text/byte-text.ts'
import { pageKey, type Draft } from './draft.ts'

function body({ bytes }: RawModePage): Uint8Array {
  return bytes.subarray(MODE_PAGE_HEADER.length)
}

/** Gives the draft this page. Without `mask`, what can be changed is as on the base, as far as the page reaches. */
export function setModePage(draft: Draft, page: RawModePage, mask: RawModePage | undefined, source: Provenance): void {
  const key = pageKey(page.code)
  const path = `modePages.${key}`
  const { length } = body(page)
  draft.set(`${path}.default`, formatBytes(body(page)), source)
  draft.set(`${path}.savable`, unpack(MODE_PAGE_HEADER, page.bytes).ps === 1, source)
  if (mask) draft.set(`${path}.changeable`, formatBytes(body(mask)), source)

  const inherited = Object.hasOwn(draft.base.modePages, key) ? draft.base.modePages[key] : undefined
  if (!inherited) return
  for (const name of mask ? (['ignored'] as const) : (['changeable', 'ignored'] as const)) {
    const bits = parseBytes(inherited[name])
    if (bits.length > length) draft.set(`${path}.${name}`, formatBytes(bits.subarray(0, length)))
  }
  if (inherited.otherLengths.some((other) => other > length)) draft.set(`${path}.otherLengths`, [])
}

export function removeModePage(draft: Draft, pageCode: number): void {
  const key = pageKey(pageCode)
  if (Object.hasOwn(draft.base.modePages, key)) draft.set(`modePages.${key}`, null)
}

/** Subpages are read-only, and kept whole. */
export function setSubpages(draft: Draft, subpages: readonly RawModePage[], source: Provenance): void {
  const texts = subpages.map(({ bytes }) => formatBytes(bytes))
  if (texts.length > 0) draft.set('modeRules.subpages', texts, source)
}
