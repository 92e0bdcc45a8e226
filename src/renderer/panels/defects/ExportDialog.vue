<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DefectForm } from '../../../shared/media-files.ts'
import { client } from '../../client.ts'
import { saveFile } from '../../kit/files.ts'
import { grouped } from '../../kit/format.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import SelectField from '../../kit/SelectField.vue'
import type { Choice } from '../../kit/types.ts'
import { editorOf } from './editor.ts'
import { driveNow } from './host.ts'
import { defectOf, type Row } from './rows.ts'

const props = defineProps<{ drive: number; selected?: readonly Row[] }>()

const FILES = {
  csv: { name: 'CSV', extensions: ['csv'] },
  raw: { name: 'Raw READ DEFECT DATA', extensions: ['bin'] },
}
const FORMATS = (['csv', 'raw'] as const).map((value) => ({ value, label: FILES[value].name }))

const all = editorOf(props.drive).rows.value.filter(({ pending }) => pending !== 'remove')
const scopes = [
  { name: 'P and G lists', rows: all.filter(({ kind }) => kind !== 'damage') },
  { name: 'P list', rows: all.filter(({ kind }) => kind === 'primary') },
  { name: 'G list', rows: all.filter(({ kind }) => kind === 'grown') },
  { name: 'Damage that is not mapped out', rows: all.filter(({ kind, mappedOut }) => kind === 'damage' && !mappedOut) },
  ...(props.selected?.length ? [{ name: 'Selected rows', rows: props.selected }] : []),
]
const scope = ref(0)
const rows = computed(() => scopes[scope.value].rows)
const format = ref<keyof typeof FILES>('csv')
const wanted = ref<DefectForm>('sector')

// A place that is mapped out has no block, and one in the gap has no sector.
const forms = computed((): Choice<DefectForm>[] => [
  { value: 'bfi', label: 'Bytes from index' },
  {
    value: 'sector',
    label: 'Sector',
    disabled: rows.value.some((row) => row.sector === undefined && row.bytesFromIndex !== undefined),
  },
  { value: 'block', label: 'Block', disabled: rows.value.some(({ block }) => block === undefined) },
])
const form = computed({
  get: () => forms.value.find(({ value, disabled }) => value === wanted.value && !disabled)?.value ?? 'bfi',
  set: (value) => (wanted.value = value),
})

async function submit(): Promise<void> {
  const { drive } = props
  const entries = rows.value.map((row) => ({
    defect: defectOf(row),
    list: row.kind === 'damage' ? undefined : row.kind,
  }))
  const filter = FILES[format.value]
  await saveFile(`${driveNow(drive).model}-defects.${filter.extensions[0]}`, filter, (file) =>
    client.call('defects.write', { drive, file, format: format.value, form: form.value, entries }),
  )
}
</script>

<template>
  <ModalDialog title="Export defects" action="Export" :submit>
    <SelectField
      v-model="scope"
      label="What"
      :choices="scopes.map(({ name, rows }, value) => ({ value, label: `${name} (${grouped(rows.length)})` }))"
      :hint="rows.some(({ pending }) => pending) ? 'With the pending changes' : undefined"
    />
    <SelectField v-model="format" label="File" :choices="FORMATS" />
    <SelectField
      v-model="form"
      label="Form"
      :choices="forms"
      hint="A form is offered when every entry has it. What is mapped out has no block."
    />
  </ModalDialog>
</template>
