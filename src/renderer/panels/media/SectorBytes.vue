<script setup lang="ts">
import { computed, ref } from 'vue'
import { toHex } from '../../../engine/bytes.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { Decoding, SectorContent, SectorView } from '../../../shared/api/media.ts'
import HexView from '../../kit/HexView.vue'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import { byteSpan } from '../../kit/spans.ts'
import type { Mark } from '../../kit/types.ts'
import { differences } from './differences.ts'

export type Field = 'data' | 'check'

export interface Cursor {
  field: Field
  byte: number
}

const props = defineProps<{ sector: SectorView; content: SectorContent; read?: Decoding['read'] }>()
const emit = defineEmits<{ edit: [field: Field, bytes: Uint8Array] }>()
const cursor = defineModel<Cursor>('cursor', { required: true })

const STAGES = [
  { value: 'stored', label: 'Stored', key: 'Marked: edited and not written' },
  { value: 'raw', label: 'As read', key: 'Marked: changed by damage' },
  { value: 'decoded', label: 'Decoded', key: 'Marked: mended by the ECC' },
] as const
const stage = ref<(typeof STAGES)[number]['value']>('stored')

/** Each stage is marked where it differs from the one before. */
function shown(field: Field): { bytes: Uint8Array; marks: Mark[] } {
  const { sector, content, read } = props
  if (stage.value === 'stored' || !read) {
    return { bytes: content[field], marks: differences(content[field], sector.stored[field], 'warn') }
  }
  const [raw, decoded] = field === 'data' ? [read.raw, read.data] : [read.check, read.correctedCheck]
  if (stage.value === 'raw') return { bytes: raw, marks: differences(raw, content[field], 'bad') }
  return { bytes: decoded, marks: differences(decoded, raw, 'good') }
}

const fields = computed(() => ({ data: shown('data'), check: shown('check') }))
const marked = computed(() => fields.value.data.marks.length + fields.value.check.marks.length > 0)

function bound(field: Field): Omit<InstanceType<typeof HexView>['$props'], 'label'> {
  const byte = cursor.value.field === field ? cursor.value.byte : undefined
  return {
    ...fields.value[field],
    editable: stage.value === 'stored',
    lit: byte === undefined ? undefined : byteSpan(byte),
    'onUpdate:bytes': (bytes) => emit('edit', field, bytes),
  }
}

const places = ref({ data: 0, check: 0, [cursor.value.field]: cursor.value.byte })
function moveTo(field: Field, byte: number): void {
  places.value[field] = byte
  cursor.value = { field, byte }
}
</script>

<template>
  <div class="bytes grow">
    <div class="toolbar">
      <SegmentedControl v-model="stage" label="Stage of reading" :choices="STAGES" />
      <span class="grow truncate small muted">{{
        marked
          ? STAGES.find(({ value }) => value === stage)?.key
          : stage === 'stored'
            ? 'Type or paste hex to edit'
            : 'No different from the stage before'
      }}</span>
      <span v-if="sector.header" class="small muted"
        >ID field <span class="mono">{{ toHex(sector.header, ' ') }}</span></span
      >
    </div>
    <template v-for="field in ['data', 'check'] as const" :key="field">
      <h3 v-if="field === 'check'" class="caption">{{ counted(content.check.length, 'check byte') }}</h3>
      <HexView
        v-bind="bound(field)"
        :label="field === 'data' ? 'Data field' : 'Check bytes'"
        :max-rows="field === 'check' ? 3 : undefined"
        :cursor="Math.min(places[field], content[field].length - 1)"
        @update:cursor="moveTo(field, $event)"
        @focus="moveTo(field, places[field])"
      />
    </template>
  </div>
</template>

<style scoped>
.bytes {
  display: flex;
  flex-direction: column;
  padding-bottom: 3px;
}
.caption {
  padding: 3px var(--gap) 1px;
  border-top: 1px solid var(--line);
}
</style>
