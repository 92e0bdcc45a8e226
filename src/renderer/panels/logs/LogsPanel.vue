<script setup lang="ts">
import { Send } from '@lucide/vue'
import { computed, ref } from 'vue'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { commandTitle } from '../../../engine/scsi/decode/index.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import SelectField from '../../kit/SelectField.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import { addressOf } from '../../scsi/requests.ts'
import { useSender } from '../../stores/sender.ts'
import CounterRow from './CounterRow.vue'
import { useTrends } from './trends.ts'

const OVERVIEW = ''
const MOST_ENTRIES_IN_OVERVIEW = 3

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()
const sender = useSender()
const trends = useTrends()
const chosen = ref(OVERVIEW)

const logs = computed(() => props.drive.view.logs)
const only = computed(() => logs.value.find(({ name }) => name === chosen.value))
const choices = computed(() => [
  { value: OVERVIEW, label: 'All but zeros' },
  ...logs.value.map(({ name }) => ({ value: name, label: name })),
])
const shown = computed(() => {
  if (only.value) return [only.value]
  return logs.value
    .map((log) => ({
      ...log,
      counters: log.counters.filter(({ value }) => value !== 0),
      entries: log.entries?.slice(-MOST_ENTRIES_IN_OVERVIEW),
    }))
    .filter(({ counters, entries }) => counters.length > 0 || entries?.length)
})
const hasOwnLog = computed(() => logs.value.some(({ source }) => source === 'drive'))
const realCdb = computed(() =>
  only.value ? only.value.cdb : [...shown.value, ...logs.value].find(({ cdb }) => cdb)?.cdb,
)

const titleOf = (cdb: Uint8Array): string => commandTitle(cdb, dialectOf(props.profile))
const read = (cdb: Uint8Array): Promise<unknown> => sender.sendAndShow({ ...addressOf(props.drive.view), cdb })
</script>

<template>
  <div class="panel">
    <div class="toolbar">
      <SelectField
        class="grow"
        label="Log"
        label-at="hidden"
        :choices
        :model-value="only?.name ?? OVERVIEW"
        @update:model-value="chosen = $event"
      />
      <PushButton v-if="realCdb" class="small" :icon="Send" title="Send the real command" @click="read(realCdb)">{{
        titleOf(realCdb)
      }}</PushButton>
    </div>
    <div class="scroll stack list" tabindex="0" role="group" aria-label="Counters">
      <p v-if="!hasOwnLog" class="muted small">
        This drive has no log command. These are the bench's own counters; no host can read them.
      </p>
      <p v-if="shown.length === 0" class="muted">Every counter is zero. Read or write some blocks to see them move.</p>
      <PanelSection v-for="log in shown" :key="log.name" :title="log.name">
        <template v-if="log.source === 'bench'" #actions
          ><StatusBadge title="Counted by the bench, not by the drive">bench</StatusBadge></template
        >
        <table v-if="log.counters.length > 0" :aria-label="log.name">
          <tbody>
            <CounterRow
              v-for="{ key, name, value, threshold } in log.counters"
              :key
              :name
              :value
              :threshold
              :trend="trends.trendOf(drive, log, key)"
            />
          </tbody>
        </table>
        <ol v-if="log.entries?.length" class="small">
          <li v-for="(entry, index) in log.entries" :key="index">{{ entry }}</li>
        </ol>
        <p v-else-if="log.counters.length === 0" class="muted">No entries yet. An error on the medium adds one.</p>
      </PanelSection>
    </div>
  </div>
</template>

<style scoped>
.list {
  gap: 4px;
  padding: 4px var(--gap) var(--gap);
}
.list > section {
  gap: 0;
}
table {
  border-collapse: collapse;
}
li + li {
  border-top: 1px solid var(--line);
}
</style>
