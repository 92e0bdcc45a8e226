import type { Extent, Medium } from '../../../engine/media/medium.ts'
import type { Connection } from '../file/connection.ts'
import type { ChunkRun } from './chunk-map.ts'
import type { Chunks } from './chunks.ts'
import type { Images } from './images.ts'
import { SectorData } from './sector-data.ts'

export interface MediumHome {
  readonly connection: Connection
  readonly chunks: Chunks
  readonly images: Images
  /** `urgent` changes must be committed before the command that made them is acknowledged. */
  changed(urgent: boolean): void
}

export interface MediumRow {
  id: number
  image: number | null
  fill: number
}

/** A medium in the workspace file. Its changes reach the open transaction by `flush`. */
export class StoredMedium implements Medium {
  readonly id: number
  /** Counts the changes to data, defect lists and saved state. */
  revision = 0
  private readonly home: MediumHome
  private data: SectorData
  private readonly records: Map<string, string>
  private readonly unsaved = new Map<string, () => unknown>()
  private readonly unsavedCounters = new Map<string, () => unknown>()
  private frozen: number | undefined

  constructor(home: MediumHome, { id, image, fill }: MediumRow) {
    this.home = home
    this.id = id
    this.data = this.dataOver(image, fill)
    const rows = home.connection.rows<{ key: string; json: string }>(
      'SELECT key, json FROM records WHERE medium = ?',
      id,
    )
    this.records = new Map(rows.map(({ key, json }) => [key, json]))
  }

  get fill(): number {
    return this.data.fill
  }

  read(offset: number, length: number): Uint8Array {
    return this.data.read(offset, length)
  }

  write(offset: number, data: Uint8Array): void {
    this.changed(true)
    this.data.write(offset, data)
  }

  erase(fill: number): void {
    this.changed(true)
    this.home.chunks.releaseOwn(this.id)
    this.rebase(null, fill)
  }

  extents(): Extent[] {
    return this.data.extents()
  }

  runs(): ChunkRun[] {
    return this.data.runs()
  }

  load(key: string): unknown {
    const record = this.unsaved.get(key) ?? this.unsavedCounters.get(key)
    if (record) return JSON.parse(jsonOf(record)) ?? undefined
    const json = this.records.get(key) ?? 'null'
    return this.home.connection.trusting(`a drive's record of ${key}`, (): unknown => JSON.parse(json) ?? undefined)
  }

  save(key: string, record: () => unknown, durability?: 'lazy'): void {
    const urgent = durability !== 'lazy' || this.unsaved.has(key)
    if (urgent) this.unsavedCounters.delete(key)
    ;(urgent ? this.unsaved : this.unsavedCounters).set(key, record)
    this.changed(urgent)
  }

  keys(): string[] {
    return [...new Set([...this.records.keys(), ...this.unsaved.keys(), ...this.unsavedCounters.keys()])].sort()
  }

  /** Counters change with every command, so a commit that only serves an acknowledgement leaves them for later. */
  flush(counters: boolean): void {
    this.data.flush()
    this.flushRecords(this.unsaved)
    if (counters) this.flushRecords(this.unsavedCounters)
  }

  /** Gives an image of the medium as it is now. No sector data is copied. */
  freeze(): number {
    if (this.frozen !== undefined) return this.frozen
    this.flush(true)
    const records = [...this.records].sort(([a], [b]) => (a < b ? -1 : 1))
    const image = this.home.images.add({ fill: this.fill, runs: this.data.runs(), records })
    this.home.connection.run('DELETE FROM places WHERE medium = ?', this.id)
    this.rebase(image, this.fill)
    return (this.frozen = image)
  }

  private changed(urgent: boolean): void {
    this.frozen = undefined
    if (urgent) this.revision++
    this.home.changed(urgent)
  }

  private flushRecords(records: Map<string, () => unknown>): void {
    for (const [key, record] of records) {
      const json = jsonOf(record)
      if (json === this.records.get(key)) continue
      this.home.connection.run('INSERT OR REPLACE INTO records VALUES (?, ?, ?)', this.id, key, json)
      this.records.set(key, json)
    }
    records.clear()
  }

  private rebase(image: number | null, fill: number): void {
    this.home.connection.run('UPDATE media SET image = ?, fill = ? WHERE id = ?', image, fill, this.id)
    this.data = this.dataOver(image, fill)
  }

  private dataOver(image: number | null, fill: number): SectorData {
    const { connection, chunks, images } = this.home
    return new SectorData(connection, chunks, this.id, fill, () => (image === null ? [] : images.runs(image)))
  }
}

function jsonOf(record: () => unknown): string {
  return JSON.stringify(record() ?? null)
}
