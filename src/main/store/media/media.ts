import type { Connection } from '../file/connection.ts'
import { damaged } from '../file/storage-error.ts'
import { ChunkSet } from './chunk-map.ts'
import { Chunks } from './chunks.ts'
import { Images } from './images.ts'
import { type MediumHome, type MediumRow, StoredMedium } from './stored-medium.ts'

/** All the media and images of a workspace, and the chunks that they share. */
export class Media implements MediumHome {
  readonly connection: Connection
  readonly chunks: Chunks
  readonly images: Images
  readonly changed: (urgent: boolean) => void
  private readonly live = new Map<number, StoredMedium>()

  constructor(connection: Connection, changed: (urgent: boolean) => void) {
    this.connection = connection
    this.chunks = new Chunks(connection)
    this.images = new Images(connection)
    this.changed = changed
  }

  /** A blank medium, or one that begins as an image. Unless a drive takes it, `drop` it after use. */
  create(image?: number): StoredMedium {
    const { fill, records } = image === undefined ? { fill: 0, records: [] } : this.images.read(image)
    const id = this.connection.run('INSERT INTO media (image, fill) VALUES (?, ?)', image ?? null, fill)
    for (const [key, json] of records)
      this.connection.run('INSERT OR REPLACE INTO records VALUES (?, ?, ?)', id, key, json)
    return this.open(id)
  }

  open(id: number): StoredMedium {
    const row = this.connection.rows<MediumRow>('SELECT id, image, fill FROM media WHERE id = ?', id).at(0)
    if (!row || this.live.has(id)) throw damaged(this.connection.path, 'a drive has no medium of its own')
    const medium = new StoredMedium(this, row)
    this.live.set(id, medium)
    return medium
  }

  drop({ id }: { id: number }): void {
    this.live.delete(id)
    this.chunks.releaseOwn(id)
    this.connection.run('DELETE FROM records WHERE medium = ?', id)
    this.connection.run('DELETE FROM media WHERE id = ?', id)
  }

  flush(counters: boolean): void {
    for (const medium of this.live.values()) medium.flush(counters)
  }

  /** Frees media that a killed program left behind, and the images and chunks that nothing needs any more. */
  collect(keptImages: Iterable<number>): void {
    for (const id of this.connection.column<number>(
      'SELECT id FROM media WHERE id NOT IN (SELECT medium FROM drives)',
    )) {
      if (!this.live.has(id)) this.drop({ id })
    }
    const kept = new Set([
      ...keptImages,
      ...this.connection.column<number>('SELECT image FROM media WHERE image NOTNULL'),
    ])
    const unused = this.images.ids().filter((image) => !kept.has(image))
    if (unused.length === 0) return
    this.chunks.release(this.images.chunksOf(unused).without(this.images.chunksOf(kept)))
    for (const image of unused) this.images.delete(image)
  }

  /** How many chunks the open media hold now, and how many more only images hold. */
  usage(): { current: number; kept: number } {
    const chunks = new ChunkSet()
    for (const medium of this.live.values()) chunks.add(medium.runs())
    const current = chunks.size
    for (const image of this.images.ids()) chunks.add(this.images.runs(image))
    return { current, kept: chunks.size - current }
  }
}
