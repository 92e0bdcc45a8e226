<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { NO_BYTES } from '../../../engine/bytes.ts'
import type { DumpKind } from '../../../engine/scsi/decode/dump-kinds.ts'
import { counted } from '../../../engine/text/wording.ts'
import { ANSWERED_KINDS } from '../../../shared/answered-kinds.ts'
import { client } from '../../client.ts'
import EmptyState from '../../kit/EmptyState.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import SelectField from '../../kit/SelectField.vue'
import { useQuery } from '../../stores/query.ts'
import { dumpChoices, modelChoices } from './choices.ts'
import DumpField from './DumpField.vue'
import { useShelf } from './shelf.ts'
import TextTable from './TextTable.vue'

const props = defineProps<{ id: string }>()

/** More than anyone reads, and few enough to draw at once. */
const MOST_SHOWN = 2000

const shelf = useShelf()
const chosen = shallowRef<string>()
const dump = shallowRef(NO_BYTES)
const kind = ref<DumpKind>('inquiry')
const DUMP = '(dump)'

const choices = computed(() => [
  { value: DUMP, label: 'A dump of a real drive' },
  ...modelChoices(shelf.rows).filter(({ value }) => value !== props.id),
])
const other = computed(() => choices.value.find(({ value }) => value === chosen.value)?.value)
const { data: differences, error } = useQuery(
  () => [props.id, other.value, kind.value, dump.value, shelf.revision],
  async () => {
    if (other.value !== DUMP)
      return other.value && client.call('profiles.compare', { left: other.value, right: props.id })
    return (
      dump.value.length > 0 &&
      client.call('profiles.compareDump', { dump: dump.value, kind: kind.value, model: props.id })
    )
  },
)
const rows = computed(() =>
  (differences.value || [])
    .slice(0, MOST_SHOWN)
    .map(({ where, field, left = '—', right = '—' }) => [field ? `${where}: ${field}` : where, right, left]),
)
</script>

<template>
  <div class="toolbar">
    <SelectField
      label="Compare with"
      label-at="left"
      width="310px"
      :choices="[{ value: undefined, label: 'Choose…', disabled: true }, ...choices]"
      :model-value="other"
      @update:model-value="chosen = $event"
    />
    <SelectField
      v-if="other === DUMP"
      v-model="kind"
      label="The dump holds"
      label-at="hidden"
      width="160px"
      :choices="dumpChoices(ANSWERED_KINDS)"
    />
    <span v-if="differences && !error" class="muted" role="status">
      {{ counted(differences.length, 'difference')
      }}{{ differences.length > MOST_SHOWN ? `; the first ${MOST_SHOWN} are shown` : '' }}
    </span>
  </div>
  <DumpField v-if="other === DUMP" v-model="dump" class="padded" label="Dump" :kind />
  <div v-if="error" class="padded">
    <NoticeBox tone="bad">{{ error }}</NoticeBox>
  </div>
  <EmptyState v-else-if="!differences" class="grow" title="Nothing to compare yet">
    {{ other === DUMP ? 'Paste what the real drive answered.' : 'Choose another profile, or a dump of a real drive.' }}
    Mode pages and INQUIRY data are compared field by field.
  </EmptyState>
  <EmptyState v-else-if="rows.length === 0" class="grow" title="No differences"
    >Every field is the same in both.</EmptyState
  >
  <TextTable
    v-else
    label="Differences"
    mono
    :columns="['Where', id, other === DUMP ? 'The dump' : (other ?? '')]"
    :rows
  />
</template>
