import { randomUUID } from 'node:crypto'
import { InputError } from '../../../engine/errors.ts'
import { type Defect, type DefectEntry, middleOf, toDefect } from '../../../engine/media/defects/defect.ts'
import { movedFrom } from '../../../engine/media/defects/describe.ts'
import type { TrackLayout } from '../../../engine/media/layout/track-layout.ts'
import { Run, type SectorAddress } from '../../../engine/media/layout/types.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import type { Place, Trace } from '../../../shared/api/defects.ts'

/** A restored or imported drive has a new surface, whose revisions begin again. */
const identities = new WeakMap<Surface, string>()

export function stampOf(surface: Surface): string {
  const identity = identities.get(surface) ?? randomUUID()
  identities.set(surface, identity)
  return `${identity}/${surface.revision}/${surface.state}`
}

export function requireOnDisk(layout: TrackLayout, entry: DefectEntry): void {
  const problem = layout.outside(entry)
  if (problem) throw new InputError(problem)
}

/** The physical sector at a place. Of a block or a track, the first. */
export function indexOfPlace(surface: Surface, place: Place): number {
  const { layout } = surface
  if ('index' in place) {
    if (place.index < layout.sectors) return place.index
    throw new InputError(`There is no physical sector ${place.index}: the last is ${layout.sectors - 1}`)
  }
  if ('block' in place) {
    const end = surface.spaceEnd(place.block)
    if (place.block < end) return surface.placeOfBlock(place.block).index
    throw new InputError(`There is no block ${place.block}: the last is ${end - 1}`)
  }
  requireOnDisk(layout, place)
  const { cylinder, head, sector = 0, bytesFromIndex } = place
  if (head >= layout.heads) throw new InputError(`This format does not use head ${head}`)
  if (bytesFromIndex === undefined) return layout.indexOf({ cylinder, head, sector })
  const index = layout.indexAt({ cylinder, head, bytesFromIndex })
  if (index < 0) throw new InputError(`Byte ${bytesFromIndex} is in the gap after the track's last sector`)
  return index
}

export function defectAtPlace(surface: Surface, place: Place): Defect {
  const { layout } = surface
  if (!('cylinder' in place)) return middleOf(layout, layout.addressOf(indexOfPlace(surface, place)))
  requireOnDisk(layout, place)
  return toDefect(layout, place)
}

/** The entry that `toDefect` turns into this defect. One that was known only by its sector stays so. */
export function entryOf(layout: TrackLayout, { cylinder, head, bytesFromIndex, exact }: Defect): DefectEntry {
  if (bytesFromIndex === undefined) return { cylinder, head }
  const index = exact ? -1 : layout.indexAt({ cylinder, head, bytesFromIndex })
  return index < 0 ? { cylinder, head, bytesFromIndex } : addressOf(layout, index)
}

function addressOf(layout: TrackLayout, index: number): SectorAddress {
  const { cylinder, head, sector } = layout.addressOf(index)
  return { cylinder, head, sector }
}

export function trace(surface: Surface, index: number): Trace {
  const { map, layout, sectorsPerBlock } = surface
  const place = surface.placeOf(index)
  const { block } = place
  const logical = place.relocated ? map.logicalAt(index) : undefined
  const gone = movedFrom(surface, index)
  const partAt = (logicalSector: number): number => map.run(logicalSector, 1, new Run()).index
  return {
    ...place,
    parts:
      block === undefined
        ? []
        : Array.from({ length: sectorsPerBlock }, (_, part) => partAt(block * sectorsPerBlock + part)),
    movedFrom: logical === undefined ? undefined : addressOf(layout, map.homeRun(logical, 1, new Run()).index),
    movedAway:
      gone === undefined
        ? undefined
        : { block: Math.floor(gone / sectorsPerBlock), to: addressOf(layout, partAt(gone)) },
    faults: surface.damage.at(index).map(({ fault }) => fault),
  }
}
