import { Run } from '../layout/types.ts'
import type { Surface } from '../surface.ts'
import { FULL_EFFORT, isRecovered, type ReadEffort } from './sector-read.ts'
import type { SparingFailure } from './sparing.ts'

/** The drive verifies a spare, and gives up after this many bad ones. */
const SPARES_TRIED = 2

/** A logical sector whose physical sector goes into the G list. */
export interface Casualty {
  readonly logical: number
  /** What it holds afterwards. Default: what is stored now. */
  readonly data?: Uint8Array
  /** It reads as moved while unreadable until it is written again. */
  readonly unreadable?: boolean
}

export interface Reallocation {
  readonly failure?: SparingFailure | 'spare-failed' | 'unrecovered-read'
  /** With `unrecovered-read`: another block that would have to move and cannot be read. */
  readonly block?: number
}

/** Maps out casualties that share one unit. After a failure every block is where it was. */
export function relocate(surface: Surface, casualties: readonly Casualty[], effort = FULL_EFFORT): Reallocation {
  const { sparing, map } = surface
  if (!sparing.available) return { failure: 'no-spares-formatted' }
  const [{ logical }] = casualties
  const slips = sparing.slipsGrown(logical)
  const moves = slips || map.nextMoved(logical) === logical ? 0 : 1
  if (!surface.grown.hasRoomFor(casualties.length) || !sparing.fitsTable(slips ? 1 : 0, moves)) {
    return { failure: 'defect-table-full' }
  }
  const defects = casualties.map((casualty) => surface.defectAt(indexOf(surface, casualty.logical)))
  const result = slips ? slip(surface, logical) : move(surface, casualties, effort)
  if (!result.failure) {
    for (const defect of defects) surface.grown.add(defect)
    for (const { logical, data, unreadable } of casualties) {
      if (data) surface.writeSectors(logical, data)
      if (unreadable) surface.store.setMark(indexOf(surface, logical), { unreadable })
    }
  }
  surface.defectsChanged()
  return result
}

function indexOf(surface: Surface, logical: number): number {
  return surface.run(logical, 1, new Run()).index
}

/** Shifts the rest of the track along, each sector with the bytes that it has. */
function slip(surface: Surface, logical: number): Reallocation {
  const { map, store } = surface
  const home = map.homeOf(logical)
  const sectors = home.firstLogical + home.band.data - logical
  const data = surface.readSectors(logical, sectors)
  const marks = Array.from({ length: sectors }, (_, offset) => store.markOf(indexOf(surface, logical + offset)))
  map.bad.add(indexOf(surface, logical))
  map.reslip(home)
  surface.writeSectors(logical, data)
  for (let offset = 1; offset < sectors; offset++) {
    store.setMark(indexOf(surface, logical + offset), { ...marks[offset], header: undefined })
  }
  return {}
}

function move(surface: Surface, casualties: readonly Casualty[], effort: ReadEffort): Reallocation {
  const { sparing, map, store, sectorSize } = surface
  const first = map.unitOf(casualties[0].logical)
  const sectors = map.homeOf(first).band.unit
  const from = indexOf(surface, first)
  const data = store.read(from, sectors)
  for (let offset = 0; offset < sectors; offset++) {
    const logical = first + offset
    if (surface.nextSuspect(from + offset, 1) < 0 || !map.holds(logical)) continue
    if (casualties.some((casualty) => casualty.logical === logical)) continue
    const read = surface.readSuspect(from + offset, effort.retries, effort.correctionSpan)
    if (!isRecovered(read, effort)) {
      return { failure: 'unrecovered-read', block: Math.floor(logical / surface.sectorsPerBlock) }
    }
    data.set(read.data, offset * sectorSize)
  }

  for (let tries = 0; tries < SPARES_TRIED; tries++) {
    const spare = sparing.spareFor(first)
    if (spare === undefined) return { failure: 'no-spare' }
    store.reformat(spare, sectors)
    store.write(spare, data)
    if (surface.failingSectors(spare, sectors).length === 0) {
      sparing.replace(first, spare)
      return {}
    }
    map.bad.add(spare)
  }
  return { failure: 'spare-failed' }
}
