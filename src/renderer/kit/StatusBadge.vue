<script setup lang="ts">
import type { Tone } from './types.ts'

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>()
</script>

<template>
  <span class="badge" :data-tone="tone"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-block;
  flex: none;
  padding: 0 5px;
  border-radius: 3px;
  background: var(--tone-soft);
  color: var(--tone);
  font: 600 var(--small-size) / 17px var(--font);
  white-space: nowrap;
}
</style>
