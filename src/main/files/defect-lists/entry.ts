import { InputError } from '../../../engine/errors.ts'
import type { Position, SectorAddress } from '../../../engine/media/layout/types.ts'
import type { DefectForm } from '../../../shared/media-files.ts'

export { DEFECT_FORMS, type DefectForm } from '../../../shared/media-files.ts'
export type PhysicalForm = Exclude<DefectForm, 'block'>
export type ListName = 'primary' | 'grown'

export const FORM_NAMES = { block: 'blocks', sector: 'sectors', bfi: 'bytes from index' }

/** In place of a sector or of bytes from index. */
export const WHOLE_TRACK = -1

export type ListedDefect = { readonly block: number } | SectorAddress | Position

export interface ListEntry {
  readonly defect: ListedDefect
  /** Where the file says so. */
  readonly list?: ListName
  /** Entries of raw data have none. */
  readonly line?: number
}

export interface Listing {
  /** In file order. */
  readonly entries: readonly ListEntry[]
  /** What the user should know about a file that was read all the same. */
  readonly warnings: readonly string[]
}

/** The file does not say what its numbers are. Ask the user, and read it again with `as`. */
export class FormNeededError extends InputError {
  readonly choices: readonly DefectForm[]

  constructor(cause: string, choices: readonly DefectForm[], place: { file?: string; line?: number }) {
    super(cause, place)
    this.choices = choices
  }
}

/** A line of the file, with what it takes to read it and to complain about it. */
export interface Line {
  readonly text: string
  readonly line: number
  readonly file: string | undefined
}

export function formOf(defect: ListedDefect): DefectForm {
  return 'block' in defect ? 'block' : 'sector' in defect ? 'sector' : 'bfi'
}

/** The sector or the bytes from index, whichever the entry has. */
export function offsetOf(defect: SectorAddress | Position): number {
  return 'sector' in defect ? defect.sector : defect.bytesFromIndex
}

export function physicalDefect(cylinder: number, head: number, offset: number, form: PhysicalForm): ListedDefect {
  return form === 'sector' ? { cylinder, head, sector: offset } : { cylinder, head, bytesFromIndex: offset }
}

/** For a third number that the file does not name. A whole track is the same in both forms. */
export function unnamedForm(offset: number, as: DefectForm | undefined, line: Line): PhysicalForm {
  if (as === 'sector' || as === 'bfi') return as
  if (offset === WHOLE_TRACK) return 'sector'
  if (as === 'block') throw new InputError('this is a cylinder, a head and a place on the track, not a block', line)
  throw new FormNeededError(
    `the file does not say whether ${offset} is a sector or bytes from index`,
    ['sector', 'bfi'],
    line,
  )
}

export function describeDefect(defect: ListedDefect): string {
  if ('block' in defect) return `block ${defect.block}`
  const offset = offsetOf(defect)
  const place = 'sector' in defect ? `sector ${offset}` : `${offset} bytes from index`
  return `cylinder ${defect.cylinder}, head ${defect.head}, ${offset === WHOLE_TRACK ? 'whole track' : place}`
}

export function isTrack(defect: ListedDefect): boolean {
  return !('block' in defect) && offsetOf(defect) === WHOLE_TRACK
}
