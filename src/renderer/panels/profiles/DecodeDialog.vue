<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import { DUMP_KINDS, type DumpKind } from '../../../engine/scsi/decode/dump-kinds.ts'
import { decodeDump } from '../../../engine/scsi/decode/index.ts'
import { client } from '../../client.ts'
import DecodedView from '../../kit/DecodedView.vue'
import EmptyState from '../../kit/EmptyState.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import SelectField from '../../kit/SelectField.vue'
import { useQuery } from '../../stores/query.ts'
import { dumpChoices, modelChoices } from './choices.ts'
import DumpField from './DumpField.vue'
import { useShelf } from './shelf.ts'

const props = defineProps<{ model?: string }>()

const shelf = useShelf()
const tables = ref(props.model)
const kind = ref<DumpKind>('sense')
const bytes = shallowRef(NO_BYTES)
/** A drive's model may have left the workspace. */
const known = computed(() => shelf.rows.find(({ id }) => id === tables.value)?.id)
const { data: profile } = useQuery(
  () => known.value,
  async () =>
    known.value === undefined ? undefined : (await client.call('profiles.get', { id: known.value })).profile,
)
const decoded = computed(() =>
  bytes.value.length > 0 ? decodeDump(kind.value, bytes.value, profile.value && dialectOf(profile.value)) : undefined,
)
</script>

<template>
  <ModalDialog title="Decode bytes from a real drive" width="860px">
    <div class="row">
      <SelectField v-model="kind" label="The bytes are" width="200px" :choices="dumpChoices(DUMP_KINDS)" />
      <SelectField
        label="With the tables of"
        width="320px"
        :choices="[{ value: undefined, label: 'The SCSI standard alone' }, ...modelChoices(shelf.rows)]"
        :model-value="known"
        @update:model-value="tables = $event"
      />
    </div>
    <DumpField v-model="bytes" label="Bytes" :kind :rows="3" />
    <div class="result">
      <template v-if="decoded">
        <p class="summary" role="status">{{ decoded.summary }}</p>
        <DecodedView label="Decoded bytes" :bytes :decoded />
      </template>
      <EmptyState v-else title="Nothing to decode yet"
        >Paste a dump, or choose a file. Unknown pages are shown as they are.</EmptyState
      >
    </div>
  </ModalDialog>
</template>

<style scoped>
.result {
  display: flex;
  flex: none;
  flex-direction: column;
  height: 44vh;
  border: 1px solid var(--line);
}

.summary {
  padding: 5px var(--gap);
  border-bottom: 1px solid var(--line);
  font-weight: 600;
}
</style>
