<script setup lang="ts">
import { computed } from 'vue'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { durationText } from '../../kit/format.ts'
import type { Column } from '../../kit/types.ts'
import VirtualTable from '../../kit/VirtualTable.vue'
import { dialectFor } from '../../stores/profiles.ts'
import { phaseBytes, phaseMeaning, phaseName } from './phase-text.ts'
import { useTimeline } from './timeline.ts'
import { phasesOf, type PlacedPhase } from './traffic.ts'
import { fitted, lengthOf } from './viewport.ts'

const props = defineProps<{ entry: CommandEntry }>()
const timeline = useTimeline()
const phases = computed(() => phasesOf(props.entry))

const columns: Column<PlacedPhase>[] = [
  {
    key: 'at',
    label: 'After',
    width: '72px',
    align: 'right',
    text: ({ fromNs, entry }) => durationText(fromNs - entry.result.startNs),
  },
  { key: 'length', label: 'Lasts', width: '72px', align: 'right', text: (phase) => durationText(lengthOf(phase)) },
  { key: 'sender', label: 'From', width: '48px', align: 'right', text: ({ sender }) => sender },
  { key: 'phase', label: 'Phase', width: '116px', text: phaseName },
  {
    key: 'meaning',
    label: 'Meaning',
    width: 'minmax(160px, 3fr)',
    text: (phase) => phaseMeaning(phase, dialectFor(phase.entry.drive)),
  },
  { key: 'bytes', label: 'Bytes', width: 'minmax(100px, 2fr)', mono: true, text: phaseBytes },
]

async function pick(indexes: readonly number[]): Promise<void> {
  if (indexes.length > 0) await timeline.pick(phases.value[indexes[0]])
}
</script>

<template>
  <VirtualTable
    label="Phases of the command"
    :columns
    :count="phases.length"
    :row-at="(index: number) => phases.at(index)"
    :selection="timeline.picked ? [timeline.picked.index] : []"
    @update:selection="pick"
    @activate="timeline.picked && timeline.look(fitted(timeline.picked))"
  />
</template>
