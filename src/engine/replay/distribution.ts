export const PERCENTILES = [10, 25, 50, 75, 90, 95, 99] as const

export interface Distribution {
  meanMs: number
  deviationMs: number
  minMs: number
  maxMs: number
  /** By nearest rank. */
  percentilesMs: Record<string, number>
}

function sorted(times: readonly number[]): Float64Array {
  return new Float64Array(times).sort()
}

/** Of one time or more. */
export function distributionOf(timesMs: readonly number[]): Distribution {
  const times = sorted(timesMs)
  const { length } = times
  const meanMs = times.reduce((sum, time) => sum + time, 0) / length
  return {
    meanMs,
    deviationMs: Math.sqrt(times.reduce((sum, time) => sum + (time - meanMs) ** 2, 0) / length),
    minMs: times[0],
    maxMs: times[length - 1],
    percentilesMs: Object.fromEntries(PERCENTILES.map((rank) => [rank, times[Math.ceil((rank * length) / 100) - 1]])),
  }
}

/** Ruemmler and Wilkes's figure: the RMS difference between two equally long lists of times, each sorted. */
export function demeritMs(measuredMs: readonly number[], simulatedMs: readonly number[]): number {
  const simulated = sorted(simulatedMs)
  const squares = sorted(measuredMs).reduce((sum, time, index) => sum + (time - simulated[index]) ** 2, 0)
  return Math.sqrt(squares / simulated.length)
}
