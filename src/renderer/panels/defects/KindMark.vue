<script setup lang="ts">
import { MARKS } from './map/marks.ts'
import type { Kind } from './rows.ts'

defineProps<{ kind: Kind; hollow?: boolean }>()
</script>

<template>
  <svg viewBox="-6 -6 12 12" aria-hidden="true" :style="{ color: `var(${MARKS[kind].colour})` }">
    <path
      :d="MARKS[kind].outline"
      :fill="hollow ? 'none' : 'currentColor'"
      :stroke="hollow ? 'currentColor' : 'none'"
    />
  </svg>
</template>

<style scoped>
svg {
  display: inline-block;
  flex: none;
  width: 12px;
  height: 12px;
  vertical-align: -2px;
}
</style>
