<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { InputError } from '../../../engine/errors.ts'
import { LIST_NAMES, type ListName, type Place } from '../../../shared/api/defects.ts'
import { client } from '../../client.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import SelectField from '../../kit/SelectField.vue'
import { editorOf } from './editor.ts'
import { placeInHand } from './per-drive.ts'
import PlaceFields from './PlaceFields.vue'
import { defectOf, KIND_NAMES, type Row } from './rows.ts'

/** Adds an entry to a list or, given `row`, puts another in its place. */
const props = defineProps<{ drive: number; start: Place; row?: Row }>()

const HINTS = {
  primary: 'The P list changes only by a factory edit.',
  grown: 'REASSIGN BLOCKS, FORMAT UNIT and a factory edit can each add to the G list.',
}
const LISTS = LIST_NAMES.map((value) => ({ value, label: KIND_NAMES[value] }))
const list = ref<ListName>(props.row?.kind === 'primary' ? 'primary' : 'grown')
const place = shallowRef(props.start)

async function submit(): Promise<void> {
  const { drive, row } = props
  const unmoved = row && place.value === props.start
  const defect = unmoved ? defectOf(row) : await client.call('defects.locate', { drive, place: place.value })
  const damaged = defect.bytesFromIndex !== undefined && row?.damaged
  const edit = { add: [{ list: list.value, defect, damaged }], remove: row && row.pending !== 'remove' ? [row] : [] }
  const added = await editorOf(drive).edit(row ? 'Edit a defect' : 'Add a defect', edit)
  if (added === 0 && !row) throw new InputError(`That place is already in the ${KIND_NAMES[list.value]}.`)
  placeInHand(drive).value = place.value
}
</script>

<template>
  <ModalDialog :title="row ? 'Edit a defect' : 'Add a defect'" :action="row ? 'Change' : 'Add'" :submit>
    <PlaceFields v-model="place" :drive whole-track />
    <SelectField v-model="list" label="List" :choices="LISTS" :hint="HINTS[list]" />
    <p class="muted">The drive is not touched until you apply the pending changes.</p>
  </ModalDialog>
</template>
