import { describe, expect, it } from 'vitest'
import { NO_BYTES } from '../../../../src/engine/bytes.ts'
import { FIXED_SENSE } from '../../../../src/engine/scsi/sense.ts'
import { unpack } from '../../../../src/engine/scsi/fields.ts'
import { mediumRig } from './medium-rig.ts'

const REASSIGN = '07 00 00 00 00 00'
const BLOCK_5 = '00 00 00 04 00 00 00 05'

describe('REASSIGN BLOCKS', () => {
  it.each([
    ['quantum', 'ecc-correctable', 0x77],
    ['quantum', 'unrecoverable', 0],
    ['hp', 'ecc-correctable', 0],
    ['fujitsu', 'unrecoverable', 0x77],
    ['fujitsu', 'id-field', 0],
    ['maxtor', 'retry-recoverable', 0x77],
  ] as const)('on the %s cures a block that is %s and keeps its neighbours', (family, kind, firstByte) => {
    const { bench, drive, send, outcome } = mediumRig(family)
    send('0a 00 00 04 03 00', '77*1536')
    bench.inject(drive, { kind, lba: 5 })
    expect(outcome(REASSIGN, BLOCK_5)).toBe('good')
    const { status, data } = send('08 00 00 04 03 00')
    expect([status, data[511], data[512], data[1024]]).toEqual([0, 0x77, firstByte, 0x77])
  })

  it.each([
    ['quantum', 'good', 2],
    ['hp', 'good', 1],
    ['fujitsu', 'invalid-parameter', 0],
  ] as const)('on the %s answers a block listed twice with %s', (family, expected, entries) => {
    const { outcome, surface } = mediumRig(family)
    expect([outcome(REASSIGN, '00 00 00 08 00 00 00 05 00 00 00 05'), surface.grown.size]).toEqual([expected, entries])
  })

  it.each([
    ['hp', 0],
    ['quantum', 1],
  ] as const)('on the %s moves %i blocks of a list whose second is out of range', (family, moved) => {
    const { outcome, surface } = mediumRig(family)
    const list = '00 00 00 08 00 00 00 05 7f 00 00 00'
    expect([outcome(REASSIGN, list), surface.grown.size]).toEqual(['lba-out-of-range', moved])
  })

  it('names the first block that found no spare, and keeps the moves before it', () => {
    const { send, surface } = mediumRig('maxtor')
    const blocks = Array.from({ length: 60 }, (_, block) => `00 00 00 ${block.toString(16).padStart(2, '0')}`)
    const { reason, sense } = send(REASSIGN, `00 00 00 f0 ${blocks.join(' ')}`)
    expect([reason?.condition, surface.grown.size]).toEqual(['no-spare', 54])
    expect(unpack(FIXED_SENSE, sense ?? NO_BYTES)).toMatchObject({ information: 54, commandSpecific: 54 })
  })

  it('spares a track only once every unreadable block on it is listed', () => {
    const { bench, drive, send, outcome, surface } = mediumRig('hp')
    for (const lba of [5, 9]) bench.inject(drive, { kind: 'unrecoverable', lba })
    const { reason, sense } = send(REASSIGN, BLOCK_5)
    expect([reason?.condition, unpack(FIXED_SENSE, sense ?? NO_BYTES).information]).toEqual(['unrecovered-read', 9])
    expect([outcome(REASSIGN, '00 00 00 08 00 00 00 05 00 00 00 09'), surface.map.moves]).toEqual(['good', 1])
  })
})

describe('READ DEFECT DATA', () => {
  const BOTH = '37 00 1d 00 00 00 00 00 ff 00'
  const primary = '00 00 09 01 00 00 00 02'

  it.each([
    ['quantum', `00 1d 00 10 ${primary} 00 00 00 00 00 00 00 05`],
    ['hp', `00 1d 00 10 00 00 01 04 00 00 00 44 ${primary}`],
  ] as const)('orders the two lists as the %s does', (family, expected) => {
    const { send, data } = mediumRig(family, [{ cylinder: 9, head: 1, sector: 2 }])
    send(REASSIGN, BLOCK_5)
    expect(data(BOTH)).toBe(expected)
  })

  it.each([
    ['quantum', '00 05 00 00'],
    ['fujitsu', '00 05 00 08'],
  ] as const)('on the %s gives the header %s when no list is asked for', (family, header) => {
    expect(mediumRig(family, [{ cylinder: 9, head: 1, sector: 2 }]).data('37 00 05 00 00 00 00 00 ff 00')).toBe(header)
  })

  it('sends its own format in place of one that it lacks, and says so', () => {
    const { data, outcome } = mediumRig('maxtor', [{ cylinder: 9, head: 1, sector: 2 }])
    expect([data(BOTH), outcome(BOTH)]).toEqual(['00 1c 00 08 00 00 09 01 00 00 04 a2', 'defect-format-substituted'])
  })

  it('fails on an unreadable list only if that list is asked for', () => {
    const { bench, drive, outcome } = mediumRig('generic')
    bench.inject(drive, { kind: 'grown-list' })
    expect([outcome(BOTH), outcome('37 00 15 00 00 00 00 00 ff 00')]).toEqual(['defect-list-unreadable', 'good'])
  })
})
