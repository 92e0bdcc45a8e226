import { z } from 'zod'
import { MAX_DEFECTS } from '../../profile/medium-schema.ts'
import { count } from '../../profile/values.ts'
import { groupOf, planSpaces, type Band, type Group } from '../layout/bands.ts'
import { countBelow, SortedMap } from '../layout/sorted.ts'
import type { TrackLayout } from '../layout/track-layout.ts'
import { CE_BASE, type Run } from '../layout/types.ts'

export const mapRecordSchema = z.strictObject({
  bad: z.array(count),
  slipped: z.array(count).max(MAX_DEFECTS),
  moved: z.array(z.tuple([count, count])).max(MAX_DEFECTS),
})

export type MapRecord = z.infer<typeof mapRecordSchema>

/**
 * Logical sector to physical sector, both ways. Everything is kept by unit, named by its first sector: a unit is
 * either *slipped*, which shifts the rest of its group towards the spares, or its logical sectors are *moved* to a spare.
 */
export class SectorMap {
  readonly layout: TrackLayout
  readonly bands: readonly Band[]
  readonly userSectors: number
  readonly ceSectors: number
  /** Units that are mapped out. */
  readonly bad = new Set<number>()
  private readonly dataBands: readonly Band[]
  private readonly bandLogicals: number[]
  private readonly bandIndexes: number[]
  /** In step with each other: a slipped unit, and the first logical sector that it pushes along. */
  private readonly slipIndexes: number[] = []
  private readonly slipLogicals: number[] = []
  private readonly moved = new SortedMap<number>()
  private readonly movedHere = new Map<number, number>()

  /** The map of a disk without defects. */
  constructor(layout: TrackLayout) {
    const { bands, userSectors, ceSectors } = planSpaces(layout)
    this.layout = layout
    this.bands = bands
    this.userSectors = userSectors
    this.ceSectors = ceSectors
    this.dataBands = bands.filter((band) => band.data > 0)
    this.bandLogicals = this.dataBands.map((band) => band.firstLogical)
    this.bandIndexes = bands.map((band) => band.firstIndex)
  }

  get slips(): number {
    return this.slipIndexes.length
  }

  get moves(): number {
    return this.moved.size
  }

  holds(logical: number): boolean {
    return logical < CE_BASE ? logical >= 0 && logical < this.userSectors : logical < CE_BASE + this.ceSectors
  }

  /** Makes `run` the longest stretch from `logical` on, up to `limit` sectors. */
  run(logical: number, limit: number, run: Run): Run {
    if (this.moved.size === 0) return this.homeRun(logical, limit, run)
    const unitLogical = this.unitOf(logical)
    const spare = this.moved.get(unitLogical)
    if (spare !== undefined) return this.movedRun(unitLogical, spare, logical, logical + limit, run)
    return this.homeRun(logical, Math.min(limit, this.moved.next(logical) - logical), run)
  }

  /** The same, as if nothing had been moved. */
  homeRun(logical: number, limit: number, run: Run): Run {
    const band = this.bandOf(logical)
    const group = Math.floor((logical - band.firstLogical) / band.data)
    const groupLogical = band.firstLogical + group * band.data
    let end = Math.min(logical + limit, groupLogical + band.data)
    let index = band.firstIndex + group * band.spares + logical - band.firstLogical
    const { slipLogicals } = this
    if (slipLogicals.length > 0) {
      const passed = countBelow(slipLogicals, logical + 1)
      index += (passed - countBelow(slipLogicals, groupLogical)) * band.unit
      if (passed < slipLogicals.length) end = Math.min(end, slipLogicals[passed])
    }
    this.layout.locate(index, run)
    run.sectors = Math.min(run.sectors, end - logical)
    return run
  }

  /** The logical sector that a physical one holds. */
  logicalAt(index: number): number | undefined {
    const group = this.groupAt(index)
    if (!group) return undefined
    const part = (index - group.firstIndex) % group.band.unit
    const unit = index - part
    if (this.bad.has(unit)) return undefined
    const guest = this.movedHere.get(unit)
    // A track borrowed from a zone further out is longer than the one that it stands in for.
    if (guest !== undefined && part >= this.bandOf(guest).unit) return undefined
    const logical = guest ?? this.residentOf(group, unit)
    return logical !== undefined && this.holds(logical + part) ? logical + part : undefined
  }

  /** The first logical sector of the unit that lies here when slips are counted and moves are not. */
  residentOf(group: Group, unit: number): number | undefined {
    const offset = unit - group.firstIndex - this.slipsIn(group.firstIndex, unit) * group.band.unit
    return offset < group.band.data ? group.firstLogical + offset : undefined
  }

  /** Undefined in a reserved or unformatted area. */
  groupAt(index: number): Group | undefined {
    const position = countBelow(this.bandIndexes, index + 1) - 1
    if (position < 0) return undefined
    const band = this.bands[position]
    const number = Math.floor((index - band.firstIndex) / (band.data + band.spares))
    return number < band.groups ? groupOf(band, number) : undefined
  }

  homeOf(logical: number): Group {
    const band = this.bandOf(logical)
    return groupOf(band, Math.floor((logical - band.firstLogical) / band.data))
  }

  /** The first logical sector of those that are spared together with this one. */
  unitOf(logical: number): number {
    const band = this.bandOf(logical)
    return logical - ((logical - band.firstLogical) % band.unit)
  }

  /** The first physical sector of those that are mapped out together with this one. */
  unitAt(index: number): number | undefined {
    const group = this.groupAt(index)
    return group && index - ((index - group.firstIndex) % group.band.unit)
  }

  /** The first moved logical sector at or after `logical`, or infinity. */
  nextMoved(logical: number): number {
    return this.moved.get(this.unitOf(logical)) === undefined ? this.moved.next(logical) : logical
  }

  slipsIn(fromIndex: number, toIndex: number): number {
    return countBelow(this.slipIndexes, toIndex) - countBelow(this.slipIndexes, fromIndex)
  }

  /** Where the spares begin that no slip has used. */
  firstSpare(group: Group): number {
    return group.firstIndex + group.band.data + this.slipsIn(group.firstIndex, group.endIndex) * group.band.unit
  }

  isTaken(spare: number): boolean {
    return this.bad.has(spare) || this.movedHere.has(spare)
  }

  hosts(unit: number): boolean {
    return this.movedHere.has(unit)
  }

  /** Slips a unit that lies behind all the other slips of its group, if it is in use and the group has room. */
  slip(group: Group, unit: number): boolean {
    const logical = this.residentOf(group, unit)
    if (logical === undefined || this.firstSpare(group) >= group.endIndex) return false
    const position = countBelow(this.slipIndexes, unit)
    this.slipIndexes.splice(position, 0, unit)
    this.slipLogicals.splice(position, 0, logical)
    return true
  }

  /** Slips past each bad unit of the group afresh. */
  reslip(group: Group): void {
    const first = countBelow(this.slipIndexes, group.firstIndex)
    const slips = this.slipsIn(group.firstIndex, group.endIndex)
    this.slipIndexes.splice(first, slips)
    this.slipLogicals.splice(first, slips)
    for (let unit = group.firstIndex; unit < group.endIndex; unit += group.band.unit) {
      if (this.bad.has(unit)) this.slip(group, unit)
    }
  }

  move(unitLogical: number, spare: number): void {
    const previous = this.moved.get(unitLogical)
    if (previous !== undefined) this.movedHere.delete(previous)
    this.moved.set(unitLogical, spare)
    this.movedHere.set(spare, unitLogical)
  }

  record(): MapRecord {
    return { bad: [...this.bad], slipped: [...this.slipIndexes], moved: this.moved.entries() }
  }

  /** Fills a new map from a record. False if the record is not a one-to-one map of this format. */
  restore({ bad, slipped, moved }: MapRecord): boolean {
    if (bad.some((unit) => this.unitAt(unit) !== unit)) return false
    for (const unit of bad) this.bad.add(unit)
    for (const [position, unit] of slipped.entries()) {
      const group = this.groupAt(unit)
      if (!group || !this.bad.has(unit) || (position > 0 && unit <= slipped[position - 1])) return false
      if (!this.slip(group, unit)) return false
    }
    for (const [logical, spare] of moved) {
      const group = this.groupAt(spare)
      if (!group || this.unitAt(spare) !== spare || spare < this.firstSpare(group) || this.isTaken(spare)) return false
      if (!this.holds(logical) || this.unitOf(logical) !== logical || this.moved.get(logical) !== undefined)
        return false
      if (group.band.unit < this.bandOf(logical).unit) return false
      this.move(logical, spare)
    }
    return true
  }

  private bandOf(logical: number): Band {
    return this.dataBands[countBelow(this.bandLogicals, logical + 1) - 1]
  }

  /** Neighbours that were moved to neighbouring spares, as those of a whole track are, still make one run. */
  private movedRun(unitLogical: number, spare: number, logical: number, end: number, run: Run): Run {
    const { unit } = this.bandOf(logical)
    this.layout.locate(spare + logical - unitLogical, run)
    const limit = Math.min(end, logical + run.sectors)
    let next = unitLogical + unit
    while (next < limit && this.moved.get(next) === spare + next - unitLogical) next += unit
    run.sectors = Math.min(next, limit) - logical
    run.relocated = true
    return run
  }
}
