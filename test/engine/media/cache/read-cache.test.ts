import { describe, expect, it } from 'vitest'
import { blocksOf, bursts, dataPathRig, elapsedMs, outcome, reselections, same, STAY } from '../data-paths.ts'

const fromCache = ({ timing }: { timing: { seek: number; rotation: number; transfer: number } }) =>
  timing.seek + timing.rotation + timing.transfer === 0

describe('the read cache', () => {
  it('serves what was read ahead without leaving the bus', () => {
    const { read, write, wait } = dataPathRig('hp')
    write(1000, 200)
    read(1000)
    wait(50)
    const hit = read(1100, 29)
    expect([fromCache(hit), reselections(hit)]).toEqual([true, 0])
    expect(same(hit.data, blocksOf(1100, 29))).toBe(true)
  })

  it('reads ahead only as fast as the disk turns, and as far as page 08h says', () => {
    const { read, wait, drive, select, turnMs } = dataPathRig('hp')
    const held = () => drive.view().dataPath.segments[0]
    select(8, { maximumPrefetch: 50 })
    read(0)
    const { blocks } = held()
    wait(turnMs / 4)
    expect(held()).toMatchObject({ firstBlock: 0, blocks: blocks + 24, readingAhead: true })
    wait(100)
    expect(held()).toMatchObject({ blocks: 51, readingAhead: false })
  })

  it('keeps a stream of short reads at the rate of the medium', () => {
    const { read, bench, turnMs } = dataPathRig('quantum')
    const { endNs } = read(0, 59)
    for (let lba = 59; lba < 1180; lba += 59) read(lba, 59, { messages: Uint8Array.of(0xc0, 1, 3, 1, 25, 15) })
    expect((bench.clock.now - endNs) / 1e6).toBeLessThan(13 * turnMs)
  })

  it('gives the read-ahead up for a miss, unless a minimum is set', () => {
    const heldAfterMiss = (minimumPrefetch: number) => {
      const { read, drive, select } = dataPathRig('hp')
      select(8, { minimumPrefetch })
      read(0)
      read(500_000)
      return drive.view().dataPath.segments[1].blocks
    }
    expect(heldAfterMiss(0)).toBeLessThan(5)
    expect(heldAfterMiss(60)).toBe(61)
  })

  it('replaces the least recently used segment', () => {
    const { read } = dataPathRig('fujitsu')
    for (const lba of [10_000, 20_000, 30_000, 40_000, 10_000, 50_000]) read(lba)
    expect([10_000, 30_000, 40_000, 20_000].map((lba) => fromCache(read(lba)))).toEqual([true, true, true, false])
  })

  it('takes the number of segments from page 08h', () => {
    const { select, read, drive } = dataPathRig('hp')
    select(8, { cacheSegments: 4 })
    read(0)
    expect(drive.view().dataPath.segments.map(({ capacity }) => capacity)).toEqual([128, 128, 128, 128])
  })

  it('keeps a read of up to half a segment, and reads ahead over a longer one', () => {
    const { read, wait, drive } = dataPathRig('fujitsu')
    const heldAfter = (lba: number, blocks: number) => {
      read(lba, blocks)
      wait(100)
      return drive.view().dataPath.segments[0]
    }
    expect(heldAfter(1000, 60)).toMatchObject({ firstBlock: 1000, blocks: 120 })
    expect(heldAfter(5000, 61)).toMatchObject({ firstBlock: 5061, blocks: 120 })
  })

  it('is passed by under RCD or FUA, and not filled further under DRA', () => {
    const { read, send, select, wait } = dataPathRig('hp')
    read(1000)
    expect(fromCache(send('READ(10)', { lba: 1000, blocks: 1, fua: 1 }))).toBe(false)
    select(8, { dra: 1 })
    read(5000)
    wait(50)
    expect([fromCache(read(5000)), fromCache(read(5001))]).toEqual([true, false])
    select(8, { rcd: 1 })
    expect(fromCache(read(5000))).toBe(false)
  })

  it('does not exist on a drive whose buffer only matches speeds', () => {
    const { read } = dataPathRig('maxtor')
    read(1000)
    expect(fromCache(read(1000))).toBe(false)
  })

  it('stops at the last block', () => {
    const { read, wait, drive } = dataPathRig('quantum')
    read(drive.surface.blocks - 3)
    wait(100)
    expect(drive.view().dataPath.segments[0].blocks).toBe(3)
  })

  it('keeps what it read before damage was done, and stops silently at damage ahead of it', () => {
    const { read, wait, inject, events } = dataPathRig('quantum')
    read(1000)
    wait(2)
    inject(1005, 'unrecoverable')
    inject(1100, 'unrecoverable')
    wait(100)
    expect(outcome(read(1005)).sense).toBe('good')
    expect(events.some(({ kind }) => kind === 'recovery')).toBe(false)
    expect(outcome(read(1090, 20))).toMatchObject({ sense: '03 11 00', block: 1100, blocks: 10 })
  })

  it.each([
    ['quantum', true],
    ['fujitsu', false],
  ] as const)('on a %s, still hits after a write to a cached block: %s', (family, hits) => {
    const { read, write } = dataPathRig(family)
    read(1000, 4)
    write(1001, 1, 9)
    const again = read(1001)
    expect([fromCache(again), same(again.data, blocksOf(1001, 1, 9))]).toEqual([hits, true])
  })

  it('is emptied by a reset', () => {
    const { read, bench } = dataPathRig('hp')
    read(1000)
    bench.resetBus()
    bench.startReady()
    expect(fromCache(read(1000))).toBe(false)
  })
})

describe('a read on the bus', () => {
  const fast = { messages: Uint8Array.of(0xc0, 1, 3, 1, 25, 15) }

  it('reconnects more often for a lower full ratio', () => {
    const counts = [0x10, 0x80, 0xff].map((bufferFullRatio) => {
      const { read, select } = dataPathRig('quantum')
      select(2, { bufferFullRatio })
      return reselections(read(0, 2000, fast))
    })
    expect(counts[0]).toBeGreaterThan(3 * counts[1])
    expect(counts[1]).toBeGreaterThan(counts[2])
  })

  it('counts the ratio of a short read from its own length on some drives', () => {
    const waited = (family: 'quantum' | 'fujitsu') => {
      const { read, select, drive, turnMs } = dataPathRig(family)
      select(2, { bufferFullRatio: 32 })
      const { phases, startNs, timing } = read(0, 16, { messages: Uint8Array.of(0xc0) })
      const backNs = phases.find(({ phase }) => phase === 'reselection')?.startNs ?? 0
      const readingMs = (backNs - startNs - timing.overhead - timing.rotation) / 1e6
      return Math.round((readingMs / turnMs) * drive.surface.layout.zones[0].sectorsPerTrack)
    }
    expect(waited('quantum')).toBe(16)
    expect(waited('fujitsu')).toBeLessThanOrEqual(2)
  })

  it('keeps to the maximum burst size and the connect time limit', () => {
    const { read, select } = dataPathRig('quantum')
    select(2, { maximumBurstSize: 8 })
    expect(bursts(read(0, 20))).toEqual([8, 8, 4])
    select(2, { maximumBurstSize: 0, connectTimeLimit: 11 })
    expect(bursts(read(5000, 25))).toEqual([10, 10, 5])
  })

  it('stays off the bus for the disconnect time limit', () => {
    const { read, select } = dataPathRig('quantum')
    select(2, { maximumBurstSize: 1, disconnectTimeLimit: 200 })
    expect(elapsedMs(read(0, 4))).toBeGreaterThan(80)
  })

  it('waits out a gap that is within the bus inactivity limit', () => {
    const burstsWith = (busInactivityLimit: number) => {
      const { read, select } = dataPathRig('hp')
      select(2, { bufferFullRatio: 0, busInactivityLimit })
      return bursts(read(0, 288, fast))
    }
    expect(burstsWith(4)).toEqual([96, 96, 96])
    expect(burstsWith(20)).toEqual([288])
  })

  it('is one burst under DTDC, or when the host forbids or rejects disconnection', () => {
    const { read, select } = dataPathRig('quantum')
    select(2, { bufferFullRatio: 1 })
    expect(bursts(read(0, 1000, fast)).length).toBeGreaterThan(1)
    expect(bursts(read(10_000, 1000, { messages: STAY }))).toEqual([1000])
    expect(bursts(read(20_000, 1000, { host: { reject: [0x04] } }))).toEqual([1000])
    select(2, { dtdc: 1 })
    const held = read(30_000, 1000)
    expect([bursts(held), reselections(held)]).toEqual([[1000], 1])
  })

  it('loses turns when a slow bus lets a small ring overflow', () => {
    const { profile } = dataPathRig('maxtor').drive
    const waitedMs = (kilobytes: number) => {
      const slow = { ...profile, bus: { ...profile.bus, asyncMBps: 0.6 }, cache: { ...profile.cache, kilobytes } }
      return dataPathRig('maxtor', { profile: slow }).read(0, 256, { messages: STAY }).timing.transfer / 1e6
    }
    // Only a disk that has had to stop can leave so slow a bus waiting, after the first block.
    expect(waitedMs(256)).toBeLessThan(1)
    // The ring fills every 60 blocks or so. It then holds 13 ms of data, and the disk is away for a turn of 16.7 ms.
    expect(waitedMs(8)).toBeGreaterThan(4 * 3)
    expect(waitedMs(8)).toBeLessThan(4 * 5)
  })
})
