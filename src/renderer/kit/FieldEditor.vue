<script setup lang="ts">
import { computed } from 'vue'
import { type Field, fieldEnd, readField } from '../../engine/scsi/fields.ts'
import CheckBox from './CheckBox.vue'
import { withValue } from './edit-bytes.ts'
import HexField from './HexField.vue'
import NumberField from './NumberField.vue'
import TextField from './TextField.vue'

const props = defineProps<{ field: Field; disabled?: boolean; hideLabel?: boolean }>()
/** The whole structure that the field is part of. An edit gives a changed copy, lengthened if it ends before the field. */
const bytes = defineModel<Uint8Array>({ required: true })

const length = computed(() => props.field.bits / 8)
const own = computed(() => bytes.value.subarray(props.field.byte, fieldEnd(props.field)))
const number = computed(() => readField(bytes.value, props.field))
const shared = computed(() => ({
  label: props.field.name,
  labelAt: props.hideLabel ? ('hidden' as const) : undefined,
  disabled: props.disabled,
}))

function set(value: number | boolean | string | Uint8Array): void {
  bytes.value = withValue(bytes.value, props.field, value)
}
</script>

<template>
  <CheckBox
    v-if="field.kind === 'flag'"
    :label="field.name"
    :hide-label
    :disabled
    :model-value="number === 1"
    @update:model-value="set"
  />
  <NumberField
    v-else-if="field.kind === 'number'"
    v-bind="shared"
    :max="2 ** field.bits - 1"
    :hex="/\bcode\b/i.test(field.name)"
    :model-value="number"
    @update:model-value="set"
  />
  <TextField
    v-else-if="field.kind === 'ascii'"
    v-bind="shared"
    mono
    :max-length="length"
    :model-value="String.fromCharCode(...own).replace(/[ \0]+$/, '')"
    @change="set(($event.target as HTMLInputElement).value)"
  />
  <HexField
    v-else
    v-bind="shared"
    :min-length="length"
    :max-length="length"
    :model-value="own"
    @update:model-value="set"
  />
</template>
