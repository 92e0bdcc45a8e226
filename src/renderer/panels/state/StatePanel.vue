<script setup lang="ts">
import { Send } from '@lucide/vue'
import { computed } from 'vue'
import type { InitiatorView } from '../../../engine/drive/drive-view.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { summarizeCommand } from '../../../engine/scsi/decode/index.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import AssumedMark from '../../kit/AssumedMark.vue'
import FactList from '../../kit/FactList.vue'
import { grouped } from '../../kit/format.ts'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import type { Fact } from '../../kit/types.ts'
import { addressOf, cdbFor, initiatorName } from '../../scsi/requests.ts'
import { useSender } from '../../stores/sender.ts'

const PROBES = ['TEST UNIT READY', 'READ CAPACITY']
const MOST_QUEUED_SHOWN = 64

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()
const sender = useSender()
const view = computed(() => props.drive.view)

function reservationText(): string {
  const { reservation } = view.value
  if (!reservation) return 'None'
  const holder = `Initiator ${initiatorName(reservation.holder)}`
  return reservation.maker === reservation.holder ? holder : `${holder}, made by ${initiatorName(reservation.maker)}`
}

function rateText({ width, offset, megabytesPerSecond }: InitiatorView['transfer']): string {
  return `${Number(megabytesPerSecond.toFixed(2))} MB/s, ${width * 8}-bit, ${offset === 0 ? 'asynchronous' : `synchronous, offset ${offset}`}`
}

const facts = computed((): Fact[] => {
  const { dataPath, queue, blocks, blockSize, details } = view.value
  return [
    { name: 'Heads', value: `Cylinder ${grouped(dataPath.cylinder)}, head ${dataPath.head}` },
    { name: 'Reservation', value: reservationText() },
    { name: 'Queue', value: queue.length === 0 ? 'Empty' : `${queue.length} of ${props.profile.queue.depth}` },
    {
      name: 'Write cache',
      value: dataPath.dirtyBlocks === 0 ? 'Nothing unwritten' : `${counted(dataPath.dirtyBlocks, 'block')} unwritten`,
    },
    { name: 'Capacity', value: `${grouped(blocks)} × ${blockSize} bytes` },
    ...details,
  ]
})

/** Initiators that share a rate share a line. */
const rates = computed(() =>
  [...Map.groupBy(view.value.initiators, ({ transfer }) => rateText(transfer))].map(([value, group]) => ({
    name:
      group.length === view.value.initiators.length
        ? 'All'
        : group.map(({ initiator }) => initiatorName(initiator)).join(', '),
    value,
  })),
)
const segments = computed(() => view.value.dataPath.segments.filter(({ blocks }) => blocks > 0))

const probe = (name: string): Promise<unknown> =>
  sender.sendAndShow({ ...addressOf(view.value), cdb: cdbFor(props.profile, name) })
</script>

<template>
  <div class="scroll padded stack state">
    <FactList :facts />
    <PanelSection v-if="view.queue.length > 0" title="Queue">
      <ol class="small">
        <li v-for="(task, index) in view.queue.slice(0, MOST_QUEUED_SHOWN)" :key="index">
          <span class="muted"
            >From {{ initiatorName(task.initiator)
            }}{{ task.tag === undefined ? '' : `, ${task.kind} tag ${task.tag}` }}:</span
          >
          {{ summarizeCommand(task.cdb, dialectOf(profile)) }}
          <StatusBadge v-if="task.running" tone="info">running</StatusBadge>
        </li>
      </ol>
    </PanelSection>
    <PanelSection title="Cache segments">
      <template #actions><AssumedMark :profile path="cache" /></template>
      <div v-for="(segment, index) in segments" :key="index" class="row small">
        <meter :value="segment.blocks" :max="segment.capacity" :aria-label="`Segment ${index + 1}`" />
        <span class="mono">{{ segment.firstBlock }}–{{ segment.firstBlock + segment.blocks - 1 }}</span>
        <span v-if="segment.readingAhead" class="muted">reading ahead</span>
      </div>
      <p class="muted small">
        {{
          view.dataPath.segments.length === 0
            ? 'None in use.'
            : `${segments.length} of ${view.dataPath.segments.length} in use.`
        }}
      </p>
    </PanelSection>
    <PanelSection v-if="rates.length > 0" title="Rate by initiator"><FactList :facts="rates" /></PanelSection>
    <div class="row wrap">
      <PushButton
        v-for="name in PROBES"
        :key="name"
        class="small"
        :icon="Send"
        title="Send the real command"
        @click="probe(name)"
        >{{ name }}</PushButton
      >
    </div>
  </div>
</template>

<style scoped>
.state {
  gap: 5px;
  font-size: 12px;
}
meter {
  flex: 0 0 56px;
  height: 12px;
}
</style>
