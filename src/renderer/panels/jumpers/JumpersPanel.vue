<script setup lang="ts">
import { Factory, RefreshCw } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { client } from '../../client.ts'
import { findAction } from '../../frame/features.ts'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'
import SplitPanes from '../../kit/SplitPanes.vue'
import { toast } from '../../kit/toasts.ts'
import { headersOf, type Jumper } from './board.ts'
import BusFaultSwitches from './BusFaultSwitches.vue'
import JumperTable from './JumperTable.vue'
import PinHeader from './PinHeader.vue'
import QuirkSwitches from './QuirkSwitches.vue'

const PANES = [
  { slot: 'board', size: 67, min: 35 },
  { slot: 'switches', size: 33, min: 20 },
]

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()
const lit = ref<string>()
const headers = computed(() => headersOf(props.profile, props.drive.view))
const jumpers = computed(() =>
  headers.value.flatMap(({ positions }) => positions.filter((jumper) => jumper !== undefined)),
)
const moved = computed(() => jumpers.value.filter(({ fitted, factory }) => fitted !== factory))
const waiting = computed(() => jumpers.value.filter((jumper) => jumper.waiting))
const resetWillDo = computed(() => waiting.value.every(({ sampled }) => sampled === 'reset'))

function set(drive: number, which: readonly Jumper[], fitted: (jumper: Jumper) => boolean): Promise<void> {
  return client.call('bench.jumpers', {
    drive,
    changes: Object.fromEntries(which.map((jumper) => [jumper.name, fitted(jumper)])),
  })
}

async function restoreFactory(): Promise<void> {
  const { key } = props.drive
  const before = moved.value
  await set(key, before, ({ factory }) => factory)
  toast(`Moved ${before.map(({ name }) => name).join(', ')} back to the factory setting`, {
    action: { label: 'Undo', run: () => set(key, before, ({ fitted }) => fitted) },
  })
}
</script>

<template>
  <SplitPanes name="jumpers" direction="horizontal" :panes="PANES">
    <template #board>
      <div class="toolbar">
        <span class="grow truncate">{{ Object.values(profile.variants)[0].label }}</span>
        <PushButton :icon="Factory" :disabled="moved.length === 0" @click="restoreFactory">Factory settings</PushButton>
        <PushButton
          :icon="RefreshCw"
          :kind="waiting.length > 0 ? 'primary' : undefined"
          @click="findAction('power-cycle')?.run()"
          >Power-cycle</PushButton
        >
      </div>
      <div class="stack top">
        <div class="board">
          <PinHeader
            v-for="header in headers"
            :key="header.name"
            v-model:lit="lit"
            :header
            @move="set(drive.key, [$event], ({ fitted }) => !fitted)"
          />
        </div>
        <NoticeBox :tone="waiting.length > 0 ? 'warn' : 'neutral'" class="state" role="status">
          <template v-if="waiting.length > 0">
            The drive has not read <strong>{{ waiting.map(({ name }) => name).join(', ') }}</strong> yet:
            {{ resetWillDo ? 'reset the bus or power-cycle it' : 'power-cycle it' }}.
          </template>
          <template v-else-if="drive.view.stage === 'off'"
            >The drive is off. It reads its jumpers when it is powered on.</template
          >
          <template v-else>Click a pair of pins to fit or pull its shunt. No change is waiting.</template>
        </NoticeBox>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label="Jumper list">
        <JumperTable v-model:lit="lit" :jumpers :profile />
      </div>
    </template>
    <template #switches>
      <div class="scroll padded stack">
        <QuirkSwitches :drive :profile />
        <BusFaultSwitches />
      </div>
    </template>
  </SplitPanes>
</template>

<style scoped>
.top {
  flex: 0 1 auto;
  gap: 5px;
  min-height: 0;
  max-height: 64%;
  padding: 6px var(--gap);
}
.top > .state {
  padding-block: 3px;
}
.board {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 14px;
  padding: 6px 8px;
  overflow: auto;
  border: 1px solid #0c2c20;
  border-radius: 6px;
  background: #17493a;
}
</style>
