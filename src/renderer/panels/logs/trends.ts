import { defineStore } from 'pinia'
import { watch } from 'vue'
import type { LogView } from '../../../engine/drive/drive-view.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { useBench } from '../../stores/bench.ts'
import { useConnection } from '../../stores/connection.ts'

const SAMPLES = 32

/** The last values of each counter, one for each change. They are read along with the view that they came from. */
export const useTrends = defineStore('log-trends', () => {
  const bench = useBench()
  const connection = useConnection()
  const samples = new Map<string, readonly number[]>()
  const nameOf = (drive: BenchDrive, log: LogView, counter: string): string => `${drive.key} ${log.name} ${counter}`
  const trendOf = (drive: BenchDrive, log: LogView, counter: string): readonly number[] =>
    samples.get(nameOf(drive, log, counter)) ?? []

  function sample(drive: BenchDrive): void {
    for (const log of drive.view.logs) {
      for (const { key, value } of log.counters) {
        const before = trendOf(drive, log, key)
        if (before.at(-1) !== value) samples.set(nameOf(drive, log, key), [...before.slice(1 - SAMPLES), value])
      }
    }
  }

  watch(
    () => connection.workspace?.opening,
    () => samples.clear(),
  )
  watch(
    () => bench.drives,
    (drives) => drives.forEach(sample),
    { immediate: true, flush: 'sync' },
  )

  return { trendOf }
})
