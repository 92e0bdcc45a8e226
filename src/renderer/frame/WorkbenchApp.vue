<script setup lang="ts">
import { Unplug } from '@lucide/vue'
import { provide, ref, watch } from 'vue'
import { messageOf } from '../../engine/errors.ts'
import EmptyState from '../kit/EmptyState.vue'
import NoticeBox from '../kit/NoticeBox.vue'
import OverlayHost from '../kit/OverlayHost.vue'
import PushButton from '../kit/PushButton.vue'
import { loadSettings } from '../kit/remembered.ts'
import { useBench } from '../stores/bench.ts'
import { useConnection } from '../stores/connection.ts'
import { IN_COMPONENT } from '../stores/query.ts'
import TopBar from './TopBar.vue'
import { listenToWindow } from './window-input.ts'
import WorkbenchFrame from './WorkbenchFrame.vue'

provide(IN_COMPONENT, true)
const connection = useConnection()
const bench = useBench()
const ready = ref(false)
const failure = ref<string>()

async function start(): Promise<void> {
  try {
    await Promise.all([loadSettings(), connection.refresh(), bench.refresh()])
    if (!ready.value) listenToWindow()
    ready.value = true
  } catch (error) {
    failure.value = messageOf(error)
  }
}

watch(
  () => connection.connected,
  (connected) => connected && !ready.value && start(),
  { immediate: true },
)
</script>

<template>
  <div class="app">
    <template v-if="ready">
      <TopBar />
      <NoticeBox v-if="!connection.connected" class="lost" tone="bad" role="alert">
        <strong>The connection to Disk Lab is lost.</strong> Trying again; what you see may be out of date. If
        <code>disklab serve</code> was restarted, open the address that it printed.
      </NoticeBox>
      <WorkbenchFrame :key="connection.workspace?.path" />
    </template>
    <EmptyState v-else-if="failure" :icon="Unplug" title="Disk Lab does not answer" role="alert">
      {{ failure }}
      <template #actions><PushButton @click="start">Try again</PushButton></template>
    </EmptyState>
  </div>
  <OverlayHost />
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.lost {
  border-radius: 0;
}
</style>
