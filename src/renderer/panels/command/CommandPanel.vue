<script setup lang="ts">
import { Columns3, Send } from '@lucide/vue'
import { computed, ref } from 'vue'
import { sameBytes } from '../../../engine/bytes.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { shortcutText } from '../../frame/shortcuts.ts'
import { grouped } from '../../kit/format.ts'
import HexField from '../../kit/HexField.vue'
import PushButton from '../../kit/PushButton.vue'
import SplitPanes from '../../kit/SplitPanes.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import TabbedPane from '../../kit/TabbedPane.vue'
import { HOST_ID } from '../../scsi/requests.ts'
import { useBusFaults } from '../../stores/bus-faults.ts'
import { useLayout } from '../../stores/layout.ts'
import AnswerPane from './AnswerPane.vue'
import CdbEditor from './CdbEditor.vue'
import CommandPicker from './CommandPicker.vue'
import { LONGEST_CDB, useComposer, USUAL_MESSAGES } from './composer.ts'
import DataOutEditor from './DataOutEditor.vue'
import FavouritesMenu from './FavouritesMenu.vue'
import HostOptions from './HostOptions.vue'
import { sendComposed, sendComposedToAll } from './sending.ts'

const PANES = [
  { slot: 'composer', size: 47, min: 25 },
  { slot: 'answer', size: 53, min: 25 },
]

defineProps<{ drive: BenchDrive; profile: Profile }>()
const composer = useComposer()
const busFaults = useBusFaults()
const layout = useLayout()

const chosenTab = ref<'cdb' | 'data' | 'host'>('cdb')
const tab = computed(() => (chosenTab.value === 'data' && !composer.takesData ? 'cdb' : chosenTab.value))
const tabs = computed(() => {
  const usual =
    composer.initiator === HOST_ID &&
    composer.autosense &&
    !composer.messagesOnly &&
    sameBytes(composer.messages, USUAL_MESSAGES)
  return [
    { value: 'cdb' as const, label: 'CDB' },
    {
      value: 'data' as const,
      label: composer.takesData ? `Data out (${grouped(composer.data.length)} B)` : 'Data out',
      disabled: !composer.takesData,
    },
    { value: 'host' as const, label: usual ? 'Host' : 'Host (changed)' },
  ]
})
</script>

<template>
  <div class="panel">
    <div class="toolbar line">
      <CommandPicker :profile />
      <HexField
        v-model="composer.cdb"
        class="grow"
        label="CDB in hex"
        label-at="hidden"
        placeholder="Type or paste a CDB, or an sg_raw line"
        tidies
        :min-length="1"
        :max-length="LONGEST_CDB"
        @keydown.enter.exact="sendComposed"
      />
      <FavouritesMenu />
      <PushButton
        :icon="Columns3"
        aria-label="Send to every drive"
        :title="`Send to every drive and compare (${shortcutText('Mod+Shift+Enter')})`"
        @click="sendComposedToAll"
      >
        Every drive
      </PushButton>
      <PushButton kind="primary" :icon="Send" :title="shortcutText('Mod+Enter')" @click="sendComposed">Send</PushButton>
    </div>
    <SplitPanes name="command" direction="horizontal" :panes="PANES">
      <template #composer>
        <TabbedPane
          label="Parts of the command"
          compact
          :tabs
          :model-value="tab"
          @update:model-value="chosenTab = $event"
        >
          <template #beside>
            <button
              v-if="busFaults.count > 0"
              type="button"
              title="Set beside the jumpers"
              @click="layout.show('jumpers')"
            >
              <StatusBadge tone="bad">Bus faults on</StatusBadge>
            </button>
          </template>
          <CdbEditor v-if="tab === 'cdb'" :drive-key="drive.key" :profile />
          <DataOutEditor v-else-if="tab === 'data'" />
          <HostOptions v-else :drive :profile />
        </TabbedPane>
      </template>
      <template #answer><AnswerPane /></template>
    </SplitPanes>
  </div>
</template>

<style scoped>
.line {
  flex-wrap: nowrap;
  align-items: start;
}
</style>
