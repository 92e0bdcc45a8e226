import { byteSpan } from '../../kit/spans.ts'
import type { Mark, Tone } from '../../kit/types.ts'

/** A mark on each run of bytes in which the two differ. */
export function differences(a: Uint8Array, b: Uint8Array, tone: Tone): Mark[] {
  const marks: Mark[] = []
  for (let start = 0; start < a.length; start++) {
    let end = start
    while (end < a.length && a[end] !== b[end]) end++
    if (end > start) marks.push({ ...byteSpan(start, end - start), tone })
    start = end
  }
  return marks
}

export function bitsApart(a: Uint8Array, b: Uint8Array): number {
  return a.reduce((bits, byte, at) => bits + (byte ^ b[at]).toString(2).replaceAll('0', '').length, 0)
}
