import { InputError } from '../../../engine/errors.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import { parsePastedHex } from '../../../engine/text/pasted-hex.ts'
import { counted } from '../../../engine/text/wording.ts'
import { decodeText } from '../text/decode-text.ts'
import { checkSize, readInputFile } from '../text/input-file.ts'
import { attempt } from './attempt.ts'
import { checkInside } from './convert.ts'
import { type DefectForm, type Listing, describeDefect, FORM_NAMES, formOf, isTrack } from './entry.ts'
import { isJsonList, readJsonList } from './json-list.ts'
import { checkEntryCount } from './limits.ts'
import { hasRawHeader, readRawList } from './raw-list.ts'
import { readTextList } from './text-list.ts'

export const MAX_LIST_BYTES = 8 * 1024 * 1024

export interface ReadOptions {
  readonly file?: string
  /** What the numbers are where the file does not say, and which to take where it gives several. */
  readonly as?: DefectForm
}

/** Reads a file's bytes or pasted text in any known format, for the drive that has this surface. */
export function readDefectList(input: Uint8Array | string, surface: Surface, options: ReadOptions = {}): Listing {
  const list = parseDefectList(input, options)
  checkInside(list.entries, surface, options.file)
  return list
}

export function readDefectFile(path: string, surface: Surface, as?: DefectForm): Listing {
  return readDefectList(readInputFile(path, MAX_LIST_BYTES), surface, { file: path, as })
}

/** The same with no drive to check against. */
export function parseDefectList(input: Uint8Array | string, { file, as }: ReadOptions = {}): Listing {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input
  checkSize(bytes.length, MAX_LIST_BYTES, file)
  const { entries, warnings } = detectAndRead(bytes, as, file)
  checkEntryCount(entries.length, file)
  const placed = entries.filter(({ defect }) => !isTrack(defect))
  if (as && placed.length > 0 && placed.every(({ defect }) => formOf(defect) !== as)) {
    const stated = FORM_NAMES[formOf(placed[0].defect)]
    throw new InputError(`the file says that it lists ${stated}, not ${FORM_NAMES[as]}`, { file, line: placed[0].line })
  }
  const repeats =
    entries.length - new Set(entries.map(({ defect, list }) => `${list ?? ''} ${describeDefect(defect)}`)).size
  return {
    entries,
    warnings: repeats === 0 ? warnings : [...warnings, `the file has ${counted(repeats, 'duplicate')}`],
  }
}

function detectAndRead(bytes: Uint8Array, as: DefectForm | undefined, file: string | undefined): Listing {
  // Big-endian UTF-16 that starts with a blank line also starts like raw data, so each reading gets its turn.
  const raw = hasRawHeader(bytes) ? attempt(() => readRawList(bytes, file)) : undefined
  if (raw && !(raw instanceof InputError)) return raw
  const text = attempt(() => decodeText(bytes, { file }))
  if (text instanceof InputError) throw raw ?? text
  if (text.trim() === '') throw new InputError('is empty', { file })
  if (isJsonList(text)) return readJsonList(text, file)
  return readHexDump(text, file) ?? readTextList(text, as, file)
}

/** Raw data written out in hex, as sg_raw and od print it. */
function readHexDump(text: string, file: string | undefined): Listing | undefined {
  if (!/\b(0x)?00[ ,:]*(0x)?[01][\da-f]/i.test(text)) return undefined
  const bytes = attempt(() => parsePastedHex(text, file))
  if (bytes instanceof InputError || !hasRawHeader(bytes)) return undefined
  const list = attempt(() => readRawList(bytes, file))
  // Decimal numbers with leading zeros can pass for hex, but not for a long row of bytes or for a whole reply.
  const rowOfBytes = /(\b[\da-f]{2}[ ,]+){7}[\da-f]{2}\b/i.test(text)
  if (list instanceof InputError) {
    if (rowOfBytes) throw list
    return undefined
  }
  return list.entries.length > 0 || /^\s*([\da-f]{2} +){3}00\s*$/im.test(text) || rowOfBytes ? list : undefined
}
