import { InputError } from '../../../engine/errors.ts'
import { MAX_DEFECTS } from '../../../engine/profile/medium-schema.ts'
import { counted } from '../../../engine/text/wording.ts'

/** A full P list and a full G list. */
const MAX_ENTRIES = 2 * MAX_DEFECTS
/** Room for the most entries, with a blank line after each. */
export const MAX_LINES = 300_000
/** Each has to be tried as headings, which is slow. */
export const MAX_LINES_OF_WORDS = 10_000
export const MAX_LINE_LENGTH = 4096

export function checkEntryCount(count: number, file: string | undefined): void {
  if (count <= MAX_ENTRIES) return
  throw new InputError(`lists more than the limit of ${counted(MAX_ENTRIES, 'defect')}`, { file })
}
