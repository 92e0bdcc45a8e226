<script setup lang="ts">
import type { Fact } from './types.ts'

defineProps<{ facts: readonly Fact[] }>()
</script>

<template>
  <dl>
    <template v-for="(fact, index) in facts" :key="index">
      <dt class="muted">{{ fact.name }}</dt>
      <dd :class="{ mono: fact.mono }">{{ fact.value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(50%) minmax(0, 1fr);
  align-items: baseline;
  gap: 2px 12px;
}
dd {
  overflow-wrap: anywhere;
}
</style>
