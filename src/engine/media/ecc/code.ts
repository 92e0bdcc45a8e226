import { concat } from '../../bytes.ts'
import { BurstCorrector } from './burst-corrector.ts'
import type { Burst, Corrector, Outcome } from './corrector.ts'
import type { EccSpec } from './ecc-schema.ts'
import { InterleavedCorrector } from './interleaved-corrector.ts'

export interface Decoded {
  /** `on-the-fly` is unseen by the host; `corrected` is the slow kind, which DCR forbids and PER reports. */
  readonly outcome: Outcome
  /** As corrected, or else as given. */
  readonly data: Uint8Array
  readonly check: Uint8Array
  /** From the first corrected bit to the last; 0 if there were none. */
  readonly burstBits: number
}

/** A drive's error-correcting code at one sector size. */
export interface Code {
  /** All that follows the data field in READ LONG: ECC, and any cross-check or CRC. */
  readonly checkBytes: number
  /** The shortest burst that needs the slow correction. */
  readonly reportableBurst: Burst
  encode(data: Uint8Array): Uint8Array
  /** `span` is the correction span in bits; without it the whole power of the code is used. Changes no argument. */
  decode(data: Uint8Array, check: Uint8Array, span?: number): Decoded
}

export function createCode(spec: EccSpec, dataBytes: number): Code {
  const corrector: Corrector =
    spec.kind === 'burst' ? new BurstCorrector(spec, dataBytes) : new InterleavedCorrector(spec, dataBytes)
  return {
    checkBytes: corrector.checkBytes,
    reportableBurst: corrector.reportableBurst,
    encode: (data) => corrector.encode(data),
    decode(data, check, span) {
      const read = concat([data, check])
      const record = read.slice()
      const outcome = corrector.correct(record, spec.followsSpan && span !== undefined ? span : Infinity)
      if (outcome === 'clean' || outcome === 'uncorrectable') return { outcome, data, check, burstBits: 0 }
      return {
        outcome,
        data: record.subarray(0, dataBytes),
        check: record.subarray(dataBytes),
        burstBits: differingSpan(read, record),
      }
    },
  }
}

/** Inverts a run of bits in place, as far as `bytes` reaches. */
export function flipBurst(bytes: Uint8Array, { bit, bits }: Burst): void {
  const end = Math.min(bit + bits, bytes.length * 8)
  for (let index = bit; index < end; index++) bytes[index >> 3] ^= 0x80 >> (index & 7)
}

function differingSpan(before: Uint8Array, after: Uint8Array): number {
  const flipped = before.map((byte, index) => byte ^ after[index])
  const first = flipped.findIndex((byte) => byte !== 0)
  const last = flipped.findLastIndex((byte) => byte !== 0)
  const lowestBit = flipped[last] & -flipped[last]
  return (last - first) * 8 + Math.clz32(lowestBit) - Math.clz32(flipped[first]) + 1
}
