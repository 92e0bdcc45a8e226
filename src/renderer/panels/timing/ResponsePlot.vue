<script setup lang="ts">
import { computed } from 'vue'
import type { Distribution } from '../../../engine/replay/distribution.ts'
import { SECOND } from '../../../engine/time/units.ts'
import type { Responses } from '../../../engine/workload/measurements.ts'
import type { WorkloadReport } from '../../../shared/api/timing.ts'
import { grouped } from '../../kit/format.ts'
import LineChart, { type ChartSeries } from '../../kit/LineChart.vue'
import PlotLayout from './PlotLayout.vue'
import TimeSplit from './TimeSplit.vue'

type Chart = { data: [number[], ...number[][]]; series: ChartSeries[] }

const props = defineProps<{ report: WorkloadReport; responses: Responses; tall: boolean }>()

const course = computed<Chart>(() => {
  const { size, meanMs, longestMs } = props.responses.course
  const numbers = meanMs.map((_, group) => group * size + 1)
  if (size === 1) return { data: [numbers, meanMs], series: [{ label: 'Time (ms)', style: 'points' }] }
  return {
    data: [numbers, meanMs, longestMs],
    series: [{ label: `Mean of ${grouped(size)}` }, { label: 'Longest', style: 'points' }],
  }
})

const histogram = computed<Chart>(() => {
  const { binMs, percent } = props.responses.histogram
  const { measured } = props.responses
  const middles = percent.map((_, bin) => (bin + 0.5) * binMs)
  const bars: ChartSeries = { label: 'This run', style: 'bars' }
  if (!measured) return { data: [middles, percent], series: [bars] }
  return { data: [middles, percent, measured.percent], series: [bars, { label: 'Trace' }] }
})

const STATISTICS: Record<string, (distribution: Distribution) => number> = {
  Mean: ({ meanMs }) => meanMs,
  Median: ({ percentilesMs }) => percentilesMs[50],
  '99%': ({ percentilesMs }) => percentilesMs[99],
  Most: ({ maxMs }) => maxMs,
}
const distributions = computed(() => {
  const { distribution, measured } = props.responses
  return { Run: distribution, ...(measured && { Trace: measured.distribution }) }
})
const seconds = computed(() => props.report.elapsedNs / SECOND)
</script>

<template>
  <PlotLayout :tall>
    <LineChart label="Response time of each command" v-bind="course" x-label="Command" y-label="Response (ms)" />
    <LineChart
      label="Distribution of the response times"
      v-bind="histogram"
      x-label="Response (ms)"
      y-label="Share (%)"
    />
    <template #figures>
      <table class="table" aria-label="Response times">
        <thead>
          <tr>
            <th>ms</th>
            <th v-for="(_, name) in STATISTICS" :key="name" class="number">{{ name }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(distribution, source) in distributions" :key="source">
            <th scope="row">{{ source }}</th>
            <td v-for="(statistic, name) in STATISTICS" :key="name" class="number">
              {{ distribution && statistic(distribution).toFixed(statistic(distribution) < 100 ? 2 : 0) }}
            </td>
          </tr>
        </tbody>
      </table>
      <div class="stack more">
        <p>
          <strong>{{ (report.commands / seconds).toFixed(1) }}</strong> commands a second,
          <strong>{{ (report.bytes / seconds / 1e6).toFixed(2) }}</strong> MB/s.
          <span v-if="responses.measured" title="The RMS difference between the two distributions">
            Demerit <strong>{{ responses.measured.demeritMs.toFixed(3) }}</strong> ms.
          </span>
        </p>
        <TimeSplit :timing="responses.meanParts" label="Parts of the mean" />
      </div>
    </template>
  </PlotLayout>
</template>

<style scoped>
.more {
  gap: 4px;
  padding: 4px 6px 6px;
}
</style>
