<script setup lang="ts">
import { computed } from 'vue'
import type { HistoryEntry } from '../../../shared/api/history.ts'
import FactList from '../../kit/FactList.vue'
import { clockText, words } from '../../kit/format.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import type { Fact } from '../../kit/types.ts'
import CommandReport from '../../scsi/CommandReport.vue'

const props = defineProps<{ entry: HistoryEntry }>()

function particulars(entry: HistoryEntry): Fact[] {
  if (entry.kind === 'command')
    return [{ name: 'Sent by', value: entry.source === 'iscsi' ? 'iSCSI' : words(entry.source) }]
  if (entry.kind === 'fault')
    return Object.entries(entry.fault).map(([name, value]) => ({
      name: words(name),
      value: JSON.stringify(value).replaceAll('"', ''),
    }))
  if (entry.kind !== 'jumpers' && entry.kind !== 'quirks') return []
  const [on, off] = entry.kind === 'jumpers' ? ['Fitted', 'Pulled'] : ['On', 'Off']
  return Object.entries(entry.changes).map(([name, value]) => ({ name, value: value ? on : off }))
}

const facts = computed((): Fact[] => {
  const { atNs, drive, note, kind } = props.entry
  return [
    { name: 'Virtual time', value: clockText(atNs) },
    ...(drive && kind !== 'command' ? [{ name: 'Drive', value: drive.name }] : []),
    ...particulars(props.entry),
    ...(note ? [{ name: 'Note', value: note }] : []),
  ]
})
</script>

<template>
  <ModalDialog :title="`#${entry.number} ${entry.title}`" :width="entry.kind === 'command' ? '860px' : undefined">
    <FactList :facts />
    <div v-if="entry.kind === 'command'" class="report"><CommandReport :entry /></div>
  </ModalDialog>
</template>

<style scoped>
.report {
  height: 58vh;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
