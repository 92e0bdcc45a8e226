<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import { supportMatrix } from '../../../engine/profile/support-matrix.ts'
import SelectField from '../../kit/SelectField.vue'
import TextTable from './TextTable.vue'

const props = defineProps<{ profile: Profile }>()

const chosen = ref<string>()
const tables = computed(() => supportMatrix(props.profile))
const table = computed(() => {
  const { title, columns, rows } = tables.value.find((each) => each.title === chosen.value) ?? tables.value[0]
  const used = (_: string, column: number): boolean => rows.some((row) => row[column] !== '')
  return { title, columns: columns.filter(used), rows: rows.map((row) => row.filter(used)) }
})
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
