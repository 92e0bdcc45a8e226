import { InputError } from '../../../engine/errors.ts'
import type { Catalogue } from '../../../engine/profile/catalogue.ts'
import { either, quote, suggestion } from '../../../engine/text/wording.ts'
import { idFrom, type MadeProfile } from './draft.ts'
import { profileOfForeign, type ForeignDrive, type ImportOptions } from './foreign-drive.ts'
import { DISK_TYPES, readPiscsi } from './piscsi.ts'
import { readScsi2pi } from './scsi2pi.ts'

/** A disk that a file describes. Its profile is made only when asked for. */
export interface Importable {
  /** Unique in the file. */
  readonly id: string
  readonly name: string
  make(options?: Omit<ImportOptions, 'file'>): MadeProfile
}

export interface ImportSource {
  readonly drives: readonly Importable[]
  /** The names of devices that are no disks. */
  readonly skipped: readonly string[]
}

function uniqueIds(drives: readonly ForeignDrive[]): string[] {
  const taken = new Set<string>()
  for (const { name } of drives) {
    const stem = idFrom(name)
    let id = stem
    for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`
    taken.add(id)
  }
  return [...taken]
}

/** Reads PiSCSI's catalogue or `.properties`, which are JSON, or SCSI2Pi's configuration, which is not. */
export function readImportSource(catalogue: Catalogue, text: string, file?: string): ImportSource {
  const { origin, drives, skipped } = (/^\s*[[{]/.test(text) ? readPiscsi : readScsi2pi)(text, file)
  if (drives.length === 0 && skipped.length > 0) {
    throw new InputError(`these devices are not of type ${either(DISK_TYPES)}: ${skipped.join(', ')}`, { file })
  }
  if (drives.length === 0) throw new InputError("there is no disk here in PiSCSI's or SCSI2Pi's format", { file })
  const ids = uniqueIds(drives)
  return {
    skipped,
    drives: drives.map((drive, index) => ({
      id: ids[index],
      name: drive.name,
      make: (options = {}) =>
        profileOfForeign(catalogue, drive, origin, { ...options, id: options.id ?? ids[index], file }),
    })),
  }
}

/** Finds a drive by its ID or name, in any letter case. */
export function pickDrive({ drives }: ImportSource, wanted: string): Importable {
  const drive = drives.find(({ id }) => id === wanted.toLowerCase()) ?? drives.find(({ id }) => id === idFrom(wanted))
  if (drive) return drive
  const ids = drives.map(({ id }) => id)
  throw new InputError(`the file has no disk ${quote(wanted)}${suggestion(idFrom(wanted), ids)}`)
}
