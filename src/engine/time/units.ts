/** Virtual time is counted in whole nanoseconds, which a double holds exactly for 104 days. */
export const US = 1_000
export const MS = 1_000_000
export const SECOND = 1_000_000_000
export const MINUTE = 60 * SECOND

/** Profiles state times in milliseconds. */
export function fromMs(ms: number): number {
  return Math.round(ms * MS)
}
