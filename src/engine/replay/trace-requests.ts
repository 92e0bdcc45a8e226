/** All that the simulation may know of a request. */
export interface TraceRequest {
  readonly write: boolean
  readonly block: number
  readonly blocks: number
  /** From this request's end to the next one's start. */
  readonly pauseNs: number
  readonly line: number
}

const FIELDS = 4
const CHUNK_LENGTH = 4096 * FIELDS

/** A trace's requests in order. They are kept as bare numbers: millions of objects would take too much memory. */
export class TraceRequests implements Iterable<TraceRequest> {
  length = 0
  private readonly chunks: Float64Array[] = []

  add({ write, block, blocks, pauseNs, line }: TraceRequest): void {
    const at = (this.length++ * FIELDS) % CHUNK_LENGTH
    if (at === 0) this.chunks.push(new Float64Array(CHUNK_LENGTH))
    this.chunks[this.chunks.length - 1].set([block, write ? -blocks : blocks, pauseNs, line], at)
  }

  *[Symbol.iterator](): Generator<TraceRequest> {
    for (let index = 0; index < this.length * FIELDS; index += FIELDS) {
      const chunk = this.chunks[Math.floor(index / CHUNK_LENGTH)]
      const at = index % CHUNK_LENGTH
      const signed = chunk[at + 1]
      yield {
        write: signed < 0,
        block: chunk[at],
        blocks: Math.abs(signed),
        pauseNs: chunk[at + 2],
        line: chunk[at + 3],
      }
    }
  }
}
