import { z } from 'zod'
import { InputError } from '../../errors.ts'
import { MAX_DEFECTS } from '../../profile/medium-schema.ts'
import { count } from '../../profile/values.ts'
import type { TrackLayout } from '../layout/track-layout.ts'
import type { Position } from '../layout/types.ts'

/** A descriptor in bytes from index stands for this many bytes, which may reach into the next sector. */
const DESCRIPTOR_BYTES = 8

/** An entry of the P or G list. It names a place and not a sector, so it holds for every sector size. */
export const defectSchema = z.strictObject({
  cylinder: count,
  head: count,
  /** Absent for a whole track. For a defect known only by its sector, a byte in the middle of it. */
  bytesFromIndex: count.optional(),
  /** It was given in bytes from index, and is reported as given. */
  exact: z.boolean().optional(),
})

export type Defect = Readonly<z.infer<typeof defectSchema>>

/** A defect as a user or a host names it: by sector, by bytes from index, or with neither, a whole track. */
export interface DefectEntry {
  readonly cylinder: number
  readonly head: number
  readonly sector?: number
  readonly bytesFromIndex?: number
}

export function middleOf(layout: TrackLayout, { cylinder, head, bytesFromIndex }: Position): Position {
  const size = layout.rawSectorBytes
  return { cylinder, head, bytesFromIndex: bytesFromIndex - (bytesFromIndex % size) + (size >> 1) }
}

/** Where an entry has both, bytes from index count. Throws an `InputError` for a place that is not on the disk. */
export function toDefect(layout: TrackLayout, entry: DefectEntry): Defect {
  const { cylinder, head, sector, bytesFromIndex } = entry
  const problem = layout.outside(entry)
  if (problem) throw new InputError(`A defect is not on the disk. ${problem}`)
  if (bytesFromIndex !== undefined) return { cylinder, head, bytesFromIndex, exact: true }
  if (sector === undefined) return { cylinder, head }
  return middleOf(layout, layout.positionOf({ cylinder, head, sector }))
}

/** The slots of its track that a defect touches; none in the gap after the last sector. */
export function slotsOf(layout: TrackLayout, { cylinder, bytesFromIndex, exact }: Defect): number[] {
  const { sectorsPerTrack } = layout.zoneOfCylinder(cylinder)
  if (bytesFromIndex === undefined) return Array.from({ length: sectorsPerTrack }, (_, slot) => slot)
  const first = Math.floor(bytesFromIndex / layout.rawSectorBytes)
  const last = exact ? Math.floor((bytesFromIndex + DESCRIPTOR_BYTES - 1) / layout.rawSectorBytes) : first
  return (first === last ? [first] : [first, last]).filter((slot) => slot < sectorsPerTrack)
}

/** The physical sectors that a defect touches or, `byTrack`, the first of its track wherever on that it lies. */
export function sectorsOf(layout: TrackLayout, defect: Defect, byTrack = false): number[] {
  const { cylinder, head } = defect
  if (head >= layout.heads) return []
  if (byTrack) return [layout.trackIndex(cylinder, head)]
  return slotsOf(layout, defect).map((slot) =>
    layout.indexAt({ cylinder, head, bytesFromIndex: slot * layout.rawSectorBytes }),
  )
}

export function placeKey({ cylinder, head, bytesFromIndex }: Defect): string {
  return `${cylinder}/${head}/${bytesFromIndex ?? 'all'}`
}

/** The P list or the G list: each place once. */
export class DefectList {
  private readonly defects = new Map<string, Defect>()

  constructor(defects: Iterable<Defect> = []) {
    for (const defect of defects) this.add(defect)
  }

  get size(): number {
    return this.defects.size
  }

  hasRoomFor(entries: number): boolean {
    return this.size + entries <= MAX_DEFECTS
  }

  add(defect: Defect): void {
    this.defects.set(placeKey(defect), defect)
  }

  [Symbol.iterator](): IterableIterator<Defect> {
    return this.defects.values()
  }
}
