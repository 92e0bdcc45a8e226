import { concat, fromHex } from '../bytes.ts'
import { InputError, messageOf } from '../errors.ts'
import { MAX_BYTES, parseBytes } from './byte-text.ts'
import { isPrompt, withModeHeaders, withoutColours } from './tool-output.ts'
import { counted, quote } from './wording.ts'

const WIDEST_ROW = 32

/** A comment, ASCII in quotes, or anything up to the next separator. */
const TOKEN = /#|'[^']*'|\\?[^\s,:;\-[\]{}"#\\]+/g
const DIGITS = /^(?:0x|\\x)?([0-9a-f]+)h?$/i
/** What sg3_utils and kernel logs put before bytes on the same line: `inquiry cdb: `. */
const LABEL = /^[a-z ]{0,40}(?:cdb|sense|data|bytes|hex)(?: ?\(\w+\))?\s*[:=]\s/i
const PROSE = /^\s*(?:>|[a-z]{0,20}[g-z][a-z]{2}|[a-z]{2,20}[g-z]\b)/i
const ROW_OF_BYTES = /^\s*(?:(?:0x)?[0-9a-f]{2}[ ,\t]+){3}(?:0x)?[0-9a-f]{2}\b/i
const FIRST_COLUMN = /^\s*(?:0x)?([0-9a-f]{2,12})(:?)(\s+|$)/i

const SG_RAW = /^(?:[^#\n]*[\s/])?sg_raw\s/
const SG_RAW_VALUE_OPTION =
  /^(?:-[a-zA-Z]*[cCiorQskt]|--(?:cmdfile|cmdset|infile|outfile|request|scan|send|skip|timeout))$/

/** Takes the offset off a row of a dump. `expected` is the offset that would carry on the rows above. */
function offsetOf(line: string, expected: number | undefined): { offset: number; width: number } | undefined {
  const match = FIRST_COLUMN.exec(line)
  if (!match) return undefined
  const [whole, digits, colon, gap] = match
  const found = { offset: parseInt(digits, 16), width: whole.length }
  const rest = line.slice(whole.length)
  const bytesFollow = /^[0-9a-f]{2}( |$)/i.test(rest) && !/^..\s{2,}[0-9a-f]{2}\s{2}/i.test(rest)
  const marked = colon !== '' && /^[0-9a-f]+(\s|$)/i.test(rest)
  const setApart = bytesFollow && (digits.length > 2 ? gap.length >= 2 || found.offset === 0 : gap.length >= 4)
  const carriesOn = expected !== undefined && (digits.length > 2 || found.offset === expected)
  return carriesOn || ((marked || setApart) && found.offset % 16 === 0) ? found : undefined
}

/** Whether `rest` is these bytes again as text, the way a dump shows them on its right. */
function isAsciiColumn(rest: string, bytes: readonly number[], inDump: boolean): boolean {
  if (!rest.startsWith(inDump ? '  ' : '   ') && !/^\s+[|>]/.test(rest)) return false
  const text = bytes.map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.')).join('')
  return [text.trim(), `|${text}|`, `>${text}<`].includes(rest.trim())
}

/** Words with no pair of bytes and no quoted text among them, so that they cannot be a mistyped row. */
function isHeading(line: string): boolean {
  return (
    /^[^\w'#]*[a-z]/i.test(line) &&
    /[g-z]/i.test(line) &&
    /[a-z]{4}/i.test(line) &&
    !/\b[0-9a-f]{2}[ ,]+[0-9a-f]{2}\b|^\s*[0-9a-f]{2}[ *]/i.test(line)
  )
}

function tokenBytes(token: string): Uint8Array {
  const digits = DIGITS.exec(token)?.[1]
  if (digits?.length === 1) return fromHex(`0${digits}`)
  if (digits && digits.length % 2 === 0) return fromHex(digits)
  if (digits) throw new InputError(`${quote(token)} has an odd number of digits, so its bytes are unclear`)
  if (/^'|^[0-9a-f]{2}\*\d+$/i.test(token)) return parseBytes(token)
  const [stray] = /[^0-9a-f]/iu.exec(token.replace(/^0x(?=.)/i, '')) ?? [token]
  throw new InputError(`${quote(token)} is not hex: ${quote(stray)} is not a hex digit`)
}

/** Blanks out all of an sg_raw command line but its CDB, so that columns stay as typed. */
function sgRawCdb(line: string): string {
  const start = SG_RAW.exec(line)?.[0].length ?? 0
  const [commandLine] = line.slice(start).split(/\d?[<>|;&#]/, 1)
  let isValue = false
  let deviceSeen = false
  const cdb = commandLine.replace(/(?:[^\s'"]|'[^']*'|"[^"]*")+/g, (word) => {
    const isOperand = !isValue && !word.startsWith('-')
    isValue = !isValue && SG_RAW_VALUE_OPTION.test(word)
    const isByte = isOperand && (deviceSeen || /^(0x)?[0-9a-f]{1,2}$/i.test(word))
    deviceSeen ||= isOperand
    return isByte ? word : ' '.repeat(word.length)
  })
  return ' '.repeat(start) + cdb
}

class HexReader {
  private readonly file: string | undefined
  private bytes: Uint8Array = new Uint8Array(256)
  private length = 0
  private line = 0
  /** The last row, while in a dump with offsets. */
  private row: { offset: number; bytes: Uint8Array; repeats: boolean } | undefined

  constructor(file: string | undefined) {
    this.file = file
  }

  read(lines: readonly string[]): Uint8Array {
    const isDump = lines.some((line) => offsetOf(line, undefined) !== undefined)
    const firstRow = lines.findIndex((line) => ROW_OF_BYTES.test(line))
    for (const line of lines) {
      this.line++
      const label = LABEL.exec(line)?.[0] ?? ''
      const isTitle =
        isPrompt(line) ||
        (this.line <= firstRow && label === '' && isHeading(line)) ||
        (PROSE.test(line) && (line.trimEnd().endsWith(':') || (isDump && label === '')))
      if (this.row && line.trim() === '*') this.row.repeats = true
      else if (!isTitle) this.readLine(line, label.length)
    }
    if (this.row?.repeats) throw this.mistake('the dump ends in "*", with no offset to say how long it is')
    return this.bytes.slice(0, this.length)
  }

  private readLine(line: string, labelWidth: number): void {
    const first = offsetOf(line, this.row && this.row.offset + this.row.bytes.length)
    if (first) this.reach(first.offset)
    const start = this.length
    this.readBytes(line, first?.width ?? labelWidth, first !== undefined)
    if (first) this.row = { offset: first.offset, bytes: this.bytes.slice(start, this.length), repeats: false }
    else if (this.length > start) this.row = undefined
  }

  /** Fills in rows that `*` stands for, and makes sure that no row is missing. Offset 0 starts another dump. */
  private reach(offset: number): void {
    if (!this.row || offset === 0) return
    const { bytes, repeats } = this.row
    const next = this.row.offset + bytes.length
    const rows = (offset - next) / bytes.length
    if (offset === next) return
    if (!repeats || !Number.isInteger(rows) || rows < 0) {
      throw this.mistake(`this row has offset ${offset.toString(16)}h, but the rows above end at ${next.toString(16)}h`)
    }
    this.makeRoom(offset - next)
    for (let count = 0; count < rows; count++) this.append(bytes)
  }

  private readBytes(line: string, from: number, inDump: boolean): void {
    const start = this.length
    for (const { 0: token, index } of line.slice(from).matchAll(TOKEN)) {
      if (token === '#') return
      let bytes: Uint8Array
      try {
        bytes = tokenBytes(token)
      } catch (error) {
        throw this.mistake(`column ${from + index + 1}: ${messageOf(error)}`)
      }
      this.append(bytes)
      if (this.length - start > WIDEST_ROW) continue
      const rest = line.slice(from + index + token.length)
      if (isAsciiColumn(rest, [...this.bytes.subarray(start, this.length)], inDump)) return
    }
  }

  private makeRoom(more: number): void {
    const length = this.length + more
    if (length > MAX_BYTES) throw this.mistake(`the bytes are over the limit of ${counted(MAX_BYTES, 'byte')}`)
    if (length > this.bytes.length) this.bytes = concat([this.bytes, new Uint8Array(length)])
  }

  private append(bytes: Uint8Array): void {
    this.makeRoom(bytes.length)
    this.bytes.set(bytes, this.length)
    this.length += bytes.length
  }

  private mistake(cause: string): InputError {
    return new InputError(cause, { file: this.file, line: this.line })
  }
}

/**
 * Reads hex as people paste it: with any separators or none, with `0x` and `#` comments, as a dump with offsets and an
 * ASCII column, or as an sg_raw command line. The runs and quoted text of byte strings work too.
 */
export function parsePastedHex(text: string, file?: string): Uint8Array {
  const lines = withModeHeaders(
    withoutColours(text)
      .replace(/^\uFEFF/, '')
      .split(/\r\n?|\n/),
  )
  const command = lines.findIndex((line) => SG_RAW.test(line))
  if (command < 0) return new HexReader(file).read(lines)

  let last = command
  while (lines[last]?.trimEnd().endsWith('\\')) last++
  const cdb = sgRawCdb(
    lines
      .slice(command, last + 1)
      .join(' ')
      .replaceAll('\\ ', '  '),
  )
  // Below a command line, a terminal shows the reply: that is what was copied.
  const reply = lines.map((line, index) => (index <= last ? '' : line))
  if (reply.some((line) => offsetOf(line, undefined))) return new HexReader(file).read(reply)
  return new HexReader(file).read([...reply.slice(0, command), cdb])
}
