import { concat, sameBytes } from '../bytes.ts'
import type { SectorFault } from '../drive/faults.ts'
import { refusal } from '../drive/refusal.ts'
import { DamageMap, type Damage } from './defects/damage.ts'
import { middleOf, type Defect, type DefectList } from './defects/defect.ts'
import { factoryFormat, placeFault, type FactoryDefect } from './defects/factory.ts'
import type { FormatPlan, MediumProfile } from './defects/format-plan.ts'
import { relocate, type Casualty, type Reallocation } from './defects/relocate.ts'
import type { SectorMap } from './defects/sector-map.ts'
import { isRecovered, readSector, writeFailure, type SectorRead, type WriteFailure } from './defects/sector-read.ts'
import type { Sparing } from './defects/sparing.ts'
import { loadSurface, RECORDS, type DefectsRecord, type FormatRecord } from './defects/surface-record.ts'
import { createCode, type Code } from './ecc/code.ts'
import type { Fill, Stamp } from './layout/fills.ts'
import { capacityOf, sameParameters, type FormatParameters } from './layout/parameters.ts'
import { SectorStore } from './layout/sector-store.ts'
import type { TrackLayout } from './layout/track-layout.ts'
import { CE_BASE, Run, type SectorPlace } from './layout/types.ts'
import type { Medium } from './medium.ts'

/** A pattern over fewer bytes than this is simply written. */
const SMALLEST_FILL = 256 * 1024

/**
 * The disks of one drive: format, defect map, damage and data. It is pure state, and saves each change to the medium.
 *
 * A *block* is what the host addresses. It is made of *logical sectors*, numbered `block * sectorsPerBlock` and on.
 * The defect map takes each of those to an *index*, the number of a physical sector in the present format.
 */
export class Surface {
  readonly profile: MediumProfile
  /** Changes with the format, the block size, the defect map and the damage. */
  revision = 0
  /** What the next format will use. */
  selected: FormatParameters
  store: SectorStore
  damage: DamageMap
  private readonly medium: Medium
  private readonly cursor = new Run()
  private format: FormatRecord
  private plan: FormatPlan
  private changed = false
  private sectorCode: Code | undefined

  /** A blank medium gets the factory format, with `primaryDefects` added to the profile's P list. */
  constructor(profile: MediumProfile, medium: Medium, options: { primaryDefects?: readonly FactoryDefect[] } = {}) {
    const loaded = loadSurface(profile, medium)
    const { format, plan, damage } = loaded ?? factoryFormat(profile, options.primaryDefects ?? [])
    this.profile = profile
    this.medium = medium
    this.format = format
    this.plan = plan
    this.selected = format.parameters
    this.damage = new DamageMap(this.layout, damage)
    if (loaded) {
      this.store = new SectorStore(medium, this.layout, format.blank)
      return
    }
    this.store = SectorStore.erased(medium, this.layout, format.blank)
    this.setFormat(format)
    this.defectsChanged()
    this.damageChanged()
  }

  get sparing(): Sparing {
    return this.plan.sparing
  }

  get map(): SectorMap {
    return this.plan.sparing.map
  }

  get layout(): TrackLayout {
    return this.plan.sparing.map.layout
  }

  get primary(): DefectList {
    return this.plan.primary
  }

  get grown(): DefectList {
    return this.plan.grown
  }

  /** The format that is on the disk. */
  get parameters(): FormatParameters {
    return this.format.parameters
  }

  get sectorSize(): number {
    return this.format.parameters.sectorSize
  }

  get sectorsPerBlock(): number {
    return this.format.sectorsPerBlock
  }

  get blockSize(): number {
    return this.sectorSize * this.sectorsPerBlock
  }

  /** Of the user space. */
  get blocks(): number {
    return Math.floor(this.map.userSectors / this.sectorsPerBlock)
  }

  get code(): Code {
    return (this.sectorCode ??= createCode(this.profile.ecc, this.sectorSize))
  }

  get state(): 'formatted' | 'changed' | 'interrupted' {
    if (this.format.interrupted) return 'interrupted'
    return this.changed ? 'changed' : 'formatted'
  }

  /** The capacity that READ CAPACITY reports, which on some drives runs ahead of the format. */
  get reportedCapacity(): { blocks: number; blockSize: number } {
    const { geometry } = this.profile
    if (!this.changed || geometry.untilFormatted !== 'new-capacity') {
      return { blocks: this.blocks, blockSize: this.blockSize }
    }
    return { blocks: capacityOf(geometry, this.selected), blockSize: this.selected.sectorSize }
  }

  /** One past the last block of the space, user or CE, that `block` would be in. */
  spaceEnd(block: number): number {
    return block >= CE_BASE && this.map.ceSectors > 0 ? CE_BASE + this.map.ceSectors : this.blocks
  }

  /** The first block must exist even when `count` is zero. */
  requireRange(block: number, count: number): void {
    const end = this.spaceEnd(block)
    if (block >= 0 && block < end && block + count <= end) return
    const what = count > 1 ? `Blocks ${block} to ${block + count - 1} do not all exist` : `There is no block ${block}`
    throw refusal('lba-out-of-range', `${what}: the last block is ${end - 1}.`)
  }

  requireFormatted(): void {
    if (this.format.interrupted) {
      throw refusal('format-interrupted', 'The last FORMAT UNIT did not finish, and must be repeated.')
    }
    if (this.changed && this.profile.geometry.untilFormatted === 'unusable') {
      throw refusal('format-changed', 'MODE SELECT changed a format parameter, and no FORMAT UNIT has followed.')
    }
  }

  /** Makes `run` the longest stretch on one track that starts at this logical sector, up to `limit` sectors. */
  run(logical: number, limit: number, run: Run): Run {
    return this.map.run(logical, limit, run)
  }

  placeOfBlock(block: number): SectorPlace {
    return this.placeOf(this.run(block * this.sectorsPerBlock, 1, this.cursor).index)
  }

  placeOf(index: number): SectorPlace {
    const { map, layout } = this
    const { cylinder, head, zone, slot } = layout.locate(index, this.cursor)
    const group = map.groupAt(index)
    const unit = map.unitAt(index) ?? index
    const block = Math.floor((map.logicalAt(index) ?? Infinity) / this.sectorsPerBlock)
    return {
      ...layout.addressOf(index),
      index,
      zone,
      slot,
      logicalSector: index - layout.trackIndex(cylinder, head),
      area: !group ? 'reserved' : index < group.firstIndex + group.band.data ? 'data' : 'spare',
      block: block < this.spaceEnd(block) ? block : undefined,
      relocated: map.hosts(unit),
      mappedOut: map.bad.has(unit),
    }
  }

  /** What is stored, whatever a read through the damage would give. */
  read(block: number, count: number): Uint8Array {
    return this.readSectors(block * this.sectorsPerBlock, count * this.sectorsPerBlock)
  }

  write(block: number, data: Uint8Array): void {
    this.writeSectors(block * this.sectorsPerBlock, data)
  }

  readSectors(logical: number, count: number): Uint8Array {
    const parts: Uint8Array[] = []
    this.forStretches(logical, count, (index, sectors) => parts.push(this.store.read(index, sectors)))
    return concat(parts)
  }

  writeSectors(logical: number, data: Uint8Array): void {
    const size = this.sectorSize
    this.forStretches(logical, data.length / size, (index, sectors, done) => {
      this.store.write(index, data.subarray(done * size, (done + sectors) * size))
    })
  }

  /** Writes one block's data to each block of a range, in time that does not grow with its size. */
  fill(block: number, count: number, data: Uint8Array, stamp?: Stamp): void {
    const pattern = { block: new Uint8Array(data), stamp }
    const first = block * this.sectorsPerBlock
    const fills: Fill[] = []
    this.forStretches(first, count * this.sectorsPerBlock, (index, sectors, done) => {
      fills.push({ index, sectors, logical: first + done, pattern })
    })
    if (first === 0 && count * this.sectorsPerBlock === this.map.userSectors) {
      this.store.forgetBelow(this.map.ceSectors > 0 ? this.map.homeOf(CE_BASE).firstIndex : Infinity)
    }
    if (count * this.blockSize >= SMALLEST_FILL) this.store.fill(fills)
    else for (const fill of fills) this.store.write(fill.index, this.store.render(fill))
  }

  /** Writes a physical sector with check bytes of the caller's own. */
  writeRaw(index: number, data: Uint8Array, check: Uint8Array): void {
    this.store.write(index, data)
    if (sameBytes(check, this.code.encode(data))) return
    this.store.setMark(index, { ...this.store.markOf(index), check: new Uint8Array(check) })
  }

  /** The power failed `bytes` into writing `data`: the rest of the sector and its check bytes are the old ones. */
  tear(logical: number, data: Uint8Array, bytes: number): void {
    const { index } = this.run(logical, 1, this.cursor)
    const torn = this.store.read(index, 1)
    const check = this.store.markOf(index)?.check ?? this.code.encode(torn)
    torn.set(data.subarray(0, Math.min(bytes, torn.length)))
    this.writeRaw(index, torn, check)
  }

  /** The first of these physical sectors that might not read or write cleanly, or -1. */
  nextSuspect(index: number, count: number): number {
    const suspect = Math.min(this.damage.next(index), this.store.nextMark(index))
    return suspect < index + count ? suspect : -1
  }

  /** Reads any physical sector through its damage and the decoder. The first try is attempt 0. */
  readSuspect(index: number, attempt: number, spanBits?: number, mark = this.store.markOf(index)): SectorRead {
    const sector = { stored: this.store.read(index, 1), mark, damage: this.damage.at(index) }
    return readSector(sector, this.code, attempt, spanBits)
  }

  writeFailure(index: number, attempt: number): WriteFailure | undefined {
    return writeFailure(this.damage.at(index), this.store.markOf(index), attempt)
  }

  /** Those of the sectors that fail a write and a read with no retry and no slow correction. */
  failingSectors(index: number, count: number): number[] {
    return this.damage
      .sectorsIn(index, index + count)
      .filter((at) => this.writeFailure(at, 0) || !isRecovered(this.readSuspect(at, 0), { correct: false }))
  }

  /** The list entry for a sector. It points at the flaw, if there is one, to still cover it at another sector size. */
  defectAt(index: number): Defect {
    const { cylinder, head, bytesFromIndex } =
      this.damage.at(index).at(0) ?? middleOf(this.layout, this.layout.addressOf(index))
    return { cylinder, head, bytesFromIndex }
  }

  /** Gives a logical sector a spare and adds its old place to the G list. */
  reallocate(logical: number, content: Omit<Casualty, 'logical'> = {}): Reallocation {
    return relocate(this, [{ ...content, logical }])
  }

  /** Throws an `InputError` if the fault names no sector of this drive. */
  inject(fault: SectorFault): void {
    this.damage.add(placeFault(this, fault))
    this.damageChanged()
  }

  replaceDamage(damage: readonly Damage[]): void {
    this.damage = new DamageMap(this.layout, damage)
    this.damageChanged()
  }

  /** Takes note of the current mode values. A block size that the format cannot make gives one sector a block. */
  select(parameters: FormatParameters, blockSize: number): void {
    this.selected = parameters
    this.changed = !sameParameters(parameters, this.parameters)
    const wanted = blockSize / this.sectorSize
    const sectorsPerBlock = this.profile.geometry.sectorsPerBlock.includes(wanted) ? wanted : 1
    if (sectorsPerBlock !== this.sectorsPerBlock) this.setFormat({ ...this.format, sectorsPerBlock })
  }

  /** Destroys the data and lays out `plan`. The surface counts as interrupted until `finishFormat`. */
  beginFormat(plan: FormatPlan, blank: number): void {
    const { parameters } = plan.sparing.map.layout
    const sectorsPerBlock = parameters.sectorSize === this.sectorSize ? this.sectorsPerBlock : 1
    this.sectorCode = undefined
    this.setFormat({ parameters, blank, interrupted: true, sectorsPerBlock })
    this.remap(plan)
    this.store = SectorStore.erased(this.medium, this.layout, blank)
    this.damage = new DamageMap(this.layout, this.damage.list())
    this.select(this.selected, this.blockSize)
  }

  finishFormat(): void {
    this.setFormat({ ...this.format, interrupted: false })
  }

  /** Takes the lists and the map of a plan for the present parameters, and leaves every sector's bytes where they are. */
  remap(plan: FormatPlan): void {
    this.plan = plan
    this.defectsChanged()
  }

  /** To be called after changing the map or a list in place. */
  defectsChanged(): void {
    this.revision++
    this.medium.save(RECORDS.defects, (): DefectsRecord => ({
      primary: [...this.primary],
      grown: [...this.grown],
      map: this.map.record(),
    }))
  }

  private damageChanged(): void {
    this.revision++
    this.medium.save(RECORDS.damage, () => this.damage.list())
  }

  private setFormat(format: FormatRecord): void {
    this.revision++
    this.format = format
    this.medium.save(RECORDS.format, () => format)
  }

  /** Visits the stretches of consecutive physical sectors that hold a range, across track ends. */
  private forStretches(
    logical: number,
    count: number,
    visit: (index: number, sectors: number, done: number) => void,
  ): void {
    let index = 0
    let sectors = 0
    for (let done = 0; done < count;) {
      const run = this.map.run(logical + done, count - done, this.cursor)
      const { index: next, sectors: length } = run
      if (next !== index + sectors) {
        if (sectors > 0) visit(index, sectors, done - sectors)
        index = next
        sectors = 0
      }
      sectors += length
      done += length
    }
    if (sectors > 0) visit(index, sectors, count - sectors)
  }
}
