import type { SectorFault } from '../../drive/faults.ts'
import { Random } from '../../time/random.ts'
import { flipBurst, type Code } from '../ecc/code.ts'
import type { SectorMark } from '../layout/sector-store.ts'
import type { Damage } from './damage.ts'

/** What one try at reading a sector gives. */
export interface SectorRead {
  readonly outcome:
    'clean' | 'on-the-fly' | 'correctable' | 'uncorrectable' | 'moved-unreadable' | 'id-field' | 'seek-error'
  /** The data field as it came off the disk. */
  readonly raw: Uint8Array
  /** The check bytes as they came off the disk. */
  readonly check: Uint8Array
  /** The data field after correction, where that is possible. */
  readonly data: Uint8Array
  readonly correctedCheck: Uint8Array
  readonly burstBits: number
}

export type WriteFailure = 'seek-error' | 'id-field' | 'write-fault'

function strikes(damage: readonly Damage[], kind: SectorFault['kind'], attempt: number): boolean {
  return damage.some(({ fault }) => {
    if (fault.kind !== kind) return false
    const failures = 'failures' in fault ? fault.failures : undefined
    return attempt < (failures ?? (kind === 'retry-recoverable' ? 1 : Infinity))
  })
}

/** What keeps the drive from finding the sector at all on this try. */
function accessFailure(
  damage: readonly Damage[],
  mark: SectorMark | undefined,
  attempt: number,
): 'seek-error' | 'id-field' | undefined {
  if (strikes(damage, 'seek-error', attempt)) return 'seek-error'
  return mark?.header || strikes(damage, 'id-field', attempt) ? 'id-field' : undefined
}

export function writeFailure(
  damage: readonly Damage[],
  mark: SectorMark | undefined,
  attempt: number,
): WriteFailure | undefined {
  return accessFailure(damage, mark, attempt) ?? (strikes(damage, 'write-fault', attempt) ? 'write-fault' : undefined)
}

/** The bits of the data field that read wrong on this try. */
function errorPattern(damage: readonly Damage[], attempt: number, code: Code, length: number): Uint8Array {
  const errors = new Uint8Array(length)
  for (const { fault } of damage) {
    if (fault.kind !== 'burst' && fault.kind !== 'ecc-correctable') continue
    const { bit, bits } = fault.kind === 'burst' ? fault : code.reportableBurst
    // After a format to smaller sectors the burst keeps its length, as far as it fits.
    const fitting = Math.min(bits, length * 8)
    const burst = new Uint8Array(length)
    flipBurst(burst, { bit: Math.min(bit, length * 8 - fitting), bits: fitting })
    for (let at = 0; at < length; at++) errors[at] |= burst[at]
  }
  if (strikes(damage, 'unrecoverable', attempt) || strikes(damage, 'retry-recoverable', attempt)) {
    // The read channel loses its clock halfway through: more than any code can correct.
    const noise = new Random(length)
    for (let at = length >> 1; at < length; at++) errors[at] |= 1 + noise.below(255)
  }
  return errors
}

/** Puts the stored sector through its damage and then through the decoder. */
export function readSector(
  sector: { stored: Uint8Array; mark: SectorMark | undefined; damage: readonly Damage[] },
  code: Code,
  attempt: number,
  spanBits: number | undefined,
): SectorRead {
  const { stored, mark, damage } = sector
  const check = mark?.check ?? code.encode(stored)
  const failure = accessFailure(damage, mark, attempt)
  if (failure) {
    const nothing = new Uint8Array(stored.length)
    return { outcome: failure, raw: nothing, check, data: nothing, correctedCheck: check, burstBits: 0 }
  }
  const raw = errorPattern(damage, attempt, code, stored.length).map((errors, at) => errors ^ stored[at])
  const decoded = code.decode(raw, check, spanBits)
  const outcome = mark?.unreadable
    ? 'moved-unreadable'
    : decoded.outcome === 'corrected'
      ? 'correctable'
      : decoded.outcome
  return { outcome, raw, check, data: decoded.data, correctedCheck: decoded.check, burstBits: decoded.burstBits }
}

/** How hard the drive tries to read data that it has to move. */
export interface ReadEffort {
  readonly retries: number
  readonly correct: boolean
  readonly correctionSpan?: number
}

export const FULL_EFFORT: ReadEffort = { retries: 255, correct: true }

export function isRecovered({ outcome }: SectorRead, effort: Pick<ReadEffort, 'correct'>): boolean {
  return outcome === 'clean' || outcome === 'on-the-fly' || (outcome === 'correctable' && effort.correct)
}
