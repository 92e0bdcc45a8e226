<script setup lang="ts" generic="Value">
import { computed } from 'vue'
import FieldShell, { type FieldProps } from './FieldShell.vue'
import type { Choice } from './types.ts'

const props = defineProps<FieldProps & { choices: readonly Choice<Value>[] }>()
const value = defineModel<Value>({ required: true })
const groups = computed(() => Map.groupBy(props.choices, (choice) => choice.group))
</script>

<template>
  <FieldShell v-slot="{ control }" v-bind="{ label, labelAt, hint, error, width, disabled }">
    <select v-model="value" v-bind="control" class="control">
      <template v-for="[group, members] in groups" :key="group">
        <optgroup v-if="group" :label="group">
          <option v-for="(choice, index) in members" :key="index" :value="choice.value" :disabled="choice.disabled">
            {{ choice.label }}
          </option>
        </optgroup>
        <template v-else>
          <option v-for="(choice, index) in members" :key="index" :value="choice.value" :disabled="choice.disabled">
            {{ choice.label }}
          </option>
        </template>
      </template>
    </select>
  </FieldShell>
</template>

<style scoped>
select {
  padding: 0 2px;
  text-overflow: ellipsis;
}
</style>
