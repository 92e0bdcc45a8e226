<script setup lang="ts" generic="Value">
import { useId } from 'vue'
import type { Choice } from './types.ts'

defineProps<{ label: string; choices: readonly Choice<Value>[] }>()
const value = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice.label">
      <input v-model="value" type="radio" :name :value="choice.value" :disabled="choice.disabled" />
      {{ choice.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control-height);
  padding: 1px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--input);
}
label {
  position: relative;
  display: flex;
  align-items: center;
  padding: 0 8px;
  border-radius: 2px;
  color: var(--muted);
  white-space: nowrap;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  appearance: none;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
  color: var(--text);
}
label:has(:disabled) {
  opacity: 0.5;
}
</style>
