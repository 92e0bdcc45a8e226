import { concat } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import { UNEXPLAINED } from '../../../engine/scsi/decode/decoded.ts'
import type { DumpKind } from '../../../engine/scsi/decode/dump-kinds.ts'
import { checkDumpSize, decodeDump } from '../../../engine/scsi/decode/dump.ts'
import { parsePastedHex } from '../../../engine/text/pasted-hex.ts'
import { decodeText } from '../text/decode-text.ts'
import { checkSize, readInputFile } from '../text/input-file.ts'

const MAX_DUMP_FILE_BYTES = 4 * 1024 * 1024

/** Bytes that a real drive sent, and their name in messages. */
export interface Dump {
  readonly bytes: Uint8Array
  readonly file?: string
}

export function dumpOfText(text: string, file?: string): Dump {
  const bytes = parsePastedHex(text, file)
  if (bytes.length === 0) throw new InputError('there are no bytes to read', { file })
  checkDumpSize(bytes, file)
  return { bytes, file }
}

/** Any binary file decodes as something, so only one whose lengths add up is believed to be a reply. */
function isWholeReply(content: Uint8Array, kind: DumpKind, file: string | undefined): boolean {
  checkDumpSize(content, file)
  const { notes, sections } = decodeDump(kind, content)
  return notes.length === 0 && sections.at(-1)?.id !== UNEXPLAINED
}

/** Takes hex text, or a whole reply in binary as `sg_inq --raw` saves it. */
export function dumpOfContent(content: Uint8Array, kind: DumpKind, file?: string): Dump {
  let text: string
  try {
    text = decodeText(content, { file })
  } catch (error) {
    if (error instanceof InputError && isWholeReply(content, kind, file)) return { bytes: content, file }
    throw error
  }
  return dumpOfText(text, file)
}

export function readDumpFile(path: string, kind: DumpKind, name = path): Dump {
  return dumpOfContent(readInputFile(path, MAX_DUMP_FILE_BYTES), kind, name)
}

export async function readDumpStream(stream: AsyncIterable<Uint8Array>, kind: DumpKind, name: string): Promise<Dump> {
  const pieces: Uint8Array[] = []
  let length = 0
  for await (const piece of stream) {
    checkSize((length += piece.length), MAX_DUMP_FILE_BYTES, name)
    pieces.push(piece)
  }
  return dumpOfContent(concat(pieces), kind, name)
}
