import { existsSync } from 'node:fs'
import { code, toHex } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import { decodeDump, decodeMode, senseFacts } from '../../../engine/scsi/decode/index.ts'
import type { Decoded, DecodedField, DumpKind, Section } from '../../../engine/scsi/decode/index.ts'
import { fieldEnd } from '../../../engine/scsi/fields.ts'
import { dumpOfText, readDumpFile, readDumpStream } from '../../files/profiles/dump-file.ts'
import { print, printJson, printTable } from '../output.ts'

export interface DecodeOptions {
  model?: string
  variant?: string
  header?: keyof typeof HEADERS
  json?: boolean
}

const HEADERS = { '6': 6, '10': 10, none: 'none' } as const
const BYTES_A_ROW = 16
const STANDARD_INPUT = '-'

/** Hex has no dot or slash, so a word with one was meant as a file even if there is none. */
function isFile(word: string): boolean {
  return existsSync(word) || /^\S*[./]\S*$/.test(word)
}

async function readBytes(kind: DumpKind, words: readonly string[]): Promise<Uint8Array> {
  if (words.length > 1 || (words[0] !== STANDARD_INPUT && !isFile(words[0]))) return dumpOfText(words.join(' ')).bytes
  if (words[0] !== STANDARD_INPUT) return readDumpFile(words[0], kind).bytes
  return (await readDumpStream(process.stdin, kind, 'standard input')).bytes
}

async function dialectOfModel(model?: string, variant?: string): Promise<Dialect | undefined> {
  if (model === undefined) return undefined
  const [{ loadProfile }, { withVariant }, { dialectOf }] = await Promise.all([
    import('../../resources.ts'),
    import('../../../engine/profile/variant.ts'),
    import('../../../engine/profile/dialect.ts'),
  ])
  return dialectOf(withVariant(loadProfile(model), variant))
}

/** `7`, `2-5`, or with bits `1.4`, `2.3-0`, counted from the start of the section. */
function position(field: DecodedField, section: Section): string {
  const [first, last] = [field.byte, fieldEnd(field) - 1].map((byte) => byte - section.offset)
  const lowest = field.bit - field.bits + 1
  if (field.bit === 7 && field.bits % 8 === 0) return first === last ? String(first) : `${first}-${last}`
  if (first !== last) return `${first}.${field.bit}-${last}`
  return field.bits === 1 ? `${first}.${field.bit}` : `${first}.${field.bit}-${lowest}`
}

function hexRows(bytes: Uint8Array): string[] {
  const starts = Array.from({ length: Math.ceil(bytes.length / BYTES_A_ROW) }, (_, row) => row * BYTES_A_ROW)
  return starts.map((start) => toHex(bytes.subarray(start, start + BYTES_A_ROW), ' '))
}

function rowsOf(section: Section, bytes: Uint8Array): string[][] {
  const rows = section.fields.flatMap((field) => {
    const text = field.meaning === undefined ? field.text : `${field.text}  ${field.meaning}`
    const [first, ...more] = field.kind === 'bytes' ? hexRows(bytes.subarray(field.byte, fieldEnd(field))) : [text]
    return [[position(field, section), field.name, first], ...more.map((row) => ['', '', row])]
  })
  const reserved = section.reserved.map(({ byte, mask }) => [
    String(byte - section.offset),
    'Reserved bits set',
    code(mask),
  ])
  return [...rows, ...reserved]
}

function printDecoded({ summary, sections, notes }: Decoded, bytes: Uint8Array): void {
  print(summary)
  for (const section of sections) {
    print()
    print(section.offset === 0 ? section.title : `${section.title}, from byte ${section.offset}`)
    printTable(rowsOf(section, bytes), '  ')
  }
  if (notes.length > 0) print()
  for (const note of notes) print(`Note: ${note}`)
}

export async function decode(
  kind: DumpKind,
  words: string[],
  { model, variant, header, json }: DecodeOptions,
): Promise<void> {
  if (header !== undefined && kind !== 'mode') throw new InputError('--header is only for mode data')
  if (variant !== undefined && model === undefined) throw new InputError('--variant needs --model')
  const dialect = await dialectOfModel(model, variant)
  const bytes = await readBytes(kind, words)
  const decoded = header === undefined ? decodeDump(kind, bytes, dialect) : decodeMode(bytes, dialect, HEADERS[header])
  if (!json) {
    printDecoded(decoded, bytes)
    return
  }
  const sections = decoded.sections.map((section) => ({
    ...section,
    hex: toHex(bytes.subarray(section.offset, section.offset + section.length)),
  }))
  const sense = kind === 'sense' ? senseFacts(bytes, dialect) : undefined
  printJson({ kind, model, hex: toHex(bytes), sense, ...decoded, sections })
}
