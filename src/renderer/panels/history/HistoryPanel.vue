<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import { client } from '../../client.ts'
import { findAction, menuEntries } from '../../frame/features.ts'
import DropMenu from '../../kit/DropMenu.vue'
import { useElementSize } from '../../kit/element-size.ts'
import EmptyState from '../../kit/EmptyState.vue'
import { grouped } from '../../kit/format.ts'
import PushButton from '../../kit/PushButton.vue'
import SelectField from '../../kit/SelectField.vue'
import TextField from '../../kit/TextField.vue'
import { useBench } from '../../stores/bench.ts'
import { useConnection } from '../../stores/connection.ts'
import { useQuery } from '../../stores/query.ts'
import { useSelection } from '../../stores/selection.ts'
import { useHistoryWindow } from './history-window.ts'
import HistoryTable from './HistoryTable.vue'
import { inspect } from './row-actions.ts'
import { VIEWS } from './views.ts'

const ROOM_FOR_CDB = 1050
const ANY = -1
const BUTTONS = ['inspect-row', 'resend-rows', 'annotate-row']

const bench = useBench()
const connection = useConnection()
const selection = useSelection()
const { width } = useElementSize(useTemplateRef('root'))
const text = ref('')
const view = ref(0)
const driveKey = ref(ANY)

const { data: sessions } = useQuery(
  () => [connection.session?.key, connection.session?.name, selection.session].join(),
  () => client.call('history.sessions'),
)
const sessionKey = computed({
  get: () => selection.session ?? connection.session?.key,
  set: (key) => (selection.session = key === connection.session?.key ? undefined : key),
})
const previous = computed(() => sessions.value?.find(({ current, rows }) => !current && rows > 0))
watch(sessions, (known) => {
  if (!known?.some(({ key }) => key === selection.session)) selection.session = undefined
})

const drives = computed(() => [
  { value: ANY, label: 'All drives' },
  ...bench.drives.map(({ key, name }) => ({ value: key, label: name })),
])
watch(drives, (choices) => {
  if (!choices.some(({ value }) => value === driveKey.value)) driveKey.value = ANY
})

const filter = computed(() => ({
  ...VIEWS[view.value].filter,
  drive: driveKey.value === ANY ? undefined : driveKey.value,
  text: text.value.trim() || undefined,
}))
const isFiltered = computed(() => view.value !== 0 || driveKey.value !== ANY || filter.value.text !== undefined)
const { total, error, rowAt, look } = useHistoryWindow(
  computed(() => ({ session: selection.session, filter: filter.value })),
)
watch([filter, sessionKey], () => (selection.rows = undefined))

async function select(indexes: readonly number[]): Promise<void> {
  const rows =
    sessionKey.value === undefined || indexes.length === 0
      ? undefined
      : { session: sessionKey.value, filter: filter.value, indexes }
  selection.rows = rows
  if (indexes.length !== 1) return
  const key = rowAt(indexes[0])?.key ?? (await selection.rowKeys()).at(0)
  const entry = key === undefined ? undefined : await client.call('history.entry', { entry: key })
  if (entry?.kind === 'command' && selection.rows === rows) selection.command = entry
}

function clearFilter(): void {
  text.value = ''
  view.value = 0
  driveKey.value = ANY
}

const buttons = computed(() => BUTTONS.flatMap((id) => findAction(id) ?? []))
const selectedCount = computed(() => selection.rows?.indexes.length ?? 0)
</script>

<template>
  <div ref="root" class="panel">
    <div class="toolbar filters">
      <SelectField
        v-model="sessionKey"
        label="Test session"
        label-at="hidden"
        :choices="
          sessions?.map(({ key, name, current }) => ({
            value: key,
            label: name,
            group: current ? 'Being recorded' : 'Earlier',
          })) ?? []
        "
      />
      <SelectField v-model="driveKey" label="Drive" label-at="hidden" :choices="drives" />
      <SelectField
        v-model="view"
        label="Show"
        label-at="hidden"
        :choices="VIEWS.map(({ label, group }, value) => ({ value, label, group }))"
      />
      <TextField
        v-model="text"
        class="search"
        label="Search the history"
        label-at="hidden"
        placeholder="Search name, reason, note, hex"
        :max-length="200"
      />
      <span class="muted small count"
        >{{ selectedCount > 1 ? `${grouped(selectedCount)} of ` : '' }}{{ counted(total ?? 0, 'row') }}</span
      >
      <PushButton
        v-for="action in buttons"
        :key="action.id"
        kind="quiet"
        :icon="action.icon"
        :label="action.title"
        :disabled="action.disabled"
        @click="action.run"
      />
      <DropMenu :entries="menuEntries('history')" align="end"
        ><PushButton kind="quiet" :icon="Ellipsis" label="More for the selected rows"
      /></DropMenu>
    </div>
    <EmptyState v-if="error" title="The history could not be read">{{ error }}</EmptyState>
    <EmptyState v-else-if="total === 0 && isFiltered" title="No row matches">
      <template #actions><PushButton @click="clearFilter">Clear the filter</PushButton></template>
    </EmptyState>
    <EmptyState v-else-if="total === 0" title="Nothing has happened yet"
      >Send a command. Power, jumpers and faults are recorded here too.
      <template v-if="previous" #actions
        ><PushButton @click="sessionKey = previous.key">Reopen {{ previous.name }}</PushButton></template
      ></EmptyState
    >
    <HistoryTable
      v-else-if="total"
      :count="total"
      :row-at
      :wide="width >= ROOM_FOR_CDB"
      :selection="selection.rows?.indexes ?? []"
      @update:selection="select"
      @range="look"
      @activate="inspect"
    />
  </div>
</template>

<style scoped>
.filters {
  flex-wrap: nowrap;
  padding-block: 3px;
  padding-right: 4px;
}
.filters > :has(select) {
  flex: 0 1 clamp(120px, 15cqw, 200px);
}
.search {
  flex: 1 1 180px;
}
.count {
  white-space: nowrap;
}
.filters > button {
  margin-left: -4px;
}
</style>
