<script setup lang="ts">
import { computed } from 'vue'
import type { AddressFormat } from '../../../engine/profile/medium-schema.ts'
import { FORMAT_HEADER } from '../../../engine/scsi/defect-lists.ts'
import { fieldOf } from '../../../engine/scsi/fields.ts'
import { FORMAT_SWITCHES, type FormatChoices, type Plan } from '../../../shared/api/defects.ts'
import CheckBox from '../../kit/CheckBox.vue'
import { words } from '../../kit/format.ts'
import SelectField from '../../kit/SelectField.vue'

/** Only what this drive's FORMAT UNIT has. `planned` gives the values that the user has not chosen. */
const props = defineProps<{ listFormats: readonly AddressFormat[]; planned: NonNullable<Plan['format']> }>()
const choices = defineModel<FormatChoices>({ required: true })
const offered = computed(() => FORMAT_SWITCHES.filter((name) => name in props.planned.switches))
</script>

<template>
  <div class="row wrap options">
    <SelectField
      v-if="listFormats.length > 0"
      :model-value="choices.listFormat ?? planned.listFormat"
      label="List format"
      label-at="left"
      :choices="listFormats.map((value) => ({ value, label: words(value) }))"
      @update:model-value="choices = { ...choices, listFormat: $event }"
    />
    <CheckBox
      v-for="name in offered"
      :key="name"
      :model-value="choices.switches[name] ?? planned.switches[name] ?? false"
      :label="`${fieldOf(FORMAT_HEADER, name).name}: ${fieldOf(FORMAT_HEADER, name).help}`"
      @update:model-value="choices = { ...choices, switches: { ...choices.switches, [name]: $event } }"
    />
  </div>
</template>

<style scoped>
.options {
  gap: 2px 16px;
}
</style>
