<script setup lang="ts">
import { computed } from 'vue'
import { findField } from '../../../engine/scsi/fields.ts'
import { counted } from '../../../engine/text/wording.ts'
import { spliced } from '../../kit/edit-bytes.ts'
import FileDrop from '../../kit/FileDrop.vue'
import HexField from '../../kit/HexField.vue'
import HexView from '../../kit/HexView.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import NumberField from '../../kit/NumberField.vue'
import PushButton from '../../kit/PushButton.vue'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import SelectField from '../../kit/SelectField.vue'
import { useComposer } from './composer.ts'
import { refuseOversize, type Source } from './data-out.ts'
import DataOutForm from './DataOutForm.vue'
import { type Pattern, PATTERN_KINDS } from './patterns.ts'

/** More than this is neither worked out for a preview nor spelt out as text. */
const LONGEST_SHOWN = 65_536

const composer = useComposer()
const { data } = composer

const sources = computed(() => [
  { value: 'form' as const, label: 'Form', disabled: data.forms.length === 0 },
  { value: 'pattern' as const, label: 'Pattern' },
  { value: 'hex' as const, label: 'Hex' },
  { value: 'file' as const, label: 'File' },
])
const preview = computed(() => data.bytes(data.source === 'pattern' ? LONGEST_SHOWN : undefined))
const switchedOffBy = computed(() => {
  const key = composer.layout.transfer?.when
  return key !== undefined && data.wanted === 0 ? findField(composer.layout, key)?.name : undefined
})
const mismatched = computed(() => composer.command && data.wanted !== undefined && data.wanted !== data.length)

function choose(source: Source): void {
  // Hex starts from what the form or the pattern gave, which is the quick way to almost-right data.
  if (source === 'hex' && data.length > 0 && data.length <= LONGEST_SHOWN) data.typed = data.bytes()
  data.chosenSource = source
}

function type(bytes: Uint8Array): void {
  data.typed = bytes
  data.chosenSource = 'hex'
  composer.announceData()
}

function changePattern(changes: Partial<Pattern>): void {
  data.pattern = { ...data.pattern, ...changes }
}

async function read(file: File): Promise<void> {
  refuseOversize(file.size)
  data.file = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
  composer.announceData()
}
</script>

<template>
  <div class="stack padded" :class="{ scroll: data.source === 'form' }">
    <SegmentedControl
      label="Source of the data"
      :choices="sources"
      :model-value="data.source"
      @update:model-value="choose"
    />
    <NoticeBox v-if="switchedOffBy" tone="neutral"
      >The drive takes no data until {{ switchedOffBy }} is set in the CDB.</NoticeBox
    >
    <NoticeBox v-else-if="mismatched" tone="warn">
      The CDB announces {{ counted(data.wanted ?? 0, 'byte') }}; this is {{ counted(data.length, 'byte') }}.
      <template v-if="composer.layout.transfer?.field" #actions
        ><PushButton @click="composer.announceData">Fit the CDB</PushButton></template
      >
    </NoticeBox>

    <DataOutForm v-if="data.source === 'form'" />
    <div v-else-if="data.source === 'pattern'" class="form-grid">
      <SelectField
        label="Pattern"
        :choices="PATTERN_KINDS"
        hint="As long as the CDB says."
        :model-value="data.pattern.kind"
        @update:model-value="changePattern({ kind: $event })"
      />
      <HexField
        v-if="data.pattern.kind === 'repeat'"
        label="Bytes to repeat"
        hint="Hex, or 'text' in quotes."
        :min-length="1"
        :model-value="data.pattern.unit"
        @update:model-value="changePattern({ unit: $event })"
      />
      <NumberField
        v-if="data.pattern.kind === 'random'"
        label="Seed"
        :model-value="data.pattern.seed"
        @update:model-value="changePattern({ seed: $event })"
      />
    </div>
    <FileDrop
      v-else-if="data.source === 'file'"
      :label="data.file?.name ?? 'Choose or drop a file to send'"
      @file="read"
    />
    <HexField
      v-else-if="data.typed.length <= LONGEST_SHOWN"
      label="Data in hex"
      label-at="hidden"
      placeholder="00 1f, 0x00,0x1f, a dump, a5*512 or 'text'"
      :rows="3"
      :model-value="data.typed"
      @update:model-value="type"
    />
  </div>
  <div v-if="preview.length > 0" class="preview" :class="{ grow: data.source !== 'form' }">
    <HexView
      label="Data out, editable"
      editable
      :bytes="preview"
      :max-rows="data.source === 'form' ? 3 : undefined"
      @update:bytes="type(spliced(data.bytes(), 0, preview.length, $event))"
    />
  </div>
</template>

<style scoped>
.preview {
  display: flex;
  flex-direction: column;
  padding: 3px 0;
  border-top: 1px solid var(--line);
  background: var(--raised);
}
</style>
