import { z } from 'zod'
import { fromHex, toHex } from '../../bytes.ts'
import { count } from '../../profile/values.ts'
import type { Medium } from '../medium.ts'
import { encodeBlockAddress, encodePhysicalAddress } from '../defects/descriptors.ts'
import { Fills, fillsRecordSchema, hexText, type Fill } from './fills.ts'
import { loadRecord } from './records.ts'
import { SortedMap } from './sorted.ts'
import type { TrackLayout } from './track-layout.ts'

const MARKS = 'surface.marks'
const FILLS = 'surface.fills'
/** Clearing goes in pieces of this many bytes. */
const PIECE = 1 << 20

/** What a sector holds beside its data, where that is not what an ordinary write leaves. */
export interface SectorMark {
  /** Check bytes that do not match the data. */
  readonly check?: Uint8Array
  /** A wrong ID field. Only formatting, or another WRITE LONG, mends it. */
  readonly header?: Uint8Array
  /** The data was moved here without being readable. */
  readonly unreadable?: boolean
}

const marksSchema = z.array(
  z.strictObject({
    index: count,
    check: hexText.optional(),
    header: hexText.optional(),
    unreadable: z.boolean().optional(),
  }),
)

/**
 * The contents of the physical sectors of one format.
 *
 * A pattern over a large area is not written out but recorded as a fill. Under a fill the medium holds the
 * exclusive-or of data, pattern and blank byte, so unwritten sectors read as the pattern and a later write needs no
 * bookkeeping.
 */
export class SectorStore {
  private readonly medium: Medium
  private readonly layout: TrackLayout
  private readonly sectorSize: number
  private readonly blank: number
  private readonly marks: SortedMap<SectorMark>
  private readonly fills: Fills

  /** `blank` is the byte that the medium was last erased to. */
  constructor(medium: Medium, layout: TrackLayout, blank: number) {
    this.medium = medium
    this.layout = layout
    this.sectorSize = layout.parameters.sectorSize
    this.blank = blank
    this.fills = new Fills(loadRecord(medium, FILLS, fillsRecordSchema))
    const bytes = (hex: string | undefined): Uint8Array | undefined => (hex === undefined ? hex : fromHex(hex))
    this.marks = new SortedMap(
      loadRecord(medium, MARKS, marksSchema)?.map(({ index, check, header, unreadable }) => [
        index,
        { check: bytes(check), header: bytes(header), unreadable },
      ]),
    )
  }

  static erased(medium: Medium, layout: TrackLayout, blank: number): SectorStore {
    medium.erase(blank)
    medium.save(FILLS, () => [])
    medium.save(MARKS, () => [])
    return new SectorStore(medium, layout, blank)
  }

  read(index: number, sectors: number): Uint8Array {
    const data = this.medium.read(index * this.sectorSize, sectors * this.sectorSize)
    if (!this.fills.empty) for (const fill of this.fills.within(index, index + sectors)) this.blend(data, index, fill)
    return data
  }

  /** An ordinary write of whole sectors, which leaves good check bytes. */
  write(index: number, data: Uint8Array): void {
    const end = index + data.length / this.sectorSize
    let stored = data
    if (!this.fills.empty) {
      for (const fill of this.fills.within(index, end)) {
        if (stored === data) stored = new Uint8Array(data)
        this.blend(stored, index, fill)
      }
    }
    this.medium.write(index * this.sectorSize, stored)
    if (this.marks.size > 0) this.mend(index, end)
  }

  /** Frees the medium of all that was written, if none of it lies at or after `index`. */
  forgetBelow(index: number): void {
    for (const { offset, length } of this.medium.extents()) if (offset + length > index * this.sectorSize) return
    this.medium.erase(this.blank)
  }

  /** Takes time for what was written there before, and none for the size of the area. */
  fill(fills: readonly Fill[]): void {
    const { sectorSize } = this
    const added = new Fills()
    added.add(fills)
    const blank = new Uint8Array(PIECE).fill(this.blank)
    for (const { offset, length } of [...this.medium.extents()]) {
      for (const fill of added.within(Math.floor(offset / sectorSize), Math.ceil((offset + length) / sectorSize))) {
        const end = Math.min((fill.index + fill.sectors) * sectorSize, offset + length)
        for (let at = Math.max(fill.index * sectorSize, offset); at < end; at += PIECE) {
          this.medium.write(at, blank.subarray(0, Math.min(PIECE, end - at)))
        }
      }
    }
    for (const { index, sectors } of fills) this.mend(index, index + sectors)
    this.fills.add(fills)
    this.fills.drop(({ block, stamp }) => !stamp && block.every((byte) => byte === this.blank))
    this.medium.save(FILLS, () => this.fills.record())
  }

  /** The data of a fill's sectors. */
  render({ index, sectors, logical, pattern }: Fill): Uint8Array {
    const { sectorSize } = this
    const perBlock = Math.ceil(pattern.block.length / sectorSize)
    const data = new Uint8Array(sectors * sectorSize)
    for (let sector = 0; sector < sectors; sector++) {
      const part = (logical + sector) % perBlock
      data.set(pattern.block.subarray(part * sectorSize, (part + 1) * sectorSize), sector * sectorSize)
      if (!pattern.stamp || (part !== 0 && pattern.stamp === 'block')) continue
      const stamp =
        pattern.stamp === 'block'
          ? encodeBlockAddress((logical + sector) / perBlock)
          : encodePhysicalAddress('sector', this.layout.addressOf(index + sector))
      data.set(stamp, sector * sectorSize)
    }
    return data
  }

  /** Formats sectors afresh, ID fields included. */
  reformat(index: number, sectors: number): void {
    this.write(index, new Uint8Array(sectors * this.sectorSize).fill(this.blank))
    for (const marked of this.marks.keysIn(index, index + sectors)) this.setMark(marked, undefined)
  }

  markOf(index: number): SectorMark | undefined {
    return this.marks.get(index)
  }

  /** The first marked sector at or after `index`, or infinity. */
  nextMark(index: number): number {
    return this.marks.next(index)
  }

  setMark(index: number, mark: SectorMark | undefined): void {
    if (mark && (mark.check || mark.header || mark.unreadable)) this.marks.set(index, mark)
    else if (this.marks.get(index)) this.marks.delete(index)
    else return
    this.medium.save(MARKS, () =>
      this.marks.entries().map(([index, { check, header, unreadable }]) => ({
        index,
        check: check && toHex(check),
        header: header && toHex(header),
        unreadable,
      })),
    )
  }

  private mend(from: number, to: number): void {
    for (const index of this.marks.keysIn(from, to)) this.setMark(index, { header: this.marks.get(index)?.header })
  }

  /** Turns data into what the medium holds under a fill, and back. */
  private blend(data: Uint8Array, firstIndex: number, fill: Fill): void {
    const pattern = this.render(fill)
    const start = (fill.index - firstIndex) * this.sectorSize
    const { blank } = this
    for (let at = 0; at < pattern.length; at++) data[start + at] ^= pattern[at] ^ blank
  }
}
