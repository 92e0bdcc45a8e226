<script setup lang="ts">
import { MAX_TRACE_BLOCKS } from '../../../engine/replay/trace.ts'
import { type Accesses, MAX_COMMANDS } from '../../../engine/workload/plans.ts'
import { sizeText } from '../../kit/format.ts'
import NumberField from '../../kit/NumberField.vue'

type Options = Omit<Accesses, 'kind'>

defineProps<{ blocks: number; blockSize: number; deepest: number }>()
const options = defineModel<Options>({ required: true })

function bound<Key extends keyof Options>(
  key: Key,
): { modelValue: Options[Key]; 'onUpdate:modelValue': (value: Options[Key]) => void } {
  return {
    modelValue: options.value[key],
    'onUpdate:modelValue': (value) => (options.value = { ...options.value, [key]: value }),
  }
}
</script>

<template>
  <div class="form-grid fields">
    <NumberField v-bind="bound('count')" label="Commands" :min="1" :max="MAX_COMMANDS" />
    <NumberField
      v-bind="bound('blocks')"
      label="Blocks each"
      :min="1"
      :max="MAX_TRACE_BLOCKS"
      :hint="sizeText(options.blocks * blockSize)"
    />
    <NumberField v-bind="bound('writePercent')" label="Writes (%)" :max="100" hint="The rest are reads" />
    <NumberField
      v-bind="bound('depth')"
      label="Queue depth"
      :min="1"
      :max="deepest"
      :disabled="deepest === 1"
      :hint="deepest === 1 ? 'No tagged queuing' : `Up to ${deepest}, tagged`"
    />
    <NumberField v-bind="bound('firstBlock')" label="First block" :max="blocks - 1" />
    <NumberField
      v-bind="bound('lastBlock')"
      label="Last block"
      optional
      :max="blocks - 1"
      :placeholder="String(blocks - 1)"
    />
    <NumberField v-bind="bound('seed')" label="Seed" :max="0xffffffff" />
  </div>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(4, 1fr);
}
</style>
