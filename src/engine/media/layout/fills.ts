import { groupBy } from '../group-by.ts'
import { z } from 'zod'
import { fromHex, toHex } from '../../bytes.ts'
import { count } from '../../profile/values.ts'
import { countBelow } from './sorted.ts'

export const hexText = z.string().regex(/^([0-9a-f]{2})+$/)

const stampSchema = z.enum(['block', 'physical'])

export type Stamp = z.infer<typeof stampSchema>

/** One block's worth of data, repeated. A stamp replaces the start of each block with its address. */
export interface Pattern {
  readonly block: Uint8Array
  readonly stamp: Stamp | undefined
}

/** Physical sectors that hold consecutive logical sectors of a pattern. */
export interface Fill {
  readonly index: number
  readonly sectors: number
  readonly logical: number
  readonly pattern: Pattern
}

export const fillsRecordSchema = z.array(
  z.strictObject({
    block: hexText,
    stamp: stampSchema.optional(),
    stretches: z.array(z.tuple([count, count.min(1), count])),
  }),
)

type FillsRecord = z.infer<typeof fillsRecordSchema>

function part(fill: Fill, from: number, to: number): Fill {
  return { index: from, sectors: to - from, logical: fill.logical + from - fill.index, pattern: fill.pattern }
}

/** The stretches of the surface that were filled with a pattern, in order and without overlap. */
export class Fills {
  private fills: Fill[] = []
  private ends: number[] = []

  constructor(record: FillsRecord = []) {
    for (const { block, stamp, stretches } of record) {
      const pattern = { block: fromHex(block), stamp }
      this.add(stretches.map(([index, sectors, logical]) => ({ index, sectors, logical, pattern })))
    }
  }

  get empty(): boolean {
    return this.fills.length === 0
  }

  /** The parts of fills that lie in [from, to). */
  *within(from: number, to: number): Generator<Fill> {
    for (let position = countBelow(this.ends, from + 1); position < this.fills.length; position++) {
      const fill = this.fills[position]
      if (fill.index >= to) return
      yield part(fill, Math.max(from, fill.index), Math.min(to, fill.index + fill.sectors))
    }
  }

  /** Lays `added` over what is there. */
  add(added: readonly Fill[]): void {
    const fills: Fill[] = []
    let from = 0
    for (const fill of added.toSorted((a, b) => a.index - b.index)) {
      if (fill.index < from) continue
      if (fill.index > from) for (const kept of this.within(from, fill.index)) fills.push(kept)
      fills.push(fill)
      from = fill.index + fill.sectors
    }
    this.replace([...fills, ...this.within(from, Infinity)])
  }

  /** Forgets the fills of some patterns. */
  drop(which: (pattern: Pattern) => boolean): void {
    const dropped = new Set([...new Set(this.fills.map((fill) => fill.pattern))].filter(which))
    this.replace(this.fills.filter((fill) => !dropped.has(fill.pattern)))
  }

  record(): FillsRecord {
    return Array.from(
      groupBy(this.fills, (fill) => fill.pattern),
      ([{ block, stamp }, fills]) => ({
        block: toHex(block),
        stamp,
        stretches: fills.map(({ index, sectors, logical }) => [index, sectors, logical]),
      }),
    )
  }

  private replace(fills: Fill[]): void {
    this.fills = fills
    this.ends = fills.map((fill) => fill.index + fill.sectors)
  }
}
