<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, watch } from 'vue'
import { InputError } from '../../../engine/errors.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { ListReading } from '../../../shared/api/defects.ts'
import type { FileHandle } from '../../../shared/files.ts'
import type { DefectForm } from '../../../shared/media-files.ts'
import { client } from '../../client.ts'
import FileDrop from '../../kit/FileDrop.vue'
import { acceptFile } from '../../kit/files.ts'
import { capitalised, sentence } from '../../kit/format.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import SelectField from '../../kit/SelectField.vue'
import TextField from '../../kit/TextField.vue'
import { toast } from '../../kit/toasts.ts'
import type { Choice } from '../../kit/types.ts'
import { useQuery } from '../../stores/query.ts'
import { editorOf } from './editor.ts'
import { flawOf, type Kind, placeText } from './rows.ts'

const props = defineProps<{ drive: number; pasted?: string; dropped?: File }>()

const FORM_LABELS = { block: 'Blocks', sector: 'Sectors', bfi: 'Bytes from index' }
const EXAMPLE = 'CYL  HD  BFI\n120   3  9840\n771   0  1204'

const text = ref(props.pasted ?? '')
const file = shallowRef<FileHandle>()
const form = ref<DefectForm>()
const question = shallowRef<Extract<ListReading, { question: string }>>()
const chosen = ref<Kind | 'as-stated'>()

async function take(picked: File): Promise<void> {
  file.value = await acceptFile(picked)
}
onMounted(() => props.dropped && take(props.dropped))
// An answer holds only for the list that was asked about.
watch([text, file], () => (form.value = question.value = undefined), { flush: 'sync' })

async function read(): Promise<ListReading | undefined> {
  if (!file.value && text.value.trim() === '') return undefined
  const source = file.value ? { file: file.value.ticket } : { text: text.value }
  const reading = await client.call('defects.read', { drive: props.drive, source, as: form.value })
  if ('question' in reading) question.value = reading
  return reading
}

const { data, error } = useQuery(() => [text.value, file.value, form.value], read)
const listing = computed(() => (!error.value && data.value && 'entries' in data.value ? data.value : undefined))
const sample = useQuery(
  () => listing.value,
  () => {
    const defects = listing.value?.entries.slice(0, 1).map(({ defect }) => defect) ?? []
    return client.call('defects.describe', { drive: props.drive, defects })
  },
)
const first = computed(() => sample.data.value?.at(0))
const statesLists = computed(() => listing.value?.entries.some(({ list }) => list) ?? false)
const targets = computed((): Choice<Kind | 'as-stated'>[] => [
  ...(statesLists.value ? [{ value: 'as-stated' as const, label: 'The list that the file names for each' }] : []),
  { value: 'grown', label: 'The G list' },
  { value: 'primary', label: 'The P list' },
  { value: 'damage', label: 'Unrecoverable damage, which the drive is not told of' },
])
const target = computed({
  get: () => (targets.value.find(({ value }) => value === chosen.value) ?? targets.value[0]).value,
  set: (value) => (chosen.value = value),
})

async function submit(): Promise<void> {
  const reading = await read()
  if (!reading || !('entries' in reading)) throw new InputError('Give a list, and say what its numbers are.')
  const { entries } = reading
  const into = target.value
  const edit =
    into === 'damage'
      ? { inject: entries.map(({ defect }) => flawOf({ ...defect, fault: { kind: 'unrecoverable' } })) }
      : { add: entries.map(({ defect, list = 'grown' }) => ({ defect, list: into === 'as-stated' ? list : into })) }
  const added = await editorOf(props.drive).edit('Import a list', edit)
  const repeats = entries.length - added
  toast(`Imported ${counted(added, 'defect')}${repeats > 0 ? `, and left out ${counted(repeats, 'repeat')}` : ''}`)
}
</script>

<template>
  <ModalDialog title="Import a defect list" action="Import" width="560px" :disabled="!listing?.entries.length" :submit>
    <div class="row">
      <div class="grow"><FileDrop :label="file?.name ?? 'Choose or drop a file'" @file="take" /></div>
      <PushButton v-if="file" @click="file = undefined">Paste instead</PushButton>
    </div>
    <TextField
      v-if="!file"
      v-model="text"
      label="Or paste or type the list"
      mono
      :rows="7"
      :placeholder="EXAMPLE"
      hint="CSV, a drive's label, block numbers, raw READ DEFECT DATA, or the output of sginfo, camcontrol or Sun format"
    />
    <NoticeBox v-if="question" :tone="form ? 'neutral' : 'warn'">
      <p class="question">{{ sentence(capitalised(question.question)) }}</p>
      <SegmentedControl
        v-model="form"
        label="What the numbers are"
        :choices="question.choices.map((value) => ({ value, label: FORM_LABELS[value] }))"
      />
    </NoticeBox>
    <NoticeBox v-if="error" tone="bad" role="alert">{{ sentence(error) }}</NoticeBox>
    <template v-if="listing">
      <NoticeBox :tone="listing.entries.length > 0 ? 'good' : 'warn'" role="status">
        {{ counted(listing.entries.length, 'defect') }} found<template v-if="first"
          >, the first at {{ placeText(first) }}</template
        >.
      </NoticeBox>
      <NoticeBox v-for="warning in listing.warnings" :key="warning" tone="warn">{{
        sentence(capitalised(warning))
      }}</NoticeBox>
      <SelectField v-model="target" label="Put them in" :choices="targets" />
    </template>
  </ModalDialog>
</template>

<style scoped>
.question {
  margin-bottom: 6px;
}
</style>
