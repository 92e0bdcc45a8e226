import { InputError } from '../errors.ts'
import type { Place } from '../text/tree.ts'

/** Gives the script's line to an `InputError` that has none of its own. */
export function blaming<T>(place: Place, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof InputError && error.line === undefined ? new InputError(error.message, place) : error
  }
}
