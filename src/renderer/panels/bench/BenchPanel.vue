<script setup lang="ts">
import { Cpu, Plus } from '@lucide/vue'
import { computed } from 'vue'
import { client } from '../../client.ts'
import { componentsAt, findAction } from '../../frame/features.ts'
import PaneHeading from '../../frame/PaneHeading.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'
import { toast } from '../../kit/toasts.ts'
import { HOST_ID } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { profileOf } from '../../stores/profiles.ts'
import DriveCard from './DriveCard.vue'
import SnapshotList from './SnapshotList.vue'

const bench = useBench()

/** The terminator jumpers that must move for the last drive alone to end the cable. */
const misplaced = computed(() =>
  bench.drives.flatMap((drive, index) => {
    const isLast = index === bench.drives.length - 1
    const wrong = drive.view.jumpers.filter(
      ({ name, fitted }) => profileOf(drive)?.jumpers[name].role === 'termination' && fitted !== isLast,
    )
    return wrong.length === 0
      ? []
      : { drive: drive.key, changes: Object.fromEntries(wrong.map(({ name }) => [name, isLast])) }
  }),
)

async function terminateLast(): Promise<void> {
  for (const move of misplaced.value) await client.call('bench.jumpers', move)
  await bench.refresh()
  if (bench.view.warnings.some(({ kind }) => kind === 'termination')) {
    toast('The jumpers are moved. Power-cycle the drives that read them only at power-on.', { tone: 'info' })
  }
}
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
        <p>{{ warning.text }}</p>
        <PushButton v-if="warning.kind === 'termination' && misplaced.length > 0" class="remedy" @click="terminateLast"
          >Terminate only the last</PushButton
        >
      </NoticeBox>
      <component :is="extra" v-for="(extra, index) in componentsAt('bench')" :key="index" />
    </div>
    <SnapshotList v-if="bench.drive" :drive="bench.drive" />
  </div>
</template>

<style scoped>
.remedy {
  margin-top: 4px;
}
.host {
  padding-left: 9px;
}
</style>
