<script setup lang="ts">
import { computed } from 'vue'
import { client } from '../../client.ts'
import EmptyState from '../../kit/EmptyState.vue'
import { durationText, grouped } from '../../kit/format.ts'
import StatusBadge from '../../kit/StatusBadge.vue'
import { briefOutcome } from '../../scsi/outcome.ts'
import { useConnection } from '../../stores/connection.ts'
import { useQuery } from '../../stores/query.ts'
import { useSelection } from '../../stores/selection.ts'
import TimeSplit from './TimeSplit.vue'

defineProps<{ tall: boolean }>()
const connection = useConnection()
const selection = useSelection()

const { data: latest } = useQuery(
  () => !selection.command && [selection.session, connection.session?.key, connection.session?.rows].join(),
  async () => {
    const session = selection.session ?? connection.session?.key
    return session === undefined ? undefined : client.call('timing.latest', { session, kinds: ['command'] })
  },
)
const entry = computed(() => selection.command ?? (latest.value?.kind === 'command' ? latest.value : undefined))
</script>

<template>
  <div v-if="entry" class="scroll padded stack" tabindex="0" role="group" aria-label="Time of the command">
    <div class="row">
      <strong class="total">{{ durationText(entry.result.endNs - entry.result.startNs) }}</strong>
      <span class="truncate">#{{ grouped(entry.number) }} {{ entry.title }}</span>
      <StatusBadge :tone="briefOutcome(entry.result).tone">{{ briefOutcome(entry.result).text }}</StatusBadge>
      <span class="muted truncate">{{ entry.drive?.name }}</span>
    </div>
    <TimeSplit :timing="entry.result.timing" label="Parts of the command's time" explained />
    <p v-if="tall" class="muted small">
      From arbitration to the end of the command, without autosense. The parts are totals, not a sequence: Bus shows the
      order.
    </p>
  </div>
  <EmptyState v-else title="No command to split up yet">Send a command, or select one in History.</EmptyState>
</template>

<style scoped>
.total {
  font-size: 15px;
  white-space: nowrap;
}
</style>
