<script setup lang="ts">
import { Binary, ChevronDown, CircuitBoard, CopyPlus, Cpu, FolderOpen, HardDrive, Import, Plus } from '@lucide/vue'
import { computed } from 'vue'
import { client } from '../../client.ts'
import { openDialog } from '../../kit/dialogs.ts'
import DropMenu from '../../kit/DropMenu.vue'
import EmptyState from '../../kit/EmptyState.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'
import SplitPanes from '../../kit/SplitPanes.vue'
import TabbedPane from '../../kit/TabbedPane.vue'
import type { Choice, MenuEntry } from '../../kit/types.ts'
import { useBench } from '../../stores/bench.ts'
import { useQuery } from '../../stores/query.ts'
import AddDriveDialog from '../bench/AddDriveDialog.vue'
import CompareTab from './CompareTab.vue'
import ProfileList from './ProfileList.vue'
import { type ProfileTab, UNLOADED, useShelf } from './shelf.ts'
import SupportTab from './SupportTab.vue'
import TextTab from './TextTab.vue'
import ValuesTab from './ValuesTab.vue'
import { cloneDrive, decodeBytes, downloadMicrocode, importForeign, loadOntoDrive, loadProfileFile } from './verbs.ts'

const TABS: Choice<ProfileTab>[] = [
  { value: 'values', label: 'Values' },
  { value: 'support', label: 'Support' },
  { value: 'text', label: 'YAML' },
  { value: 'compare', label: 'Compare' },
]
const PANES = [
  { slot: 'list', size: 27, min: 12 },
  { slot: 'profile', size: 73, min: 40 },
]

const bench = useBench()
const shelf = useShelf()
const { data: shown } = useQuery(
  () => [shelf.selected?.id, shelf.revision].join(),
  async () => {
    const row = shelf.selected
    if (!row) return undefined
    const found =
      row.id === UNLOADED ? { text: '', profile: undefined } : await client.call('profiles.get', { id: row.id })
    return { row, ...found }
  },
)

const model = computed(() => shown.value?.profile?.id)
const notes = computed(() => (shelf.tab === 'values' && model.value ? (shelf.notes[model.value] ?? []) : []))
const newEntries = computed((): MenuEntry[] => {
  const row = shelf.selected
  return [
    {
      label: row?.builtIn ? `Based on ${row.name}` : 'Based on a built-in model: select one',
      icon: CopyPlus,
      disabled: !row?.builtIn,
      run: () => row && shelf.derive(row),
    },
    { label: 'Clone a real drive…', icon: HardDrive, run: cloneDrive },
    { label: 'Import from PiSCSI or SCSI2Pi…', icon: Import, run: importForeign },
  ]
})
</script>

<template>
  <div class="panel">
    <div class="toolbar">
      <PushButton :icon="FolderOpen" title="Load a profile from a YAML or JSON file" @click="loadProfileFile"
        >Load…</PushButton
      >
      <DropMenu :entries="newEntries">
        <PushButton>New <ChevronDown aria-hidden="true" /></PushButton>
      </DropMenu>
      <PushButton
        :icon="Binary"
        title="Decode bytes from a real drive with this model's tables"
        @click="decodeBytes(model)"
        >Decode…</PushButton
      >
      <span class="grow" />
      <PushButton
        :icon="Cpu"
        title="Download microcode to the selected drive"
        :disabled="!bench.drive"
        @click="downloadMicrocode"
        >Microcode…</PushButton
      >
      <PushButton :icon="CircuitBoard" :disabled="!model || !bench.drive" @click="loadOntoDrive(model)"
        >Load onto drive…</PushButton
      >
      <PushButton kind="primary" :icon="Plus" :disabled="!model" @click="openDialog(AddDriveDialog, { model })"
        >Attach…</PushButton
      >
    </div>
    <SplitPanes name="profiles" direction="horizontal" :panes="PANES">
      <template #list><ProfileList /></template>
      <template #profile>
        <TabbedPane v-if="shown" v-model="shelf.tab" label="Views of the profile" compact :tabs="TABS">
          <template #beside>
            <code class="truncate muted" :title="shown.profile?.description">{{ model }}</code>
          </template>
          <div
            v-if="notes.length > 0"
            class="padded notes"
            tabindex="0"
            role="group"
            aria-label="Notes on this profile"
          >
            <NoticeBox tone="warn">
              <p v-for="note in notes" :key="note">{{ note }}</p>
              <template #actions
                ><PushButton @click="shelf.notes = { ...shelf.notes, [shown.row.id]: [] }">Got it</PushButton></template
              >
            </NoticeBox>
          </div>
          <TextTab v-if="shelf.tab === 'text'" :key="shown.row.id" :row="shown.row" :stored="shown.text" />
          <EmptyState v-else-if="!shown.profile" title="This profile has mistakes">
            Mend them and save it, and it can be used.
            <template #actions><PushButton @click="shelf.tab = 'text'">Show them</PushButton></template>
          </EmptyState>
          <ValuesTab v-else-if="shelf.tab === 'values'" :profile="shown.profile" />
          <SupportTab v-else-if="shelf.tab === 'support'" :profile="shown.profile" />
          <CompareTab v-else :id="shown.row.id" />
        </TabbedPane>
      </template>
    </SplitPanes>
  </div>
</template>

<style scoped>
.notes {
  flex: none;
  max-height: 35%;
  overflow: auto;
}
</style>
