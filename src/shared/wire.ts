import { InputError } from '../engine/errors.ts'

/**
 * The encoding of calls, replies and events, and of records in the workspace: the length of a JSON text, the text,
 * then the byte arrays that were in the value. In the text each array is `{ "$bytes": [start, length] }`.
 * As in JSON, undefined properties are left out and numbers that are not finite become null.
 */
const BYTES = '$bytes'
const HEADER = 4

// Every platform has these two, but the language's own library does not declare them.
declare const TextEncoder: new () => { encode(text: string): Uint8Array }
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string }

const encoder = new TextEncoder()
const decoder = new TextDecoder()

export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  const parts: Uint8Array[] = []
  let total = 0
  // The holder has the value as it was before `toJSON`, which turns a Node buffer into a list of numbers.
  function lift(this: Record<string, unknown>, name: string, item: unknown): unknown {
    const original = this[name]
    if (!(original instanceof Uint8Array)) return item
    parts.push(original)
    total += original.length
    return { [BYTES]: [total - original.length, original.length] }
  }
  const text = encoder.encode(JSON.stringify(value ?? null, lift))
  const message = new Uint8Array(HEADER + text.length + total)
  new DataView(message.buffer).setUint32(0, text.length)
  let offset = HEADER
  for (const part of [text, ...parts]) {
    message.set(part, offset)
    offset += part.length
  }
  return message
}

/** A walk after parsing is several times faster than a reviver. */
function revive(item: unknown, tail: Uint8Array): unknown {
  if (typeof item !== 'object' || item === null) return item
  if (BYTES in item) {
    const [start, length] = item[BYTES] as [number, number]
    if (!(start >= 0 && length >= 0 && start + length <= tail.length)) throw new RangeError()
    return tail.subarray(start, start + length)
  }
  const holder = item as Record<string, unknown>
  for (const name of Object.keys(holder))
    if (typeof holder[name] === 'object') holder[name] = revive(holder[name], tail)
  return item
}

/** Byte arrays in the result are views of `message`. */
export function decode(message: Uint8Array): unknown {
  try {
    const end = HEADER + new DataView(message.buffer, message.byteOffset, message.length).getUint32(0)
    const tail = new Uint8Array(message.buffer, message.byteOffset + end, message.length - end)
    return revive(JSON.parse(decoder.decode(message.subarray(HEADER, end))), tail)
  } catch {
    throw new InputError('The message is malformed.')
  }
}
