import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { concat, toHex } from '../../../../src/engine/bytes.ts'
import { createCode, flipBurst } from '../../../../src/engine/media/ecc/code.ts'
import { crc16 } from '../../../../src/engine/media/ecc/crc.ts'
import { eccSchema } from '../../../../src/engine/media/ecc/ecc-schema.ts'

const interleaved = { kind: 'reed-solomon', interleaves: 3, crossCheck: 'before-ecc' }
const QUANTUM = eccSchema.parse({ ...interleaved, correctBytes: 2, onTheFlyBytes: 1 })
const HP = eccSchema.parse({ ...interleaved, correctBytes: 3, crossCheck: 'after-ecc', followsSpan: true })
const GENERIC = eccSchema.parse({ ...interleaved, correctBytes: 3, onTheFlyBytes: 1 })
const MAXTOR = eccSchema.parse({ kind: 'burst', checkBytes: 6, correctBits: 11 })
const FUJITSU = eccSchema.parse({ kind: 'burst', checkBytes: 8, correctBits: 8, followsSpan: true })

// Past its limit any code miscorrects now and then, so a fixed seed keeps the run repeatable.
const RUNS = { seed: 1994, numRuns: 150 }

/** Records a sector, lets `damage` at its data and check bytes, and decodes it. */
function readBack(spec, size: number, damage, span?) {
  const code = createCode(spec, size)
  const data = Uint8Array.from({ length: size }, (_, index) => (index * index + size) % 251)
  const written = concat([data, code.encode(data)])
  const record = written.slice()
  damage(record)
  const damaged = toHex(record)
  const decoded = code.decode(record.subarray(0, size), record.subarray(size), span)
  expect(toHex(record)).toBe(damaged)
  expect(toHex(concat([decoded.data, decoded.check]))).toBe(
    decoded.outcome === 'uncorrectable' ? damaged : toHex(written),
  )
  return decoded
}

const solid = (bit, bits) => (record) => flipBurst(record, { bit, bits })

/** Damage with the given number of bad bytes in one interleave and no more in the others, often in the check bytes. */
function badBytes(worst) {
  const error = fc.record({ place: fc.nat(), nearEnd: fc.boolean(), flipped: fc.integer({ min: 1, max: 255 }) })
  const errors = (minLength) => fc.array(error, { minLength, maxLength: worst })
  return fc.tuple(fc.nat(2), errors(worst), errors(0), errors(0)).map(([first, ...lists]) => (record) => {
    lists.forEach((list, turn) => {
      const free = [...record.keys()].filter((offset) => offset % 3 === (first + turn) % 3).reverse()
      for (const { place, nearEnd, flipped } of list) {
        record[free.splice(place % (nearEnd ? 8 : free.length), 1)[0]] ^= flipped
      }
    })
  })
}

/** One burst with its first and last bit wrong and anything between, often in the check bytes. */
function bursts(min, max) {
  const pattern = fc.array(fc.boolean(), { minLength: min, maxLength: max, size: 'max' })
  return fc.tuple(pattern, fc.nat(), fc.boolean()).map(([wrong, place, nearEnd]) => ({
    bits: wrong.length,
    damage: (record) => {
      const room = record.length * 8 - wrong.length
      const start = room - (place % (nearEnd ? 72 : room + 1))
      wrong.forEach((isWrong, index) => {
        if (isWrong || index === 0 || index === wrong.length - 1) flipBurst(record, { bit: start + index, bits: 1 })
      })
    },
  }))
}

const evenSizes = (min, max) => fc.integer({ min: min / 2, max: max / 2 }).map((half) => half * 2)

describe.each([
  ['Quantum', QUANTUM, 14, 'on-the-fly'],
  ['HP', HP, 20, 'clean'],
  ['generic', GENERIC, 20, 'on-the-fly'],
  ['Maxtor', MAXTOR, 6, 'clean'],
  ['Fujitsu', FUJITSU, 8, 'clean'],
])('the %s code', (_, spec, checkBytes, belowReportable) => {
  const code = createCode(spec, 512)

  it(`adds ${checkBytes} bytes that read back clean`, () => {
    expect(readBack(spec, 512, () => {})).toMatchObject({ outcome: 'clean', check: { length: checkBytes } })
    expect(code.checkBytes).toBe(checkBytes)
  })

  it.each([0x00, 0xff])('cannot read a record that is all %i', (fill) => {
    expect(readBack(spec, 512, (record) => record.fill(fill)).outcome).toBe('uncorrectable')
  })

  it('knows the shortest burst that needs the slow correction', () => {
    const { bit, bits } = code.reportableBurst
    expect(readBack(spec, 512, solid(bit, bits))).toMatchObject({ outcome: 'corrected', burstBits: bits })
    for (let start = 0; start < 24; start++) {
      expect(readBack(spec, 512, solid(start, bits - 1)).outcome).toBe(belowReportable)
    }
  })

  it('refuses every run of 10 to 40 inverted bytes', () => {
    for (let bytes = 10; bytes <= 40; bytes++) {
      for (const bit of [0, 800, 3700]) expect(readBack(spec, 512, solid(bit, bytes * 8)).outcome).toBe('uncorrectable')
    }
  })
})

describe('interleaved Reed-Solomon', () => {
  it.each([
    [1, 'on-the-fly'],
    [2, 'corrected'],
    [3, 'uncorrectable'],
  ])('on a Quantum, %i bad bytes in an interleave are %s whatever the span', (worst, outcome) => {
    const property = fc.property(badBytes(worst), (damage) => {
      expect(readBack(QUANTUM, 512, damage, 8).outcome).toBe(outcome)
    })
    fc.assert(property, RUNS)
  })

  it.each([0, 1, 24, 25, 48, 72, 255])('on an HP, a span of %i bits sets the limit at every sector size', (span) => {
    const limit = Math.min(3, Math.ceil(span / 24))
    const property = fc.property(evenSizes(180, 744), badBytes(limit), badBytes(limit + 1), (size, within, past) => {
      expect(createCode(HP, size).checkBytes).toBe(20)
      expect(readBack(HP, size, within, span).outcome).toBe(limit === 0 ? 'clean' : 'corrected')
      expect(readBack(HP, size, past, span).outcome).toBe('uncorrectable')
    })
    fc.assert(property, { ...RUNS, numRuns: 50 })
  })

  it.each([
    ['Quantum', QUANTUM, 512, 41],
    ['HP', HP, 744, 65],
  ])('on a %s, corrects the guaranteed burst anywhere, but not one bit more', (_, spec, size, bits) => {
    const property = fc.property(bursts(bits, bits), ({ damage }) => {
      expect(readBack(spec, size, damage)).toMatchObject({ outcome: 'corrected', burstBits: bits })
    })
    fc.assert(property, RUNS)
    expect(readBack(spec, size, solid(7, bits + 1)).outcome).toBe('uncorrectable')
  })

  it('adds interleaves for a sector that does not fit three codewords', () => {
    expect([745, 746].map((size) => createCode(GENERIC, size).checkBytes)).toEqual([20, 26])
    const property = fc.property(fc.integer({ min: 1, max: 8192 }), (size) => {
      const { bit, bits } = createCode(GENERIC, size).reportableBurst
      expect(readBack(GENERIC, size, solid(bit, bits)).outcome).toBe('corrected')
    })
    fc.assert(property, { ...RUNS, numRuns: 30 })
  })

  it('needs a slow correction stronger than that on the fly', () => {
    expect(eccSchema.safeParse({ ...QUANTUM, onTheFlyBytes: 2 }).error?.issues[0].path).toEqual(['onTheFlyBytes'])
  })

  it("gives CRC-16/CCITT's published check value", () => {
    expect(toHex(crc16(new TextEncoder().encode('123456789')))).toBe('29b1')
  })
})

describe.each([
  ['Maxtor', MAXTOR, fc.constantFrom(256, 512, 1024, 2048), 11],
  ['Fujitsu', FUJITSU, evenSizes(256, 4096), 8],
])('the %s burst code', (_, spec, sizes, limit) => {
  it(`corrects and measures a burst of up to ${limit} bits`, () => {
    const property = fc.property(sizes, fc.oneof(bursts(1, limit), bursts(limit, limit)), (size, { bits, damage }) => {
      expect(readBack(spec, size, damage)).toMatchObject({ outcome: 'corrected', burstBits: bits })
    })
    fc.assert(property, RUNS)
  })

  it('detects a longer one of up to 27 bits', () => {
    const property = fc.property(
      sizes,
      fc.oneof(bursts(limit + 1, limit + 1), bursts(limit + 1, 27)),
      (size, burst) => {
        expect(readBack(spec, size, burst.damage).outcome).toBe('uncorrectable')
      },
    )
    fc.assert(property, RUNS)
  })

  it('corrects the very first and the very last bit', () => {
    for (const bit of [0, (512 + createCode(spec, 512).checkBytes) * 8 - 1])
      expect(readBack(spec, 512, solid(bit, 1)).burstBits).toBe(1)
  })

  it('is held to a shorter span only if the profile says so', () => {
    expect(readBack(spec, 512, solid(99, 5), 5).outcome).toBe('corrected')
    expect(readBack(spec, 512, solid(99, 5), 4).outcome).toBe(spec.followsSpan ? 'uncorrectable' : 'corrected')
  })

  it('refuses a sector longer than it can cover', () => {
    expect(() => createCode(spec, 16384)).toThrow(/covers sectors of at most \d+ bytes/)
  })
})
