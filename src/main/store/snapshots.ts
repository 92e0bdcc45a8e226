import { InputError } from '../../engine/errors.ts'
import type { SnapshotView } from '../../shared/api/bench.ts'
import { type DriveSetup, setupSchema } from './drive-state.ts'
import type { Connection } from './file/connection.ts'

/** All that a drive keeps without power. */
export interface SnapshotContent {
  profile: string
  setup: DriveSetup
  image: number
}

const COLUMNS = 'id AS key, drive, name, taken_at AS takenAt'

export class Snapshots {
  private readonly connection: Connection

  constructor(connection: Connection) {
    this.connection = connection
  }

  list(): SnapshotView[] {
    return this.connection.rows(`SELECT ${COLUMNS} FROM snapshots ORDER BY id DESC`)
  }

  get(key: number): SnapshotView & SnapshotContent {
    type Row = SnapshotView & Omit<SnapshotContent, 'setup'> & { setup: string }
    const row = this.connection
      .rows<Row>(`SELECT ${COLUMNS}, profile, setup, image FROM snapshots WHERE id = ?`, key)
      .at(0)
    if (!row) throw new InputError('That snapshot is not in the workspace any more.')
    return { ...row, setup: this.connection.parse(setupSchema, row.setup, 'a snapshot') }
  }

  add(drive: number, name: string, { profile, setup, image }: SnapshotContent): SnapshotView {
    const takenAt = Date.now()
    const sql = 'INSERT INTO snapshots (drive, name, taken_at, profile, setup, image) VALUES (?, ?, ?, ?, ?, ?)'
    const key = this.connection.run(sql, drive, name, takenAt, profile, JSON.stringify(setup), image)
    return { key, drive, name, takenAt }
  }

  rename(key: number, name: string): void {
    this.get(key)
    this.connection.run('UPDATE snapshots SET name = ? WHERE id = ?', name, key)
  }

  delete(key: number): void {
    this.connection.run('DELETE FROM snapshots WHERE id = ?', key)
  }

  deleteOf(drive: number): void {
    this.connection.run('DELETE FROM snapshots WHERE drive = ?', drive)
  }
}
