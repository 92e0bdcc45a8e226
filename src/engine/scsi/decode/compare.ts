import { code } from '../../bytes.ts'
import type { Decoded, Section } from './decoded.ts'

/** A side is left out where it has no such field or section. */
export interface Difference {
  /** A section's title, or a dotted path in a profile. */
  readonly where: string
  /** Left out where the whole of `where` differs. */
  readonly field?: string
  readonly left?: string
  readonly right?: string
}

interface Entry {
  readonly name: string
  readonly text: string
  readonly isZero?: boolean
}

function entriesOf({ fields, reserved, offset, length }: Section): Map<string, Entry> {
  return new Map<string, Entry>([
    ['bytes present', { name: 'Bytes present', text: String(length) }],
    ...fields.map(({ key, name, text, value }) => [key, { name, text, isZero: value === 0 }] as const),
    ...reserved.map(({ byte, mask }) => {
      const name = `Reserved bits of byte ${byte - offset}`
      return [name, { name, text: code(mask) }] as const
    }),
  ])
}

/** A section that comes again, as a page does under another page control, is paired by its turn. */
function sectionsOf({ sections }: Decoded): Map<string, Section> {
  const turns = new Map<string, number>()
  return new Map(
    sections.map((section) => {
      const turn = (turns.get(section.id) ?? 0) + 1
      turns.set(section.id, turn)
      return [`${section.id} ${turn}`, section]
    }),
  )
}

/** The values of two maps side by side, for every key that either has. */
export function paired<T>(left: ReadonlyMap<string, T>, right: ReadonlyMap<string, T>): [string, T?, T?][] {
  return [...new Set([...left.keys(), ...right.keys()])].map((key) => [key, left.get(key), right.get(key)])
}

/** A zero that one side has no room for tells nothing that its length does not. */
function compareSections(left: Section, right: Section): Difference[] {
  return paired(entriesOf(left), entriesOf(right))
    .filter(([, a, b]) => (a && b ? a.text !== b.text : !(a ?? b)?.isZero))
    .map(([, a, b]) => ({ where: left.title, field: (a ?? b)?.name, left: a?.text, right: b?.text }))
}

/** Pairs sections by what they are and fields by key, so a page that only moved is no difference. */
export function compareDecoded(left: Decoded, right: Decoded): Difference[] {
  return paired(sectionsOf(left), sectionsOf(right)).flatMap(([id, a, b]) =>
    a && b ? compareSections(a, b) : [{ where: (a ?? b)?.title ?? id, left: a && 'present', right: b && 'present' }],
  )
}
