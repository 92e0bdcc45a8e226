const LEAF = 256
const RUN_BYTES = 12

/** Consecutive positions that are held by consecutive chunks. */
export interface ChunkRun {
  position: number
  chunk: number
  count: number
}

/** Which chunk holds each position of a medium. 0 is none. */
export class ChunkMap {
  private readonly leaves = new Map<number, Int32Array>()

  get(position: number): number {
    return this.leaves.get(Math.floor(position / LEAF))?.[position % LEAF] ?? 0
  }

  set(position: number, chunk: number): void {
    const index = Math.floor(position / LEAF)
    let leaf = this.leaves.get(index)
    if (!leaf) this.leaves.set(index, (leaf = new Int32Array(LEAF)))
    leaf[position % LEAF] = chunk
  }

  /** In ascending order, without the chunks' signs. */
  runs(): ChunkRun[] {
    const runs: ChunkRun[] = []
    let last: ChunkRun | undefined
    for (const [index, leaf] of [...this.leaves].sort(([a], [b]) => a - b)) {
      leaf.forEach((signed, slot) => {
        if (signed === 0) return
        const position = index * LEAF + slot
        const chunk = Math.abs(signed)
        if (last && last.position + last.count === position && last.chunk + last.count === chunk) last.count++
        else runs.push((last = { position, chunk, count: 1 }))
      })
    }
    return runs
  }
}

/** A set of chunks, as a map from each to itself: a tenth of the memory that a `Set` would take. */
export class ChunkSet {
  private readonly members = new ChunkMap()

  add(runs: readonly ChunkRun[]): void {
    for (const { chunk, count } of runs) {
      for (let member = chunk; member < chunk + count; member++) this.members.set(member, member)
    }
  }

  get size(): number {
    return this.members.runs().reduce((sum, { count }) => sum + count, 0)
  }

  *without(others: ChunkSet): Generator<number> {
    for (const { chunk, count } of this.members.runs()) {
      for (let member = chunk; member < chunk + count; member++) if (others.members.get(member) === 0) yield member
    }
  }
}

export function packRuns(runs: readonly ChunkRun[]): Uint8Array {
  const packed = new DataView(new ArrayBuffer(runs.length * RUN_BYTES))
  runs.forEach(({ position, chunk, count }, index) => {
    ;[position, chunk, count].forEach((value, field) => packed.setUint32(index * RUN_BYTES + field * 4, value))
  })
  return new Uint8Array(packed.buffer)
}

export function unpackRuns(bytes: Uint8Array): ChunkRun[] {
  const packed = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  return Array.from({ length: Math.ceil(bytes.length / RUN_BYTES) }, (_, index) => {
    const [position, chunk, count] = [0, 1, 2].map((field) => packed.getUint32(index * RUN_BYTES + field * 4))
    return { position, chunk, count }
  })
}
