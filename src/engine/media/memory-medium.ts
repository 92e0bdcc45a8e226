import type { Extent, Medium } from './medium.ts'

const CHUNK = 16 * 1024

/** A medium that lasts as long as the program: for scripts, replays and the library. */
export class MemoryMedium implements Medium {
  fill = 0
  private readonly chunks = new Map<number, Uint8Array>()
  private readonly records = new Map<string, () => unknown>()

  read(offset: number, length: number): Uint8Array {
    const data = new Uint8Array(length)
    if (this.fill !== 0) data.fill(this.fill)
    for (let done = 0; done < length;) {
      const start = (offset + done) % CHUNK
      const count = Math.min(CHUNK - start, length - done)
      const chunk = this.chunks.get(Math.floor((offset + done) / CHUNK))
      if (chunk) data.set(chunk.subarray(start, start + count), done)
      done += count
    }
    return data
  }

  write(offset: number, data: Uint8Array): void {
    for (let done = 0; done < data.length;) {
      const index = Math.floor((offset + done) / CHUNK)
      const start = (offset + done) % CHUNK
      const count = Math.min(CHUNK - start, data.length - done)
      let chunk = this.chunks.get(index)
      if (!chunk) this.chunks.set(index, (chunk = new Uint8Array(CHUNK).fill(this.fill)))
      chunk.set(data.subarray(done, done + count), start)
      done += count
    }
  }

  erase(fill: number): void {
    this.chunks.clear()
    this.fill = fill
  }

  extents(): Extent[] {
    return [...this.chunks.keys()].sort((a, b) => a - b).map((index) => ({ offset: index * CHUNK, length: CHUNK }))
  }

  keys(): string[] {
    return [...this.records.keys()]
  }

  load(key: string): unknown {
    const record = this.records.get(key)?.()
    return record === undefined ? undefined : JSON.parse(JSON.stringify(record))
  }

  save(key: string, record: () => unknown): void {
    this.records.set(key, record)
  }
}
