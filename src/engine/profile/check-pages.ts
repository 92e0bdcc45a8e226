import { code } from '../bytes.ts'
import { ALL_PAGES } from '../scsi/mode-data.ts'
import { measureBytes } from '../text/byte-text.ts'
import type { Finding } from '../text/problems.ts'
import { counted } from '../text/wording.ts'
import type { Profile } from './schema.ts'

/** What a length field of one byte can count. */
const LONGEST_PAGE = 255
const INQUIRY_LENGTHS = { min: 36, max: 260 }
const VPD_LENGTHS = { min: 4, max: 4096 }

function* modePageFindings({ modePages }: Profile): Generator<Finding> {
  for (const [key, page] of Object.entries(modePages)) {
    const path = ['modePages', key]
    const length = measureBytes(page.default)
    if (parseInt(key, 16) >= ALL_PAGES) yield { path, cause: `a page code must be below ${code(ALL_PAGES)}` }
    if (length > LONGEST_PAGE) {
      yield { path: [...path, 'default'], cause: `has ${counted(length, 'byte')}, but a page holds ${LONGEST_PAGE}` }
    }
    for (const mask of ['changeable', 'ignored'] as const) {
      const maskLength = measureBytes(page[mask])
      if (maskLength <= length) continue
      const cause = `the mask is longer than its page: ${counted(maskLength, 'byte')} against ${length} in default`
      yield { path: [...path, mask], cause }
    }
    if (page.otherLengths.some((other) => other > length)) {
      yield { path: [...path, 'otherLengths'], cause: `must not be above the page's own length, ${length}` }
    }
  }
}

function* lengthFindings(path: string[], text: string, { min, max }: { min: number; max: number }): Generator<Finding> {
  const length = measureBytes(text)
  if (length < min || length > max) yield { path, cause: `has ${counted(length, 'byte')}, but needs ${min} to ${max}` }
}

/** Contradictions in the mode pages and the INQUIRY data. */
export function pageFindings(profile: Profile): Finding[] {
  const { inquiry, vpd } = profile.identity
  return [
    ...modePageFindings(profile),
    ...lengthFindings(['identity', 'inquiry'], inquiry, INQUIRY_LENGTHS),
    ...Object.entries(vpd).flatMap(([key, page]) => [...lengthFindings(['identity', 'vpd', key], page, VPD_LENGTHS)]),
  ]
}
