import { InputError } from '../../../engine/errors.ts'

/** One reading of a file, or why it does not fit, so that another can be tried. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) return error
    throw error
  }
}
