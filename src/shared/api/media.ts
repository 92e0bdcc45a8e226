import { z } from 'zod'
import type { SectorRead } from '../../engine/media/defects/sector-read.ts'
import { count } from '../../engine/profile/values.ts'
import { bytes, key, scsiId, takes } from '../call.ts'
import { ticket } from '../files.ts'
import { IMAGE_TARGETS } from '../media-files.ts'
import { placeSchema, type Trace } from './defects.ts'

const LONGEST_FIELD = 8192

const contentSchema = z.strictObject({
  data: bytes(LONGEST_FIELD),
  check: bytes(LONGEST_FIELD),
  /** The drive moved it here without being able to read it, and reports that until it is written. */
  unreadable: z.boolean().optional(),
})
export type SectorContent = z.infer<typeof contentSchema>

export interface SectorView {
  trace: Trace
  stored: SectorContent
  /** The ID field, on drives that show it. */
  header?: Uint8Array
}

/** What the drive would make of a sector, with the host's current error recovery page. */
export interface Decoding {
  /** The last try. */
  read: SectorRead
  /** Tries before it that failed. */
  retries: number
  /** False when the error recovery page forbids the slow correction. */
  mayCorrect: boolean
  spanBits?: number
  /** The check bytes that an ordinary write of this data leaves. */
  properCheck: Uint8Array
}

/** `id` is the SCSI ID that the other emulator is to answer to. Default: the drive's. */
const destination = { drive: key, target: z.enum(IMAGE_TARGETS), id: scsiId.optional() }

export const mediaCalls = {
  /** What is on the medium. No command is sent, and what is only in the write cache does not show. */
  sector: takes({ drive: key, place: placeSchema }).gives<SectorView>(),
  /** Puts `content` through the damage of this physical sector and the drive's decoder, and changes nothing. */
  decode: takes({ drive: key, index: count, content: contentSchema }).gives<Decoding>(),
  /** Writes past the bus, check bytes as given, and gives what was there. */
  write: takes({ drive: key, index: count, content: contentSchema }).gives<SectorContent>(),

  /** A job. All or nothing. */
  importImage: takes({ drive: key, file: ticket }).gives<{ bytes: number; warnings: readonly string[] }>(),
  planExport: takes(destination).gives<{
    imageName: string
    settings?: { name: string; text: string }
    notes: readonly string[]
  }>(),
  /** A job. The image is of the moment that it begins; the drive stays in use. */
  exportImage: takes({ drive: key, file: ticket }).gives<{
    bytes: number
    unreadable: readonly number[]
    warnings: string[]
  }>(),
  /** Settings for other drives in a file that is already there are kept. */
  exportSettings: takes({ ...destination, file: ticket }).gives(),
  exportUnreadable: takes({ file: ticket, imageName: z.string().max(255), blocks: z.array(count) }).gives(),
}
