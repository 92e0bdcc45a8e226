<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ title: string; icon?: Component }>()
</script>

<template>
  <div class="empty">
    <component :is="icon" v-if="icon" class="icon muted" aria-hidden="true" />
    <strong>{{ title }}</strong>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row wrap actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 4px;
  padding: 12px;
  text-align: center;
}
.empty svg.icon {
  width: 22px;
  height: 22px;
  stroke-width: 1.5;
}
p {
  max-width: 52ch;
}
.actions {
  justify-content: center;
  margin-top: 6px;
}
</style>
