/** Reed-Solomon codewords over GF(256), with roots α^0, α^1 and so on. A codeword has its highest power first. */

/** The most bytes in a codeword, parity included. */
export const MAX_CODEWORD = 255

/** x^8 + x^4 + x^3 + x^2 + 1 */
const FIELD_POLYNOMIAL = 0x11d
const POWER = new Uint8Array(MAX_CODEWORD * 2)
const LOG = new Uint8Array(256)
for (let exponent = 0, value = 1; exponent < MAX_CODEWORD; exponent++) {
  POWER[exponent] = POWER[exponent + MAX_CODEWORD] = value
  LOG[value] = exponent
  value = (value << 1) ^ (value & 0x80 ? FIELD_POLYNOMIAL : 0)
}

const multiply = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : POWER[LOG[a] + LOG[b]])
const divide = (a: number, b: number): number => (a === 0 ? 0 : POWER[LOG[a] + MAX_CODEWORD - LOG[b]])

/** Polynomials other than codewords have their lowest power first. */
function evaluate(polynomial: readonly number[], x: number): number {
  return polynomial.reduceRight((sum, coefficient) => multiply(sum, x) ^ coefficient, 0)
}

/** One coefficient of the product of two polynomials. */
function productTerm(a: readonly number[], b: readonly number[], power: number): number {
  return a.reduce((sum, coefficient, index) => sum ^ multiply(coefficient, b[power - index] ?? 0), 0)
}

export function generatorPolynomial(parityBytes: number): number[] {
  let generator = [1]
  for (let root = 0; root < parityBytes; root++) {
    const previous = generator
    generator = Array.from({ length: root + 2 }, (_, power) => productTerm([POWER[root], 1], previous, power))
  }
  return generator
}

export function parityOf(message: Uint8Array, generator: readonly number[]): Uint8Array {
  const length = generator.length - 1
  const parity = new Uint8Array(length)
  for (const byte of message) {
    const feedback = byte ^ parity[0]
    for (let index = 1; index < length; index++) {
      parity[index - 1] = parity[index] ^ multiply(feedback, generator[length - index])
    }
    parity[length - 1] = multiply(feedback, generator[0])
  }
  return parity
}

export interface ByteError {
  readonly index: number
  readonly flipped: number
}

/** The wrong bytes of a codeword, or undefined if it takes more than `limit` of them to explain it. */
export function findErrors(codeword: Uint8Array, parityBytes: number, limit: number): ByteError[] | undefined {
  const syndromes = Array.from({ length: parityBytes }, (_, root) =>
    codeword.reduce((sum, byte) => multiply(sum, POWER[root]) ^ byte, 0),
  )
  const locator = errorLocator(syndromes)
  const count = locator.length - 1
  if (count > limit) return undefined
  const evaluator = syndromes.map((_, power) => productTerm(locator, syndromes, power))
  const oddTerms = locator.map((coefficient, power) => (power % 2 === 1 ? coefficient : 0))
  const errors: ByteError[] = []
  // Chien's search for the locator's roots, and Forney's formula for the value at each.
  for (let power = 0; power < codeword.length && errors.length < count; power++) {
    const inverse = POWER[MAX_CODEWORD - power]
    if (evaluate(locator, inverse) !== 0) continue
    const flipped = divide(evaluate(evaluator, inverse), evaluate(oddTerms, inverse))
    errors.push({ index: codeword.length - 1 - power, flipped })
  }
  return errors.length === count ? errors : undefined
}

/** Berlekamp-Massey. The result has one more coefficient than there are errors. */
function errorLocator(syndromes: readonly number[]): number[] {
  let locator = [1]
  let correction = [1]
  for (let step = 0; step < syndromes.length; step++) {
    correction = [0, ...correction]
    const discrepancy = productTerm(locator, syndromes, step)
    if (discrepancy === 0) continue
    const next = Array.from(
      { length: Math.max(locator.length, correction.length) },
      (_, power) => (locator[power] ?? 0) ^ multiply(discrepancy, correction[power] ?? 0),
    )
    if (correction.length > locator.length) correction = locator.map((term) => divide(term, discrepancy))
    locator = next
  }
  return locator
}
