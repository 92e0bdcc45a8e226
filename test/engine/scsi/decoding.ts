import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import type { Decoded } from '../../../src/engine/scsi/decode/index.ts'

export const hex = parseBytes

export function sectionOf(decoded: Decoded, id: string) {
  const section = decoded.sections.find((candidate) => candidate.id === id)
  if (!section) throw new Error(`No section "${id}" among ${decoded.sections.map((other) => other.id).join('; ')}`)
  return section
}

/** The values of one section by key; by default of the first. */
export function valuesOf(decoded: Decoded, id = decoded.sections[0].id) {
  return Object.fromEntries(sectionOf(decoded, id).fields.map(({ key, value }) => [key, value]))
}
