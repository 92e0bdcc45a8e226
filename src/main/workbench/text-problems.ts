import { basename } from 'node:path'
import { InputError } from '../../engine/errors.ts'
import type { TextProblem } from '../../shared/api/texts.ts'
import { problemsOf } from '../files/profiles/problems.ts'
import { StorageError } from '../store/file/storage-error.ts'

const MOST_PROBLEMS = 100

/**
 * What an error says of a text that has no file, for its editor. A mistake that shows in a file which the text extends
 * is put on `fallbackLine`. An error that is not about the text is thrown again.
 */
export function textProblems(error: unknown, fallbackLine = 1): TextProblem[] {
  if (!(error instanceof InputError) || error instanceof StorageError) throw error
  return problemsOf(error)
    .slice(0, MOST_PROBLEMS)
    .map(({ file, line = fallbackLine, field, cause }) => {
      const message = field === '' ? cause.replace(/^line \d+: /, '') : `${field}: ${cause}`
      return file === undefined
        ? { line, message }
        : { line: fallbackLine, message: `${message} (in ${basename(file)})` }
    })
}
