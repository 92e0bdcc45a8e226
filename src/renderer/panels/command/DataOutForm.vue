<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import type { FormPart } from '../../../engine/scsi/data-forms.ts'
import type { Field } from '../../../engine/scsi/fields.ts'
import DropMenu from '../../kit/DropMenu.vue'
import LayoutForm from '../../kit/LayoutForm.vue'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import SelectField from '../../kit/SelectField.vue'
import { useComposer } from './composer.ts'

const composer = useComposer()
const { data } = composer

const parts = computed(() =>
  (data.form?.parts ?? []).map((part, index) => ({ ...part, index, occurrences: data.filled[index] })),
)
const absent = computed(() =>
  parts.value.filter(({ occurs, occurrences }) => occurs === 'optional' && occurrences.length === 0),
)
const editable = ({ layout, automatic }: FormPart): Field[] =>
  layout.fields.filter(({ key }) => !automatic.includes(key))

function fill(index: number, occurrences: readonly Uint8Array[]): void {
  data.fill(index, occurrences)
  composer.announceData()
}

function chooseForm(name: string | undefined): void {
  data.formName = name
  composer.announceData()
}
</script>

<template>
  <SelectField
    v-if="data.forms.length > 1"
    label="Page"
    :choices="data.forms.map(({ name }) => ({ value: name, label: name }))"
    :model-value="data.form?.name"
    @update:model-value="chooseForm"
  />
  <template v-for="part in parts" :key="`${data.form?.name} ${part.index}`">
    <template v-for="(bytes, turn) in part.occurrences" :key="turn">
      <PanelSection
        v-if="part.occurs !== 'once' || editable(part).length > 0"
        :title="part.occurs === 'repeated' ? `${part.layout.name} ${turn + 1}` : part.layout.name"
      >
        <template v-if="part.occurs !== 'once'" #actions>
          <PushButton
            kind="quiet"
            :icon="X"
            :label="`Remove ${part.layout.name}`"
            @click="fill(part.index, part.occurrences.toSpliced(turn, 1))"
          />
        </template>
        <LayoutForm
          :fields="editable(part)"
          :model-value="bytes"
          @update:model-value="fill(part.index, part.occurrences.with(turn, $event))"
        />
      </PanelSection>
    </template>
    <div v-if="part.occurs === 'repeated'">
      <PushButton :icon="Plus" @click="fill(part.index, [...part.occurrences, part.initial])"
        >Add {{ part.layout.name.toLowerCase() }}</PushButton
      >
    </div>
  </template>
  <div v-if="absent.length > 0">
    <DropMenu
      :entries="absent.map(({ layout, index, initial }) => ({ label: layout.name, run: () => fill(index, [initial]) }))"
    >
      <PushButton :icon="Plus">Add to the list</PushButton>
    </DropMenu>
  </div>
</template>
