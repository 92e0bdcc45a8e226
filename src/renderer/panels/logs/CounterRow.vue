<script setup lang="ts">
import { computed } from 'vue'
import { grouped } from '../../kit/format.ts'
import StatusBadge from '../../kit/StatusBadge.vue'

const WIDTH = 28
const HEIGHT = 10
const compact = new Intl.NumberFormat('en-US', { notation: 'compact' })

const props = defineProps<{ name: string; value: number; threshold?: number; trend: readonly number[] }>()

const change = computed(() => props.value - (props.trend.at(-2) ?? props.value))
const points = computed(() => {
  const least = Math.min(...props.trend)
  const range = Math.max(...props.trend) - least
  return props.trend
    .map(
      (value, index) => `${(index / (props.trend.length - 1)) * WIDTH},${HEIGHT - ((value - least) / range) * HEIGHT}`,
    )
    .join(' ')
})
</script>

<template>
  <tr :class="{ muted: value === 0 }">
    <th scope="row">
      {{ name }}
      <StatusBadge v-if="threshold" :tone="value >= threshold ? 'bad' : 'neutral'"
        >{{ value >= threshold ? 'reached' : 'threshold' }} {{ grouped(threshold) }}</StatusBadge
      >
    </th>
    <td class="trend">
      <svg v-if="change !== 0" :width="WIDTH" :height="HEIGHT" aria-hidden="true"><polyline :points /></svg>
    </td>
    <td class="value mono">
      <span v-if="change !== 0" class="change" title="The last change"
        >{{ change > 0 ? '+' : '−' }}{{ compact.format(Math.abs(change)) }}</span
      >
    </td>
    <td class="value mono">{{ grouped(value) }}</td>
  </tr>
</template>

<style scoped>
th,
td {
  padding: 1px 0;
  font-size: 12px;
  font-weight: inherit;
  line-height: 15px;
  text-align: left;
}
th {
  width: 100%;
}
.trend {
  padding: 0 4px;
}
svg {
  display: block;
  overflow: visible;
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.25;
}
.value {
  text-align: right;
  white-space: nowrap;
}
.change {
  margin-right: 6px;
  color: var(--accent);
  font-size: 10px;
}
</style>
