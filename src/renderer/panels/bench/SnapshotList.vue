<script setup lang="ts">
import { Camera, Ellipsis, Pencil, Trash2, Undo2 } from '@lucide/vue'
import { computed } from 'vue'
import type { BenchDrive, SnapshotView } from '../../../shared/api/bench.ts'
import { client } from '../../client.ts'
import PaneHeading from '../../frame/PaneHeading.vue'
import { confirm, promptText } from '../../kit/dialogs.ts'
import DropMenu from '../../kit/DropMenu.vue'
import { dateText } from '../../kit/format.ts'
import PushButton from '../../kit/PushButton.vue'
import { toast } from '../../kit/toasts.ts'
import type { MenuEntry } from '../../kit/types.ts'
import { takeSnapshot } from './drive-actions.ts'
import { useSnapshots } from './snapshots.ts'

const props = defineProps<{ drive: BenchDrive }>()
const snapshots = useSnapshots()
const own = computed(() => snapshots.all?.filter(({ drive }) => drive === props.drive.key) ?? [])

async function restore({ key, name, takenAt }: SnapshotView): Promise<void> {
  const agreed = await confirm({
    title: `Restore “${name}”?`,
    text: `${props.drive.name} goes back to ${dateText(takenAt)}. To keep its present state too, take a snapshot first.`,
    loses: ['Data written since', 'Changes since to its defect lists, saved mode pages, logs and jumpers'],
    action: 'Restore',
  })
  if (!agreed) return
  await client.call('bench.restoreSnapshot', { snapshot: key })
  toast(`Restored “${name}”`)
}

async function rename({ key, name: initial }: SnapshotView): Promise<void> {
  const submit = (name: string): Promise<void> => client.call('bench.renameSnapshot', { snapshot: key, name })
  await promptText({ title: 'Rename the snapshot', label: 'Name', initial, action: 'Rename', submit })
  await snapshots.refresh()
}

async function discard({ key, name }: SnapshotView): Promise<void> {
  const loses = ['The state that it holds. The drive itself stays as it is']
  if (!(await confirm({ title: `Delete “${name}”?`, loses, action: 'Delete' }))) return
  await client.call('bench.deleteSnapshot', { snapshot: key })
  await snapshots.refresh()
}

const menu = (snapshot: SnapshotView): MenuEntry[] => [
  { label: 'Rename…', icon: Pencil, run: () => rename(snapshot) },
  { label: 'Delete…', icon: Trash2, run: () => discard(snapshot) },
]
</script>

<template>
  <section class="snapshots" aria-label="Snapshots">
    <PaneHeading title="Snapshots">
      <PushButton kind="quiet" :icon="Camera" label="Take a snapshot" @click="takeSnapshot(drive)" />
    </PaneHeading>
    <p v-if="own.length === 0" class="padded muted small">
      None of this drive. Take one before an experiment that you may want to undo.
    </p>
    <ul v-else class="scroll">
      <li v-for="snapshot in own" :key="snapshot.key" class="row">
        <span class="grow truncate" :title="dateText(snapshot.takenAt)">{{ snapshot.name }}</span>
        <PushButton kind="quiet" :icon="Undo2" :label="`Restore ${snapshot.name}`" @click="restore(snapshot)" />
        <DropMenu :entries="menu(snapshot)">
          <PushButton kind="quiet" :icon="Ellipsis" :label="`More for ${snapshot.name}`" />
        </DropMenu>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.snapshots {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 30%;
  border-top: 1px solid var(--line);
}
ul {
  flex: 0 1 auto;
  padding: 4px 4px 4px var(--gap);
}
li {
  gap: 0;
}
</style>
