<script setup lang="ts">
import { computed } from 'vue'
import { code } from '../../engine/bytes.ts'
import { type Field, readField } from '../../engine/scsi/fields.ts'
import { withValue } from './edit-bytes.ts'
import FieldEditor from './FieldEditor.vue'
import SelectField from './SelectField.vue'
import { overlaps, spanText } from './spans.ts'
import type { Choice, Span } from './types.ts'

const props = defineProps<{ fields: readonly Field[]; fault?: Span }>()
const bytes = defineModel<Uint8Array>({ required: true })
const lit = defineModel<Span>('lit')

/** Flags are small, so they share a line below the other fields. */
const lines = computed(() =>
  [props.fields.filter(({ kind }) => kind !== 'flag'), props.fields.filter(({ kind }) => kind === 'flag')].filter(
    (line) => line.length > 0,
  ),
)

const hasNames = (field: Field): boolean => field.kind === 'number' && field.values !== undefined && field.bits <= 8

function namedValues(field: Field): Choice<number>[] {
  const named = Object.entries(field.values ?? {}).map(([value, label]) => ({ value: Number(value), label }))
  const value = readField(bytes.value, field)
  return field.values?.[value] === undefined ? [...named, { value, label: `Other (${code(value)})` }] : named
}
</script>

<template>
  <div class="form" @mouseleave="lit = undefined" @focusout="lit = undefined">
    <div v-for="(line, index) in lines" :key="index" class="line">
      <div
        v-for="field in line"
        :key="`${field.key} ${field.byte}`"
        class="item"
        :class="[field.kind, { lit: overlaps(field, lit), named: hasNames(field) }]"
        :data-tone="overlaps(field, fault) ? 'bad' : undefined"
        :title="[spanText(field), field.help].filter(Boolean).join(': ')"
        @mouseenter="lit = field"
        @focusin="lit = field"
      >
        <FieldEditor v-model="bytes" :field class="editor" />
        <SelectField
          v-if="hasNames(field)"
          class="names"
          :label="`${field.name} by name`"
          label-at="hidden"
          :choices="namedValues(field)"
          :model-value="readField(bytes, field)"
          @update:model-value="bytes = withValue(bytes, field, $event)"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.form {
  flex: none;
  margin: 0 -4px;
}
.line {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
}
.item {
  display: flex;
  align-items: start;
  gap: 4px;
  max-width: 100%;
  padding: 1px 4px 3px;
  border-radius: var(--radius);
}
.flag {
  padding: 0 8px 0 4px;
}
/* A field is as wide as its label, and the control fills that. */
.number .editor {
  min-width: 84px;
}
.number .editor :deep(input) {
  width: 0;
  min-width: 100%;
}
.number.named .editor {
  min-width: 40px;
}
.number .editor:has([aria-invalid]) {
  min-width: 120px;
}
.names {
  max-width: 170px;
  margin-top: 17.4px;
}
.ascii,
.bytes {
  flex: 1 1 220px;
}
:is(.ascii, .bytes) .editor {
  flex: 1;
}
.item[data-tone] {
  background: var(--tone-soft);
  box-shadow: inset 0 -2px var(--tone);
}
.item.lit {
  background: var(--lit);
}
</style>
