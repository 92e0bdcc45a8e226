import { fieldEnd, fieldOf, readField, unpack, type Layout } from '../fields.ts'
import {
  LATER_MODE_HEADER_10,
  LONG_BLOCK_DESCRIPTOR,
  LONG_LBA,
  MODE_SUBPAGE_HEADER,
  SHORT_BLOCK_DESCRIPTOR,
  SPF,
} from '../later/mode-pages.ts'
import { ALL_PAGES, BLOCK_DESCRIPTOR, MODE_HEADER_10, MODE_HEADER_6, MODE_PAGE_HEADER } from '../mode-data.ts'
import { STANDARD_MODE_PAGES } from '../mode-pages.ts'
import { isPadding } from './pages.ts'

/** The header that mode data starts with: that of the 6 or the 10 byte commands, or none before bare pages. */
export type ModeHeaderKind = 6 | 10 | 'none'

export interface RawModePage {
  readonly code: number
  /** Only for a page in the subpage format. */
  readonly subpage?: number
  /** What its header says; `bytes` may be shorter. */
  readonly length: number
  readonly bytes: Uint8Array
}

export interface ModeData {
  readonly header?: Layout
  /** The whole length that the header gives, unless it is 0 as in MODE SELECT. */
  readonly announced?: number
  readonly descriptor: Layout
  readonly descriptorBytes: number
  readonly pages: readonly RawModePage[]
}

const VENDOR_PAGE = 0x00

function splitPages(bytes: Uint8Array): RawModePage[] {
  const pages: RawModePage[] = []
  for (let rest = bytes; !isPadding(rest);) {
    const header = readField(rest, SPF) ? MODE_SUBPAGE_HEADER : MODE_PAGE_HEADER
    const { pageCode, pageLength, subpageCode } = unpack(header, rest)
    const stated = header.length + pageLength
    // Page 00h need not have the page format, and comes last.
    const length = pageCode === VENDOR_PAGE && (pageLength === 0 || stated > rest.length) ? rest.length : stated
    pages.push({ code: pageCode, subpage: subpageCode, length, bytes: rest.subarray(0, length) })
    rest = rest.subarray(length)
  }
  return pages
}

export function splitModeData(bytes: Uint8Array, kind: ModeHeaderKind = guessModeHeader(bytes)): ModeData {
  if (kind === 'none') return { descriptor: BLOCK_DESCRIPTOR, descriptorBytes: 0, pages: splitPages(bytes) }
  const isLong = kind === 10 && readField(bytes, LONG_LBA) === 1
  const header = kind === 6 ? MODE_HEADER_6 : isLong ? LATER_MODE_HEADER_10 : MODE_HEADER_10
  const { modeDataLength, blockDescriptorLength } = unpack(header, bytes)
  const { densityCode } = unpack(BLOCK_DESCRIPTOR, bytes.subarray(header.length))
  return {
    header,
    announced: modeDataLength ? fieldEnd(fieldOf(header, 'modeDataLength')) + modeDataLength : undefined,
    descriptor: isLong ? LONG_BLOCK_DESCRIPTOR : densityCode ? SHORT_BLOCK_DESCRIPTOR : BLOCK_DESCRIPTOR,
    descriptorBytes: blockDescriptorLength,
    pages: splitPages(bytes.subarray(header.length + blockDescriptorLength)),
  }
}

/** How well the lengths and codes in the data agree with each other under this reading. */
function plausibility(bytes: Uint8Array, kind: ModeHeaderKind): number {
  const { header, announced, descriptor, descriptorBytes, pages } = splitModeData(bytes, kind)
  const pagesStart = (header?.length ?? 0) + descriptorBytes
  const end = pages.reduce((sum, page) => sum + page.length, pagesStart)
  if (descriptorBytes % descriptor.length !== 0 || (announced ?? end) < pagesStart) return -Infinity
  const firstCode = pages.at(0)?.code ?? VENDOR_PAGE
  const clues: [boolean, number][] = [
    [announced === bytes.length, 5],
    [announced === end, 3],
    [(announced ?? 0) > bytes.length, -3],
    [header !== undefined && announced === undefined, 1],
    [header !== undefined && unpack(header, bytes).mediumType === 0, 2],
    [descriptorBytes === descriptor.length, 2],
    [STANDARD_MODE_PAGES.some(({ code }) => code === firstCode), 2],
    [firstCode !== VENDOR_PAGE && firstCode !== ALL_PAGES && end <= bytes.length, 2],
    [end === bytes.length && pages.at(-1)?.code !== VENDOR_PAGE, 2],
  ]
  return clues.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0)
}

/** A dump does not say which command fetched it, but its lengths add up in one way only. */
export function guessModeHeader(bytes: Uint8Array): ModeHeaderKind {
  const scored = ([6, 10, 'none'] as const).map((kind) => ({ kind, score: plausibility(bytes, kind) }))
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).kind
}
