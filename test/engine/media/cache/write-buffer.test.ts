import { describe, expect, it } from 'vitest'
import { blocksOf, bursts, dataPathRig, elapsedMs, outcome, reselections, same } from '../data-paths.ts'

const FAR = 8_000_000

function cachingRig() {
  const rig = dataPathRig('quantum')
  rig.select(8, { wce: 1 })
  return rig
}

describe('the write cache', () => {
  it('gives status before the seek, unless FUA is set', () => {
    const { write, send, drive } = cachingRig()
    expect(elapsedMs(write(FAR, 4))).toBeLessThan(1)
    expect(drive.view().dataPath.dirtyBlocks).toBe(4)
    const forced = send('WRITE(10)', { lba: 0, blocks: 1, fua: 1 }, { out: blocksOf(0, 1) })
    expect(forced.timing.queue).toBeGreaterThan(15e6)
    expect(drive.view().dataPath.dirtyBlocks).toBe(0)
  })

  it('serves a read of what it holds, and makes any other read wait', () => {
    const { write, read } = cachingRig()
    write(FAR, 4)
    write(FAR + 1, 1, 7)
    const hit = read(FAR, 3)
    expect([elapsedMs(hit) < 1, hit.data[0], hit.data[512], hit.data[1024]]).toEqual([true, 0, 8, 2])
    expect(read(FAR, 5).timing.queue).toBeGreaterThan(10e6)
  })

  it("does not keep the host's buffer", () => {
    const { send, read, wait } = cachingRig()
    const out = Buffer.alloc(512, 1)
    send('WRITE(10)', { lba: FAR, blocks: 1 }, { out })
    out.fill(2)
    wait(100)
    expect(read(FAR).data[0]).toBe(1)
  })

  it('loses its data in a power cut, but not after SYNCHRONIZE CACHE or in a reset', () => {
    const { write, read, send, select, powerCycle, bench } = cachingRig()
    write(FAR, 1, 1)
    send('SYNCHRONIZE CACHE')
    write(100, 1, 1)
    bench.resetBus()
    bench.settle()
    bench.startReady()
    select(8, { wce: 1 })
    write(FAR, 1, 2)
    powerCycle()
    expect([read(FAR).data[0], read(100).data[0]]).toEqual([1, 101])
  })

  it('reports a failure as a deferred error, once and only to the initiator that wrote', () => {
    const { write, send, inject, wait, drive } = cachingRig()
    inject(FAR + 1, 'write-fault')
    expect(outcome(write(FAR, 3, 5)).sense).toBe('good')
    wait(500)
    drive.initiators.takeAttention(6)
    expect(send('TEST UNIT READY', {}, { initiator: 6 }).status).toBe(0)
    const next = send('TEST UNIT READY')
    expect([next.sense?.[0], outcome(next)]).toMatchObject([0xf1, { sense: '04 03 00', block: FAR + 1 }])
    expect(send('TEST UNIT READY').status).toBe(0)
    expect([drive.surface.read(FAR, 1)[0], drive.surface.read(FAR + 2, 1)[0]]).toEqual([5, 0])
  })

  it('does not let SYNCHRONIZE CACHE end GOOD over a write that failed while it waited', () => {
    const { write, send, inject } = cachingRig()
    inject(FAR, 'id-field')
    write(FAR)
    expect(outcome(send('SYNCHRONIZE CACHE'))).toMatchObject({ sense: '03 10 00', block: FAR })
  })
})

describe('a write on the bus', () => {
  it('leaves the bus when the buffer is full, and comes back at the empty ratio', () => {
    const burstsWith = (bufferEmptyRatio: number) => {
      const { write, select } = dataPathRig('fujitsu')
      select(2, { bufferEmptyRatio })
      return bursts(write(900_000, 1000, 0, { messages: Uint8Array.of(0xc0, 1, 3, 1, 25, 15) }))
    }
    expect(burstsWith(0x20)[0]).toBe(112)
    expect(burstsWith(0x20).length).toBeGreaterThan(3 * burstsWith(0xc0).length)
  })

  it('keeps to the maximum burst size and to DTDC', () => {
    const { write, select } = dataPathRig('hp')
    select(2, { maximumBurstSize: 8 })
    expect(bursts(write(0, 20))).toEqual([8, 8, 4])
    select(2, { maximumBurstSize: 0, dtdc: 1 })
    expect(reselections(write(0, 1000))).toBe(1)
    select(2, { dtdc: 3 })
    expect(reselections(write(0, 1000))).toBe(0)
  })

  it('loses turns when the disk overtakes a slow bus', () => {
    const { profile } = dataPathRig('quantum').drive
    const { write, turnMs } = dataPathRig('quantum', { profile: { ...profile, bus: { ...profile.bus, asyncMBps: 1 } } })
    // The last of 100 blocks comes after 51.7 ms, just over six turns, and its sector is 100 of 118 into the track.
    const { endNs } = write(117)
    expect((write(0, 100).endNs - endNs) / 1e6 / turnMs).toBeCloseTo(6 + 100 / 118, 2)
  })

  it('finishes the sector under the head when it is aborted, and drops the rest', () => {
    const { bench, request, read, wait, turnMs } = dataPathRig('hp')
    bench.waitBusFree(bench.submit(request('WRITE(10)', { lba: 0, blocks: 96 }, { out: blocksOf(0, 96, 1) })))
    while (bench.drives[0].view().dataPath.dirtyBlocks > 20) wait(turnMs / 200)
    bench.send({ target: 0, messages: Uint8Array.of(0x80, 0x06) })
    const { data, status } = read(0, 96)
    expect([status, data[76 * 512], data[78 * 512]]).toEqual([0, 77, 0])
  })
})

describe('a power cut in mid-write', () => {
  it('tears the sector after as many as the fault names, counted over commands', () => {
    const { bench, drive, write, read, powerCycle } = dataPathRig('hp')
    bench.inject(drive, { kind: 'power-loss-in-write', afterSectors: 7 })
    write(0, 4, 1)
    expect(write(4, 8, 1).ending).toBe('cleared')
    expect(drive.view().stage).toBe('off')
    powerCycle()
    const back = read(0, 12)
    expect(outcome(back)).toMatchObject({ sense: '03 11 00', block: 7 })
    expect([same(back.data, blocksOf(0, 7, 1)), read(8).data[0]]).toEqual([true, 0])
    write(7)
    expect(outcome(read(0, 12)).sense).toBe('good')
  })

  it('tears whichever sector is under the head when the power goes', () => {
    const { bench, drive, write, read, wait, powerCycle, turnMs } = cachingRig()
    write(FAR, 40, 1)
    while (drive.view().dataPath.dirtyBlocks > 30) wait(turnMs / 1000)
    wait(turnMs / 150)
    bench.power(drive, false)
    powerCycle()
    expect(outcome(read(FAR, 40))).toMatchObject({ sense: '03 11 00', block: FAR + 10, blocks: 10 })
  })
})
