import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { refusal } from '../../../src/engine/drive/refusal.ts'
import { MS } from '../../../src/engine/time/units.ts'
import { blocksOf, dataPathRig, elapsedMs, FAMILIES, outcome, same, STAY } from './data-paths.ts'

describe('block commands', () => {
  it('take a length of 0 for 256 in six bytes', () => {
    const { send } = dataPathRig('generic')
    expect(send('WRITE(6)', { lba: 9 }, { out: blocksOf(9, 256) }).dataOutLength).toBe(256 * 512)
    expect(same(send('READ(6)', { lba: 9 }).data, blocksOf(9, 256))).toBe(true)
  })

  it.each(['READ(10)', 'WRITE(10)', 'VERIFY', 'WRITE AND VERIFY', 'WRITE SAME', 'SYNCHRONIZE CACHE'])(
    'move no data when %s runs past the end',
    (name) => {
      const { send, drive } = dataPathRig('generic')
      const result = send(name, { lba: drive.surface.blocks - 1, blocks: 2 })
      expect([outcome(result).sense, result.data.length, result.dataOutLength]).toEqual(['05 21 00', 0, 0])
    },
  )

  it('count RelAdr from the last block of the linked command before', () => {
    const { send, write } = dataPathRig('hp')
    write(100, 10)
    expect(outcome(send('READ(10)', { lba: 1, blocks: 1, relAdr: 1 })).sense).toBe('05 24 00')
    send('READ(10)', { lba: 104, blocks: 2, link: 1 })
    expect(send('READ(10)', { lba: -3, blocks: 1, relAdr: 1, link: 1 }).data[0]).toBe(102)
    expect(outcome(send('READ(10)', { lba: -103, blocks: 1, relAdr: 1 })).sense).toBe('05 21 00')
  })

  it('compare bytes under BytChk, over more than the buffer holds', () => {
    const { send, write } = dataPathRig('fujitsu')
    write(0, 300)
    const out = blocksOf(0, 300)
    expect(send('VERIFY', { blocks: 300, bytChk: 1 }, { out }).status).toBe(0)
    out[250 * 512 + 3] ^= 1
    expect(outcome(send('VERIFY', { blocks: 300, bytChk: 1 }, { out }))).toMatchObject({
      sense: '0e 1d 00',
      block: 250,
    })
    expect(send('VERIFY', { blocks: 300 }, { out })).toMatchObject({ status: 0, dataOutLength: 0 })
  })

  it('refuse to compare more than the drive can', () => {
    const { send } = dataPathRig('hp')
    expect(send('WRITE AND VERIFY', { blocks: 64, bytChk: 1 }, { out: blocksOf(0, 64) }).status).toBe(0)
    expect(outcome(send('WRITE AND VERIFY', { blocks: 65, bytChk: 1 })).sense).toBe('05 24 00')
  })

  it('verify on the medium what WRITE AND VERIFY wrote, even with the write cache on', () => {
    const { send, select, inject } = dataPathRig('quantum')
    select(8, { wce: 1 })
    inject(12, 'unrecoverable')
    const result = send('WRITE AND VERIFY', { lba: 10, blocks: 4 }, { out: blocksOf(10, 4) })
    expect(outcome(result)).toMatchObject({ sense: '03 11 00', block: 12 })
  })

  it('fill a range with WRITE SAME, to the end for a count of 0, in the time that takes', () => {
    const { send, read, drive, turnMs } = dataPathRig('hp')
    const lba = drive.surface.blocks - 760
    read(lba - 1, 2)
    const result = send('WRITE SAME', { lba, lbData: 1 }, { out: blocksOf(7, 1) })
    expect([result.dataOutLength, elapsedMs(result) > 10 * turnMs]).toEqual([512, true])
    const data = Buffer.from(read(lba - 1, 761).data)
    expect([data[4], data.readUint32BE(512), data.readUint32BE(760 * 512), data.at(-1)]).toEqual([0, lba, lba + 759, 7])
    expect(outcome(send('WRITE SAME', { lbData: 1, pbData: 1 })).sense).toBe('05 24 00')
  })

  it('stop before a whole block of several sectors when one of them is bad', () => {
    const { drive, read, write, bench, selectBlockLength } = dataPathRig('hp')
    selectBlockLength(2048)
    write(10, 4)
    const { cylinder, head, sector } = drive.surface.placeOfBlock(12)
    bench.inject(drive, { kind: 'unrecoverable', at: { cylinder, head, sector: sector + 2 } })
    const result = read(10, 4, { messages: STAY })
    expect([outcome(result).block, same(result.data, blocksOf(10, 2, 0, 2048))]).toEqual([12, true])
  })
})

describe('a firmware', () => {
  it('may refuse any access, but has the heads only before a miss', () => {
    const { drive, read } = dataPathRig('hp')
    drive.firmware.beforeMedia = (task) => drive.dataPath.occupy(task, 'overhead', 110 * MS)
    expect(elapsedMs(read(1000))).toBeGreaterThan(110)
    expect(elapsedMs(read(1000))).toBeLessThan(1)
    drive.firmware.checkAccess = () => {
      throw refusal('write-protected', 'Out of bounds.')
    }
    expect(outcome(read(1000)).sense).toBe('07 27 00')
  })

  it('is told of the blocks that hosts asked for, and not of read-ahead', () => {
    const { read, write, wait, events } = dataPathRig('hp')
    write(2000, 3)
    read(2000, 2)
    wait(50)
    read(2002, 4)
    expect(events).toMatchObject([
      { kind: 'seek', cylinders: 2 },
      { kind: 'transfer', operation: 'write', blocks: 3, bytes: 1536 },
      { kind: 'seek', cylinders: 0 },
      { kind: 'transfer', operation: 'read', blocks: 2, cached: false },
      { kind: 'transfer', operation: 'read', blocks: 4, cached: true },
    ])
  })
})

const step = fc.record({
  kind: fc.constantFrom('read', 'read', 'next', 'write', 'write', 'damage', 'pages'),
  lba: fc.nat(2500),
  blocks: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 600 })),
  pauseMs: fc.constantFrom(0, 0, 1, 7, 60),
  messages: fc.constantFrom([0xc0], [0x80], [0xc0, 1, 3, 1, 25, 15], [0xc0, 1, 3, 1, 250, 15]),
  bits: fc.nat(0xffff),
})
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never

/** Checks every read against what was written, and returns when each step ended. */
function play(rig: ReturnType<typeof dataPathRig>, steps: Step[], between: () => unknown) {
  const { blockSize } = rig.drive.surface
  const expected = rig.drive.surface.read(0, 4000)
  let next = 0
  return steps.map(({ kind, blocks, pauseMs, bits, ...rest }, index) => {
    const lba = kind === 'next' ? next % 2500 : rest.lba
    const messages = Uint8Array.from(rest.messages)
    if (kind === 'damage') rig.inject(lba, 'retry-recoverable')
    else if (kind === 'pages') {
      rig.select(8, { wce: bits & 1, cacheSegments: 1 << ((bits >> 1) & 1), minimumPrefetch: bits & 8 })
      rig.select(2, { bufferFullRatio: bits >> 8, bufferEmptyRatio: bits & 0xff, maximumBurstSize: bits & 0x14 })
      rig.select(1, { arre: (bits >> 5) & 1 })
    } else {
      const result =
        kind === 'write' ? rig.write(lba, blocks, index, { messages }) : rig.read(lba, blocks, { messages })
      expect(result.reason).toBeNull()
      expect(Math.min(...Object.values(result.timing))).toBeGreaterThanOrEqual(0)
      if (kind === 'write') expected.set(blocksOf(lba, blocks, index, blockSize), lba * blockSize)
      else expect(same(result.data, expected.subarray(lba * blockSize, (lba + blocks) * blockSize))).toBe(true)
      next = lba + blocks
    }
    rig.wait(pauseMs / 2)
    between()
    rig.wait(pauseMs / 2)
    return rig.bench.clock.now
  })
}

describe('any mix of reads, writes, damage and settings', () => {
  it.each(FAMILIES)('reads what was written, at times that looking does not change (%s)', (family) => {
    fc.assert(
      fc.property(fc.array(step, { minLength: 10, maxLength: 40 }), fc.boolean(), (steps, longBlocks) => {
        const [watched, alone] = [0, 1].map(() => dataPathRig(family, { softErrorRate: 0.001 }))
        if (family === 'hp' && longBlocks) for (const rig of [watched, alone]) rig.selectBlockLength(2048)
        expect(play(watched, steps, () => watched.drive.view())).toEqual(play(alone, steps, () => undefined))
      }),
      { numRuns: Number(process.env.DATA_PATH_RUNS ?? 8) },
    )
  })

  it('goes on at the same times after being captured in mid-read-ahead and restored', () => {
    const { bench, drive, read, request } = dataPathRig('hp', { softErrorRate: 0.002 })
    read(9000, 4)
    read(500_000, 4)
    const later = new Bench()
    later.restore(bench.capture())
    const copy = later.attach({ profile: drive.profile, id: 0, medium: drive.medium, softErrorRate: 0.002 })
    copy.restore(JSON.parse(JSON.stringify(drive.capture())))
    const [ends, endsOfCopy] = [bench, later].map((on) =>
      [500_004, 9000, 500_300, 70].map((lba) => on.send(request('READ(10)', { lba, blocks: 200 })).endNs),
    )
    expect(endsOfCopy).toEqual(ends)
  })
})
