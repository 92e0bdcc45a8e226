import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { assert, describe, expect, it } from 'vitest'
import { replay } from '../../../src/engine/replay/replay.ts'
import { parseTrace } from '../../../src/engine/replay/trace.ts'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { WINDOW_ENTRIES } from '../../../src/main/store/history/timeline.ts'
import { stretchOf } from '../../../src/shared/entry-time.ts'
import { eventually } from '../../eventually.ts'
import { expectCancellable, openWorkbench } from './harness.ts'

const QUANTUM = 'quantum-xp34301s'
const MAXTOR = 'maxtor-xt-3280'
const RANDOM = { kind: 'random', count: 100, blocks: 8, writePercent: 0, depth: 1, firstBlock: 0, seed: 1 } as const

async function open(...models: string[]) {
  const opened = await openWorkbench(...models)
  const { client, workbench, dataFolder } = opened
  const send = (name: string, fields = {}, more = {}) =>
    client.call('command.send', { request: { target: 0, cdb: buildCdb(name, fields), ...more } })
  const traceOf = (text: string) => {
    const path = join(dataFolder, 'disk.trace')
    writeFileSync(path, text)
    return { kind: 'trace', file: workbench.files.grant(path, 'read').ticket } as const
  }
  const [{ key: session }] = await client.call('history.sessions')
  return { ...opened, drive: opened.drives[0], session, send, traceOf }
}

describe('workloads', () => {
  it.each([QUANTUM, 'hp-c3010', 'fujitsu-m2624s', MAXTOR])(
    "finds the profile's seek figures and rates on %s",
    async (model) => {
      const { client, drive } = await open(model)
      const { seekFigures = [] } = await client.call('timing.run', { drive, workload: { kind: 'seeks' } })
      const stated = seekFigures.filter(({ profileMs }) => profileMs !== undefined)
      expect(stated.length).toBeGreaterThanOrEqual(3)
      for (const { name, measuredMs, profileMs } of stated)
        expect(measuredMs / Number(profileMs), name).toBeCloseTo(1, 1)

      const { curve, zones = [] } = await client.call('timing.run', {
        drive,
        workload: { kind: 'zones' },
        negotiate: true,
      })
      expect(curve.length).toBeGreaterThanOrEqual(8)
      for (const [cylinder, rate] of curve) {
        const share =
          rate / Number(zones.findLast(({ firstCylinder }) => firstCylinder <= cylinder)?.megabytesPerSecond)
        expect(share).toBeGreaterThan(0.6)
        expect(share).toBeLessThan(1)
      }
    },
  )

  it('records its commands as a workload, and takes the same time at any pace', async () => {
    const run = async (pace: 'fast' | 'unpaced') => {
      const { client, drive } = await open(QUANTUM)
      await client.call('bench.pace', { pace })
      // Only the first command's wait for its sector depends on when the run began.
      const { responses } = await client.call('timing.run', { drive, workload: { ...RANDOM, count: 30 } })
      const { total } = await client.call('history.page', {
        filter: { source: 'workload', text: 'READ EXTENDED' },
        offset: 0,
        limit: 0,
      })
      expect(total).toBe(30)
      assert(responses)
      return responses.course.meanMs.slice(1)
    }
    const [paced, unpaced] = [await run('fast'), await run('unpaced')]
    for (const [index, ms] of paced.entries()) expect(ms).toBeCloseTo(unpaced[index], 3)
  })

  it('gains throughput and loses response time with a deep queue', async () => {
    const { client, drive } = await open(QUANTUM)
    const single = await client.call('timing.run', { drive, workload: RANDOM })
    const deep = await client.call('timing.run', { drive, workload: { ...RANDOM, depth: 16 } })
    expect(deep).toMatchObject({ commands: 100, bytes: 100 * 8 * 512, errors: 0 })
    expect(deep.elapsedNs).toBeLessThan(single.elapsedNs * 0.8)
    expect(deep.responses?.meanParts.queue).toBeGreaterThan(5 * Number(single.responses?.meanParts.seek))
    expect(deep.responses?.histogram.percent.reduce((sum, share) => sum + share)).toBeCloseTo(100)
  })

  it('writes only the blocks that its preview names', async () => {
    const { client, drive, send } = await open(QUANTUM)
    await send('TEST UNIT READY')
    await send('WRITE(10)', { lba: 99, blocks: 6 }, { out: new Uint8Array(6 * 512).fill(7) })
    const workload = {
      ...RANDOM,
      kind: 'sequential',
      count: 3,
      blocks: 2,
      writePercent: 100,
      firstBlock: 100,
      lastBlock: 104,
    } as const
    expect(await client.call('timing.preview', { drive, workload })).toEqual({
      commands: 3,
      writes: { commands: 3, firstBlock: 100, lastBlock: 103 },
    })
    await client.call('timing.run', { drive, workload })
    const { data } = (await send('READ(10)', { lba: 99, blocks: 6 })).result
    expect([...data.filter((_, index) => index % 512 === 0)]).toEqual([7, 0, 0, 0, 0, 7])
  })

  it('gives a trace the times that a replay gives it', async () => {
    const { client, drive, traceOf } = await open('hp-c3010')
    const text =
      'R Miss 500000 8 14000 900\nW Miss 90000 2 21000 12000\nR Miss 3000000 16 25000 0\nR Hit 3000016 2 1400 10\n'
    const { responses } = await client.call('timing.run', { drive, workload: traceOf(text) })
    const { serviceMs } = replay(parseTrace(text), builtInCatalogue().get('hp-c3010'))
    for (const index of [1, 2, 3]) expect(responses?.course.meanMs[index]).toBeCloseTo(serviceMs[index], 2)
    expect(responses?.measured?.distribution.meanMs).toBeCloseTo(15.35)
  })

  it('answers other calls while it reads a long trace, and can be cancelled then', async () => {
    const { client, drive, traceOf } = await open(MAXTOR)
    const previewed = client.call('timing.preview', { drive, workload: traceOf('R - 0 1 0\n'.repeat(1_000_000)) })
    await expectCancellable(client, previewed)
  })

  it('refuses what the drive cannot do, before it sends anything', async () => {
    const { client, drive, traceOf } = await open(MAXTOR)
    const run = (workload: Parameters<typeof client.call<'timing.run'>>[1]['workload']) =>
      client.call('timing.run', { drive, workload })
    await expect(run({ ...RANDOM, depth: 2 })).rejects.toThrow('takes 1 command at a time')
    await expect(run({ ...RANDOM, lastBlock: 474_860 })).rejects.toThrow('last block is 474859')
    await expect(run({ ...RANDOM, firstBlock: 10, lastBlock: 16 })).rejects.toThrow('no room for 8 blocks')
    await expect(run(traceOf('R Miss 0 1 0 0\nR Miss 474859 2 0 0\n'))).rejects.toThrow(
      /^disk\.trace.*2.*ends at block 474860/,
    )
    await expect(run(traceOf('R - 0 1 0\n'.repeat(1_000_001)))).rejects.toThrow('at most 1,000,000 requests')
    expect((await client.call('history.page', { filter: { kinds: ['command'] }, offset: 0, limit: 0 })).total).toBe(0)
  })

  it('stops with the reason when the drive has no power', async () => {
    const { client, drive } = await open(MAXTOR)
    await client.call('bench.power', { drive, state: 'off' })
    const report = await client.call('timing.run', { drive, workload: RANDOM })
    expect(report).toMatchObject({ commands: 0, planned: 100, stopped: expect.stringMatching(/answer|power/) })
  })

  it('can be cancelled while the bench is paused, and keeps what it had measured', async () => {
    const { client, drive } = await open(QUANTUM)
    const running = client.call('timing.run', { drive, workload: { ...RANDOM, count: 100_000, depth: 4 } })
    await eventually(async () => expect((await client.call('jobs.list'))[0].progress).toBeGreaterThan(0))
    await client.call('bench.pace', { pace: 'paused' })
    await client.call('jobs.cancel', { job: (await client.call('jobs.list'))[0].id })
    const report = await running
    expect(report.stopped).toMatch('cancelled')
    expect(report.responses?.distribution.meanMs).toBeGreaterThan(10)

    const again = () => client.call('timing.run', { drive, workload: RANDOM })
    await expect(again()).rejects.toThrow('another workload')
    await client.call('bench.pace', { pace: 'unpaced' })
    expect(await eventually(again)).toMatchObject({ commands: 100 })
  })

  it('gives way when its drive is removed', async () => {
    const { client, drive } = await open(QUANTUM)
    const running = client.call('timing.run', { drive, workload: { ...RANDOM, count: 100_000, depth: 4 } })
    await eventually(async () => expect((await client.call('jobs.list'))[0].progress).toBeGreaterThan(0))
    await client.call('bench.remove', { drive })
    const { stopped, commands } = await running
    expect(stopped).toMatch('The bench was changed')
    expect(commands).toBeLessThan(100_000)
  })
})

describe('the bus by time', () => {
  it('finds the commands and resets of a stretch, autosense included', async () => {
    const { client, session, send } = await open(QUANTUM)
    const attention = await send('TEST UNIT READY')
    const read = await send('READ(10)', { lba: 9000, blocks: 2 })
    await client.call('bench.reset')
    const titles = async (fromNs: number, toNs: number) =>
      (await client.call('timing.window', { session, fromNs, toNs })).entries.map(({ key }) => key)
    const reset = await client.call('timing.latest', { session, kinds: ['command', 'reset'] })
    assert(reset)
    expect(await titles(attention.result.endNs + 5, attention.result.endNs + 6)).toEqual([attention.key])
    expect(await titles(read.result.startNs + 5, read.result.startNs + 6)).toEqual([read.key])
    expect(await titles(reset.atNs + 20_000, reset.atNs + 1e9)).toEqual([reset.key])
    expect(await client.call('timing.latest', { session, kinds: ['command'] })).toMatchObject({ key: read.key })
  })

  it('finds a long command behind many that overtook it, and counts a crowd', async () => {
    const { client, session, send, drives } = await open(MAXTOR, QUANTUM)
    await send('TEST UNIT READY')
    await client.call('bench.pace', { pace: 'paused' })
    const long = send('VERIFY', { lba: 0, blocks: 60_000 })
    const run = client.call('timing.run', { drive: drives[1], workload: { ...RANDOM, count: 2 * WINDOW_ENTRIES } })
    await client.call('bench.pace', { pace: 'unpaced' })
    const [entry] = await Promise.all([long, run])
    expect(entry.number).toBeGreaterThan(2 * WINDOW_ENTRIES)

    const { fromNs, toNs } = stretchOf(entry)
    const early = await client.call('timing.window', { session, fromNs: fromNs + 50e6, toNs: fromNs + 100e6 })
    expect(early.entries.map(({ key }) => key)).toContain(entry.key)
    expect(early.entries.length).toBeLessThan(10)

    const { crowd } = await client.call('timing.window', { session, fromNs: 0, toNs })
    expect(crowd?.counts.reduce((sum, count) => sum + count)).toBe(entry.number)
  })
})
