import type { Connection } from '../file/connection.ts'
import { CHUNK_BYTES } from '../file/format.ts'
import { damaged } from '../file/storage-error.ts'

export const MAX_JOINED = 5

/** Making a buffer costs more than filling it, so SQLite joins the parts of a read. By how many parts are whole. */
const JOINS = Array.from({ length: MAX_JOINED - 1 }, (_, whole) => {
  const parts = ['substr(data, ?)', ...Array<string>(whole).fill('data'), 'substr(data, 1, ?)']
  return `SELECT CAST(${parts.map((part) => `(SELECT ${part} FROM chunks WHERE id = ?)`).join(' || ')} AS BLOB)`
})

/**
 * The sector data of all media. Deleting a chunk means visiting its page, so one that is no longer needed is only
 * listed as spare; it is then overwritten by new data, or deleted when the user reclaims space.
 */
export class Chunks {
  private readonly connection: Connection
  private mayHaveSpares = true

  constructor(connection: Connection) {
    this.connection = connection
  }

  /** Reads from `start` in the first of up to `MAX_JOINED` chunks, on into the last. */
  read(chunks: readonly number[], start: number, length: number): Uint8Array {
    const { connection } = this
    const last = chunks.length - 1
    const data =
      last === 0
        ? connection.blob('SELECT substr(data, ?, ?) FROM chunks WHERE id = ?', start + 1, length, chunks[0])
        : connection.blob(
            JOINS[last - 1],
            start + 1,
            ...chunks.slice(0, last),
            start + length - last * CHUNK_BYTES,
            chunks[last],
          )
    if (data?.length !== length) throw damaged(connection.path, 'some sector data is missing')
    return data
  }

  overwrite(chunk: number, data: Uint8Array): void {
    this.connection.run('UPDATE OR FAIL chunks SET data = ? WHERE id = ?', data, chunk)
  }

  add(data: Uint8Array): number {
    const spare = this.mayHaveSpares ? this.connection.number('SELECT min(id) FROM spare_chunks') : undefined
    if (spare === undefined) {
      this.mayHaveSpares = false
      return this.connection.run('INSERT INTO chunks (data) VALUES (?)', data)
    }
    this.connection.run('DELETE FROM spare_chunks WHERE id = ?', spare)
    this.overwrite(spare, data)
    return spare
  }

  release(chunks: Iterable<number>): void {
    for (const chunk of chunks) this.connection.run('INSERT OR IGNORE INTO spare_chunks VALUES (?)', chunk)
    this.mayHaveSpares = true
  }

  /** Releases what a medium has written since it was last frozen, which nothing else can be sharing. */
  releaseOwn(medium: number): void {
    this.connection.run('INSERT OR IGNORE INTO spare_chunks SELECT chunk FROM places WHERE medium = ?', medium)
    this.connection.run('DELETE FROM places WHERE medium = ?', medium)
    this.mayHaveSpares = true
  }

  get spares(): number {
    return this.connection.number('SELECT count(*) FROM spare_chunks') ?? 0
  }

  deleteSpares(count: number): void {
    const some = 'SELECT id FROM spare_chunks ORDER BY id DESC LIMIT ?'
    this.connection.run(`DELETE FROM chunks WHERE id IN (${some})`, count)
    this.connection.run(`DELETE FROM spare_chunks WHERE id IN (${some})`, count)
  }
}
