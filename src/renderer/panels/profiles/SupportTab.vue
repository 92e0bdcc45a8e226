<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import { supportMatrix, type SupportTable } from '../../../engine/profile/support-matrix.ts'
import SelectField from '../../kit/SelectField.vue'
import TextTable from './TextTable.vue'

const props = defineProps<{ profile: Profile }>()

const MOST_COLUMNS = 5

const chosen = ref<string>()
const tables = computed(() => supportMatrix(props.profile))
const table = computed(() => folded(tables.value.find(({ title }) => title === chosen.value) ?? tables.value[0]))

/** A wide table is mostly empty cells, so those between its first two columns and its last become lines of one. */
function folded({ title, columns, rows }: SupportTable): SupportTable {
  if (columns.length <= MOST_COLUMNS) return { title, columns, rows }
  const details = (row: readonly string[]): string =>
    row
      .slice(2, -1)
      .flatMap((cell, index) => (cell === '' ? [] : `${columns[index + 2]}: ${cell}`))
      .join('\n')
  const fold = (row: readonly string[], middle: string): string[] => [...row.slice(0, 2), middle, ...row.slice(-1)]
  return { title, columns: fold(columns, 'Details'), rows: rows.map((row) => fold(row, details(row))) }
}
</script>

<template>
  <div class="toolbar">
    <SelectField
      label="Table"
      label-at="hidden"
      width="210px"
      :choices="tables.map(({ title, rows }) => ({ value: title, label: `${title} (${rows.length})` }))"
      :model-value="table.title"
      @update:model-value="chosen = $event"
    />
    <span v-if="profile.manual" class="grow truncate muted small" :title="profile.manual"
      >Sections are those of {{ profile.manual }}</span
    >
  </div>
  <TextTable :key="table.title" :label="table.title" :columns="table.columns" :rows="table.rows" />
</template>
