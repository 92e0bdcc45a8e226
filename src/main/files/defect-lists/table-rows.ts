import { InputError } from '../../../engine/errors.ts'
import {
  delimitedCells,
  isNumber,
  isWholeTrack,
  listNamed,
  looseWords,
  readNumber,
  readOffset,
  withoutComment,
  type Word,
} from './cells.ts'
import {
  type ListEntry,
  type DefectForm,
  type Line,
  type ListedDefect,
  physicalDefect,
  unnamedForm,
  WHOLE_TRACK,
} from './entry.ts'
import type { AddressRole, Group, Headings } from './headings.ts'

const ROLE_NAMES = {
  cylinder: 'cylinder',
  head: 'head',
  sector: 'sector',
  bfi: 'number of bytes from index',
  offset: 'place on the track',
  block: 'block',
}
const ADDRESS_ROLES = Object.keys(ROLE_NAMES) as AddressRole[]
/** Bytes from index come first, because they hold whatever the drive's format. */
const PREFERRED_FORMS: readonly DefectForm[] = ['bfi', 'sector', 'block']
const NOT_GIVEN = /^(|-+|–|—|n\/a)$/i

/** The entries of one row under column headings. */
export function readTableRow(line: Line, headings: Headings, as: DefectForm | undefined): ListEntry[] {
  return splitRow(line, headings).flatMap((cells) =>
    headings.groups.flatMap((group) => {
      const defect = readGroup({ line, headings, group, cells }, as)
      const list = group.list === undefined ? undefined : listNamed(cells[group.list] ?? '')
      return defect ? [{ defect, list, line: line.line }] : []
    }),
  )
}

/** One list of cells, or several where a typed row repeats the columns that are headed only once. */
function splitRow(line: Line, headings: Headings): string[][] {
  const { delimiter, columns } = headings
  const delimited = delimiter !== undefined && line.text.includes(delimiter)
  let cells = delimited ? delimitedCells(line, delimiter) : typedCells(line, headings)
  // Tabs that only line the columns up.
  if (delimiter === '\t' && cells.slice(columns.length).some(isNumber)) cells = cells.filter((cell) => cell !== '')
  const comment = cells.findIndex((cell) => withoutComment(cell) !== cell)
  const surplus = cells.slice(columns.length, comment < 0 ? undefined : comment + 1).filter((cell) => cell !== '')
  const endsInText = /^[a-z]{2}/i.test(cells[columns.length - 1] ?? '')
  if (surplus.length === 0 || !isNumber(surplus[0]) || endsInText) return [cells]
  if (
    !delimited &&
    cells.length % columns.length === 0 &&
    cells.every((cell) => isNumber(cell) || isWholeTrack(cell))
  ) {
    const starts = Array.from({ length: cells.length / columns.length }, (_, index) => index * columns.length)
    return starts.map((start) => cells.slice(start, start + columns.length))
  }
  throw new InputError(`this row has ${cells.length} values under ${columns.length} headings`, line)
}

function typedCells(line: Line, { columns }: Headings): string[] {
  const grouped = looseWords(line.text, 'group')
  const split = looseWords(line.text, 'split')
  const spaced = grouped.length > 1 && !/,(?!\d{3})/.test(withoutComment(line.text))
  let words = spaced || grouped.length >= columns.length ? grouped : split
  if (words.length > columns.length && /^\d+[.)]\s/.test(line.text.trimStart())) words = words.slice(1)
  return (words.length < columns.length && alignedCells(words, columns)) || words.map(({ text }) => text)
}

/** A printed table leaves unknown values blank, so a short row is matched to its headings by position. */
function alignedCells(words: readonly Word[], columns: Headings['columns']): string[] | undefined {
  for (const edge of ['end', 'start'] as const) {
    const cells = columns.map((column) => words.find((word) => word[edge] === column[edge])?.text ?? '')
    if (columns[0].end > 0 && cells.filter((cell) => cell !== '').length === words.length) return cells
  }
  return undefined
}

interface Row {
  readonly line: Line
  readonly headings: Headings
  readonly group: Group
  readonly cells: readonly string[]
}

function readGroup({ line, headings, group, cells }: Row, as: DefectForm | undefined): ListedDefect | undefined {
  const cell = (role: AddressRole): string => {
    const whole = cells[group[role] ?? cells.length] ?? ''
    const text = withoutComment(whole).trim() || whole
    return NOT_GIVEN.test(text) ? '' : text
  }
  const read = (role: AddressRole, reader = readNumber): number =>
    reader(cell(role), ROLE_NAMES[role], line, headings.columns[group[role] ?? 0].hex)
  if (ADDRESS_ROLES.every((role) => cell(role) === '')) return undefined

  const onTrack = group.cylinder !== undefined && group.head !== undefined
  const forms = [...(as ? [as] : []), ...PREFERRED_FORMS].filter(
    (form) => group[form] !== undefined && (form === 'block' || onTrack),
  )
  const given = forms.filter((form) => cell(form) !== '')
  // Beside a value in another column, -1 means only that this one is not known.
  const form = given.find((choice) => !isWholeTrack(cell(choice))) ?? given.at(0) ?? forms.at(0)
  if (form === 'block') return { block: read('block') }
  const cylinder = read('cylinder')
  const head = read('head')
  if (form) return physicalDefect(cylinder, head, read(form, readOffset), form)
  const offset = group.offset === undefined ? WHOLE_TRACK : read('offset', readOffset)
  return physicalDefect(cylinder, head, offset, unnamedForm(offset, as, line))
}
