<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { type ListedValue, listValues, type Provenance } from '../../../engine/profile/listing.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { withVariant } from '../../../engine/profile/variant.ts'
import EmptyState from '../../kit/EmptyState.vue'
import { grouped } from '../../kit/format.ts'
import SelectField from '../../kit/SelectField.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import TextField from '../../kit/TextField.vue'
import type { Column } from '../../kit/types.ts'
import VirtualTable from '../../kit/VirtualTable.vue'
import { variantChoices } from './choices.ts'

const props = defineProps<{ profile: Profile }>()

const COLUMNS: Column<ListedValue>[] = [
  { key: 'path', label: 'Path', width: 'minmax(160px, 1fr)', mono: true, text: ({ path }) => path },
  { key: 'text', label: 'Value', width: 'minmax(120px, 1fr)', mono: true, text: ({ text }) => text },
  { key: 'source', label: 'Source', width: '84px' },
]
const SOURCES = [
  { value: undefined, label: 'Any source' },
  { value: 'assumed', label: 'Assumed' },
  { value: 'observed', label: 'Observed' },
  { value: 'manual', label: 'From the manual' },
] as const

const search = ref('')
const source = ref<Provenance['source']>()
const variant = ref<string>()
const selection = ref<readonly number[]>([])

const boards = computed(() => variantChoices(props.profile))
const board = computed(() => (boards.value.find(({ value }) => value === variant.value) ?? boards.value[0]).value)
const all = computed(() => listValues(withVariant(props.profile, board.value)))
const rows = computed(() => {
  const typed = search.value.toLowerCase().split(/\s+/)
  return all.value.filter((row) => {
    const text = `${row.path} ${row.text}`.toLowerCase()
    return (source.value === undefined || row.source === source.value) && typed.every((word) => text.includes(word))
  })
})
const picked = computed(() => (selection.value.length > 0 ? rows.value.at(selection.value[0]) : undefined))
const assumed = computed(() => all.value.filter((row) => row.source === 'assumed').length)
watch(rows, () => (selection.value = []))
</script>

<template>
  <div class="toolbar">
    <div class="grow">
      <TextField v-model="search" label="Search the values" label-at="hidden" placeholder="Search the values" />
    </div>
    <SelectField v-model="source" label="Source" label-at="hidden" width="125px" :choices="SOURCES" />
    <SelectField
      v-if="boards.length > 1"
      label="Board variant"
      label-at="hidden"
      width="210px"
      :choices="boards"
      :model-value="board"
      @update:model-value="variant = $event"
    />
  </div>
  <VirtualTable
    v-if="rows.length > 0"
    v-model:selection="selection"
    label="Values"
    :columns="COLUMNS"
    :count="rows.length"
    :row-at="(index) => rows[index]"
  >
    <template #source="{ row }">
      <span v-if="row.source === 'manual'" class="muted">manual</span>
      <StatusBadge v-else-if="row.source" :tone="row.source === 'assumed' ? 'warn' : 'info'" :title="row.note">{{
        row.source
      }}</StatusBadge>
    </template>
  </VirtualTable>
  <EmptyState v-else class="grow" title="No value matches">Try fewer words, or any source.</EmptyState>
  <div class="footer small" tabindex="0" role="status" aria-label="The selected value">
    <template v-if="picked">
      <code>{{ picked.path }}: {{ picked.text }}</code>
      <p v-if="picked.note" class="muted">{{ picked.note }}</p>
    </template>
    <p v-else class="muted">
      {{ grouped(all.length) }} values, {{ grouped(assumed) }} of them assumed. Select one to read it whole, with its
      note.
    </p>
  </div>
</template>

<style scoped>
.footer {
  flex: none;
  max-height: 84px;
  padding: 4px var(--gap);
  overflow: auto;
  overflow-wrap: anywhere;
  border-top: 1px solid var(--line);
  background: var(--raised);
}
</style>
