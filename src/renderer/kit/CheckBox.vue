<script setup lang="ts">
defineProps<{ label: string; hideLabel?: boolean; disabled?: boolean }>()
const checked = defineModel<boolean>({ required: true })
</script>

<template>
  <label class="check" :class="{ muted: disabled }">
    <input v-model="checked" type="checkbox" :disabled />
    <span :class="{ 'visually-hidden': hideLabel }">{{ label }}</span>
  </label>
</template>

<style scoped>
.check {
  position: relative;
  display: inline-flex;
  align-items: center;
  gap: 6px;
  min-height: var(--control-height);
}
input {
  flex: none;
  margin: 0;
  outline-offset: 1px;
}
</style>
