import type { DriveOptions } from '../../engine/bench-types.ts'
import type { Bench } from '../../engine/bench.ts'
import type { Drive } from '../../engine/drive/drive.ts'
import { InputError, messageOf } from '../../engine/errors.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { type DriveSetup, setupSchema } from './drive-state.ts'
import { damaged, StorageError } from './file/storage-error.ts'
import type { StoredMedium } from './media/stored-medium.ts'
import type { Store } from './store.ts'

/** Two full wide buses. */
export const MAX_DRIVES = 32

/** A drive of the workspace. It stays the same object when a restore or an import replaces `drive`. */
export interface StoredDrive {
  readonly key: number
  name: string
  drive: Drive
  medium: StoredMedium
  /** The hash of the workspace's copy. */
  profile: string
  setup: DriveSetup
}

export type NewDrive = Omit<DriveOptions, 'medium'>

interface Row {
  id: number
  name: string
  profile: string
  setup: string
  medium: number
}

/** The property that holds the changes to a drive's defect lists that wait to be applied. */
export function pendingDefectsOf({ key }: StoredDrive): string {
  return `pending defects of drive ${key}`
}

/** Attaches a drive as it was stored, powered off. */
export function attachStored(bench: Bench, profile: Profile, setup: DriveSetup, medium: StoredMedium): Drive {
  const { jumpers, quirks, seed, softErrorRate } = setup
  return bench.attach({ profile, jumpers, quirks, seed, softErrorRate, medium })
}

function setupOf(drive: Drive, { seed, softErrorRate }: Pick<DriveSetup, 'seed' | 'softErrorRate'>): DriveSetup {
  const { jumpers, quirks, stage } = drive.view()
  const fitted = Object.fromEntries(jumpers.map(({ name, fitted }) => [name, fitted]))
  return { jumpers: fitted, quirks, seed, softErrorRate, powered: stage !== 'off' }
}

/** Keeps the drives on a bench and their rows in the file in step. */
export class Drives {
  readonly all: StoredDrive[] = []
  private readonly store: Store
  private readonly bench: Bench

  constructor(store: Store, bench: Bench) {
    this.store = store
    this.bench = bench
  }

  /** Attaches the stored drives, powered off. */
  load(): void {
    const { connection, media, profiles } = this.store
    const rows = connection.rows<Row>('SELECT * FROM drives ORDER BY id LIMIT ?', MAX_DRIVES + 1)
    if (rows.length > MAX_DRIVES) throw damaged(connection.path, `it has more than ${MAX_DRIVES} drives`)
    for (const { id: key, name, profile, ...row } of rows) {
      const setup = connection.parse(setupSchema, row.setup, "a drive's jumpers")
      const medium = media.open(row.medium)
      try {
        const drive = attachStored(this.bench, profiles.get(profile), setup, medium)
        this.all.push({ key, name, drive, medium, profile, setup })
      } catch (error) {
        throw error instanceof StorageError ? error : damaged(connection.path, `${name}: ${messageOf(error)}`)
      }
    }
  }

  get(key: number): StoredDrive {
    const stored = this.all.find((candidate) => candidate.key === key)
    if (!stored) throw new InputError('That drive is not on the bench any more.')
    return stored
  }

  of(drive: Drive | undefined): StoredDrive | undefined {
    return this.all.find((stored) => stored.drive === drive)
  }

  /** With an image, the new drive's medium begins as a copy of it. */
  add(options: NewDrive, name: string, image?: number): StoredDrive {
    if (this.all.length >= MAX_DRIVES) throw new InputError(`A workspace holds at most ${MAX_DRIVES} drives.`)
    const medium = this.store.media.create(image)
    const drive = this.dropOnFailure(medium, () => this.bench.attach({ ...options, medium }))
    const profile = this.store.profiles.add(drive.profile)
    const setup = setupOf(drive, options)
    const sql = 'INSERT INTO drives (name, profile, setup, medium) VALUES (?, ?, ?, ?)'
    const key = this.store.connection.run(sql, name, profile, JSON.stringify(setup), medium.id)
    const stored = { key, name, drive, medium, profile, setup }
    this.all.push(stored)
    return stored
  }

  /** Puts another drive, powered off, in this one's place. If that is refused, this one stays. */
  replace(stored: StoredDrive, profile: Profile, setup: DriveSetup, medium: StoredMedium): void {
    const attach = (): Drive => attachStored(this.bench, profile, setup, medium)
    const drive = medium === stored.medium ? attach() : this.dropOnFailure(medium, attach)
    this.bench.detach(stored.drive)
    if (medium !== stored.medium) this.store.media.drop(stored.medium)
    Object.assign(stored, { drive, medium, setup, profile: this.store.profiles.add(drive.profile) })
    this.save(stored)
  }

  rename(stored: StoredDrive, name: string): void {
    stored.name = name
    this.save(stored)
  }

  remove(stored: StoredDrive): void {
    this.bench.detach(stored.drive)
    this.all.splice(this.all.indexOf(stored), 1)
    this.store.connection.run('DELETE FROM drives WHERE id = ?', stored.key)
    this.store.deleteProperty(pendingDefectsOf(stored))
    this.store.snapshots.deleteOf(stored.key)
    this.store.media.drop(stored.medium)
  }

  save(stored: StoredDrive): void {
    stored.setup = setupOf(stored.drive, stored.setup)
    const { key, name, profile, setup, medium } = stored
    const sql = 'UPDATE drives SET name = ?, profile = ?, setup = ?, medium = ? WHERE id = ?'
    this.store.connection.run(sql, name, profile, JSON.stringify(setup), medium.id, key)
  }

  private dropOnFailure(medium: StoredMedium, attach: () => Drive): Drive {
    try {
      return attach()
    } catch (error) {
      this.store.media.drop(medium)
      throw error
    }
  }
}
