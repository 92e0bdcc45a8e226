<script setup lang="ts">
import { X } from '@lucide/vue'
import PushButton from './PushButton.vue'

defineProps<{
  label: string
  /** From 0 to 1; left out while it is unknown. */
  fraction?: number
  /** Shows only the bar. */
  bare?: boolean
  cancel?: () => unknown
}>()
</script>

<template>
  <div class="row">
    <span v-if="!bare" class="truncate">{{ label }}</span>
    <progress class="grow" :value="fraction" :aria-label="label" />
    <span v-if="!bare && fraction !== undefined" class="muted small">{{ Math.floor(fraction * 100) }}%</span>
    <PushButton v-if="cancel" kind="quiet" :icon="X" :label="`Cancel: ${label}`" @click="cancel" />
  </div>
</template>

<style scoped>
progress {
  width: 80px;
  min-width: 40px;
  height: 4px;
  border: 0;
  border-radius: 2px;
  overflow: hidden;
  appearance: none;
  background: var(--line);
}
progress:indeterminate {
  background: linear-gradient(90deg, var(--line) 35%, var(--accent), var(--line) 65%) 0 0 / 200%;
  animation: sweep 1.4s linear infinite;
}
progress::-webkit-progress-bar {
  background: none;
}
progress::-webkit-progress-value {
  background: var(--accent);
}
progress::-moz-progress-bar {
  background: var(--accent);
}
@keyframes sweep {
  to {
    background-position: -200% 0;
  }
}
</style>
