import { describe, expect, it } from 'vitest'
import { mediumRig } from './medium-rig.ts'

describe('READ CAPACITY', () => {
  const pmi = (block: string) => `25 00 00 00 ${block} 00 00 01 00`

  it.each([
    ['quantum', '00 00 04 96'],
    ['hp', '00 00 00 5f'],
    ['maxtor', '00 00 00 e7'],
    ['fujitsu', '00 00 00 13'],
  ] as const)('with PMI stops where the %s does, with block 20 reassigned', (family, last) => {
    const { data, surface } = mediumRig(family)
    surface.reallocate(20)
    expect(data(pmi('00 05'))).toBe(`${last} 00 00 02 00`)
  })

  it('with PMI gives a reassigned block itself, and after it the end of the cylinder', () => {
    const { data, surface } = mediumRig('fujitsu')
    surface.reallocate(20)
    expect([data(pmi('00 14')), data(pmi('00 15'))]).toEqual(['00 00 00 14 00 00 02 00', '00 00 01 e6 00 00 02 00'])
  })

  it('takes no address without PMI, except that of a CE space', () => {
    const cdb = '25 00 80 00 00 00 00 00 00 00'
    expect(mediumRig('fujitsu').data(cdb)).toBe('80 00 01 84 00 00 02 00')
    expect(mediumRig('hp').outcome(cdb)).toBe('invalid-cdb-field')
  })
})

describe('address translation', () => {
  function translate(rig: ReturnType<typeof mediumRig>, formatsAndAddress: string) {
    const outcome = rig.outcome('1d 10 00 00 0e 00', `40 00 00 0a ${formatsAndAddress}`)
    return outcome === 'good' ? rig.data('1c 00 00 00 ff 00').slice(12) : outcome
  }

  it.each([
    ['a block on a spare', '00 05 00 00 00 14 00*4', '00 45 00 00 00 06 00 00 00 43'],
    ['a sector that is mapped out', '05 00 00 00 00 00 00 00 00 14', '05 80 ff ff ff ff 00 00 00 00'],
    ['an unused spare', '05 00 00 00 00 06 00 00 00 44', '05 c0 ff ff ff ff 00 00 00 00'],
    ['a byte inside a sector', '04 04 00 00 00 00 00 00 02 60', '04 04 00 00 00 00 00 00 02 53'],
    ['a sector that does not exist', '05 00 00 00 00 00 00 00 00 46', 'invalid-parameter'],
    ['a format that the drive lacks', '00 06 00*8', 'invalid-parameter'],
  ])('tells of %s', (_, sent, reply) => {
    const rig = mediumRig('fujitsu')
    rig.surface.reallocate(20)
    expect(translate(rig, sent)).toBe(reply)
  })

  it('tells logical sectors from physical ones by the skew', () => {
    const rig = mediumRig('hp')
    expect(translate(rig, '00 06 00*8')).toBe('00 06 00 00 01 04 00 00 00 00')
    expect(translate(rig, '00 05 00*8')).toBe('00 05 00 00 01 04 00 00 00 3f')
    expect(translate(rig, '05 00 00 00 01 04 00 00 00 40')).toBe('05 00 00 00 00 01 00 00 00 00')
  })

  it('gives each sector of a large block', () => {
    const rig = mediumRig('hp')
    expect(rig.outcome('15 10 00 00 0c 00', '00 00 00 08 00*6 04 00')).toBe('good')
    expect(translate(rig, '00 06 00 00 00 01 00*4')).toBe('00 06 00 00 01 04 00 00 00 02 00 00 01 04 00 00 00 03')
  })

  it('takes the block from the last bytes on a drive that says so', () => {
    expect(translate(mediumRig('quantum'), '00 04 00*7 02')).toBe('00 24 00 00 00 00 00 00 04 ba')
  })
})
