<script setup lang="ts">
import { CircleCheck, CircleX, Info, TriangleAlert } from '@lucide/vue'
import type { Tone } from './types.ts'

const { tone = 'info' } = defineProps<{ tone?: Tone }>()
const ICONS = { neutral: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleX }
</script>

<template>
  <div class="notice" :data-tone="tone">
    <component :is="ICONS[tone]" class="icon toned" aria-hidden="true" />
    <div class="grow"><slot /></div>
    <div v-if="$slots.actions" class="row actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  gap: 7px;
  padding: 6px var(--gap);
  border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
  overflow-wrap: anywhere;
}
.icon {
  margin-top: 2px;
}
.actions {
  flex: none;
  align-self: flex-start;
  margin: -3px -4px -3px 0;
}
</style>
