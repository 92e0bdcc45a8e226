/** A physical address as the drive's defect lists give it; see the profile's `sectorNumbers`. */
export interface SectorAddress {
  readonly cylinder: number
  readonly head: number
  readonly sector: number
}

/** A place on the surface that no format can shift. */
export interface Position {
  readonly cylinder: number
  readonly head: number
  readonly bytesFromIndex: number
}

/** Consecutive sectors on one track that hold consecutive logical sectors. The caller owns it and may reuse it. */
export class Run {
  /** The first sector's number among all the physical sectors of this format. */
  index = 0
  sectors = 0
  cylinder = 0
  head = 0
  zone = 0
  sectorsPerTrack = 1
  /** Sectors from the index to the first one, skew included: its angle is `slot / sectorsPerTrack` of a turn. */
  slot = 0
  /** It lies on a spare, away from its neighbours. */
  relocated = false
}

/** A recording zone as one format divides it. Tracks count through the heads in use, then the cylinders. */
export interface Zone {
  readonly number: number
  readonly firstCylinder: number
  readonly cylinders: number
  readonly firstTrack: number
  readonly firstIndex: number
  readonly sectorsPerTrack: number
  readonly trackBytes: number
  readonly trackSkew: number
  readonly cylinderSkew: number
  readonly firstSectorOffset: number
}

/** Everything there is to say about one physical sector. */
export interface SectorPlace extends SectorAddress, Position {
  readonly index: number
  readonly zone: number
  /** Counted from the track's first sector in block order. */
  readonly logicalSector: number
  /** Counted from the index. */
  readonly slot: number
  /** What the format set it aside for. */
  readonly area: 'data' | 'spare' | 'reserved'
  /** The block that it holds, or holds a part of. */
  readonly block: number | undefined
  readonly relocated: boolean
  readonly mappedOut: boolean
}

/** The first block address of the CE space. */
export const CE_BASE = 0x8000_0000
