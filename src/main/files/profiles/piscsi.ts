import { z } from 'zod'
import { readTree } from '../../../engine/text/document.ts'
import { parseTree } from '../../../engine/text/yaml-trees.ts'
import { refuseFindings, type Finding } from '../../../engine/text/problems.ts'
import type { ForeignDrive, ForeignFile } from './foreign-drive.ts'

/** PiSCSI's and SCSI2Pi's names for fixed, removable and magneto-optical disks. */
export const DISK_TYPES = ['SCHD', 'SCRM', 'SCMO']
export const FIXED_DISK = 'SCHD'

const SCSI_1_IMAGE = 'hd1'
const MAX_ENTRIES = 1000

/** scsidump writes numbers as strings, and the catalogue has an empty one where a number makes no sense. */
const count = z.union([z.int().min(1), z.string().regex(/^([1-9]\d{0,14})?$/, 'must be a whole number')]).nullish()
const text = (length: number): z.ZodType<string | null | undefined> => z.string().max(length).nullish()

const entrySchema = z.object({
  device_type: text(8),
  vendor: text(8),
  product: text(16),
  revision: text(4),
  block_size: count,
  size: count,
  name: text(120),
  file_type: text(8),
  description: text(1000),
})

type Entry = z.infer<typeof entrySchema>

function nameOf({ name, vendor, product }: Entry): string {
  return name || `${vendor ?? ''} ${product ?? ''}`.replace(/ +/g, ' ').trim()
}

function isDisk(entry: Entry): boolean {
  return DISK_TYPES.includes(entry.device_type?.toUpperCase() ?? FIXED_DISK)
}

function driveOf(entry: Entry): ForeignDrive {
  return {
    name: nameOf(entry),
    description: entry.description ?? undefined,
    identity: { vendor: entry.vendor ?? '', product: entry.product ?? '', revision: entry.revision ?? '' },
    blockSize: Number(entry.block_size) || undefined,
    bytes: Number(entry.size) || undefined,
    removable: (entry.device_type?.toUpperCase() ?? FIXED_DISK) !== FIXED_DISK,
    version: entry.file_type === SCSI_1_IMAGE ? 1 : undefined,
  }
}

/** Reads PiSCSI's catalogue, which is a list, or the `.properties` of one image. */
export function readPiscsi(json: string, file?: string): ForeignFile {
  const tree = parseTree(json, file)
  const isCatalogue = tree.kind === 'list'
  const entries = isCatalogue ? readTree(tree, z.array(entrySchema).max(MAX_ENTRIES)) : [readTree(tree, entrySchema)]
  const nameless = entries.flatMap((entry, index): Finding[] =>
    isDisk(entry) && !entry.vendor && !entry.product
      ? [{ path: isCatalogue ? [index] : [], cause: 'a PiSCSI drive needs a vendor or a product' }]
      : [],
  )
  refuseFindings(tree, nameless)
  return {
    origin: isCatalogue ? "PiSCSI's catalogue" : 'a PiSCSI properties file',
    drives: entries.filter(isDisk).map(driveOf),
    skipped: entries.filter((entry) => !isDisk(entry)).map(nameOf),
  }
}
