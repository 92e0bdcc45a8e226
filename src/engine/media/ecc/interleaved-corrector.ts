import { sameBytes } from '../../bytes.ts'
import type { Burst, Corrector, Outcome } from './corrector.ts'
import { crc16, CRC_BYTES } from './crc.ts'
import type { ReedSolomonSpec } from './ecc-schema.ts'
import { findErrors, generatorPolynomial, MAX_CODEWORD, parityOf } from './reed-solomon.ts'

/**
 * Deals a record's bytes in turn to several Reed-Solomon codewords, so that a burst leaves few bad bytes in each.
 * The cross-check is itself covered by the ECC, and catches a codeword that was "corrected" into another.
 */
export class InterleavedCorrector implements Corrector {
  readonly checkBytes: number
  readonly reportableBurst: Burst
  private readonly spec: ReedSolomonSpec
  private readonly dataBytes: number
  private readonly parityBytes: number
  private readonly crossCheckOffset: number
  private readonly generator: readonly number[]
  /** For each codeword, where its bytes are in the record, parity last. */
  private readonly interleaves: readonly number[][]

  constructor(spec: ReedSolomonSpec, dataBytes: number) {
    this.spec = spec
    this.dataBytes = dataBytes
    this.parityBytes = spec.correctBytes * 2
    this.generator = generatorPolynomial(this.parityBytes)
    const count = Math.max(spec.interleaves, Math.ceil((dataBytes + CRC_BYTES) / (MAX_CODEWORD - this.parityBytes)))
    const eccBytes = count * this.parityBytes
    this.checkBytes = eccBytes + CRC_BYTES
    const eccOffset = spec.crossCheck === 'before-ecc' ? dataBytes + CRC_BYTES : dataBytes
    this.crossCheckOffset = spec.crossCheck === 'before-ecc' ? dataBytes : dataBytes + eccBytes
    const run = (start: number, length: number): number[] => Array.from({ length }, (_, index) => start + index)
    const offsets = [...run(0, dataBytes), ...run(this.crossCheckOffset, CRC_BYTES), ...run(eccOffset, eccBytes)]
    this.interleaves = run(0, count).map((interleave) => offsets.filter((offset) => offset % count === interleave))
    // One byte more than is corrected on the fly, with a single bit in the first and in the last.
    const unseenBytes = spec.onTheFlyBytes * count
    this.reportableBurst = { bit: 7, bits: unseenBytes === 0 ? 1 : (unseenBytes - 1) * 8 + 2 }
  }

  encode(data: Uint8Array): Uint8Array {
    const record = new Uint8Array(this.dataBytes + this.checkBytes)
    record.set(data)
    record.set(crc16(data), this.crossCheckOffset)
    for (const offsets of this.interleaves) {
      const messageBytes = offsets.length - this.parityBytes
      const parity = parityOf(gather(record, offsets).subarray(0, messageBytes), this.generator)
      parity.forEach((byte, index) => (record[offsets[messageBytes + index]] = byte))
    }
    return record.slice(this.dataBytes)
  }

  correct(record: Uint8Array, span: number): Outcome {
    const { correctBytes, onTheFlyBytes, interleaves } = this.spec
    const limit = Math.max(onTheFlyBytes, Math.min(correctBytes, Math.ceil(span / (8 * interleaves))))
    let worst = 0
    for (const offsets of this.interleaves) {
      const errors = findErrors(gather(record, offsets), this.parityBytes, limit)
      if (!errors) return 'uncorrectable'
      for (const { index, flipped } of errors) record[offsets[index]] ^= flipped
      worst = Math.max(worst, errors.length)
    }
    const crossCheck = record.subarray(this.crossCheckOffset, this.crossCheckOffset + CRC_BYTES)
    if (!sameBytes(crossCheck, crc16(record.subarray(0, this.dataBytes)))) return 'uncorrectable'
    if (worst === 0) return 'clean'
    return worst <= onTheFlyBytes ? 'on-the-fly' : 'corrected'
  }
}

function gather(record: Uint8Array, offsets: readonly number[]): Uint8Array {
  const codeword = new Uint8Array(offsets.length)
  for (let index = 0; index < offsets.length; index++) codeword[index] = record[offsets[index]]
  return codeword
}
