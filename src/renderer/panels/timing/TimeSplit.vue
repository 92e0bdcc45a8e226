<script setup lang="ts">
import { computed } from 'vue'
import type { Timing } from '../../../engine/bus/request.ts'
import { durationText } from '../../kit/format.ts'

const PARTS: readonly { key: keyof Timing; name: string; colour: string; meaning: string }[] = [
  { key: 'queue', name: 'Queue', colour: '--series-7', meaning: 'Behind other commands' },
  { key: 'overhead', name: 'Overhead', colour: '--series-4', meaning: "In the drive's controller" },
  { key: 'seek', name: 'Seek', colour: '--series-1', meaning: 'Moving and settling the heads' },
  { key: 'rotation', name: 'Rotation', colour: '--series-6', meaning: 'Until the sector comes round' },
  { key: 'transfer', name: 'Transfer', colour: '--series-3', meaning: 'To or from the medium' },
  { key: 'recovery', name: 'Recovery', colour: '--series-5', meaning: 'Retries and repairs' },
  { key: 'bus', name: 'Bus', colour: '--series-2', meaning: 'Phases, and waiting for the bus' },
]

const props = defineProps<{ timing: Timing; label: string; explained?: boolean }>()
const parts = computed(() => {
  const total = PARTS.reduce((sum, { key }) => sum + props.timing[key], 0)
  return PARTS.map((part) => ({
    ...part,
    ns: props.timing[part.key],
    percent: (100 * props.timing[part.key]) / (total || 1),
  }))
})
</script>

<template>
  <div class="stack">
    <div class="bar" aria-hidden="true">
      <span
        v-for="{ key, name, colour, percent } in parts.filter(({ ns }) => ns > 0)"
        :key
        :style="{ width: `${percent}%`, '--part': `var(${colour})` }"
        :title="name"
        ><span class="small name">{{ name }}</span></span
      >
    </div>
    <ul :aria-label="label">
      <li
        v-for="{ key, name, colour, meaning, ns, percent } in parts"
        :key
        :class="{ muted: ns === 0 }"
        :title="meaning"
      >
        <div class="row small"><span class="swatch" :style="{ background: `var(${colour})` }" />{{ name }}</div>
        <div>
          <strong v-if="ns > 0">{{ durationText(ns) }}</strong>
          {{ ns > 0 ? '' : 'none' }}
          <span v-if="ns > 0" class="muted small">{{ percent < 1 ? '<1' : Math.round(percent) }}%</span>
        </div>
        <div v-if="explained" class="muted small">{{ meaning }}</div>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  height: 24px;
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--raised);
}
.bar > span {
  display: flex;
  align-items: center;
  min-width: 2px;
  border-left: 2px solid var(--part);
  background: color-mix(in srgb, var(--part) 28%, transparent);
  container-type: inline-size;
}
.name {
  padding-left: 4px;
}
@container (width < 56px) {
  .name {
    display: none;
  }
}
ul {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(92px, 1fr));
  gap: var(--gap);
  margin: 0;
  padding: 0;
  list-style: none;
}
.swatch {
  width: 8px;
  height: 8px;
  border-radius: 2px;
}
</style>
