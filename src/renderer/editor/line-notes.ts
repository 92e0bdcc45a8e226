import type { Tone } from '../kit/types.ts'

/** Shown after a line's text, with a sign for its tone in the margin. */
export interface LineNote {
  line: number
  tone: Tone
  text: string
  /** Shown when the sign is pointed at, a paragraph each. */
  details?: readonly string[]
}
