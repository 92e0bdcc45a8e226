<script setup lang="ts">
import ToggleSwitch from '../../kit/ToggleSwitch.vue'

defineProps<{ label: string }>()
const on = defineModel<boolean>({ required: true })
</script>

<template>
  <div>
    <ToggleSwitch v-model="on" :label />
    <p v-if="$slots.default" class="under muted small"><slot /></p>
    <div v-if="on && $slots.settings" class="under settings"><slot name="settings" /></div>
  </div>
</template>

<style scoped>
.under {
  margin-left: 35px;
}
.settings {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(96px, 1fr));
  gap: 4px 6px;
  padding: 2px 0 4px;
}
</style>
