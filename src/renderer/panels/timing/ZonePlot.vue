<script setup lang="ts">
import { computed } from 'vue'
import AssumedMark from '../../kit/AssumedMark.vue'
import { grouped } from '../../kit/format.ts'
import LineChart from '../../kit/LineChart.vue'
import PlotLayout from './PlotLayout.vue'
import type { Outcome } from './workloads.ts'

const props = defineProps<{ outcome: Outcome; tall: boolean }>()

const rows = computed(() => {
  const { curve, zones = [] } = props.outcome.report
  return curve.map(([cylinder, sustained]) => {
    const zone = zones.findLastIndex(({ firstCylinder }) => firstCylinder <= cylinder)
    const { firstCylinder, cylinders, megabytesPerSecond: platter } = zones[zone]
    return { zone, cylinder, sustained, platter, lastCylinder: firstCylinder + cylinders - 1 }
  })
})
const data = computed<[number[], number[], number[]]>(() => {
  const closed = [...rows.value, ...rows.value.slice(-1).map((row) => ({ ...row, cylinder: row.lastCylinder }))]
  return [
    closed.map(({ cylinder }) => cylinder),
    closed.map(({ sustained }) => sustained),
    closed.map(({ platter }) => platter),
  ]
})
</script>

<template>
  <PlotLayout :tall>
    <LineChart
      label="Transfer rate by cylinder"
      :data
      :series="[
        { label: 'Sustained read', style: 'steps' },
        { label: 'Under one head', style: 'steps' },
      ]"
      x-label="Cylinder"
      y-label="MB/s"
    />
    <template #figures>
      <table class="table">
        <thead>
          <tr>
            <th>Zone <AssumedMark :profile="outcome.profile" path="geometry.zones" /></th>
            <th class="number">Cylinder</th>
            <th class="number">MB/s</th>
            <th class="number" title="From the profile's sectors a track and its speed, with no head switch">
              One head
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ zone, cylinder, sustained, platter } in rows" :key="cylinder">
            <th scope="row">{{ zone }}</th>
            <td class="number">{{ grouped(cylinder) }}</td>
            <td class="number">{{ sustained.toFixed(2) }}</td>
            <td class="number">{{ platter.toFixed(2) }}</td>
          </tr>
        </tbody>
      </table>
    </template>
  </PlotLayout>
</template>
