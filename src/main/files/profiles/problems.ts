import type { InputError } from '../../../engine/errors.ts'
import { DocumentError, type Problem } from '../../../engine/text/problems.ts'

export function problemsOf(error: InputError): readonly Problem[] {
  return error instanceof DocumentError
    ? error.problems
    : [{ file: error.file, line: error.line, field: '', cause: error.message }]
}
