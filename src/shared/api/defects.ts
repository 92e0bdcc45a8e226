import { z } from 'zod'
import { type SectorFault, sectorFaultSchema } from '../../engine/drive/faults.ts'
import type { Damage } from '../../engine/media/defects/damage.ts'
import { type Defect, defectSchema } from '../../engine/media/defects/defect.ts'
import type { DefectView, SurfaceView } from '../../engine/media/defects/describe.ts'
import type { SectorAddress, SectorPlace } from '../../engine/media/layout/types.ts'
import { type AddressFormat, MAX_DEFECTS } from '../../engine/profile/medium-schema.ts'
import { count } from '../../engine/profile/values.ts'
import { key, takes } from '../call.ts'
import { ticket } from '../files.ts'
import { DEFECT_FORMS, type DefectForm } from '../media-files.ts'

export const LIST_NAMES = ['primary', 'grown'] as const
export type ListName = (typeof LIST_NAMES)[number]

const form = z.enum(DEFECT_FORMS)

/** A block, a physical sector by its number in this format, or an address on a track. With neither offset, the track. */
export const placeSchema = z.union([
  z.strictObject({ block: count }),
  z.strictObject({ index: count }),
  z.strictObject({ cylinder: count, head: count, sector: count.optional(), bytesFromIndex: count.optional() }),
])
export type Place = z.infer<typeof placeSchema>

export interface Trace extends SectorPlace {
  /** The physical sectors of its block, in order. */
  parts: number[]
  /** Where its block would lie if it had not been moved to a spare. */
  movedFrom?: SectorAddress
  /** The block that was moved away from here, and where it is now. */
  movedAway?: { block: number; to: SectorAddress }
  faults: SectorFault[]
}

export interface DefectsView extends SurfaceView {
  /** Differs whenever anything else here does. */
  stamp: string
}

const listName = z.enum(LIST_NAMES)
const many = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).max(3 * MAX_DEFECTS)

/** `damaged` makes the sector unreadable too, as a factory defect is. */
const listed = z.strictObject({ list: listName, defect: defectSchema, damaged: z.boolean().optional() })
export type Listed = z.infer<typeof listed>

export const changesSchema = z.strictObject({ add: many(listed), remove: many(listed) })
export type Changes = z.infer<typeof changesSchema>
export const NO_CHANGES: Changes = { add: [], remove: [] }

export const FORMAT_SWITCHES = ['dpry', 'dcrt', 'stpf', 'dsp'] as const

const formatChoices = z.strictObject({
  listFormat: z.enum(['block', 'bytes-from-index', 'sector', 'logical-sector']).optional(),
  switches: z.partialRecord(z.enum(FORMAT_SWITCHES), z.boolean()).default({}),
})
export type FormatChoices = z.infer<typeof formatChoices>

export const METHODS = ['reassign', 'format', 'factory'] as const
export type Method = (typeof METHODS)[number]

/** What applying changes one way would take and do. */
export interface Plan {
  /** In the order to send them. A factory edit has none. */
  commands: { cdb: Uint8Array; out: Uint8Array }[]
  /** Why it cannot be done. */
  obstacle?: string
  loses: string[]
  notes: string[]
  /** The changes that this way does not carry out, by their places in `add` and `remove`. */
  left: { add: number[]; remove: number[] }
  /** Of a format: the choices that hold, with the drive's own defaults filled in. */
  format?: { listFormat: AddressFormat; switches: FormatChoices['switches']; durationNs: number }
}

export type ListReading =
  | { entries: { defect: Defect; list?: ListName }[]; warnings: readonly string[] }
  /** The list does not say what its numbers are. Ask, and read it again with `as`. */
  | { question: string; choices: readonly DefectForm[] }

const flaw = z.strictObject({ place: placeSchema, fault: sectorFaultSchema })
export type Flaw = z.infer<typeof flaw>

export const defectCalls = {
  /** Null if the surface still has the stamp `known`. No command is sent, here or by the other calls that only look. */
  view: takes({ drive: key, known: z.string().max(80).optional() }).gives<DefectsView | null>(),
  trace: takes({ drive: key, place: placeSchema }).gives<Trace>(),
  /** The list entry for a place, which holds for every format. */
  locate: takes({ drive: key, place: placeSchema }).gives<Defect>(),
  describe: takes({ drive: key, defects: many(defectSchema) }).gives<DefectView[]>(),
  /** Factory defects that depend on the seed alone. */
  seed: takes({ drive: key, seed: count, count: count.max(MAX_DEFECTS).optional() }).gives<Defect[]>(),
  read: takes({
    drive: key,
    source: z.union([z.strictObject({ file: ticket }), z.strictObject({ text: z.string() })]),
    as: form.optional(),
  }).gives<ListReading>(),
  write: takes({
    drive: key,
    file: ticket,
    format: z.enum(['csv', 'raw']),
    form,
    entries: many(z.strictObject({ defect: defectSchema, list: listName.optional() })),
  }).gives(),

  /** The changes to the lists that have not been applied. The workspace keeps them; the drive knows nothing of them. */
  pending: takes({ drive: key }).gives<Changes>(),
  keepPending: takes({ drive: key, changes: changesSchema }).gives(),
  plan: takes({
    drive: key,
    method: z.enum(METHODS),
    changes: changesSchema,
    choices: formatChoices.prefault({}),
  }).gives<Plan>(),
  /** Changes the lists past the bus. It formats the drive at once, and so erases its data. */
  factoryEdit: takes({ drive: key, changes: changesSchema }).gives(),
  /** Keeps the data. To undo it, add what it removed and remove what it added. */
  editDamage: takes({ drive: key, add: many(flaw).default([]), remove: many(flaw).default([]) }).gives<{
    added: Damage[]
    removed: Damage[]
  }>(),
}
