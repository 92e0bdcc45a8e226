import { groupBy } from '../group-by.ts'
import { z } from 'zod'
import { sectorFaultSchema, type FaultCause, type SectorFault } from '../../drive/faults.ts'
import { InputError } from '../../errors.ts'
import { MAX_DEFECTS } from '../../profile/medium-schema.ts'
import { count } from '../../profile/values.ts'
import { SortedMap } from '../layout/sorted.ts'
import type { TrackLayout } from '../layout/track-layout.ts'
import type { Position } from '../layout/types.ts'
import type { Recovery } from '../media-seams.ts'

/** A real flaw, which the drive may or may not have in its lists. */
export interface Damage extends Position {
  /** Without `lba` and `at`. */
  readonly fault: SectorFault
}

export const damageListSchema = z
  .array(z.strictObject({ cylinder: count, head: count, bytesFromIndex: count, fault: sectorFaultSchema }))
  .max(MAX_DEFECTS)

const NONE: readonly Damage[] = []

export function damageAt({ cylinder, head, bytesFromIndex }: Position, placed: SectorFault): Damage {
  const fault = { ...placed }
  delete fault.lba
  delete fault.at
  return { cylinder, head, bytesFromIndex, fault }
}

/** One place can have several kinds of damage, and several bursts. */
function keyOf({ cylinder, head, bytesFromIndex, fault }: Damage): string {
  return [cylinder, head, bytesFromIndex, fault.kind, fault.kind === 'burst' ? fault.bit : ''].join('/')
}

/** The damage of a surface, by the sector that one format puts on top of it. */
export class DamageMap {
  private readonly layout: TrackLayout
  private readonly all: Map<string, Damage>
  private readonly bySector: SortedMap<Damage[]>

  constructor(layout: TrackLayout, damage: Iterable<Damage>) {
    this.layout = layout
    this.all = new Map(Array.from(damage, (flaw) => [keyOf(flaw), flaw]))
    DamageMap.requireRoom(this.all.size)
    const bySector = groupBy(this.all.values(), (flaw) => layout.indexAt(flaw))
    bySector.delete(-1)
    this.bySector = new SortedMap(bySector)
  }

  private static requireRoom(entries: number): void {
    if (entries > MAX_DEFECTS) throw new InputError(`A surface can have at most ${MAX_DEFECTS} damaged places`)
  }

  get size(): number {
    return this.all.size
  }

  list(): Damage[] {
    return [...this.all.values()]
  }

  /** Replaces damage of the same kind in the same place. */
  add(damage: Damage): void {
    const key = keyOf(damage)
    if (!this.all.has(key)) DamageMap.requireRoom(this.all.size + 1)
    this.all.set(key, damage)
    const index = this.layout.indexAt(damage)
    if (index >= 0) this.bySector.set(index, [...this.at(index).filter((flaw) => keyOf(flaw) !== key), damage])
  }

  at(index: number): readonly Damage[] {
    return this.bySector.get(index) ?? NONE
  }

  /** The cause that was given for the damage behind a recovery. */
  causeOf({
    index,
    fault: trouble,
  }: Pick<Recovery, 'index' | 'fault'>): FaultCause<'data' | 'id' | 'seek'> | undefined {
    const kinds: readonly string[] = trouble === 'data' ? ['unrecoverable', 'retry-recoverable'] : [trouble]
    for (const { fault } of this.at(index)) {
      if (kinds.includes(fault.kind) && 'cause' in fault && fault.cause) return fault.cause
    }
    return undefined
  }

  /** The first damaged sector at or after `index`, or infinity. */
  next(index: number): number {
    return this.bySector.next(index)
  }

  sectorsIn(from: number, to: number): number[] {
    return this.bySector.keysIn(from, to)
  }
}
