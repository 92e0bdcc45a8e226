<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{
  kind?: 'primary' | 'danger' | 'quiet'
  icon?: Component
  /** The name and tooltip of a button that shows only its icon. */
  label?: string
}>()
</script>

<template>
  <button type="button" class="button" :class="[kind, { square: !$slots.default }]" :aria-label="label" :title="label">
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 5px;
  height: var(--control-height);
  padding: 0 9px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  white-space: nowrap;
}
.button:hover:enabled {
  background: var(--hover);
}
.square {
  width: var(--control-height);
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
}
.quiet:not(.square) {
  padding: 0 6px;
}
.quiet.square {
  color: var(--muted);
}
.primary,
.danger {
  --fill: var(--accent);
  border-color: var(--fill);
  background: var(--fill);
  color: var(--on-accent);
  font-weight: 600;
  outline-offset: 1px;
}
.danger {
  --fill: var(--bad);
}
.button:is(.primary, .danger):hover:enabled {
  background: color-mix(in srgb, var(--fill) 86%, var(--text));
}
.button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
.button:disabled {
  opacity: 0.5;
  cursor: default;
}
</style>
