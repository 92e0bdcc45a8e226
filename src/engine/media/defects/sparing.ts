import type { DefectsSpec } from '../../profile/medium-schema.ts'
import { groupOf, type Group } from '../layout/bands.ts'
import { CE_BASE, Run } from '../layout/types.ts'
import { sectorsOf, type Defect } from './defect.ts'
import type { SectorMap } from './sector-map.ts'

export type SparingFailure = 'no-spare' | 'no-spares-formatted' | 'defect-table-full'

/** How a drive uses its spares: the profile's rules, applied to one map. */
export class Sparing {
  readonly map: SectorMap
  private readonly rules: DefectsSpec
  /** By group: no spare before this index is free. Spares are never given back, so no search covers one twice. */
  private readonly searched = new Map<number, number>()

  constructor(map: SectorMap, rules: DefectsSpec) {
    this.map = map
    this.rules = rules
  }

  /** Whether this format can map anything out. */
  get available(): boolean {
    if (this.rules.needsSpareSectors && this.map.layout.parameters.spareSectors === 0) return false
    return this.map.bands.some((band) => band.spares > 0)
  }

  /** In units: sectors, or tracks where whole tracks are spared. */
  spares(): { total: number; left: number } {
    const { map } = this
    if (!this.available) return { total: 0, left: 0 }
    const total = map.bands.reduce((sum, band) => sum + (band.groups * band.spares) / band.unit, 0)
    let left = total - map.slips - map.moves
    for (const unit of map.bad) {
      const group = map.groupAt(unit)
      if (group && unit >= map.firstSpare(group)) left--
    }
    return { total, left }
  }

  /** Maps defects out of a new map, as a format does. */
  format(defects: Iterable<Defect>): SparingFailure | undefined {
    const { map } = this
    const { sparesPer } = map.layout.parameters
    const wholeTracks = new Set<number>()
    for (const defect of defects) {
      for (const index of sectorsOf(map.layout, defect, sparesPer === 'zone')) {
        const unit = map.unitAt(index)
        if (unit === undefined) continue
        map.bad.add(unit)
        if (defect.bytesFromIndex === undefined && sparesPer !== 'zone') wholeTracks.add(unit)
      }
      if (wholeTracks.size > 2 * this.rules.table.entries) return 'defect-table-full'
    }
    if (map.bad.size > 0 && !this.available) return 'no-spares-formatted'

    // Slips come first: they take a group's own spares before any neighbour can borrow them.
    const slips = this.rules.slipAtFormat.includes(sparesPer)
    const homeless: { logical: number; far: boolean }[] = []
    for (const unit of [...map.bad].sort((a, b) => a - b)) {
      const group = map.groupAt(unit)
      const logical = group && map.residentOf(group, unit)
      if (!group || logical === undefined) continue
      const far = wholeTracks.has(unit)
      if (!(slips && !far && map.slip(group, unit)) && map.holds(logical)) homeless.push({ logical, far })
    }
    if (!this.fitsTable(0, homeless.length)) return 'defect-table-full'
    for (const { logical, far } of homeless) {
      const spare = (far ? this.alternate() : undefined) ?? this.spareFor(logical)
      if (spare === undefined) return 'no-spare'
      map.move(logical, spare)
    }
    return undefined
  }

  /** Whether the drive's table has room for further slips and moves. */
  fitsTable(slips: number, moves: number): boolean {
    const { entries, perRelocation } = this.rules.table
    return this.map.slips + slips + (this.map.moves + moves) * perRelocation <= entries
  }

  /** Whether a grown defect in this logical sector is slipped, which shifts its neighbours. */
  slipsGrown(logical: number): boolean {
    const { map } = this
    if (!this.rules.slipWhenGrown || map.layout.parameters.sparesPer !== 'track') return false
    const home = map.homeOf(logical)
    for (let unit = home.firstIndex; unit < home.endIndex; unit++) if (map.hosts(unit)) return false
    return map.nextMoved(home.firstLogical) >= home.firstLogical + home.band.data && this.freeIn(home) !== undefined
  }

  /** The spare that this logical sector would get next. */
  spareFor(logical: number): number | undefined {
    const home = this.map.homeOf(logical)
    const own = this.freeIn(home)
    if (own !== undefined) return own
    if (this.map.layout.parameters.sparesPer === 'zone') return this.outerTrack(home)
    return (this.rules.borrow ? this.nearest(home) : undefined) ?? this.alternate()
  }

  /** Maps out the unit that holds `logical` and gives that unit's logical sectors to `spare`. */
  replace(logical: number, spare: number): void {
    const unitLogical = this.map.unitOf(logical)
    this.map.bad.add(this.map.run(unitLogical, 1, new Run()).index)
    this.map.move(unitLogical, spare)
  }

  private freeIn(group: Group): number | undefined {
    const searched = this.searched.get(group.firstIndex) ?? 0
    if (searched >= group.endIndex) return undefined
    let spare = Math.max(searched, this.map.firstSpare(group))
    while (spare < group.endIndex && this.map.isTaken(spare)) spare += group.band.unit
    this.searched.set(group.firstIndex, spare)
    return spare < group.endIndex ? spare : undefined
  }

  private firstFree(groups: Iterable<Group>): number | undefined {
    for (const group of groups) {
      const spare = this.freeIn(group)
      if (spare !== undefined) return spare
    }
    return undefined
  }

  private alternate(): number | undefined {
    const pools = this.map.bands.filter((band) => band.data === 0)
    return this.firstFree(pools.flatMap((band) => Array.from({ length: band.groups }, (_, n) => groupOf(band, n))))
  }

  private outerTrack(home: Group): number | undefined {
    const zones = this.map.bands.filter((band) => band.firstIndex < home.firstIndex && band.unit >= home.band.unit)
    return this.firstFree(zones.reverse().map((band) => groupOf(band, 0)))
  }

  private nearest(home: Group): number | undefined {
    return this.firstFree(this.neighbours(home))
  }

  /** The other groups of the user space, by distance. */
  private *neighbours(home: Group): Generator<Group> {
    const { bands } = this.map
    const sides = [1, -1].map((step) => ({
      step,
      band: bands.indexOf(home.band),
      number: (home.firstIndex - home.band.firstIndex) / (home.band.data + home.band.spares),
    }))
    for (let found = true; found;) {
      found = false
      for (const side of sides) {
        if (side.band < 0 || side.band >= bands.length) continue
        side.number += side.step
        if (side.number < 0 || side.number >= bands[side.band].groups) {
          side.band += side.step
          if (side.band < 0 || side.band >= bands.length) continue
          side.number = side.step > 0 ? 0 : bands[side.band].groups - 1
        }
        found = true
        if (bands[side.band].firstLogical < CE_BASE) yield groupOf(bands[side.band], side.number)
      }
    }
  }
}
