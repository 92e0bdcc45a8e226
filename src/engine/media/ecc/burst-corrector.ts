import { InputError } from '../../errors.ts'
import type { Burst, Corrector, Outcome } from './corrector.ts'
import type { BurstSpec } from './ecc-schema.ts'

/** x^11 + x^9 + x^4 + x^2 + 1. With most other primitive factors, some long runs of inverted bits are miscorrected. */
const FIRE_FACTOR = 0xa15n

/** Generator polynomials by number of check bytes, with the longest record in which they tell all bursts apart. */
const GENERATORS = {
  // A Fire code. To correct 11 bits and detect 27 it needs x^37 + 1 and a factor of degree 11: just 48 bits.
  6: { polynomial: (FIRE_FACTOR << 37n) ^ FIRE_FACTOR, maxRecordBits: 37 * 2047 },
  // The polynomial of ECMA-182.
  8: { polynomial: 0x1_42f0_e1eb_a9ea_3693n, maxRecordBits: (8192 + 8) * 8 },
}

/** A shortened cyclic code that corrects one burst, found by error trapping as the controllers' shift registers did. */
export class BurstCorrector implements Corrector {
  readonly checkBytes: number
  readonly reportableBurst: Burst = { bit: 0, bits: 1 }
  private readonly correctBits: number
  private readonly polynomial: bigint
  /** What shifting each value out of the register's top byte feeds back. */
  private readonly feedback: readonly bigint[]

  constructor({ checkBytes, correctBits }: BurstSpec, dataBytes: number) {
    const { polynomial, maxRecordBits } = GENERATORS[checkBytes]
    const maxDataBytes = (maxRecordBits >> 3) - checkBytes
    if (dataBytes > maxDataBytes) {
      throw new InputError(`a burst code of ${checkBytes} bytes covers sectors of at most ${maxDataBytes} bytes`)
    }
    this.checkBytes = checkBytes
    this.correctBits = correctBits
    this.polynomial = polynomial
    const width = BigInt(checkBytes * 8)
    this.feedback = Array.from({ length: 256 }, (_, byte) => {
      let register = BigInt(byte) << (width - 8n)
      for (let bit = 0; bit < 8; bit++) register = (register << 1n) ^ (register >> (width - 1n) ? polynomial : 0n)
      return register
    })
  }

  encode(data: Uint8Array): Uint8Array {
    const remainder = this.remainder(data)
    return Uint8Array.from({ length: this.checkBytes }, (_, index) =>
      Number((remainder >> BigInt((this.checkBytes - 1 - index) * 8)) & 0xffn),
    )
  }

  correct(record: Uint8Array, span: number): Outcome {
    const recorded = record.subarray(-this.checkBytes).reduce((value, byte) => (value << 8n) | BigInt(byte), 0n)
    let syndrome = this.remainder(record.subarray(0, -this.checkBytes)) ^ recorded
    if (syndrome === 0n) return 'clean'
    const trap = 1n << BigInt(Math.min(span, this.correctBits))
    // Each step divides by x. When the burst's last bit reaches the bottom, the register holds the burst alone.
    for (let last = record.length * 8 - 1; last >= 0; last--) {
      if (syndrome & 1n) {
        if (syndrome < trap) return flipPattern(record, last, Number(syndrome))
        syndrome ^= this.polynomial
      }
      syndrome >>= 1n
    }
    return 'uncorrectable'
  }

  /** The register is preset to ones, so that a record of zeros is not a valid one. */
  private remainder(data: Uint8Array): bigint {
    const topByte = BigInt(this.checkBytes * 8 - 8)
    const belowTop = (1n << topByte) - 1n
    let register = (belowTop << 8n) | 0xffn
    for (const byte of data)
      register = ((register & belowTop) << 8n) ^ this.feedback[Number(register >> topByte) ^ byte]
    return register
  }
}

function flipPattern(record: Uint8Array, lastBit: number, pattern: number): Outcome {
  for (let bit = lastBit, rest = pattern; rest !== 0; bit--, rest >>= 1) {
    if (bit < 0) return 'uncorrectable'
    if (rest & 1) record[bit >> 3] ^= 0x80 >> (bit & 7)
  }
  return 'corrected'
}
