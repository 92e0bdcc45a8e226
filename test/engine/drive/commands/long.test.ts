import { describe, expect, it } from 'vitest'
import { mediumRig } from './medium-rig.ts'

const READ = '08 00 00 05 01 00'
const WRITE = '0a 00 00 05 01 00'
const long = (start: string, length: string) => `${start} 00 00 00 05 00 ${length} 00`

describe('READ LONG and WRITE LONG', () => {
  it.each([
    ['quantum', '02 0e', 6],
    ['hp', '02 1a', 9],
    ['fujitsu', '02 08', 1],
  ] as const)('on the %s carry %s bytes, of which %i wrong ones in a row are corrected', (family, length, limit) => {
    const { send, outcome } = mediumRig(family)
    send(WRITE, '77*512')
    const record = send(long('3e 00', length)).data
    const spoil = (bytes: number) => {
      const spoilt = record.map((byte, at) => (at >= 100 && at < 100 + bytes ? ~byte : byte))
      expect(outcome(long('3f 00', length), spoilt)).toBe('good')
      expect(send(long('3e 00', length)).data).toEqual(spoilt)
    }
    spoil(limit)
    expect(send(READ).data).toEqual(new Uint8Array(512).fill(0x77))
    expect(send(long('3e 02', length)).data).toEqual(record)
    spoil(limit + 1)
    expect([outcome(READ), outcome(long('3e 02', length))]).toEqual(['unrecovered-read', 'unrecovered-read'])
    expect([outcome(WRITE, '00*512'), outcome(READ)]).toEqual(['good', 'good'])
  })

  it('tell the right length through ILI and the information bytes', () => {
    const { sense } = mediumRig('quantum').send(long('3e 00', '02 00'))
    expect(sense?.subarray(2, 7)).toEqual(Uint8Array.of(0x25, 0xff, 0xff, 0xff, 0xf2))
  })

  it('cut a read to any length on a drive that says so, but never a write', () => {
    const { send, outcome } = mediumRig('hp')
    expect(['00 10', '04 00'].map((length) => send(long('3e 00', length)).data.length)).toEqual([16, 538])
    expect(outcome(long('3f 00', '04 00'))).toBe('invalid-cdb-field')
  })

  it('can spoil a header, which only WRITE LONG mends', () => {
    const { send, outcome } = mediumRig('hp')
    const record = send(long('3e 00', '02 1a')).data
    expect([...record.subarray(0, 4)]).toEqual([0, 1, 4, 5])
    send(long('3f 00', '02 1a'), record.with(3, 6))
    expect([outcome(READ), outcome(WRITE, '00*512')]).toEqual(['id-error', 'id-error'])
    expect([outcome(long('3f 00', '02 1a'), record), outcome(READ)]).toEqual(['good', 'good'])
  })
})
