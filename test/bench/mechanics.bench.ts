// Every model's mechanics, measured in virtual time through commands and set against its manual.
import { Bench } from '../../src/engine/bench.ts'
import type { CommandResult } from '../../src/engine/bus/request.ts'
import { buildCdb } from '../../src/engine/scsi/build-cdb.ts'
import { READ_CAPACITY_DATA } from '../../src/engine/scsi/capacity.ts'
import { unpack } from '../../src/engine/scsi/fields.ts'
import { Random } from '../../src/engine/time/random.ts'
import { MS } from '../../src/engine/time/units.ts'
import { firstBlockFrom, sustainedRate } from '../../src/engine/workload/block-commands.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'

const TOLERANCE = 0.03
const SAMPLES = 10_000
const SYNCHRONOUS = Uint8Array.of(0xc0, 1, 3, 1, 25, 8)

const MEASURES = {
  oneTrack: 'one-track seek (ms)',
  average: 'average seek (ms)',
  averageWrite: 'average write seek (ms)',
  fastSeek: 'Fast Seek average (ms)',
  thirdStroke: 'third-stroke seek (ms)',
  full: 'full seek (ms)',
  headSwitch: 'head switch (ms)',
  latency: 'mean latency (ms)',
  outerRate: 'sustained, outer (MB/s)',
  innerRate: 'sustained, inner (MB/s)',
}
type Measure = keyof typeof MEASURES
type Figures = Partial<Record<Measure, number>> & { blocks: number; estimated: (Measure | 'blocks')[] }

const quantum = (blocks: number): Figures => ({
  ...{ blocks, oneTrack: 1.5, average: 8.6, averageWrite: 10.6, thirdStroke: 8.6, full: 18, headSwitch: 1.5 },
  ...{ latency: 4.167, estimated: [] },
})
const hp = (blocks: number): Figures => ({
  ...{ blocks, oneTrack: 2.5, average: 11.5, fastSeek: 9, full: 22, headSwitch: 0.8 },
  ...{ latency: 5.56, outerRate: 3.8, innerRate: 3, estimated: [] },
})
const fujitsu = (blocks: number): Figures => ({
  ...{ blocks, oneTrack: 3, average: 12, full: 25, latency: 6.82 },
  estimated: ['blocks', 'oneTrack', 'average', 'full'],
})
const maxtor = (blocks: number, average: number, full: number): Figures => ({
  ...{ blocks, oneTrack: 4, average, full, latency: 8.33 },
  estimated: ['blocks', 'full'],
})

const MANUALS: Record<string, Figures> = {
  'quantum-xp34301s': quantum(8_410_200),
  'quantum-xp32151s': quantum(4_205_100),
  'hp-c3007': hp(2_676_628),
  'hp-c3009': hp(3_500_324),
  'hp-c3010': hp(3_912_172),
  'fujitsu-m2622s': fujitsu(644_868),
  'fujitsu-m2623s': fujitsu(830_340),
  'fujitsu-m2624s': fujitsu(1_015_812),
  'maxtor-xt-3170': maxtor(283_916, 30, 58),
  'maxtor-xt-3280': maxtor(474_860, 30, 58),
  'maxtor-xt-3380': maxtor(621_724, 27, 52),
}

function mean(count: number, sample: (index: number) => number) {
  let sum = 0
  for (let index = 0; index < count; index++) sum += sample(index)
  return sum / count
}

/** Each measure gets a new drive, so that none meets what another left behind. */
function instrument(model: string) {
  const bench = new Bench()
  const { surface } = bench.attach({ profile: builtInCatalogue().get(model), id: 0 })
  const random = new Random(1)
  bench.startReady()
  const send = (name: string, fields = {}, messages?: Uint8Array): CommandResult => {
    const result = bench.send({ target: 0, cdb: buildCdb(name, fields), messages })
    if (result.status !== 0) throw new Error(`${name} failed on ${model}: ${result.reason?.text}`)
    return result
  }
  const blocks = unpack(READ_CAPACITY_DATA, send('READ CAPACITY').data).lastLba + 1

  // The manuals average over cylinders, not blocks, so the layout is asked where each cylinder starts.
  const everyStart = Array.from({ length: surface.layout.cylinders }, (_, at) => firstBlockFrom(surface, at))
  const starts = [...new Set(everyStart)].filter((lba) => lba < blocks)
  const anywhere = (cylinders = starts.length) => starts[random.below(cylinders)]
  const seekMs = (lba: number) => send('SEEK(10)', { lba }).timing.seek / MS
  const betweenMs = (from: number, to: number) => (seekMs(from), seekMs(to))
  const rate = (lba: number, count: number) => {
    seekMs(lba)
    return sustainedRate(send('READ(10)', { lba, blocks: count }, SYNCHRONOUS))
  }

  const measures: Record<Measure, () => number> = {
    oneTrack: () => mean(200, (index) => betweenMs(starts[index], starts[index + 1])),
    average: () => mean(SAMPLES, () => seekMs(anywhere())),
    // With no data to compare, the write is followed by a verify on the same track, which adds no seek.
    averageWrite: () => mean(SAMPLES, () => send('WRITE AND VERIFY', { lba: anywhere(), blocks: 1 }).timing.seek / MS),
    fastSeek: () => mean(SAMPLES, () => seekMs(anywhere(1100))),
    thirdStroke: () => betweenMs(0, starts[Math.round(starts.length / 3)]),
    full: () => betweenMs(0, blocks - 1),
    headSwitch: () => betweenMs(0, surface.layout.zones[0].sectorsPerTrack),
    latency: () => mean(SAMPLES, () => send('VERIFY', { lba: random.below(blocks), blocks: 1 }).timing.rotation / MS),
    outerRate: () => rate(0, 30_000),
    innerRate: () => rate(blocks - 30_000, 30_000),
  }
  return { blocks, measures }
}

function report(name: string, measured: string, wanted: number | undefined, verdict: string, estimated: boolean) {
  const source = wanted === undefined ? '' : `${estimated ? 'estimate' : 'manual'} ${wanted}`
  console.log(`  ${name.padEnd(25)}${measured.padStart(9)}  ${source.padEnd(18)}${verdict}`.trimEnd())
  if (verdict.includes('MISSED')) process.exitCode = 1
}

console.log('Targets: the capacity exactly, and each other figure within 3%')
for (const [model, figures] of Object.entries(MANUALS)) {
  console.log(model)
  const { blocks } = instrument(model)
  const exact = blocks === figures.blocks ? 'exact' : 'MISSED'
  report('capacity (blocks)', String(blocks), figures.blocks, exact, figures.estimated.includes('blocks'))
  for (const measure of Object.keys(MEASURES) as Measure[]) {
    const wanted = figures[measure]
    if (wanted === undefined && !measure.endsWith('Rate')) continue
    const measured = instrument(model).measures[measure]()
    const error = wanted === undefined ? undefined : measured / wanted - 1
    const verdict =
      error === undefined ? '' : `${(error * 100).toFixed(1)}%${Math.abs(error) > TOLERANCE ? ' MISSED' : ''}`
    report(MEASURES[measure], measured.toFixed(3), wanted, verdict, figures.estimated.includes(measure))
  }
}
