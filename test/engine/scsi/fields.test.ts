import fc from 'fast-check'
import { expect, it } from 'vitest'
import { bits, definedBits, readField, uint, writeField } from '../../../src/engine/scsi/fields.ts'

it('reads back what it wrote, and leaves every other bit alone', () => {
  const place = fc.record({ byte: fc.nat(3), bit: fc.nat(7), width: fc.integer({ min: 1, max: 48 }) })
  fc.assert(
    fc.property(place, fc.maxSafeNat(), fc.uint8Array({ minLength: 12, maxLength: 12 }), (at, number, before) => {
      const field = bits('x', 'X', at.byte, at.bit, at.width)
      const value = number % 2 ** at.width
      const after = before.slice()
      writeField(after, field, value)
      const mask = definedBits({ name: 'L', length: 12, fields: [field] })
      expect(readField(after, field)).toBe(value)
      expect(after.map((byte, index) => byte & ~mask[index])).toEqual(before.map((byte, index) => byte & ~mask[index]))
    }),
    { seed: 1 },
  )
})

it("writes a negative residue in two's complement", () => {
  const bytes = new Uint8Array(4)
  writeField(bytes, uint('information', 'Information', 0, 4), -14)
  expect([...bytes]).toEqual([0xff, 0xff, 0xff, 0xf2])
})
