import { describe, expect, it } from 'vitest'
import { SECOND } from '../../../../src/engine/time/units.ts'
import { mediumRig } from './medium-rig.ts'

const FORMAT = '04 00 00 00 00 00'
const WITH_HEADER = '04 10 00 00 00 00'
const READ_5 = '08 00 00 05 01 00'
const WRITE_5 = '0a 00 00 05 01 00'
const REASSIGN = '07 00 00 00 00 00'

describe('FORMAT UNIT', () => {
  it.each([
    ['quantum', 1, true],
    ['hp', 1, true],
    ['fujitsu', 0, false],
    ['maxtor', 1, false],
  ] as const)('without a list treats the G list as the %s does', (family, entries, mappedOut) => {
    const { outcome, surface } = mediumRig(family)
    const { index } = surface.placeOfBlock(5)
    expect([outcome(REASSIGN, '00 00 00 04 00 00 00 05'), outcome(FORMAT)]).toEqual(['good', 'good'])
    expect([surface.grown.size, surface.placeOf(index).mappedOut]).toEqual([entries, mappedOut])
  })

  it('leaves out the P list under DPRY, so that its real flaws come back, and keeps it on record', () => {
    const { outcome, surface } = mediumRig('maxtor', [{ cylinder: 0, head: 0, sector: 5, damaged: true }])
    expect(outcome(READ_5)).toBe('good')
    expect([outcome(WITH_HEADER, '00 e0 00 00'), outcome(READ_5)]).toEqual(['good', 'unrecovered-read'])
    expect([outcome(FORMAT), outcome(READ_5), surface.primary.size]).toEqual(['good', 'good', 1])
  })

  it('certifies when asked, which takes a second turn on each track and finds the damage', () => {
    const { bench, drive, send, outcome, surface } = mediumRig('hp')
    bench.inject(drive, { kind: 'unrecoverable', lba: 5 })
    const took = (header: string) => {
      const { startNs, endNs } = send(WITH_HEADER, header)
      return endNs - startNs
    }
    const plain = took('00 a0 00 00')
    expect(outcome(READ_5)).toBe('unrecovered-read')
    const turns = (took('00 80 00 00') - plain) / drive.dataPath.heads.revolutionNs
    expect(turns / (2325 * 13)).toBeCloseTo(1, 2)
    expect([outcome(READ_5), surface.grown.size]).toEqual(['good', 1])
  })

  it('takes the blocks of a complete list as physical on a drive that says so', () => {
    const { outcome, data } = mediumRig('fujitsu', [{ cylinder: 0, head: 0, sector: 3 }])
    const grown = () => data('37 00 08 00 00 00 00 00 ff 00').slice(12)
    expect([outcome(WITH_HEADER, '00 00 00 04 00 00 00 0a'), grown()]).toEqual(['good', '00 00 00 0b'])
    expect([outcome('04 18 00 00 00 00', '00 00 00 04 00 00 00 0a'), grown()]).toEqual(['good', '00 00 00 0a'])
  })

  it('maps out both sectors under a defect that crosses from one to the next', () => {
    const { outcome, data } = mediumRig('fujitsu')
    expect(outcome('04 14 00 00 00 00', '00 00 00 08 00 00 00 00 00 00 02 50')).toBe('good')
    expect(data('37 00 0c 00 00 00 00 00 ff 00')).toBe('00 0c 00 10 00 00 00 00 00 00 01 29 00 00 00 00 00 00 03 7c')
  })

  it.each([
    ['quantum', '04 15 00 00 00 00', '00 00 00 00', 'invalid-cdb-field'],
    ['quantum', WITH_HEADER, '00 40 00 00', 'invalid-parameter'],
    ['quantum', WITH_HEADER, '00 82 00 00', 'invalid-parameter'],
    ['quantum', WITH_HEADER, '01 00 00 00', 'invalid-parameter'],
    ['quantum', WITH_HEADER, '00 00 00 03 00 00 00', 'invalid-parameter'],
    ['quantum', WITH_HEADER, '00 00 00 04 7f 00 00 00', 'invalid-parameter'],
    ['hp', WITH_HEADER, '00 00 00 04 00 00 00 01', 'invalid-parameter'],
    ['hp', '04 15 00 00 00 00', '00 00 00 10 00 00 09 00 00*4 00 00 08 00 00*4', 'invalid-parameter'],
    ['hp', '04 15 00 00 00 00', '00 00 00 08 00 00 09 0d 00*4', 'invalid-parameter'],
    ['fujitsu', '04 15 00 00 00 00', '00 00 00 08 00 00 09 00 ff*4', 'invalid-parameter'],
    ['fujitsu', WITH_HEADER, '00 00 40 04', 'invalid-parameter'],
    ['maxtor', '04 00 00 00 02 00', '', 'invalid-cdb-field'],
    ['maxtor', '04 08 00 00 00 00', '', 'invalid-cdb-field'],
    ['maxtor', '04 14 00 00 00 00', '00 00 00 18 00 00 01 00 ff*4 00 00 02 00 ff*4 00 00 03 00 ff*4', 'no-spare'],
  ] as const)('on the %s refuses %s with "%s", and keeps the data', (family, cdb, list, condition) => {
    const { outcome, send } = mediumRig(family)
    send(WRITE_5, '77*512')
    expect([outcome(cdb, list), send(READ_5).data[0]]).toEqual([condition, 0x77])
  })

  it('stops at an unreadable list or goes on without it, as STPF says', () => {
    const { bench, drive, outcome, surface } = mediumRig('maxtor', [{ cylinder: 0, head: 0, sector: 5 }])
    bench.inject(drive, { kind: 'primary-list' })
    expect([outcome(WITH_HEADER, '00 b0 00 00'), surface.placeOf(5).mappedOut]).toEqual([
      'primary-list-unreadable',
      true,
    ])
    expect([outcome(FORMAT), surface.placeOf(5).mappedOut]).toEqual(['defect-list-skipped', false])
  })

  it('cures an unreadable G list by replacing it', () => {
    const { bench, drive, outcome } = mediumRig('quantum')
    bench.inject(drive, { kind: 'grown-list' })
    const outcomes = [outcome(FORMAT), outcome('04 18 00 00 00 00', '00*4'), outcome(FORMAT)]
    expect(outcomes).toEqual(['defect-list-unreadable', 'good', 'good'])
  })

  it('repeats an initialization pattern, with the block address in front if asked', () => {
    const { outcome, data } = mediumRig('generic')
    expect(outcome(WITH_HEADER, '00 a8 00 00 40 01 00 03 aa bb cc')).toBe('good')
    expect(data(READ_5)).toMatch(/^00 00 00 05 bb cc aa bb /)
    expect(outcome(WITH_HEADER, '00 a8 00 00 00 01 00 00')).toBe('invalid-parameter')
    expect(mediumRig('hp').outcome(WITH_HEADER, '00 a8 00 00 00 00 00 00')).toBe('invalid-parameter')
  })

  it('is needed after a change of block length', () => {
    const { outcome, data } = mediumRig('generic')
    expect(outcome('15 10 00 00 0c 00', '00 00 00 08 00*6 04 00')).toBe('good')
    expect([outcome(READ_5), outcome(FORMAT), outcome(READ_5)]).toEqual(['format-changed', 'good', 'good'])
    expect(data('25 00*9').slice(12)).toBe('00 00 04 00')
  })

  it.each(['reset', 'power'])('cut short by %s must be repeated', (cause) => {
    const { bench, drive, request, outcome } = mediumRig('generic')
    if (cause === 'power') bench.inject(drive, { kind: 'power-loss-in-format', fraction: 0.25 })
    const format = bench.submit(request(FORMAT))
    bench.advance(10 * SECOND)
    expect(drive.view().formatProgress).toBeGreaterThan(0)
    if (cause === 'reset') bench.resetBus()
    expect(bench.wait(format).ending).toBe('cleared')
    bench.power(drive, false)
    bench.startReady()
    expect([outcome(READ_5), outcome(FORMAT), outcome(READ_5)]).toEqual(['format-interrupted', 'good', 'good'])
  })
})
