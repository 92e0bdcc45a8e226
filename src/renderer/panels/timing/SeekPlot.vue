<script setup lang="ts">
import { computed } from 'vue'
import AssumedMark from '../../kit/AssumedMark.vue'
import LineChart from '../../kit/LineChart.vue'
import PlotLayout from './PlotLayout.vue'
import type { Outcome } from './workloads.ts'

const props = defineProps<{ outcome: Outcome; tall: boolean }>()
const figures = computed(() => props.outcome.report.seekFigures ?? [])

const data = computed<[number[], (number | null)[], (number | null)[]]>(() => {
  const measured = new Map(props.outcome.report.curve)
  const stated = new Map(props.outcome.profile.timing.seekTable)
  for (const { distance, profileMs } of figures.value)
    if (distance !== undefined && profileMs !== undefined) stated.set(distance, profileMs)
  const distances = [...new Set([...measured.keys(), ...stated.keys()])].sort((a, b) => a - b)
  return [distances, distances.map((at) => measured.get(at) ?? null), distances.map((at) => stated.get(at) ?? null)]
})
</script>

<template>
  <PlotLayout :tall>
    <LineChart
      label="Seek time by distance"
      :data
      :series="[{ label: 'Measured' }, { label: 'Profile', style: 'points' }]"
      x-label="Distance (cylinders)"
      y-label="Seek (ms)"
    />
    <template #figures>
      <table v-if="figures.length > 0" class="table">
        <thead>
          <tr>
            <th>Seek (ms)</th>
            <th class="number">Measured</th>
            <th class="number">Profile</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, path, measuredMs, profileMs } in figures" :key="name">
            <th scope="row">
              {{ name }} <AssumedMark v-if="profileMs !== undefined" :profile="outcome.profile" :path />
            </th>
            <td class="number">{{ measuredMs.toFixed(2) }}</td>
            <td class="number">{{ profileMs?.toFixed(2) ?? '–' }}</td>
          </tr>
        </tbody>
      </table>
      <p v-else class="padded muted">The figures need a whole sweep.</p>
    </template>
  </PlotLayout>
</template>
