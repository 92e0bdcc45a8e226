import { describe, expect, it } from 'vitest'
import type { CommandResult } from '../../../src/engine/bus/request.ts'
import { MS } from '../../../src/engine/time/units.ts'
import { rig } from '../rig.ts'
import { Chaos, SEEDS } from './chaos.ts'

const MODELS = ['generic', 'quantum-xp32151s', 'hp-c3007', 'fujitsu-m2622s', 'maxtor-xt-3280']
const BLOCKS = 48

function abuse(model: string, seed: number) {
  const { bench, drive } = rig(model, { seed, softErrorRate: 0.001 })
  const chaos = new Chaos(seed)
  const results: CommandResult[] = []
  for (let step = 0; step < 400; step++) {
    if (chaos.chance(0.02)) bench.resetBus()
    if (chaos.chance(0.01)) bench.power(drive, false)
    if (chaos.chance(0.1) && drive.view().stage !== 'ready') bench.spinUp()
    if (chaos.chance(0.03)) {
      const kind = chaos.pick([
        'unrecoverable',
        'ecc-correctable',
        'retry-recoverable',
        'id-field',
        'write-fault',
      ] as const)
      bench.inject(drive, { kind, lba: chaos.below(Math.min(64, drive.surface.blocks)) })
    }
    const exchange = bench.submit(chaos.request(drive), (result) => results.push(result))
    if (chaos.chance(0.6)) bench.wait(exchange)
    else bench.advance(chaos.below(20 * MS))
  }
  bench.settle()
  return { bench, drive, results }
}

describe.each(MODELS)('%s', (model) => {
  it.each(SEEDS)('ends every random request, and recovers at a reset (seed %i)', (seed) => {
    const { bench, drive, results } = abuse(model, seed)
    expect(results).toHaveLength(400)
    expect(results.filter(({ ending }) => ending === 'stalled').map(({ reason }) => reason?.text)).toEqual([])
    expect(results.filter(({ status }) => status === 0).length).toBeGreaterThan(10)
    expect(
      results.filter(({ status, reason }) => status === 2 && !reason?.section).map(({ reason }) => reason),
    ).toEqual([])
    bench.resetBus()
    bench.spinUp()
    const testUnitReady = () =>
      bench.send({ target: drive.id, initiator: drive.id === 7 ? 6 : 7, cdb: new Uint8Array(6) }).status
    expect([testUnitReady(), testUnitReady(), testUnitReady(), testUnitReady()].at(-1)).toBe(0)
  })

  it('gives the same trace for the same seed', () => {
    const trace = () =>
      abuse(model, 99).results.map(({ status, endNs, data, sense }) => [status, endNs, data.length, String(sense)])
    expect(trace()).toEqual(trace())
  })

  it.each(SEEDS)('reads what a plain array of blocks would hold (seed %i)', (seed) => {
    const { bench, drive, send } = rig(model)
    const chaos = new Chaos(seed)
    const blank = send('08 00 00 00 01 00').data[0]
    // A write that did not end GOOD may or may not have happened, so a block has a set of possible contents.
    const possible = Array.from({ length: BLOCKS }, () => new Set([blank]))
    let checked = 0
    for (let step = 0; step < 400; step++) {
      const [block, count, fill] = [chaos.below(BLOCKS - 8), 1 + chaos.below(8), chaos.below(256)]
      const writes = chaos.chance(0.4)
      const cdb = Uint8Array.of(writes ? 0x0a : 0x08, 0, 0, block, count, 0)
      const out = new Uint8Array(count * 512).fill(fill)
      const exchange = bench.submit({
        target: 0,
        initiator: chaos.pick([5, 6, 7]),
        cdb,
        out,
        messages: chaos.messages(),
        host: chaos.host(),
      })
      if (chaos.chance(0.05)) {
        bench.advance(chaos.below(15 * MS))
        bench.resetBus()
      }
      const { status, data } = bench.wait(exchange)
      for (let index = 0; index < count; index++) {
        const contents = possible[block + index]
        if (writes && status === 0) contents.clear()
        if (writes) contents.add(fill)
        else if (status === 0) {
          const bytes = new Set(data.subarray(index * 512, (index + 1) * 512))
          expect(bytes.size).toBe(1)
          expect(contents).toContain([...bytes][0])
          checked++
        }
      }
      if (chaos.chance(0.02)) {
        bench.settle()
        bench.power(drive, false)
      }
      if (drive.view().stage !== 'ready') bench.spinUp()
    }
    expect(checked).toBeGreaterThan(200)
  })
})
