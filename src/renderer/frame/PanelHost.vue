<script setup lang="ts">
import { HardDrive, Plus } from '@lucide/vue'
import EmptyState from '../kit/EmptyState.vue'
import PushButton from '../kit/PushButton.vue'
import { useBench } from '../stores/bench.ts'
import { findAction, type Panel } from './features.ts'

defineProps<{ panel: Panel }>()
const bench = useBench()
</script>

<template>
  <div class="host grow" role="region" :aria-label="panel.title" :data-panel="panel.id" tabindex="-1">
    <KeepAlive>
      <component :is="panel.component" v-if="!panel.needsDrive" :key="panel.id" />
      <component
        :is="panel.component"
        v-else-if="bench.drive && bench.profile"
        :key="`${panel.id} of a drive`"
        :drive="bench.drive"
        :profile="bench.profile"
      />
    </KeepAlive>
    <template v-if="panel.needsDrive && !bench.drive">
      <EmptyState v-if="panel.area === 'inspector'" title="No drive">Add one to the bench to watch it here.</EmptyState>
      <EmptyState v-else :icon="HardDrive" title="The bench is empty">
        Add a drive, then send it commands, move its jumpers and damage its surface.
        <template #actions>
          <PushButton kind="primary" :icon="Plus" @click="findAction('add-drive')?.run()">Add a drive</PushButton>
        </template>
      </EmptyState>
    </template>
  </div>
</template>

<style scoped>
.host {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
</style>
