import { InputError } from '../../../engine/errors.ts'
import { counted, quote } from '../../../engine/text/wording.ts'
import { isNumber, isWholeTrack, looseWords, readNumber, readOffset, withoutComment } from './cells.ts'
import {
  DEFECT_FORMS,
  type ListEntry,
  type DefectForm,
  FormNeededError,
  type Line,
  type ListedDefect,
  physicalDefect,
  unnamedForm,
  WHOLE_TRACK,
} from './entry.ts'
import { roleOf } from './headings.ts'

/** A second number below this may well be a head; one above a byte cannot be. */
const LIKELY_HEADS = 32
const POSSIBLE_HEADS = 256

interface Row {
  readonly line: Line
  readonly cells: readonly string[]
  /** Its numbers are joined as in `12:3:40`. */
  readonly joined: boolean
}

/** Reads rows that have no column headings, such as sginfo's, camcontrol's and block lists. */
export function readBareRows(lines: readonly Line[], form: DefectForm | undefined, hex = false): ListEntry[] {
  const rows = lines.filter((line) => !readLabelled(line)).map((line) => splitRow(line, hex))
  const physical = rows.some(({ joined }) => joined) || (form ? form !== 'block' : askIfPhysical(rows))
  if (!physical) refuseGroupedDigits(rows)
  const tracks = physical && rows.every(({ cells }) => cells.length === 2)
  const entries = rows.flatMap((row) => {
    const { line, cells } = row
    const defects = physical
      ? readAddresses(tracks ? { ...row, cells: [...cells, String(WHOLE_TRACK)] } : row, form)
      : cells.map((cell) => ({ block: readNumber(cell, 'block', line, hex) }))
    return defects.map((defect) => ({ defect, line: line.line }))
  })
  const labelled = lines.flatMap((line) => readLabelled(line) ?? [])
  return [...entries, ...labelled].sort((a, b) => a.line - b.line)
}

/** A row that names each of its numbers: `Cyl 12 Head 3 Sector 40`, `LBA=1200`. */
export function readLabelled(line: Line): { defect: ListedDefect; line: number } | undefined {
  if (!/^\s*[a-z]/i.test(line.text)) return undefined
  const text = withoutComment(line.text).replace(/bytes from index/i, 'bfi')
  const words = looseWords(text.replaceAll('=', ' '), 'group').map((word) => word.text)
  const named = new Map<string, string>()
  for (let index = 0; index < words.length; index += 2) {
    // Plurals give a drive's geometry, not an address.
    if (/(?<!^|byte)s$/i.test(words[index]) || words[index + 1] === undefined) return undefined
    named.set(roleOf(words[index]), words[index + 1])
  }
  if (named.size * 2 !== words.length) return undefined
  const [block, cylinder, head] = [named.get('block'), named.get('cylinder'), named.get('head')]
  if (block && isNumber(block) && named.size === 1) {
    return { defect: { block: readNumber(block, 'block', line) }, line: line.line }
  }
  const form = named.has('bfi') ? 'bfi' : 'sector'
  const offset = named.get(form)
  if (!cylinder || !head || !offset) return undefined
  return { defect: readAddresses({ line, cells: [cylinder, head, offset], joined: false }, form)[0], line: line.line }
}

function splitRow(line: Line, hex: boolean): Row {
  const text = withoutComment(line.text).replace(/^\s*(\d+[.)]|[-*•])\s+(?=\d)/, '')
  const spaced = /\d\s+\d+\s+[1-9]\d{0,2},\d{3}\s*$/.test(text) && text.split(',').length === 2
  const words = looseWords(text, spaced ? 'group' : 'split').map((word) => word.text)
  // Words after the numbers are a remark, unless they could be mistyped numbers.
  const count = words.findLastIndex((word) => /\d|^[a-f]+h?$/i.test(word) || isWholeTrack(word)) + 1
  const cells = hex ? words : words.slice(0, Math.max(count, Math.min(words.length, count === 2 ? 3 : 1)))
  const groups = text.replace(/ *([:/]) */g, '$1').match(/[^\s,;|]+/g) ?? []
  const joined = groups.filter((group) => /^[^:/]*\d[^:/]*[:/]/.test(group))
  const odd = joined.find((group) => !/^[^:/]+([:/])[^:/]+\1[^:/]+$/.test(group))
  if (odd !== undefined) throw new InputError(`${quote(odd)} is not a cylinder, a head and a place on the track`, line)
  return { line, cells, joined: joined.length > 0 }
}

/** Several numbers on a line are a list of blocks only if they cannot be an address. */
function askIfPhysical(rows: readonly Row[]): false {
  const headBelow = (limit: number, { cells }: Row): boolean => Number(cells[1]?.replace(/^(.*)h$/i, '0x$1')) < limit
  const doubtful =
    rows.find((row) => row.cells.length >= 3 && headBelow(LIKELY_HEADS, row)) ??
    (rows.every((row) => row.cells.length % 3 === 0 && headBelow(POSSIBLE_HEADS, row)) ||
    rows.every((row) => row.cells.length === 2 && headBelow(LIKELY_HEADS, row))
      ? rows.at(0)
      : undefined)
  if (!doubtful) return false
  throw new FormNeededError(
    'the file does not say whether these are blocks, or a cylinder and a head with a sector or bytes from index',
    DEFECT_FORMS,
    doubtful.line,
  )
}

/** In a block list a comma parts two blocks, but a column such as `1,200` and `34,567` was surely not meant so. */
function refuseGroupedDigits(rows: readonly Row[]): void {
  const texts = rows.map(({ line }) => withoutComment(line.text).trim())
  if (!texts.every((text) => /^\d{1,3}(,\d{3})*$/.test(text))) return
  const index = texts.findIndex((text) => /^\d{1,2},|,0/.test(text))
  if (index < 0) return
  const text = texts[index]
  throw new InputError(
    `${quote(text)} could be one block or several: write ${text.replaceAll(',', '')} or ${text.replaceAll(',', ', ')}`,
    rows[index].line,
  )
}

function readAddresses({ line, cells }: Row, form: DefectForm | undefined): ListedDefect[] {
  if (cells.length % 3 !== 0) {
    const advice = cells.length > 3 ? '; name any other columns in a line of headings' : ''
    throw new InputError(
      `this row has ${counted(cells.length, 'value')}, not a cylinder, a head and a place on the track${advice}`,
      line,
    )
  }
  return Array.from({ length: cells.length / 3 }, (_, index) => {
    const cylinder = readNumber(cells[index * 3], 'cylinder', line)
    const head = readNumber(cells[index * 3 + 1], 'head', line)
    const offset = readOffset(cells[index * 3 + 2], 'place on the track', line)
    return physicalDefect(cylinder, head, offset, unnamedForm(offset, form, line))
  })
}
