<script setup lang="ts">
import { Send } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { InitiatorView, SenseView } from '../../../engine/drive/drive-view.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { client } from '../../client.ts'
import PushButton from '../../kit/PushButton.vue'
import InitiatorSelect from '../../scsi/InitiatorSelect.vue'
import { addressOf, cdbFor, HOST_ID, initiatorName } from '../../scsi/requests.ts'
import { useConnection } from '../../stores/connection.ts'
import { useQuery } from '../../stores/query.ts'
import { useSender } from '../../stores/sender.ts'
import SenseItem from './SenseItem.vue'

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()
const connection = useConnection()
const sender = useSender()
const initiator = ref(HOST_ID)

function pendingFor({ sense, deferred, attentions }: InitiatorView): (SenseView & { title: string })[] {
  return [
    ...(sense ? [{ ...sense, title: 'Pending sense' }] : []),
    ...(deferred ? [{ ...deferred, title: 'Pending deferred error' }] : []),
    ...attentions.map((attention) => ({ ...attention, title: 'Pending attention' })),
  ]
}

const pending = computed(() =>
  props.drive.view.initiators.filter((each) => each.initiator === initiator.value).flatMap(pendingFor),
)
const others = computed(() =>
  props.drive.view.initiators
    .filter((each) => each.initiator !== initiator.value && pendingFor(each).length > 0)
    .map((each) => initiatorName(each.initiator)),
)

/** The host fetches sense as soon as there is any, so the drive seldom still holds what the user wants to read. */
const { data: lastFailure } = useQuery(
  () => [props.drive.key, initiator.value, connection.session?.key, connection.session?.rows].join(),
  async (): Promise<CommandEntry | undefined> => {
    const filter = {
      drive: props.drive.key,
      initiator: addressOf(props.drive.view, initiator.value).initiator,
      outcomes: ['check-condition' as const],
    }
    const row = (await client.call('history.page', { filter, offset: -1, limit: 1 })).rows.at(0)
    if (!row || row.key === lastFailure.value?.key) return row && lastFailure.value
    const entry = await client.call('history.entry', { entry: row.key })
    return entry.kind === 'command' ? entry : undefined
  },
)
const last = computed(() => (lastFailure.value?.drive?.key === props.drive.key ? lastFailure.value : undefined))

function requestSense(): Promise<unknown> {
  const cdb = cdbFor(props.profile, 'REQUEST SENSE', { allocationLength: props.profile.sense.length })
  return sender.sendAndShow({ ...addressOf(props.drive.view, initiator.value), cdb })
}
</script>

<template>
  <div class="panel">
    <div class="toolbar">
      <InitiatorSelect v-model="initiator" :view="drive.view" :profile />
      <span class="grow" />
      <PushButton
        class="small"
        :icon="Send"
        title="Send the real command, which clears what it reports"
        @click="requestSense"
        >REQUEST SENSE</PushButton
      >
    </div>
    <div class="scroll stack list" tabindex="0" role="group" aria-label="Sense for this initiator">
      <SenseItem
        v-for="({ title, bytes, reason, cdb }, index) in pending"
        :key="index"
        :title
        :sense="bytes"
        :reason
        :cdb
        :out="last?.request.out"
        :profile
      />
      <p v-if="pending.length === 0" class="muted calm">
        {{ drive.view.stage === 'off' ? 'The drive is off, so it holds no sense.' : 'Nothing is pending.' }}
        {{ last ? '' : 'When a command fails, the reason shows here.' }}
      </p>
      <SenseItem
        v-if="last?.result.sense?.length"
        :title="`Last fetched: #${last.number} ${last.title}`"
        :sense="last.result.sense"
        :reason="last.result.reason"
        :cdb="last.request.cdb"
        :out="last.request.out"
        :profile
      />
      <p v-if="others.length > 0" class="muted small">Pending for other initiators: {{ others.join(', ') }}.</p>
    </div>
  </div>
</template>

<style scoped>
.list {
  gap: 5px;
  padding: 3px var(--gap) var(--gap);
}
.calm {
  margin-top: 3px;
}
</style>
