import type { CommandResult, Timing } from '../bus/request.ts'
import type { Drive } from '../drive/drive.ts'
import { demeritMs, type Distribution, distributionOf } from '../replay/distribution.ts'
import { STATUS } from '../scsi/status.ts'
import { MS } from '../time/units.ts'
import { addTiming, noTime, sustainedRate } from './block-commands.ts'
import type { Step } from './plans.ts'

const MOST_GROUPS = 1000
const BINS = 50

export interface Responses {
  distribution: Distribution
  /** What the mean is made of, in nanoseconds. */
  meanParts: Timing
  /** The commands as they ended, in groups of `size`. */
  course: { size: number; meanMs: number[]; longestMs: number[] }
  /** Percentages of the commands, in bins from 0 ms. */
  histogram: { binMs: number; percent: number[] }
  /** The times that came with a trace, in the same bins. */
  measured?: { distribution: Distribution; percent: number[]; demeritMs: number }
}

export interface Measured {
  commands: number
  /** Those that ended with a recovered, medium or hardware error. They count like the others. */
  errors: number
  bytes: number
  /** From the start of the first command to the end of the last. */
  elapsedNs: number
  /** [cylinders, ms] of a seek sweep, or [cylinder, MB/s] of reads by zone. */
  curve: [number, number][]
  /** Missing if no command ended. */
  responses?: Responses
}

export interface ZoneRate {
  firstCylinder: number
  cylinders: number
  /** User data passing under a head, with no head or cylinder switch. */
  megabytesPerSecond: number
}

export function platterRates({ surface, profile }: Drive): ZoneRate[] {
  return surface.layout.zones.map(({ firstCylinder, cylinders, sectorsPerTrack }) => {
    const megabytesPerSecond = (sectorsPerTrack * surface.sectorSize * profile.timing.rpm) / 60e6
    return { firstCylinder, cylinders, megabytesPerSecond }
  })
}

function courseOf(timesMs: readonly number[]): Responses['course'] {
  const size = Math.ceil(timesMs.length / MOST_GROUPS)
  const groups = Array.from({ length: Math.ceil(timesMs.length / size) }, (_, index) =>
    timesMs.slice(index * size, (index + 1) * size),
  )
  return {
    size,
    meanMs: groups.map((group) => group.reduce((sum, ms) => sum + ms) / group.length),
    longestMs: groups.map((group) => group.reduce((most, ms) => Math.max(most, ms))),
  }
}

/** Where a histogram ends. A few very long times would otherwise squeeze all the rest into the first bins. */
function reachOf({ maxMs, percentilesMs }: Distribution): number {
  return Math.min(maxMs, percentilesMs[99] * 1.5) * 1.05
}

/** The last bin also takes all that is longer. */
function percentByBin(timesMs: readonly number[], binMs: number): number[] {
  const percent = new Array<number>(BINS).fill(0)
  for (const ms of timesMs) percent[Math.min(Math.floor(ms / binMs), BINS - 1)] += 100 / timesMs.length
  return percent
}

/** Gathers what a workload's commands took. */
export class Measurements {
  private readonly timesMs: number[] = []
  private readonly parts = noTime()
  private readonly curve: [number, number][] = []
  private errors = 0
  private bytes = 0
  private startNs = Infinity
  private endNs = 0

  get commands(): number {
    return this.timesMs.length
  }

  add({ operation, point }: Step, result: CommandResult): void {
    const { status, startNs, endNs, timing, data, dataOutLength } = result
    this.timesMs.push((endNs - startNs) / MS)
    addTiming(this.parts, timing)
    if (status !== STATUS.good) this.errors++
    this.bytes += data.length + dataOutLength
    this.startNs = Math.min(this.startNs, startNs)
    this.endNs = endNs
    if (point !== undefined) this.curve.push([point, operation === 'seek' ? timing.seek / MS : sustainedRate(result)])
  }

  /** `traceMs` are the times that a real drive took for the same commands. */
  summary(traceMs?: readonly number[]): Measured {
    const { commands, errors, bytes, curve } = this
    const responses = commands > 0 ? this.responses(traceMs?.slice(0, commands)) : undefined
    return { commands, errors, bytes, elapsedNs: Math.max(this.endNs - this.startNs, 0), curve, responses }
  }

  private responses(traceMs: readonly number[] | undefined): Responses {
    const { timesMs } = this
    const distribution = distributionOf(timesMs)
    const measured = traceMs && distributionOf(traceMs)
    const binMs = Math.max(reachOf(distribution), measured ? reachOf(measured) : 0) / BINS
    const meanParts = noTime()
    for (const part of Object.keys(meanParts) as (keyof Timing)[]) meanParts[part] = this.parts[part] / timesMs.length
    return {
      distribution,
      meanParts,
      course: courseOf(timesMs),
      histogram: { binMs, percent: percentByBin(timesMs, binMs) },
      measured: measured && {
        distribution: measured,
        percent: percentByBin(traceMs, binMs),
        demeritMs: demeritMs(traceMs, timesMs),
      },
    }
  }
}
