import { createHash } from 'node:crypto'
import { z } from 'zod'
import type { Connection } from '../file/connection.ts'
import { type ChunkRun, ChunkSet, packRuns, unpackRuns } from './chunk-map.ts'

/** A medium at one moment. It shares its chunks with the medium and with other images, and never changes. */
export interface Image {
  fill: number
  runs: ChunkRun[]
  /** JSON texts by key. */
  records: [string, string][]
}

const recordsSchema = z.array(z.tuple([z.string(), z.string()]))

export class Images {
  private readonly connection: Connection

  constructor(connection: Connection) {
    this.connection = connection
  }

  /** Gives the id of an equal image if there is one. */
  add({ fill, runs, records }: Image): number {
    const map = packRuns(runs)
    const json = JSON.stringify(records)
    const hash = createHash('sha256').update(`${fill} ${json}`).update(map).digest('hex')
    return (
      this.connection.number('SELECT id FROM images WHERE hash = ?', hash) ??
      this.connection.run('INSERT INTO images (hash, fill, map, records) VALUES (?, ?, ?, ?)', hash, fill, map, json)
    )
  }

  read(image: number): Omit<Image, 'runs'> {
    const sql = 'SELECT fill, records FROM images WHERE id = ?'
    const row = this.connection.rows<{ fill: number; records: string }>(sql, image).at(0)
    const records = this.connection.parse(recordsSchema, row?.records ?? '', 'an image of a medium')
    return { fill: row?.fill ?? 0, records }
  }

  runs(image: number): ChunkRun[] {
    const map = this.connection.blob('SELECT map FROM images WHERE id = ?', image)
    const pages = this.connection.number('PRAGMA page_count') ?? 0
    return this.connection.trusting('the map of a medium', () => {
      const runs = map && unpackRuns(map)
      // Every chunk takes a page, which bounds what a forged map can make us allocate.
      if (!runs || runs.reduce((sum, { count }) => sum + count, 0) > pages) throw new RangeError()
      return runs
    })
  }

  ids(): number[] {
    return this.connection.column('SELECT id FROM images')
  }

  chunksOf(images: Iterable<number>): ChunkSet {
    const chunks = new ChunkSet()
    for (const image of images) chunks.add(this.runs(image))
    return chunks
  }

  delete(image: number): void {
    this.connection.run('DELETE FROM images WHERE id = ?', image)
  }
}
