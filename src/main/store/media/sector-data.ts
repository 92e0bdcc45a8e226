import type { Extent } from '../../../engine/media/medium.ts'
import type { Connection } from '../file/connection.ts'
import { CHUNK_BYTES } from '../file/format.ts'
import { ChunkMap, type ChunkRun } from './chunk-map.ts'
import { type Chunks, MAX_JOINED } from './chunks.ts'

/** Past this many changed chunks they go into the open transaction, so that a long write takes bounded memory. */
const PENDING_LIMIT = 128

/** A changed chunk. Only `from` to `to` is in `data` so far: a stream of writes fills it without a read. */
interface Pending {
  readonly data: Uint8Array
  from: number
  to: number
}

const idleBuffers: Uint8Array[] = []

function isAll(data: Uint8Array, fill: number): boolean {
  return data[0] === fill && Buffer.compare(data.subarray(1), data.subarray(0, -1)) === 0
}

/**
 * The bytes of one medium from one erase to the next: those of a base image, under the chunks written since.
 * In the map a chunk that an image shares is negative, and is copied before it changes.
 */
export class SectorData {
  readonly fill: number
  private readonly medium: number
  private readonly connection: Connection
  private readonly chunks: Chunks
  private readonly baseRuns: () => ChunkRun[]
  private readonly pending = new Map<number, Pending>()
  private loaded: ChunkMap | undefined

  constructor(connection: Connection, chunks: Chunks, medium: number, fill: number, baseRuns: () => ChunkRun[]) {
    this.connection = connection
    this.chunks = chunks
    this.medium = medium
    this.fill = fill
    this.baseRuns = baseRuns
  }

  read(offset: number, length: number): Uint8Array {
    const stored = this.storedChunks(offset, length)
    if (stored) return this.chunks.read(stored, offset % CHUNK_BYTES, length)
    const data = new Uint8Array(Buffer.allocUnsafeSlow(length).buffer)
    for (let done = 0; done < length;) {
      const position = Math.floor((offset + done) / CHUNK_BYTES)
      const start = (offset + done) % CHUNK_BYTES
      const count = Math.min(CHUNK_BYTES - start, length - done)
      const pending = this.pending.get(position)
      if (pending) data.set(this.completed(position, pending).subarray(start, start + count), done)
      else this.readStored(position, start, data.subarray(done, done + count))
      done += count
    }
    return data
  }

  write(offset: number, data: Uint8Array): void {
    for (let done = 0; done < data.length;) {
      const position = Math.floor((offset + done) / CHUNK_BYTES)
      const from = (offset + done) % CHUNK_BYTES
      const to = Math.min(CHUNK_BYTES, from + data.length - done)
      let pending = this.pending.get(position)
      if (!pending) {
        if (this.pending.size >= PENDING_LIMIT) this.flush()
        this.pending.set(position, (pending = { data: idleBuffers.pop() ?? new Uint8Array(CHUNK_BYTES), from, to }))
      } else if (from > pending.to || to < pending.from) this.completed(position, pending)
      pending.data.set(data.subarray(done, done + to - from), from)
      pending.from = Math.min(pending.from, from)
      pending.to = Math.max(pending.to, to)
      done += to - from
    }
  }

  /** Moves changed chunks into the open transaction. */
  flush(): void {
    for (const [position, pending] of this.pending) {
      const data = this.completed(position, pending)
      const chunk = this.map.get(position)
      if (chunk > 0) this.chunks.overwrite(chunk, data)
      else if (chunk < 0 || !isAll(data, this.fill)) {
        const own = this.chunks.add(data)
        this.connection.run('INSERT OR REPLACE INTO places VALUES (?, ?, ?)', this.medium, position, own)
        this.map.set(position, own)
      }
      if (idleBuffers.length < PENDING_LIMIT) idleBuffers.push(data)
    }
    this.pending.clear()
  }

  runs(): ChunkRun[] {
    this.flush()
    return this.map.runs()
  }

  extents(): Extent[] {
    const extents: { offset: number; length: number }[] = []
    for (const { position, count } of this.runs()) {
      const last = extents.at(-1)
      if (last && last.offset + last.length === position * CHUNK_BYTES) last.length += count * CHUNK_BYTES
      else extents.push({ offset: position * CHUNK_BYTES, length: count * CHUNK_BYTES })
    }
    return extents
  }

  /** Read on first use, so that opening a workspace costs nothing for its data. */
  private get map(): ChunkMap {
    if (this.loaded) return this.loaded
    const map = new ChunkMap()
    for (const { position, chunk, count } of this.baseRuns()) {
      for (let step = 0; step < count; step++) map.set(position + step, -(chunk + step))
    }
    const from = 'FROM places WHERE medium = ? ORDER BY position'
    const chunks = this.connection.column<number>(`SELECT chunk ${from}`, this.medium)
    const positions = this.connection.column<number>(`SELECT position ${from}`, this.medium)
    positions.forEach((position, index) => map.set(position, chunks[index]))
    return (this.loaded = map)
  }

  /** The chunks of a short range, if the file has all of it as it is now. */
  private storedChunks(offset: number, length: number): number[] | undefined {
    const first = Math.floor(offset / CHUNK_BYTES)
    const last = Math.floor((offset + length - 1) / CHUNK_BYTES)
    if (length === 0 || last - first >= MAX_JOINED) return undefined
    const chunks: number[] = []
    for (let position = first; position <= last; position++) {
      const chunk = this.map.get(position)
      if (chunk === 0 || this.pending.has(position)) return undefined
      chunks.push(Math.abs(chunk))
    }
    return chunks
  }

  private readStored(position: number, start: number, into: Uint8Array): void {
    const chunk = this.map.get(position)
    if (chunk === 0) into.fill(this.fill)
    else if (into.length > 0) into.set(this.chunks.read([Math.abs(chunk)], start, into.length))
  }

  private completed(position: number, pending: Pending): Uint8Array {
    const { data, from, to } = pending
    if (from > 0) this.readStored(position, 0, data.subarray(0, from))
    if (to < CHUNK_BYTES) this.readStored(position, to, data.subarray(to))
    pending.from = 0
    pending.to = CHUNK_BYTES
    return data
  }
}
