<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Column, Sort } from '../../kit/types.ts'
import VirtualTable from '../../kit/VirtualTable.vue'
import KindMark from './KindMark.vue'
import { KIND_NAMES, type Row, sorted, stateText } from './rows.ts'

const props = defineProps<{ rows: readonly Row[]; rawSectorBytes: number }>()
const emit = defineEmits<{ edit: [row: Row]; remove: [] }>()
/** Rows by their ids. */
const selected = defineModel<ReadonlySet<string>>('selected', { required: true })

const number = (key: string, label: string, width: number, text?: Column<Row>['text']): Column<Row> => {
  return { key, label, width: `minmax(${width}px, 1fr)`, align: 'right', mono: true, sortable: true, text }
}
const COLUMNS: Column<Row>[] = [
  { key: 'kind', label: 'List', width: 'minmax(90px, 1fr)', sortable: true },
  number('cylinder', 'Cyl', 46, (row) => row.cylinder),
  number('head', 'Head', 48, (row) => row.head),
  number('sector', 'Sector', 58, (row) => row.sector ?? (row.bytesFromIndex === undefined ? 'track' : 'gap')),
  number('bytesFromIndex', 'BFI', 53),
  number('block', 'Block', 67),
  { key: 'state', label: 'State', width: 'minmax(108px, 2.5fr)', sortable: true },
]

const table = useTemplateRef<{ reveal: (index: number) => unknown }>('table')
const sort = ref<Sort>({ key: 'kind', descending: false })
const ordered = computed(() => sorted(props.rows, sort.value))
const indexes = computed({
  get: () => ordered.value.flatMap(({ id }, index) => (selected.value.has(id) ? [index] : [])),
  set: (chosen) => (selected.value = new Set(chosen.map((index) => ordered.value[index].id))),
})

watch([selected, sort], () => indexes.value.length === 1 && table.value?.reveal(indexes.value[0]))

function toneOf(row: Row): string | undefined {
  if (row.pending) return 'info'
  return row.block === undefined ? undefined : row.fault ? 'bad' : 'warn'
}
</script>

<template>
  <VirtualTable
    ref="table"
    v-model:selection="indexes"
    v-model:sort="sort"
    label="Defects"
    multiple
    :columns="COLUMNS"
    :count="ordered.length"
    :row-at="(index) => ordered[index]"
    @activate="emit('edit', ordered[$event])"
    @keydown.delete.self.prevent="emit('remove')"
  >
    <template #kind="{ row }">
      <KindMark :kind="row.kind" :hollow="row.pending !== undefined" />
      <span class="name" :class="{ struck: row.pending === 'remove' }">{{ KIND_NAMES[row.kind] }}</span>
    </template>
    <template #bytesFromIndex="{ row: { bytesFromIndex, exact, sector } }">
      <span v-if="bytesFromIndex === undefined || exact || sector === undefined" title="Bytes from index">{{
        bytesFromIndex
      }}</span>
      <span v-else class="muted" title="Bytes from index to the start of its sector">{{
        bytesFromIndex - (bytesFromIndex % rawSectorBytes)
      }}</span>
    </template>
    <template #block="{ row }">
      <span v-if="row.movedBlock !== undefined" class="muted" title="This block lay here, and is now on a spare">{{
        row.movedBlock
      }}</span>
      <template v-else>{{ row.block }}</template>
    </template>
    <template #state="{ row }">
      <span :class="toneOf(row) ? 'toned' : 'muted'" :data-tone="toneOf(row)" :title="stateText(row)">{{
        stateText(row)
      }}</span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.name {
  margin-left: 4px;
}
.struck {
  text-decoration: line-through;
}
</style>
