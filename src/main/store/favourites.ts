import { InputError } from '../../engine/errors.ts'
import { type Favourite, untargetedSchema } from '../../shared/api/command.ts'
import { decode, encode } from '../../shared/wire.ts'
import type { Connection } from './file/connection.ts'

/** The whole list goes to the page in one message. */
export const FAVOURITES_BYTES = 16 * 1024 * 1024

export class Favourites {
  private readonly connection: Connection

  constructor(connection: Connection) {
    this.connection = connection
  }

  list(): Favourite[] {
    const sql = 'SELECT id AS key, name, request FROM favourites ORDER BY name COLLATE NOCASE'
    return this.connection.rows<{ key: number; name: string; request: Uint8Array }>(sql).map((row) => ({
      ...row,
      request: this.connection.trusting('a favourite', () => untargetedSchema.parse(decode(row.request))),
    }))
  }

  add(name: string, request: Favourite['request']): void {
    const encoded = encode(request)
    const others = this.connection.number('SELECT sum(length(request)) FROM favourites WHERE name <> ?', name) ?? 0
    if (others + encoded.length > FAVOURITES_BYTES) {
      throw new InputError(`Favourites and their data may take ${FAVOURITES_BYTES / 2 ** 20} MiB in all.`)
    }
    this.connection.run('DELETE FROM favourites WHERE name = ?', name)
    this.connection.run('INSERT INTO favourites (name, request) VALUES (?, ?)', name, encoded)
  }

  remove(key: number): void {
    this.connection.run('DELETE FROM favourites WHERE id = ?', key)
  }
}
