import { describe, expect, it } from 'vitest'
import { MS } from '../../../../src/engine/time/units.ts'
import { blocksOf, dataPathRig, FAMILIES, outcome, same, type Family } from '../data-paths.ts'

/** Blocks 1000 to 1004 are written, and page 01h is set. */
function rigWith(family: Family, page: Record<string, number> = {}) {
  const rig = dataPathRig(family)
  rig.write(1000, 5)
  rig.select(1, page)
  return {
    ...rig,
    readAll: () => rig.read(1000, 5),
    moved: (lba = 1002) => rig.drive.surface.placeOfBlock(lba).relocated,
  }
}

const BITS = ['arre', 'tb', 'rc', 'eer', 'per', 'dte', 'dcr']
const COMBINATIONS = Array.from({ length: 2 ** BITS.length }, (_, value) =>
  Object.fromEntries(BITS.map((bit, index) => [bit, (value >> index) & 1])),
).filter(({ per, dte, eer, dcr }) => !(dte && !per) && !(eer && dcr))

describe.each(FAMILIES)('page 01h on a %s', (family) => {
  const needsTb = family === 'quantum' || family === 'maxtor'

  it.each(['retry-recoverable', 'ecc-correctable', 'unrecoverable'] as const)('rules a block that is %s', (kind) => {
    const { write, read, select, inject } = dataPathRig(family)
    for (const [index, page] of COMBINATIONS.entries()) {
      const lba = 1000 + index * 2000
      write(lba, 5)
      inject(lba + 2, kind)
      select(1, page)
      const result = read(lba, 5)
      const { sense, block, blocks } = outcome(result)
      const lost = kind === 'unrecoverable' || (kind === 'ecc-correctable' && page.dcr)
      let expected = { key: 'go', block: undefined as number | undefined, blocks: 5 }
      if (!page.rc && lost) expected = { key: '03', block: lba + 2, blocks: 2 + page.tb }
      else if (!page.rc && page.per) {
        expected = { key: '01', block: lba + 2, blocks: page.dte ? (needsTb ? 2 + page.tb : 3) : 5 }
      }
      expect({ page, key: sense?.slice(0, 2), block, blocks }).toEqual({ page, ...expected })
      const good = lost || page.rc ? 2 : blocks
      expect(same(result.data.subarray(0, good * 512), blocksOf(lba, good))).toBe(true)
      expect(result.timing.recovery > 0).toBe(!page.rc)
    }
  })
})

describe('retries', () => {
  it('cost a turn each', () => {
    const { inject, readAll, turnMs } = rigWith('hp', { readRetryCount: 5 })
    inject(1002, 'unrecoverable')
    const result = readAll()
    expect(outcome(result).retries).toBe(5)
    expect(result.timing.recovery / MS).toBeCloseTo(5 * turnMs, 2)
  })

  it('end at the recovery time limit', () => {
    const { inject, readAll } = rigWith('hp', { recoveryTimeLimit: 35 })
    inject(1002, 'unrecoverable')
    expect(outcome(readAll()).retries).toBe(3)
  })

  it('do not happen with a count of 0, except for the one that a Fujitsu makes anyway', () => {
    const senses = (['quantum', 'fujitsu'] as const).map((family) => {
      const { inject, readAll } = rigWith(family, { readRetryCount: 0, per: 1 })
      inject(1002, 'retry-recoverable')
      return outcome(readAll()).sense
    })
    expect(senses).toEqual(['03 11 00', '01 17 01'])
  })

  it.each([
    [2, '01 17 01'],
    [3, '01 17 02'],
    [4, '01 17 03'],
  ])("report the head offset of a Fujitsu's retry %i as %s", (failures, sense) => {
    const { inject, readAll } = rigWith('fujitsu', { per: 1 })
    inject(1002, 'retry-recoverable', { failures })
    expect(outcome(readAll())).toMatchObject({ sense, retries: failures })
  })

  it.each([
    ['maxtor', { eer: 0 }, '01 18 01', 8],
    ['maxtor', { eer: 1 }, '01 18 00', 0],
    ['quantum', { eer: 1 }, '01 18 00', 1],
    ['quantum', { arre: 1 }, '01 18 02', 10],
    ['fujitsu', { eer: 1, arre: 1 }, '01 18 02', 9],
  ] as const)('come before correction on a %s with %j as far as its manual says', (family, page, sense, retries) => {
    const { inject, readAll } = rigWith(family, { per: 1, ...page })
    inject(1002, 'ecc-correctable')
    expect(outcome(readAll())).toMatchObject({ sense, retries })
  })

  it('are not needed for what is corrected on the fly, which only the logs see', () => {
    const { inject, readAll, events } = rigWith('quantum', { per: 1, dcr: 1 })
    inject(1002, 'burst', { bit: 80, bits: 24 })
    const result = readAll()
    expect([result.status, result.timing.recovery, same(result.data, blocksOf(1000, 5))]).toEqual([0, 0, true])
    expect(events).toContainEqual(expect.objectContaining({ outcome: 'on-the-fly', block: 1002 }))
  })
})

describe('the report', () => {
  it('names the last recovered block, or the first under DTE, and an unrecovered one before either', () => {
    const { inject, readAll, select } = rigWith('hp', { per: 1 })
    inject(1001, 'retry-recoverable')
    inject(1003, 'retry-recoverable')
    expect(outcome(readAll()).block).toBe(1003)
    select(1, { dte: 1 })
    expect(outcome(readAll()).block).toBe(1001)
    select(1, { dte: 0 })
    inject(1002, 'unrecoverable')
    expect(outcome(readAll())).toMatchObject({ sense: '03 11 00', block: 1002 })
  })

  it('says so when DCR stood in the way', () => {
    const { inject, readAll } = rigWith('hp', { dcr: 1 })
    inject(1002, 'ecc-correctable')
    expect(readAll().reason?.text).toMatch(/Block 1002.*8 retries.*DCR/)
  })

  it.each([
    ['id-field', 'READ(10)', 2, '01 10 00'],
    ['id-field', 'WRITE(10)', undefined, '03 10 00'],
    ['write-fault', 'WRITE(10)', 1, '01 03 00'],
    ['write-fault', 'WRITE(10)', undefined, '04 03 00'],
    ['write-fault', 'READ(10)', undefined, 'good'],
    ['seek-error', 'SEEK(10)', 1, '01 15 00'],
    ['seek-error', 'SEEK(10)', undefined, '04 15 00'],
    ['seek-error', 'READ(10)', undefined, '04 15 00'],
    ['id-field', 'SEEK(10)', undefined, 'good'],
    ['unrecoverable', 'WRITE(10)', undefined, 'good'],
  ] as const)('of a %s fault in %s with %s failures is %s', (kind, name, failures, sense) => {
    const { inject, send } = rigWith('hp', { per: 1 })
    inject(1002, kind, { failures })
    expect(outcome(send(name, name === 'SEEK(10)' ? { lba: 1002 } : { lba: 1002, blocks: 1 })).sense).toBe(sense)
  })
})

describe('automatic reallocation', () => {
  it.each([
    ['quantum', 'ecc-correctable', true],
    ['quantum', 'retry-recoverable', false],
    ['quantum', 'unrecoverable', false],
    ['hp', 'retry-recoverable', true],
    ['fujitsu', 'id-field', true],
    ['maxtor', 'ecc-correctable', true],
  ] as const)('on a %s moves a block that is %s: %s', (family, kind, moves) => {
    const { inject, readAll, moved } = rigWith(family, { arre: 1 })
    inject(1002, kind)
    readAll()
    expect(moved()).toBe(moves)
    if (!moves) return
    const again = readAll()
    expect([again.timing.recovery, same(again.data, blocksOf(1000, 5))]).toEqual([0, true])
  })

  it('writes past an unreadable ID field under AWRE', () => {
    const { inject, write, readAll, moved } = rigWith('quantum', { awre: 1, per: 1 })
    inject(1002, 'id-field')
    expect(outcome(write(1000, 5, 3))).toMatchObject({ sense: '01 0c 01', block: 1002 })
    expect([moved(), same(readAll().data, blocksOf(1000, 5, 3))]).toEqual([true, true])
  })

  it.each([true, false])('holds for WRITE SAME where the profile says so: %s', (inWriteSame) => {
    const { profile } = dataPathRig('hp').drive
    const recovery = { ...profile.recovery, reallocation: { ...profile.recovery.reallocation, inWriteSame } }
    const { select, inject, send } = dataPathRig('hp', { profile: { ...profile, recovery } })
    select(1, { awre: 1 })
    inject(1002, 'id-field')
    expect(outcome(send('WRITE SAME', { lba: 1000, blocks: 5 })).sense).toBe(inWriteSame ? 'good' : '03 10 00')
  })

  it('moves one block a command on a Fujitsu', () => {
    const { inject, write, moved } = rigWith('fujitsu', { awre: 1 })
    inject(1001, 'id-field')
    inject(1003, 'id-field')
    expect(outcome(write(1000, 5))).toMatchObject({ sense: '03 10 00', block: 1003 })
    expect([write(1000, 5).status, moved(1001), moved(1003)]).toEqual([0, true, true])
  })

  it('is spared on a Fujitsu when rewriting cures the block', () => {
    const { send, readAll, moved } = rigWith('fujitsu', { arre: 1, per: 1 })
    const long = { lba: 1002, byteLength: 520 }
    const out = send('READ LONG', long).data.map((byte, index) => (index === 9 ? byte ^ 1 : byte))
    send('WRITE LONG', long, { out })
    expect([outcome(readAll()).sense, moved(), outcome(readAll()).sense]).toEqual(['01 18 07', false, 'good'])
  })

  it('moves unreadable data where the firmware asks, which then fails until it is rewritten', () => {
    const { drive, select, inject, readAll, write } = rigWith('quantum')
    drive.firmware.adjustSettings = ({ recovery }) => (recovery.read.moveUnreadable = true)
    select(1, { arre: 1 })
    inject(1002, 'unrecoverable')
    expect(outcome(readAll())).toMatchObject({ sense: '03 11 00', retries: 24 })
    expect(outcome(readAll())).toMatchObject({ sense: '03 11 0c', retries: 0 })
    write(1002)
    expect(outcome(readAll()).sense).toBe('good')
  })

  it('fails when another block that must move is unreadable', () => {
    const { inject, read } = rigWith('hp', { arre: 1 })
    inject(1000, 'retry-recoverable')
    inject(1004, 'unrecoverable')
    expect(outcome(read(1000))).toMatchObject({ sense: '03 11 04', block: 1000 })
  })

  it('does not happen in VERIFY, which follows page 07h, or under write protection', () => {
    const { bench, drive, inject, send, select, readAll, moved } = rigWith('quantum', { arre: 1 })
    inject(1002, 'ecc-correctable')
    select(7, { per: 1, verifyRetryCount: 3 })
    expect(outcome(send('VERIFY', { lba: 1000, blocks: 5 }))).toMatchObject({ sense: '01 18 01', retries: 3 })
    bench.setJumpers(drive, { WRITE_PROTECT: true })
    expect([readAll().status, moved()]).toEqual([0, false])
  })
})

describe('soft errors', () => {
  const errorsWith = (seed: number, lbaOf: (request: number) => number) => {
    const { read, events, wait } = dataPathRig('hp', { seed, softErrorRate: 0.02 })
    for (let request = 0; request < 500; request++) {
      expect(read(lbaOf(request), 10).status).toBe(0)
      wait(20)
    }
    return events.flatMap((event) => (event.kind === 'recovery' ? [event.block] : []))
  }

  it.each([10, 5000])('strike at the rate set, with reads %i blocks apart', (step) => {
    const { length } = errorsWith(1, (request) => request * step)
    expect(length).toBeGreaterThan(70)
    expect(length).toBeLessThan(130)
  })

  it('follow the seed', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => errorsWith(seed, (request) => request * 10))
    expect(again).toEqual(first)
    expect(other).not.toEqual(first)
  })
})
