import { z } from 'zod'
import type { Profile } from '../../engine/profile/schema.ts'
import type { Difference } from '../../engine/scsi/decode/compare.ts'
import { DUMP_KINDS } from '../../engine/scsi/decode/dump-kinds.ts'
import { bytes, key, label, takes } from '../call.ts'
import { ticket } from '../files.ts'
import type { CommandEntry } from './history.ts'
import type { TextProblem } from './texts.ts'

const id = z.string().max(64)
const profileText = z.string().max(1024 * 1024, 'is over the limit of 1 MiB for a profile')
const dump = bytes(256 * 1024)
const dumpKind = z.enum(DUMP_KINDS)

export interface ProfileRow {
  id: string
  name: string
  builtIn: boolean
}

/** A profile's text, and either what it comes to or what is wrong with it. */
export interface ProfileCheck {
  profile?: Profile
  problems: TextProblem[]
}

/** A profile that has been put into the workspace. */
export interface KeptProfile {
  id: string
  /** What had to be assumed, left out or renamed. */
  notes: readonly string[]
}

export interface ImportListing {
  drives: { id: string; name: string }[]
  skipped: readonly string[]
}

const onDrive = { drive: key, model: id, variant: z.string().max(120).optional() }
const namedText = { text: profileText, file: z.string().max(260) }

export const profileCalls = {
  /** The workspace's own first. */
  list: takes({}).gives<ProfileRow[]>(),
  /** A built-in model's text has its fragments merged in. */
  get: takes({ id }).gives<ProfileCheck & { text: string }>(),
  /** `replaces` is the workspace's profile that the text is an edit of. */
  check: takes({ text: profileText, replaces: id.optional() }).gives<ProfileCheck>(),
  /** Gives its ID. Drives that were made from it keep their own copies. */
  save: takes({ text: profileText, replaces: id.optional() }).gives<string>(),
  /** Like `save`, but never refuses an ID that is taken: the profile gets another. */
  load: takes(namedText).gives<KeptProfile>(),
  remove: takes({ id }).gives(),

  compare: takes({ left: id, right: id }).gives<Difference[]>(),
  /** The dump is the left side. */
  compareDump: takes({ dump, kind: dumpKind, model: id }).gives<Difference[]>(),
  /** Hex text in any encoding, or a whole reply in binary. The ticket lapses. */
  readDump: takes({ file: ticket, kind: dumpKind }).gives<Uint8Array>(),
  clone: takes({
    dumps: z.strictObject({
      inquiry: dump,
      vpd: dump.optional(),
      modes: dump.optional(),
      changeable: dump.optional(),
      capacity: dump.optional(),
    }),
    base: id.optional(),
    name: label.optional(),
  }).gives<KeptProfile>(),
  listForeign: takes(namedText).gives<ImportListing>(),
  /** All of them, or none. `blocks` takes the place of the file's capacity. */
  importForeign: takes({ ...namedText, blocks: z.int().min(1).optional(), drives: z.array(id).min(1).max(1000) }).gives<
    KeptProfile[]
  >(),

  /** What `loadOnto` would lose. Both refuse a profile of another geometry. */
  lossOfLoading: takes(onDrive).gives<string[]>(),
  loadOnto: takes(onDrive).gives(),
  /** With WRITE BUFFER. A unit attention that is in the way is taken first. */
  microcode: takes({ drive: key, file: ticket, save: z.boolean() }).gives<CommandEntry>(),
}
