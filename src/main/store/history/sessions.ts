import { InputError } from '../../../engine/errors.ts'
import { type Checkpoint, checkpointSchema } from '../drive-state.ts'
import type { Connection } from '../file/connection.ts'
import type { History } from './history.ts'

export interface Session {
  key: number
  name: string
  /** Milliseconds since 1970. */
  startedAt: number
  rows: number
  /** The state that it began from. A session that was imported has none. */
  checkpoint: number | null
}

const SELECT = 'SELECT id AS key, name, started_at AS startedAt, checkpoint FROM sessions'

/** Test sessions, and the states of the bench from which each can be replayed. */
export class Sessions {
  private readonly connection: Connection
  private readonly history: History

  constructor(connection: Connection, history: History) {
    this.connection = connection
    this.history = history
  }

  /** Newest first. */
  list(): Session[] {
    return this.select(`${SELECT} ORDER BY id DESC`)
  }

  get(key: number): Session {
    const session = this.select(`${SELECT} WHERE id = ?`, key).at(0)
    if (!session) throw new InputError(`The workspace has no test session ${key}.`)
    return session
  }

  add(name: string | undefined, beginning?: Checkpoint, startedAt = Date.now()): number {
    const key = this.connection.run("INSERT INTO sessions (name, started_at) VALUES ('', ?)", startedAt)
    this.rename(key, name ?? `Test session ${key}`)
    if (beginning) this.setBeginning(key, beginning)
    return key
  }

  /** Only for a session that has no entries yet. */
  setBeginning(key: number, beginning: Checkpoint): void {
    this.connection.run('DELETE FROM checkpoints WHERE session = ?', key)
    this.connection.run('UPDATE sessions SET checkpoint = ? WHERE id = ?', this.addCheckpoint(key, beginning), key)
  }

  rename(key: number, name: string): void {
    this.get(key)
    this.connection.run('UPDATE sessions SET name = ? WHERE id = ?', name, key)
  }

  delete(key: number): void {
    this.history.deleteSession(key)
    this.connection.run('DELETE FROM checkpoints WHERE session = ?', key)
    this.connection.run('DELETE FROM sessions WHERE id = ?', key)
  }

  addCheckpoint(session: number, checkpoint: Checkpoint): number {
    const sql = 'INSERT INTO checkpoints (session, json) VALUES (?, ?)'
    return this.connection.run(sql, session, JSON.stringify(checkpoint))
  }

  checkpoint(id: number): Checkpoint {
    const json = this.connection.column<string>('SELECT json FROM checkpoints WHERE id = ?', id).at(0)
    return this.connection.parse(checkpointSchema, json ?? '', 'the beginning of a test session')
  }

  /** The images and profiles that test sessions need. */
  holdings(): { images: number[]; profiles: string[] } {
    const ofDrives = <Value>(field: string): Value[] =>
      this.connection.column(
        "SELECT DISTINCT value ->> ? FROM checkpoints, json_each(checkpoints.json, '$.drives')",
        field,
      )
    const recorded = this.connection.column<string>('SELECT DISTINCT profile FROM recorded_drives')
    return { images: ofDrives('image'), profiles: [...ofDrives<string>('profile'), ...recorded] }
  }

  private select(sql: string, ...parameters: number[]): Session[] {
    const sessions = this.connection.rows<Omit<Session, 'rows'>>(sql, ...parameters)
    return sessions.map((session) => ({ ...session, rows: this.history.count(session.key) }))
  }
}
