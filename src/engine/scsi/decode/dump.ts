import { InputError } from '../../errors.ts'
import type { Dialect } from '../../profile/dialect.ts'
import { counted } from '../../text/wording.ts'
import { decodeCdb } from './cdb.ts'
import { decodeCapacity } from './data.ts'
import type { Decoded } from './decoded.ts'
import { decodeDefectData } from './defects.ts'
import { decodeDiagnostic } from './diagnostic.ts'
import type { DumpKind } from './dump-kinds.ts'
import { decodeInquiry, decodeVpd, looksLikeVpd } from './inquiry.ts'
import { decodeLog } from './log.ts'
import { decodeMessages } from './messages.ts'
import { decodeMode } from './mode.ts'
import { decodeSense } from './sense.ts'

/** Far more than any of these replies, whose lengths have 16 bits, and few enough fields to show at once. */
export const MAX_DUMP_BYTES = 256 * 1024

const DECODERS: Readonly<Record<DumpKind, (bytes: Uint8Array, dialect?: Dialect) => Decoded>> = {
  cdb: decodeCdb,
  sense: decodeSense,
  inquiry: (bytes, dialect) => (looksLikeVpd(bytes, dialect) ? decodeVpd : decodeInquiry)(bytes, dialect),
  mode: decodeMode,
  log: decodeLog,
  vpd: decodeVpd,
  capacity: (bytes) => decodeCapacity(bytes),
  defects: decodeDefectData,
  diagnostic: decodeDiagnostic,
  messages: decodeMessages,
}

export function checkDumpSize(bytes: Uint8Array, file?: string): void {
  if (bytes.length <= MAX_DUMP_BYTES) return
  throw new InputError(`${counted(bytes.length, 'byte')} are over the limit of 256 KiB for a dump`, { file })
}

/** Throws only for more than `MAX_DUMP_BYTES`. */
export function decodeDump(kind: DumpKind, bytes: Uint8Array, dialect?: Dialect): Decoded {
  checkDumpSize(bytes)
  return DECODERS[kind](bytes, dialect)
}
