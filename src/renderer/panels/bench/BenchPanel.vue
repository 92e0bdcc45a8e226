<script setup lang="ts">
import { Cpu, Plus } from '@lucide/vue'
import { componentsAt, findAction } from '../../frame/features.ts'
import PaneHeading from '../../frame/PaneHeading.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'
import { HOST_ID } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import DriveCard from './DriveCard.vue'
import SnapshotList from './SnapshotList.vue'

const bench = useBench()
</script>

<template>
  <div class="panel">
    <PaneHeading title="Bench">
      <PushButton kind="quiet" :icon="Plus" @click="findAction('add-drive')?.run()">Add drive</PushButton>
    </PaneHeading>
    <div class="scroll padded stack">
      <div>
        <p class="row muted small host"><Cpu aria-hidden="true" /> Host adapter, ID {{ HOST_ID }}</p>
        <ol aria-label="Drives along the cable">
          <DriveCard v-for="drive in bench.drives" :key="drive.key" :drive />
        </ol>
      </div>
      <p v-if="bench.drives.length === 0" class="muted">Nothing is on the cable. Add a drive to begin.</p>
      <NoticeBox
        v-for="warning in bench.view.warnings"
        :key="warning.text"
        class="small"
        :tone="warning.kind === 'id-clash' ? 'bad' : 'warn'"
      >
        {{ warning.text }}
      </NoticeBox>
      <component :is="extra" v-for="(extra, index) in componentsAt('bench')" :key="index" />
    </div>
    <SnapshotList v-if="bench.drive" :drive="bench.drive" />
  </div>
</template>

<style scoped>
.host {
  padding-left: 9px;
}
</style>
