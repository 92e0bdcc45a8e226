import { describe, expect, it } from 'vitest'
import { MS } from '../../../../src/engine/time/units.ts'
import { dataPathRig, elapsedMs, FAMILIES, reselections, STAY } from '../data-paths.ts'

describe('the heads', () => {
  it.each(FAMILIES)('meet the same sector again a whole turn later (%s)', (family) => {
    const { select, read, wait, turnMs } = dataPathRig(family)
    select(8, { rcd: 1 })
    const { endNs } = read(5000)
    expect((read(5000).endNs - endNs) / MS).toBeCloseTo(turnMs, 3)
    wait(100.5 * turnMs)
    expect((read(5000).endNs - endNs) / MS).toBeCloseTo(102 * turnMs, 3)
  })

  it('meet it later when the index is shifted', () => {
    const { select, read, drive, turnMs } = dataPathRig('hp')
    select(8, { rcd: 1 })
    const { endNs } = read(5000)
    drive.dataPath.heads.indexPhase = 0.25
    expect((read(5000).endNs - endNs) / MS).toBeCloseTo(turnMs / 4, 3)
  })

  it('take the full seek time to the last block, and are there afterwards', () => {
    const { send, drive } = dataPathRig('quantum')
    const seek = send('SEEK(10)', { lba: drive.surface.blocks - 1 })
    expect(seek.timing).toMatchObject({ seek: 18 * MS, overhead: 0.5 * MS, rotation: 0 })
    expect(reselections(seek)).toBe(1)
    expect(drive.view().dataPath.cylinder).toBe(4075)
    expect(send('REZERO UNIT').timing.seek / MS).toBeCloseTo(18, 1)
    expect(drive.view().dataPath).toMatchObject({ cylinder: 0, head: 0 })
  })

  it('settle for longer before a write', () => {
    const { write, drive } = dataPathRig('quantum')
    expect(write(drive.surface.blocks - 1).timing.seek / MS).toBeCloseTo(20, 0)
  })

  it.each(['quantum', 'hp', 'fujitsu'] as const)('lose no turn between tracks, reading or writing (%s)', (family) => {
    const { read, write, turnMs, drive } = dataPathRig(family)
    const tracks = 2 * drive.surface.layout.heads
    const blocks = tracks * drive.surface.layout.zones[0].sectorsPerTrack
    const fast = { messages: Uint8Array.of(0xc0, 1, 3, 1, 25, 15) }
    for (const result of [write(0, blocks, 0, fast), read(0, blocks, { messages: STAY })]) {
      expect(elapsedMs(result)).toBeGreaterThan(tracks * turnMs)
      expect(elapsedMs(result)).toBeLessThan((tracks * 1.2 + 2) * turnMs)
    }
  })

  it('lose a turn at a change of cylinder where there is no skew', () => {
    const { read, turnMs } = dataPathRig('maxtor')
    const spanMs = (lba: number) => {
      const { timing } = read(lba, 2, { messages: STAY })
      return timing.transfer / MS
    }
    expect(spanMs(25)).toBeLessThan(turnMs / 10)
    expect(spanMs(387)).toBeGreaterThan(turnMs / 2)
  })

  it('make a detour to a reassigned block', () => {
    const { read, send, select, turnMs } = dataPathRig('hp')
    select(8, { rcd: 1 })
    const roundMs = () => {
      const { endNs } = read(0, 300)
      return (read(0, 300).endNs - endNs) / MS
    }
    const before = roundMs()
    send('REASSIGN BLOCKS', {}, { out: Uint8Array.of(0, 0, 0, 4, 0, 0, 0, 100) })
    expect(roundMs() - before).toBeGreaterThan(2 * turnMs)
  })

  it('go on with a seek that has ended early, and the next command waits for them', () => {
    const { send, read, drive } = dataPathRig('fujitsu')
    const lba = drive.surface.blocks - 1
    expect(elapsedMs(send('SEEK(10)', { lba }, { messages: STAY }))).toBeLessThan(1)
    expect(read(lba).timing.seek / MS).toBeGreaterThan(23)
  })

  it.each([
    ['quantum', 'READ(10)', false],
    ['hp', 'READ(10)', false],
    ['hp', 'WRITE(10)', true],
    ['hp', 'WRITE AND VERIFY', true],
    ['hp', 'VERIFY', false],
    ['fujitsu', 'READ(10)', true],
    ['fujitsu', 'VERIFY', true],
    ['maxtor', 'WRITE(10)', false],
  ] as const)('on a %s, move for a %s of length 0: %s', (family, name, moves) => {
    const { send, drive } = dataPathRig(family)
    expect(send(name, { lba: 200_000 })).toMatchObject({ status: 0, dataOutLength: 0, data: { length: 0 } })
    expect(drive.view().dataPath.cylinder > 1).toBe(moves)
  })

  it('let the queue run the nearest command first', () => {
    const { bench, request } = dataPathRig('quantum')
    const ended: number[] = []
    for (const [tag, lba] of [0, 8_000_000, 3000, 8_003_000].entries()) {
      const messages = Uint8Array.of(0xc0, 0x20, tag)
      bench.submit(request('READ(10)', { lba, blocks: 1 }, { messages }), () => ended.push(lba))
    }
    bench.settle()
    expect(ended.slice(0, 2)).toEqual([0, 3000])
  })
})
