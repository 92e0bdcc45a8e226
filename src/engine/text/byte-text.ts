import { toHex } from '../bytes.ts'
import { InputError } from '../errors.ts'
import { counted, quote } from './wording.ts'

/** Room for the longest transfer of a ten-byte command, 65,535 blocks, at 1,024 bytes a block. */
export const MAX_BYTES = 64 * 1024 * 1024
const SHORTEST_RUN = 4

/** `count` bytes that each equal `value` once ANDed with `mask`. */
export interface Run {
  readonly value: number
  readonly mask: number
  readonly count: number
}

type Syntax = 'bytes' | 'pattern'

const ITEM = /'([^']*)'(?=\s|$)|\S+/g
const BYTE = /^(?:([0-9a-f]{2})(?:\/([0-9a-f]{2}))?|\?\?)(?:\*(\d+))?$/i

function whyNotAByte(item: string): string {
  if (item.startsWith("'")) return 'is text that needs a closing quote, and a space after it'
  if (/^(0x[0-9a-f]+|[0-9a-f]+h)$/i.test(item)) return 'is not a byte: write two hex digits, with no 0x or h'
  if (/^[0-9a-f]+$/i.test(item)) return 'is not a byte: write two hex digits for each, with spaces between them'
  return "is not a byte such as 3f, a run such as a5*512 or text such as 'HP'"
}

/** Calls `visit` for each run, and returns their length in bytes. */
function scan(text: string, syntax: Syntax, visit?: (run: Run, offset: number) => void): number {
  let length = 0
  const add = (run: Run): void => {
    if (length + run.count > MAX_BYTES) throw new InputError(`is over the limit of ${counted(MAX_BYTES, 'byte')}`)
    visit?.(run, length)
    length += run.count
  }
  for (const [item, ascii] of text.matchAll(ITEM)) {
    const mistake = (cause: string): InputError => new InputError(`${quote(item)} at byte ${length} ${cause}`)
    if (ascii !== undefined) {
      if (/[^ -~]/.test(ascii)) throw mistake('is not printable ASCII: write other characters in hex')
      for (const character of ascii) add({ value: character.charCodeAt(0), mask: 0xff, count: 1 })
      continue
    }
    const match = BYTE.exec(item)
    if (!match) throw mistake(whyNotAByte(item))
    const [, digits, maskDigits, count = '1'] = match
    const wild = digits === undefined
    if (syntax === 'bytes' && (wild || maskDigits)) throw mistake('is a pattern, which only an expectation may hold')
    if (/^0\d/.test(count)) throw mistake('has a count with a leading zero: counts are decimal')
    const value = wild ? 0 : parseInt(digits, 16)
    const mask = wild ? 0 : parseInt(maskDigits ?? 'ff', 16)
    if ((value & mask) !== value) throw mistake('can never match: its value has bits outside its mask')
    add({ value, mask, count: Number(count) })
  }
  return length
}

/** Checks a byte string, or a pattern, and gives its length without building it. */
export function measureBytes(text: string, syntax: Syntax = 'bytes'): number {
  return scan(text, syntax)
}

/** Reads the byte strings of scripts and profiles: `3f a5*512 'HP'`. */
export function parseBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(measureBytes(text))
  scan(text, 'bytes', ({ value, count }, offset) => bytes.fill(value, offset, offset + count))
  return bytes
}

/** A byte string that may also hold `??` and `80/c0`. */
export interface Pattern {
  readonly values: Uint8Array
  readonly masks: Uint8Array
}

export function parsePattern(text: string): Pattern {
  const values = new Uint8Array(measureBytes(text, 'pattern'))
  const masks = new Uint8Array(values.length)
  scan(text, 'pattern', ({ value, mask, count }, offset) => {
    values.fill(value, offset, offset + count)
    masks.fill(mask, offset, offset + count)
  })
  return { values, masks }
}

/** The index in the pattern of the first byte that is different or missing, or -1 if it matches at `offset`. */
export function firstMismatch({ values, masks }: Pattern, bytes: Uint8Array, offset = 0): number {
  for (let index = 0; index < values.length; index++) {
    if (offset + index >= bytes.length || (bytes[offset + index] & masks[index]) !== values[index]) return index
  }
  return -1
}

export function occursIn(pattern: Pattern, bytes: Uint8Array): boolean {
  for (let offset = 0; offset + pattern.values.length <= bytes.length; offset++) {
    if (firstMismatch(pattern, bytes, offset) < 0) return true
  }
  return false
}

/** The inverse of `parseBytes`. Runs of at least `shortestRun` equal bytes are written as `a5*512`. */
export function formatBytes(bytes: Uint8Array, shortestRun = SHORTEST_RUN): string {
  const items: string[] = []
  let written = 0
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] === bytes[start]) end++
    if (end - start < shortestRun) continue
    if (start > written) items.push(toHex(bytes.subarray(written, start), ' '))
    items.push(`${toHex(bytes.subarray(start, start + 1))}*${end - start}`)
    written = end
  }
  if (written < bytes.length) items.push(toHex(bytes.subarray(written), ' '))
  return items.join(' ')
}
