<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { code } from '../../engine/bytes.ts'
import type { Decoded, DecodedField } from '../../engine/scsi/decode/index.ts'
import { counted } from '../../engine/text/wording.ts'
import { useElementSize } from './element-size.ts'
import { sentence } from './format.ts'
import HexView from './HexView.vue'
import PushButton from './PushButton.vue'
import { byteSpan, overlaps, spanText } from './spans.ts'
import type { Mark, Span } from './types.ts'

/** A defect list can have thousands of sections, so they are shown a page at a time. */
const SECTIONS_A_PAGE = 60
const SIDE_BY_SIDE_WIDTH = 560

const props = defineProps<{ label: string; bytes: Uint8Array; decoded: Decoded; fault?: Span }>()

const root = useTemplateRef('root')
const list = useTemplateRef('list')
const { width, height } = useElementSize(root)
const lit = shallowRef<Span>()
const page = ref(0)

const structured = computed(() => props.decoded.sections.some(({ fields }) => fields.length > 0))
const stacked = computed(() => structured.value && width.value < SIDE_BY_SIDE_WIDTH)
const pages = computed(() => Math.ceil(props.decoded.sections.length / SECTIONS_A_PAGE))
const sections = computed(() =>
  props.decoded.sections.slice(page.value * SECTIONS_A_PAGE, (page.value + 1) * SECTIONS_A_PAGE),
)
const marks = computed((): Mark[] => [
  ...(props.fault ? [{ ...props.fault, tone: 'bad' as const }] : []),
  ...sections.value.flatMap(({ reserved }) =>
    reserved.map(({ byte }) => ({ ...byteSpan(byte), tone: 'warn' as const })),
  ),
])
watch(
  () => props.decoded,
  () => (page.value = 0),
)

async function light(span: Span | undefined): Promise<void> {
  lit.value = span
  await nextTick()
  list.value?.querySelector('.lit')?.scrollIntoView({ block: 'nearest' })
}

/** A byte lights the field that it is part of, or else all the small fields in it. */
function pointAt(byte: number | undefined): Promise<void> {
  if (byte === undefined) return light(undefined)
  const index = props.decoded.sections.findLastIndex(({ offset }) => offset <= byte)
  const within = props.decoded.sections.at(index)?.fields.filter((field) => overlaps(field, byteSpan(byte))) ?? []
  page.value = Math.floor(Math.max(index, 0) / SECTIONS_A_PAGE)
  return light(within.length === 1 ? within[0] : byteSpan(byte))
}

function step(by: number): Promise<void> {
  const fields = sections.value.flatMap((section) => section.fields)
  const from = fields.findIndex((field) => overlaps(field, lit.value))
  return light(fields[Math.min(Math.max(from + by, 0), fields.length - 1)])
}

const isQuiet = (field: DecodedField): boolean => field.value === 0 && field.meaning === undefined
</script>

<template>
  <div ref="root" class="decoded grow" :class="{ stacked, structured }">
    <div
      v-if="structured"
      ref="list"
      class="scroll fields"
      tabindex="0"
      role="group"
      :aria-label="`${label} as fields`"
      @mouseleave="lit = undefined"
      @blur="lit = undefined"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
    >
      <p v-for="note in decoded.notes" :key="note" class="note small toned" data-tone="warn">{{ sentence(note) }}</p>
      <div v-if="pages > 1" class="row note">
        <PushButton kind="quiet" :icon="ChevronLeft" label="Earlier entries" :disabled="page === 0" @click="page--" />
        <span class="muted small">Part {{ page + 1 }} of {{ pages }}</span>
        <PushButton
          kind="quiet"
          :icon="ChevronRight"
          label="Later entries"
          :disabled="page === pages - 1"
          @click="page++"
        />
      </div>
      <table>
        <tbody v-for="section in sections" :key="section.offset">
          <tr v-if="decoded.sections.length > 1" @mouseenter="lit = undefined">
            <th colspan="3" scope="rowgroup" class="title">
              {{ section.title }}
              <span v-if="section.fields.length === 0" class="muted">· {{ counted(section.length, 'byte') }}</span>
            </th>
          </tr>
          <tr
            v-for="field in section.fields"
            :key="field.key"
            :class="{ lit: overlaps(field, lit), muted: isQuiet(field) }"
            :data-tone="overlaps(field, fault) ? 'bad' : undefined"
            :title="[spanText(field), field.help].filter(Boolean).join(': ')"
            @mouseenter="lit = field"
          >
            <td class="place mono muted">{{ field.byte }}{{ field.bits < 8 ? `.${field.bit}` : '' }}</td>
            <th scope="row">{{ field.name }}</th>
            <td class="value">
              <span class="mono">{{ field.text }}</span> {{ field.meaning }}
            </td>
          </tr>
          <tr
            v-for="{ byte, mask } in section.reserved"
            :key="byte"
            :class="{ lit: overlaps(byteSpan(byte), lit) }"
            data-tone="warn"
            @mouseenter="lit = byteSpan(byte)"
          >
            <td class="place mono">{{ byte }}</td>
            <th scope="row">Reserved bits set</th>
            <td class="value mono">{{ code(mask) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <div class="bytes">
      <HexView
        :label="`${label} in hex`"
        :bytes
        :lit
        :marks
        :hex-only="stacked"
        :max-rows="stacked ? (height < 220 ? 2 : 4) : undefined"
        @point="pointAt"
      />
    </div>
  </div>
</template>

<style scoped>
.decoded,
.bytes {
  display: flex;
  min-height: 0;
}
.bytes {
  flex: 1;
  flex-direction: column;
  min-width: 0;
  padding: 3px 0;
}
.structured .bytes {
  flex: 0 0 max(294px, 40%);
  border-left: 1px solid var(--line);
  background: var(--raised);
}
.stacked {
  flex-direction: column;
}
.stacked .bytes {
  flex: none;
  border-top: 1px solid var(--line);
  border-left: 0;
}
.note {
  padding: 3px var(--gap);
}
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 1px 0 1px var(--gap);
  font-weight: inherit;
  text-align: left;
  vertical-align: baseline;
}
.title {
  padding-top: 6px;
  border-bottom: 1px solid var(--line);
  font-weight: 600;
}
.place {
  width: 1px;
  font-size: 10.5px;
}
th[scope='row'] {
  width: 44%;
}
.value {
  padding-right: var(--gap);
  overflow-wrap: anywhere;
}
.value .mono {
  white-space: pre-wrap;
}
tr[data-tone] {
  background: var(--tone-soft);
  box-shadow: inset 2px 0 var(--tone);
  color: var(--tone);
}
tr.lit {
  background: var(--lit);
  color: var(--text);
}
</style>
