import { isUtf8 } from 'node:buffer'
import { InputError } from '../../../engine/errors.ts'
import { checkSize, readInputFile } from './input-file.ts'

export const MAX_TEXT_BYTES = 64 * 1024 * 1024

export interface TextOptions {
  /** The name that error messages give. */
  readonly file?: string
  readonly maxBytes?: number
}

/** Any control character but white space and the escape that terminal captures hold. */
const BINARY = /[^\P{Cc}\s\u001b\u0080-\u009f]/u // eslint-disable-line no-control-regex
const DOS_END_OF_FILE = '\u001a'

/** Turns a user's file into text with `\n` line ends and no byte-order mark, however an editor saved it. */
export function decodeText(bytes: Uint8Array, options: TextOptions = {}): string {
  const { file, maxBytes = MAX_TEXT_BYTES } = options
  checkSize(bytes.length, maxBytes, file)
  const decoded = decode(bytes, file)
  const text = (decoded.endsWith(DOS_END_OF_FILE) ? decoded.slice(0, -1) : decoded)
    // Files that were joined together have a mark at the start of each part.
    .replace(/^\ufeff+/gm, '')
    .replace(/\r+\n|\r+/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)))
  if (BINARY.test(text)) throw new InputError('holds binary data, not text', { file })
  return text
}

export function readTextFile(path: string, options: Pick<TextOptions, 'maxBytes'> = {}): string {
  const { maxBytes = MAX_TEXT_BYTES } = options
  return decodeText(readInputFile(path, maxBytes), { file: path, maxBytes })
}

function decode(bytes: Uint8Array, file: string | undefined): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new InputError('is UTF-32 text; save it as UTF-8', { file })
  }
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError('is a spreadsheet, document or archive, not text; save it as CSV or plain text', { file })
  }
  const marked = MARKS.find(({ mark }) => startsWith(...mark))?.encoding
  const encoding = marked ?? unmarkedUtf16(bytes) ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    if (marked) throw new InputError(`is marked as ${marked.toUpperCase()} text, but is damaged or cut short`, { file })
    return decodeMixed(bytes)
  }
}

/** Windows-1252, but for lines that are UTF-8, as when a file was added to in another editor. */
function decodeMixed(bytes: Uint8Array): string {
  const legacy = new TextDecoder('windows-1252')
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString('latin1')
    .replace(/[\x80-\xff][^\r\n]*/g, (rest) => {
      const part = Buffer.from(rest, 'latin1')
      return isUtf8(part) ? part.toString() : legacy.decode(part)
    })
}

const MARKS = [
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
]

/** Our formats are mostly ASCII, so in UTF-16 most characters have one zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 2048)
  let little = 0
  let big = 0
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = bytes.subarray(pair * 2, pair * 2 + 2)
    if (first !== 0 && second === 0) little++
    if (first === 0 && second !== 0) big++
  }
  if (little > pairs / 2) return 'utf-16le'
  return big > pairs / 2 ? 'utf-16be' : undefined
}
