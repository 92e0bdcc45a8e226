<script setup lang="ts">
import { ChevronDown, Download, FolderOpen, Moon, RotateCcw, Search, Sun } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { Pace } from '../../shared/api/bench.ts'
import type { RecentWorkspace } from '../../shared/api/workspace.ts'
import { client } from '../client.ts'
import DropMenu from '../kit/DropMenu.vue'
import { uploadProgress } from '../kit/files.ts'
import ProgressBar from '../kit/ProgressBar.vue'
import PushButton from '../kit/PushButton.vue'
import SegmentedControl from '../kit/SegmentedControl.vue'
import { dark, theme } from '../kit/theme.ts'
import type { MenuEntry } from '../kit/types.ts'
import { useBench } from '../stores/bench.ts'
import { useConnection } from '../stores/connection.ts'
import { componentsAt, findAction, menuEntries } from './features.ts'
import JobBars from './JobBars.vue'
import { PACE_CHOICES } from './paces.ts'
import { shortcutText } from './shortcuts.ts'
import VirtualClock from './VirtualClock.vue'

const connection = useConnection()
const bench = useBench()
const recent = shallowRef<RecentWorkspace[]>([])
const pace = computed(() => bench.view.pace)
const sessionName = computed(() => connection.session?.name)

const workspaceMenu = computed((): MenuEntry[] => {
  const others = recent.value
    .filter(({ path }) => path !== connection.workspace?.path)
    .map(({ id, name }) => ({ label: name, icon: FolderOpen, run: () => client.call('workspace.openRecent', { id }) }))
  return others.length === 0
    ? menuEntries('workspace')
    : [...menuEntries('workspace'), 'separator', { heading: 'Recent' }, ...others]
})

async function loadRecent(): Promise<void> {
  recent.value = await client.call('workspace.recent')
}

const setPace = (chosen: Pace): Promise<void> => client.call('bench.pace', { pace: chosen })
const run = (id: string): unknown => findAction(id)?.run()
</script>

<template>
  <header class="bar row">
    <h1>Disk Lab</h1>
    <DropMenu :entries="workspaceMenu" @open="loadRecent">
      <PushButton
        kind="quiet"
        class="menu"
        :aria-label="`Workspace: ${connection.workspace?.name}`"
        :title="connection.workspace?.path"
      >
        <span class="truncate">{{ connection.workspace?.name }}</span>
        <ChevronDown class="muted" aria-hidden="true" />
      </PushButton>
    </DropMenu>
    <span class="muted" aria-hidden="true">/</span>
    <DropMenu :entries="menuEntries('session')">
      <PushButton
        kind="quiet"
        class="menu"
        :aria-label="`Test session: ${sessionName}`"
        title="The test session being recorded"
      >
        <span class="truncate">{{ sessionName }}</span>
        <ChevronDown class="muted" aria-hidden="true" />
      </PushButton>
    </DropMenu>

    <div class="row grow jobs">
      <ProgressBar
        v-if="uploadProgress !== undefined"
        label="Uploading"
        :fraction="uploadProgress"
        :cancel="() => client.transport.cancelUploads()"
      />
      <JobBars />
    </div>

    <component :is="extra" v-for="(extra, index) in componentsAt('top-bar')" :key="index" />
    <VirtualClock />
    <SegmentedControl label="Pace" :choices="PACE_CHOICES" :model-value="pace" @update:model-value="setPace" />
    <PushButton :icon="RotateCcw" title="Assert RST on the bus" @click="run('bus-reset')">Bus reset</PushButton>
    <PushButton :icon="Download" title="Export the test session" @click="run('export-session')">Export</PushButton>
    <PushButton
      kind="quiet"
      :icon="Search"
      aria-label="Command palette"
      title="Command palette"
      @click="run('command-palette')"
    >
      <kbd>{{ shortcutText('Mod+K') }}</kbd>
    </PushButton>
    <PushButton
      kind="quiet"
      :icon="dark ? Sun : Moon"
      :label="dark ? 'Light theme' : 'Dark theme'"
      @click="theme = dark ? 'light' : 'dark'"
    />
  </header>
</template>

<style scoped>
.bar {
  flex: none;
  height: 36px;
  padding: 0 4px 0 var(--gap);
  border-bottom: 1px solid var(--line-strong);
}
h1 {
  flex: none;
  margin-right: 4px;
  font-size: 13px;
}
.bar .menu {
  flex: 0 1 auto;
  min-width: 60px;
  max-width: 220px;
}
.jobs {
  justify-content: center;
  gap: 16px;
}
</style>
