<script setup lang="ts">
import { SwitchRoot, SwitchThumb } from 'reka-ui'

defineProps<{ label: string; hideLabel?: boolean; disabled?: boolean }>()
const on = defineModel<boolean>({ required: true })
</script>

<template>
  <label class="switch">
    <SwitchRoot v-model="on" class="track" :aria-label="label" :disabled><SwitchThumb class="thumb" /></SwitchRoot>
    <span v-if="!hideLabel">{{ label }}</span>
  </label>
</template>

<style scoped>
.switch {
  display: inline-flex;
  align-items: center;
  gap: 7px;
  min-height: var(--control-height);
}
.switch :deep(.track) {
  flex: none;
  width: 28px;
  height: 16px;
  padding: 2px;
  border: 1px solid var(--muted);
  border-radius: 8px;
  outline-offset: 1px;
}
.switch :deep(.track[data-state='checked']) {
  border-color: var(--accent);
  background: var(--accent);
}
.switch :deep(.track:disabled) {
  opacity: 0.5;
}
.thumb {
  display: block;
  width: 10px;
  height: 10px;
  border-radius: 50%;
  background: var(--muted);
  transition: translate 80ms;
}
.thumb[data-state='checked'] {
  background: var(--on-accent);
  translate: 12px;
}
</style>
