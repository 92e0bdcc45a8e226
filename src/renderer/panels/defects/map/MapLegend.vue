<script setup lang="ts">
import { computed } from 'vue'
import type { AreaView } from '../../../../engine/media/defects/describe.ts'
import KindMark from '../KindMark.vue'
import { AREAS } from './marks.ts'

const props = defineProps<{ areas: readonly AreaView[] }>()
const KINDS = [
  { kind: 'primary', name: 'P' },
  { kind: 'grown', name: 'G' },
  { kind: 'damage', name: 'Damage' },
] as const
const shown = computed(() =>
  Object.entries(AREAS).filter(([kind]) => kind === 'spare' || props.areas.some((area) => area.kind === kind)),
)
</script>

<template>
  <ul class="row wrap small muted" aria-label="Legend">
    <li v-for="{ kind, name } in KINDS" :key="kind"><KindMark :kind /> {{ name }}</li>
    <li v-for="[kind, { colour, name }] in shown" :key="kind">
      <span class="swatch" :style="{ background: `var(${colour})` }" /> {{ name }}
    </li>
    <li><span class="heads" /> Heads</li>
  </ul>
</template>

<style scoped>
ul {
  flex: none;
  justify-content: center;
  gap: 0 8px;
  min-height: 31px;
  margin: 0;
  padding: 0 4px;
  border-top: 1px solid var(--line);
  list-style: none;
}
.swatch,
.heads {
  display: inline-block;
  width: 9px;
  height: 9px;
}
.swatch {
  opacity: 0.5;
}
.heads {
  background: var(--series-6);
  clip-path: polygon(0 0, 100% 0, 50% 100%);
}
</style>
