<script setup lang="ts">
import { MessageSquareText } from '@lucide/vue'
import { computed } from 'vue'
import { toHex } from '../../../engine/bytes.ts'
import { commandOperands } from '../../../engine/scsi/decode/index.ts'
import type { HistoryRow } from '../../../shared/api/history.ts'
import { clockText, durationText, words } from '../../kit/format.ts'
import StatusBadge from '../../kit/StatusBadge.vue'
import type { Column } from '../../kit/types.ts'
import VirtualTable from '../../kit/VirtualTable.vue'
import { briefOutcome } from '../../scsi/outcome.ts'
import { useBench } from '../../stores/bench.ts'
import { useConnection } from '../../stores/connection.ts'
import { dialectFor } from '../../stores/profiles.ts'

const props = defineProps<{ count: number; rowAt: (index: number) => HistoryRow | undefined; wide: boolean }>()

const DIGIT_WIDTH = 7
const connection = useConnection()
const bench = useBench()
const widthFor = (characters: number): string => `${characters * DIGIT_WIDTH + 18}px`
const numberWidth = computed(() => widthFor(String(Math.max(props.count, connection.session?.rows ?? 0, 100)).length))
const clockWidth = computed(() => widthFor(clockText(bench.view.nowNs).length))

const columns = computed(() => {
  const all: (Column<HistoryRow> & { wideOnly?: boolean })[] = [
    {
      key: 'number',
      label: '#',
      width: numberWidth.value,
      align: 'right',
      mono: true,
      text: (row) => row.number,
    },
    {
      key: 'time',
      label: 'Time',
      width: clockWidth.value,
      align: 'right',
      mono: true,
      text: (row) => clockText(row.atNs),
    },
    { key: 'drive', label: 'Drive', width: 'minmax(90px, 1.3fr)' },
    { key: 'title', label: 'Command or event', width: 'minmax(150px, 2.4fr)' },
    {
      key: 'cdb',
      label: 'CDB',
      width: '220px',
      mono: true,
      wideOnly: true,
      text: ({ command }) => (command?.cdb ? toHex(command.cdb, ' ') : ''),
    },
    { key: 'result', label: 'Result', width: '142px' },
    {
      key: 'took',
      label: 'Took',
      width: '74px',
      align: 'right',
      text: ({ command }) => (command ? durationText(command.endNs - command.startNs) : ''),
    },
    { key: 'detail', label: 'Reason or note', width: 'minmax(90px, 1.6fr)' },
  ]
  return all.filter(({ wideOnly }) => props.wide || !wideOnly)
})

/** A row is drawn again at every step of a scroll, so what is decoded from it is kept. */
const decodedOperands = new WeakMap<HistoryRow, string>()

function operands(row: HistoryRow): string {
  const dialect = dialectFor(row.drive)
  const text = decodedOperands.get(row) ?? (row.command?.cdb?.length ? commandOperands(row.command.cdb, dialect) : '')
  if (dialect) decodedOperands.set(row, text)
  return text
}

const detail = ({ note, command }: HistoryRow): string | undefined => note ?? command?.reason ?? command?.bridge
</script>

<template>
  <VirtualTable label="History" :columns :count :row-at multiple follow>
    <template #drive="{ row }">
      <span :title="row.drive?.name">
        <span v-if="row.command" class="mono muted route">{{ row.command.initiator }}›{{ row.command.target }}</span
        >{{ row.drive?.name }}
      </span>
    </template>
    <template #title="{ row }">
      <span :title="`${row.title} ${operands(row)}`"
        >{{ row.title }} <span class="muted">{{ operands(row) }}</span></span
      >
    </template>
    <template #result="{ row }">
      <StatusBadge v-if="row.command" :tone="briefOutcome(row.command).tone">{{
        briefOutcome(row.command).text
      }}</StatusBadge>
      <span v-else class="muted small">{{ words(row.kind) }}</span>
    </template>
    <template #detail="{ row }">
      <StatusBadge v-if="row.command?.passed === false" tone="bad">not as expected</StatusBadge>
      <MessageSquareText v-if="row.note" class="noted" role="img" aria-label="Note" />
      <span :class="{ muted: !row.note }" :title="detail(row)">{{ detail(row) }}</span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.route {
  margin-right: 5px;
}
.noted {
  margin-right: 4px;
  color: var(--accent);
  vertical-align: -3px;
}
</style>
