import { InputError } from '../../../engine/errors.ts'
import { delimitedCells, isNumber } from './cells.ts'
import type { DefectForm, Line } from './entry.ts'

/** `offset` is a place on the track that is not said to be a sector or bytes from index. */
export type AddressRole = 'cylinder' | 'head' | 'offset' | DefectForm
type Role = AddressRole | 'list' | 'extra' | 'unknown'

export interface Column {
  readonly role: Role
  readonly hex: boolean
  /** Where its heading stands in a typed line. */
  readonly start: number
  readonly end: number
}

/** The columns of one entry, by their place in the row. A table may have several side by side. */
export type Group = Partial<Record<AddressRole | 'list', number>>

export interface Headings {
  /** None if the columns are typed with spaces. */
  readonly delimiter: string | undefined
  readonly columns: readonly Column[]
  readonly groups: readonly Group[]
}

interface Synonym {
  readonly role: Role
  readonly words: string
  /** The role holds only in a table with no column for any of these. */
  readonly unless?: readonly Role[]
}

/** Longer phrases come first. A space stands for any separator or none: `bytes_from_index`, `bytesFromIndex`. */
const SYNONYMS: readonly Synonym[] = [
  { role: 'offset', words: 'sector (or )?(bfi|bytes from index)|position|pos|location' },
  { role: 'bfi', words: 'bytes? (offset |count )?(from|after) (the )?index|(offset|distance) from index|b f i|bai' },
  { role: 'bfi', words: 'byte (offset|position)|index (offset|bytes?)' },
  { role: 'extra', words: '(bit |error |defect |burst )?len(gth)?( in)?( bits| bytes)?|(sector|block) (size|count)' },
  { role: 'bfi', words: 'byte count|byte cnt|bytes?|offset|off', unless: ['bfi', 'sector'] },
  { role: 'cylinder', words: 'cylinders?|cyls?|cyln|zylinder|cy|c' },
  { role: 'cylinder', words: 'track|trk', unless: ['cylinder'] },
  { role: 'head', words: 'heads?|hds?|kopf|h' },
  { role: 'head', words: 'surface|surf|side', unless: ['head'] },
  { role: 'sector', words: '(physical |phys )?(sectors?|sect|sec|sctr|sct|sektor|s)' },
  { role: 'block', words: '(bad |defective |logical )*(blocks?|blk|lbas?|lbn)( address(es)?| addr| list)?' },
  { role: 'list', words: 'list|table|source|origin|type|kind' },
  { role: 'extra', words: 'notes?|comments?|remarks?|description|reason|status|date|bits?|size|count|zone' },
  { role: 'extra', words: '(defect|entry|item)( id)?|number|num|no|nr|id|n' },
]

const UNIT = String.raw`(?:[ _-]?(?:number|num|no|nr|hex|dec)\b\.?| ?#| ?\([^)]*\)| ?\[[^\]]*\])*`
const PATTERNS = SYNONYMS.map((synonym) => {
  const source = `(?:${synonym.words.replaceAll(' ', '[ ._-]?')})\\.?${UNIT}`
  return { ...synonym, whole: new RegExp(`^${source}:?$`, 'i'), source }
})
const TYPED_HEADING = new RegExp(
  `(?:${PATTERNS.map(({ source }) => source).join('|')})(?![^\\s:/|,;])|[^\\s:/|,;]+`,
  'gi',
)
const DELIMITERS = ['\t', ';', ',', '|']
const PLACE_ROLES: readonly Role[] = ['sector', 'bfi', 'offset']

interface Heading {
  readonly text: string
  readonly start: number
  readonly end: number
}

/** What a word such as `Cyl` or `LBA` stands for. */
export function roleOf(word: string): Role {
  return PATTERNS.find(({ whole }) => whole.test(word))?.role ?? 'unknown'
}

/** Reads a line as column headings. Undefined if it is something else; an error, not thrown, if they are incomplete. */
export function readHeadings(line: Line): Headings | InputError | undefined {
  if (!/[a-z]/i.test(line.text) || /^[\s"]*\d/.test(line.text)) return undefined
  let incomplete: InputError | undefined
  for (const delimiter of [...DELIMITERS.filter((mark) => line.text.includes(mark)), undefined]) {
    const headings = delimiter ? delimitedHeadings(line, delimiter) : typedHeadings(line.text)
    if (headings.some(({ text }) => isNumber(text))) return undefined
    const columns = assignRoles(headings)
    if (!isTable(columns, headings, delimiter)) continue
    const groups = groupColumns(columns)
    const missing = groups.map((group) => missingColumn(group, columns)).find((name) => name !== undefined)
    if (!missing) return { delimiter, columns, groups }
    incomplete ??= new InputError(`these headings name no column for the ${missing}`, line)
  }
  return incomplete
}

function delimitedHeadings(line: Line, delimiter: string): Heading[] {
  // A title may hold a stray quotation mark.
  const text = line.text.split('"').length % 2 === 0 ? line.text.replaceAll('"', '') : line.text
  return delimitedCells({ ...line, text }, delimiter).map((cell) => ({
    text: cell.replace(/\s+/g, ' '),
    start: 0,
    end: 0,
  }))
}

function typedHeadings(text: string): Heading[] {
  const spelled = text.replaceAll('"', ' ').replace(/\bchs\b/gi, 'c h s')
  return Array.from(spelled.matchAll(TYPED_HEADING), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }))
}

function assignRoles(headings: readonly Heading[]): Column[] {
  const matches = headings.map(({ text }) => PATTERNS.find(({ whole }) => whole.test(text)))
  const certain = new Set(matches.map((match) => (match?.unless ? undefined : match?.role)))
  const roles = matches.map((match, index): Role => {
    const { text } = headings[index]
    if (text === '' || text === '#' || (index === 0 && /^(index|idx)$/i.test(text))) return 'extra'
    if (/\((bfi|bytes( from index)?)\)/i.test(text) && match?.role === 'offset') return 'bfi'
    if (/\(sectors?\)/i.test(text) && (match?.role === 'offset' || match?.role === 'bfi')) return 'sector'
    if (!match) return 'unknown'
    const named = certain.has('sector') || certain.has('bfi')
    return match.unless?.some((role) => certain.has(role)) || (match.role === 'offset' && named) ? 'extra' : match.role
  })
  // Beside a cylinder and a head, one more column must be the place on the track, whatever it is called.
  const physical = roles.includes('cylinder') && roles.includes('head')
  const others = new Set(headings.filter((_, index) => roles[index] === 'unknown').map(({ text }) => text))
  const unplaced = physical && !roles.some((role) => PLACE_ROLES.includes(role))
  const place = unplaced && (others.size === 1 ? 'unknown' : others.size === 0 && 'block')
  return headings.map(({ text, start, end }, index) => ({
    role: roles[index] === place ? 'offset' : roles[index],
    hex: /hex/i.test(text),
    start,
    end,
  }))
}

/** Tells headings from a title that happens to mention blocks or heads. */
function isTable(columns: readonly Column[], headings: readonly Heading[], delimiter: string | undefined): boolean {
  const count = (...roles: Role[]): number => columns.filter(({ role }) => roles.includes(role)).length
  const named = count('cylinder', 'head', ...PLACE_ROLES)
  if (!delimiter && count('unknown') > columns.length / 2) return false
  if (named >= 2 && count('cylinder', 'head') > 0) return true
  if (count('block') === 0) return false
  if (columns.length === 1) return true
  const plural = headings.some(({ text }, index) => columns[index].role === 'block' && /(blocks|list)$/i.test(text))
  return !plural && (delimiter !== undefined || count('unknown') === 0)
}

function groupColumns(columns: readonly Column[]): Group[] {
  const groups: Group[] = [{}]
  const lists = columns.flatMap(({ role }, index) => (role === 'list' ? [index] : []))
  columns.forEach(({ role }, index) => {
    if (role === 'extra' || role === 'unknown' || role === 'list') return
    if (role in groups[groups.length - 1]) groups.push({})
    groups[groups.length - 1][role] = index
  })
  return groups.map((group, index) => ({ ...group, list: lists[lists.length === groups.length ? index : 0] }))
}

function missingColumn(group: Group, columns: readonly Column[]): string | undefined {
  if (group.block !== undefined) return undefined
  if (group.cylinder === undefined) return 'cylinder'
  if (group.head === undefined) return 'head'
  const placed = (group.sector ?? group.bfi ?? group.offset) !== undefined
  const onlyTracks = !columns.some(({ role }) => role === 'unknown' || PLACE_ROLES.includes(role))
  return placed || onlyTracks ? undefined : 'sector or the bytes from index'
}
