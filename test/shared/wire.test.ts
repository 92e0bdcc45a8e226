import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '../../src/engine/errors.ts'
import { decode, encode } from '../../src/shared/wire.ts'

describe('the wire encoding', () => {
  it('carries bytes wherever they are in a value, Node buffers included', () => {
    const value = { text: 'é\0', list: [Uint8Array.of(1, 2), { empty: new Uint8Array(0) }], none: null }
    expect(decode(encode(value))).toEqual(value)
    expect(decode(encode([Buffer.from('abc').subarray(1)]))).toEqual([Uint8Array.of(98, 99)])
  })

  it('gives no view beyond the message', () => {
    const within = new Uint8Array(100)
    const message = encode({ $bytes: [0, 10] })
    within.set(message)
    expect(() => decode(within.subarray(0, message.length))).toThrow(InputError)
  })

  it('refuses a spoilt message as bad input, or reads some value', () => {
    const message = encode({ name: 'command.send', args: { cdb: Uint8Array.of(1, 2, 3) } })
    const property = fc.property(
      fc.nat(message.length - 1),
      fc.nat(255),
      fc.nat(message.length),
      (at, byte, length) => {
        try {
          decode(message.with(at, byte).subarray(0, length))
          return true
        } catch (error) {
          return error instanceof InputError
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 1000 })
  })
})
