import { defineStore } from 'pinia'
import { ref, shallowReactive, watch } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import type { Workload, WorkloadReport } from '../../../shared/api/timing.ts'
import { client } from '../../client.ts'
import { useConnection } from '../../stores/connection.ts'

export type Plot = 'seeks' | 'zones' | 'responses'

export interface Outcome {
  /** What was run, in words. */
  readonly title: string
  /** The drive's, at the time. */
  readonly profile: Profile
  readonly report: WorkloadReport
}

interface Order {
  workload: Workload
  initiator: number
  negotiate: boolean
}

export function plotOf(kind: Workload['kind']): Plot {
  return kind === 'seeks' || kind === 'zones' ? kind : 'responses'
}

/** Each drive's last outcome for each plot, and what is being run. */
export const useWorkloads = defineStore('workloads', () => {
  const connection = useConnection()
  const shown = ref<Plot | 'command'>('command')
  const outcomes = shallowReactive(new Map<string, Outcome>())
  const running = shallowReactive(new Map<number, Workload['kind']>())

  const outcomeOf = (drive: number, plot: Plot): Outcome | undefined => outcomes.get(`${drive} ${plot}`)

  async function run({ key }: BenchDrive, order: Order, about: Omit<Outcome, 'report'>): Promise<void> {
    const { kind } = order.workload
    const opening = connection.workspace?.opening
    shown.value = plotOf(kind)
    running.set(key, kind)
    try {
      const report = await client.call('timing.run', { drive: key, ...order })
      if (connection.workspace?.opening === opening) outcomes.set(`${key} ${plotOf(kind)}`, { ...about, report })
    } finally {
      running.delete(key)
    }
  }

  watch(
    () => connection.workspace?.opening,
    () => outcomes.clear(),
  )

  return { shown, running, outcomeOf, run }
})
