import { FULL_EFFORT, isRecovered } from '../../../engine/media/defects/sector-read.ts'
import { Run } from '../../../engine/media/layout/types.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import { counted } from '../../../engine/text/wording.ts'

const NAMED_IN_A_MESSAGE = 8

/** A sector that does not simply read as it is stored. */
export interface DamagedSector {
  readonly block: number
  /** Bytes from the start of the first block asked about. */
  readonly offset: number
  /** What the last retry and the full power of the ECC give; nothing if it is unreadable. */
  readonly data: Uint8Array | undefined
}

/** Looks at the surface only: nothing is reallocated or logged, and no time passes. */
export function* damagedSectors(surface: Surface, block: number, count: number): Generator<DamagedSector> {
  const { sectorsPerBlock, sectorSize } = surface
  const first = block * sectorsPerBlock
  const end = first + count * sectorsPerBlock
  const run = new Run()
  for (let logical = first; logical < end; logical += run.sectors) {
    const { index, sectors } = surface.run(logical, end - logical, run)
    const after = (from: number): number =>
      from < index + sectors ? surface.nextSuspect(from, index + sectors - from) : -1
    for (let suspect = after(index); suspect >= 0; suspect = after(suspect + 1)) {
      const read = surface.readSuspect(suspect, FULL_EFFORT.retries)
      const sector = logical + suspect - index
      yield {
        block: Math.floor(sector / sectorsPerBlock),
        offset: (sector - first) * sectorSize,
        data: isRecovered(read, FULL_EFFORT) ? read.data : undefined,
      }
    }
  }
}

/** `3 blocks (7, 8, 1200)`. */
export function describeBlocks(blocks: readonly number[]): string {
  const named = blocks.slice(0, NAMED_IN_A_MESSAGE).join(', ')
  return `${counted(blocks.length, 'block')} (${named}${blocks.length > NAMED_IN_A_MESSAGE ? ', …' : ''})`
}
