<script setup lang="ts">
import { computed } from 'vue'
import { code, toHex } from '../../../engine/bytes.ts'
import type { ModePageView } from '../../../engine/drive/drive-view.ts'
import { type Field, fieldEnd, isNumeric, type Layout, readField } from '../../../engine/scsi/fields.ts'
import FieldEditor from '../../kit/FieldEditor.vue'
import { spanText } from '../../kit/spans.ts'
import type { Span } from '../../kit/types.ts'
import { differs, isChangeable, pageFields } from './page-fields.ts'

const props = defineProps<{ page: ModePageView; layout: Layout; unlocked: boolean }>()
/** The page as the user would have it. */
const draft = defineModel<Uint8Array>({ required: true })
const lit = defineModel<Span>('lit')
const fields = computed(() => pageFields(props.layout, props.page))

function valueText(field: Field, bytes: Uint8Array): string {
  const own = bytes.subarray(field.byte, fieldEnd(field))
  if (isNumeric(field)) return String(readField(bytes, field))
  return field.kind === 'ascii' ? String.fromCharCode(...own).replace(/[^ -~]/g, '·') : toHex(own, ' ')
}

function changeableText(field: Field): string {
  if (!isChangeable(field, props.page)) return 'no'
  const mask = isNumeric(field) ? readField(props.page.changeable, field) : undefined
  return mask === undefined || mask === 2 ** field.bits - 1 ? 'yes' : code(mask)
}

const meaning = (field: Field): string | undefined =>
  (isNumeric(field) ? field.values?.[readField(draft.value, field)] : undefined) ?? field.help
</script>

<template>
  <table class="table" :aria-label="layout.name">
    <thead>
      <tr>
        <th>Field</th>
        <th>New</th>
        <th class="number">Current</th>
        <th class="number">Saved</th>
        <th class="number">Default</th>
        <th>Changeable</th>
      </tr>
    </thead>
    <tbody @mouseleave="lit = undefined">
      <tr
        v-for="field in fields"
        :key="field.key"
        :class="{ edited: differs(field, draft, page.current) }"
        @mouseenter="lit = field"
        @focusin="lit = field"
      >
        <th
          scope="row"
          class="name truncate"
          :title="[field.name, spanText(field), meaning(field)].filter(Boolean).join('\n')"
        >
          {{ field.name }} <span class="muted small">{{ meaning(field) }}</span>
        </th>
        <td class="new">
          <FieldEditor v-if="unlocked || isChangeable(field, page)" v-model="draft" :field hide-label />
        </td>
        <td class="number mono" :class="{ unusual: differs(field, page.current, page.default) }">
          {{ valueText(field, page.current) }}
        </td>
        <td class="number mono" :class="{ unusual: page.savable && differs(field, page.saved, page.default) }">
          {{ page.savable ? valueText(field, page.saved) : '–' }}
        </td>
        <td class="number mono muted">{{ valueText(field, page.default) }}</td>
        <td :class="{ muted: !isChangeable(field, page) }">{{ changeableText(field) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table tbody :is(th, td) {
  height: 27px;
  padding-block: 1px;
}
.name {
  width: 100%;
  max-width: 0;
}
.new {
  min-width: 96px;
}
.table .unusual {
  color: var(--accent);
  font-weight: 700;
}
tbody tr:hover {
  background: var(--raised);
}
tbody tr.edited {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
