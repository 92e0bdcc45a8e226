<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { toHex } from '../../engine/bytes.ts'
import { commandOperands } from '../../engine/scsi/decode/index.ts'
import { counted } from '../../engine/text/wording.ts'
import type { CommandEntry } from '../../shared/api/history.ts'
import DecodedView from '../kit/DecodedView.vue'
import { copyText } from '../kit/files.ts'
import { durationText, grouped } from '../kit/format.ts'
import PushButton from '../kit/PushButton.vue'
import StatusBadge from '../kit/StatusBadge.vue'
import TabbedPane from '../kit/TabbedPane.vue'
import { dialectFor } from '../stores/profiles.ts'
import CommandVerdict from './CommandVerdict.vue'
import { outcomeOf } from './outcome.ts'
import { HOST_ID } from './requests.ts'
import { transfersOf } from './transfers.ts'

const props = defineProps<{ entry: CommandEntry }>()

const dialect = computed(() => dialectFor(props.entry.drive))
const outcome = computed(() => outcomeOf(props.entry.result))
const transfers = computed(() => transfersOf(props.entry, dialect.value))
const chosen = ref<string>()
const shown = computed(() => transfers.value.find(({ name }) => name === chosen.value) ?? transfers.value.at(0))
const decoded = computed(() => shown.value?.decode())
/** What the data says, in a line. */
const gist = computed(() => {
  const data = props.entry.result.data.length > 0 ? transfers.value[0].decode() : undefined
  return data?.sections.some(({ fields }) => fields.length > 0) ? data.summary : undefined
})
watch(
  () => props.entry.key,
  () => (chosen.value = undefined),
)
</script>

<template>
  <div class="panel">
    <div class="stack summary" tabindex="0" role="group" aria-label="How the command ended">
      <div role="status">
        <p class="row">
          <StatusBadge :tone="outcome.tone">{{ outcome.text }}</StatusBadge>
          <strong class="title">{{ entry.title }}</strong>
          <span class="grow truncate muted">{{
            entry.request.cdb?.length ? commandOperands(entry.request.cdb, dialect) : ''
          }}</span>
        </p>
        <p class="row muted small route">
          <span class="grow truncate">
            #{{ grouped(entry.number) }} · initiator {{ entry.request.initiator ?? HOST_ID }} to ID
            {{ entry.request.target }}{{ entry.drive ? `, ${entry.drive.name}` : '' }}
          </span>
          <span title="Virtual time from arbitration to the end">{{
            durationText(entry.result.endNs - entry.result.startNs)
          }}</span>
        </p>
      </div>
      <p v-if="gist" class="gist">{{ gist }}</p>
      <CommandVerdict :entry />
    </div>
    <TabbedPane
      v-if="shown && decoded"
      class="grow"
      label="What crossed the bus"
      compact
      :tabs="transfers.map(({ name }) => ({ value: name, label: name }))"
      :model-value="shown.name"
      @update:model-value="chosen = $event"
    >
      <template #beside>
        <span class="muted small truncate">{{
          counted(Math.max(shown.wholeLength ?? 0, shown.bytes.length), 'byte')
        }}</span>
        <PushButton
          kind="quiet"
          :icon="Copy"
          label="Copy as hex"
          @click="copyText(toHex(shown.bytes, ' '), counted(shown.bytes.length, 'byte'))"
        />
      </template>
      <p v-if="(shown.wholeLength ?? 0) > shown.bytes.length" class="padded muted small">
        The history keeps only the first {{ counted(shown.bytes.length, 'byte') }}.
      </p>
      <DecodedView :key="shown.name" :label="shown.name" :bytes="shown.bytes" :decoded :fault="shown.fault" />
    </TabbedPane>
  </div>
</template>

<style scoped>
.summary {
  flex: none;
  gap: 5px;
  max-height: 62%;
  padding: 6px var(--gap);
  overflow: auto;
  border-bottom: 1px solid var(--line);
}
.title {
  white-space: nowrap;
}
.gist {
  flex: none;
  padding: 3px var(--gap);
  border-left: 3px solid var(--line-strong);
  background: var(--raised);
}
.route {
  margin-top: 2px;
}
</style>
