<script setup lang="ts">
import { computed, useId } from 'vue'

export interface FieldProps {
  label: string
  /** Where the label goes: above the control by default. A hidden one is still read out. */
  labelAt?: 'left' | 'hidden'
  hint?: string
  error?: string
  /** The control's width, such as `80px`. By default it fills its place. */
  width?: string
  disabled?: boolean
}

const props = defineProps<FieldProps>()
const id = useId()
const control = computed(() => ({
  id,
  disabled: props.disabled,
  style: { width: props.width },
  'aria-invalid': props.error ? true : undefined,
  'aria-describedby': props.error || props.hint ? `${id}-note` : undefined,
}))
</script>

<template>
  <div class="field" :class="labelAt">
    <label :for="id" :class="labelAt === 'hidden' ? 'visually-hidden' : 'muted small'">{{ label }}</label>
    <slot :control="control" />
    <p v-if="error" :id="`${id}-note`" class="note mistake small toned" data-tone="bad" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="note small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  align-items: center;
  gap: 2px 5px;
  min-width: 0;
}
.left {
  grid-template-columns: auto minmax(0, 1fr);
}
label {
  white-space: nowrap;
}
/* A message wraps under its control and never widens it. */
.note {
  grid-column: 1 / -1;
  width: 0;
  min-width: 100%;
  overflow-wrap: anywhere;
}
/* Half-typed text is often wrong for a moment, so a mistake waits before it takes up room. */
.mistake {
  animation: wait 450ms step-end;
}
@keyframes wait {
  from {
    position: absolute;
    opacity: 0;
  }
}
</style>
