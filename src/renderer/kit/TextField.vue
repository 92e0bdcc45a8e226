<script setup lang="ts">
import FieldShell, { type FieldProps } from './FieldShell.vue'

defineProps<FieldProps & { placeholder?: string; mono?: boolean; rows?: number; maxLength?: number }>()
const text = defineModel<string>({ required: true })
</script>

<template>
  <FieldShell v-slot="{ control }" v-bind="{ label, labelAt, hint, error, width, disabled }">
    <textarea
      v-if="rows"
      v-model="text"
      v-bind="control"
      class="control"
      :class="{ mono }"
      :rows
      :placeholder
      :maxlength="maxLength"
      spellcheck="false"
    />
    <input
      v-else
      v-model="text"
      v-bind="control"
      class="control"
      :class="{ mono }"
      :placeholder
      :maxlength="maxLength"
      spellcheck="false"
      autocomplete="off"
    />
  </FieldShell>
</template>
