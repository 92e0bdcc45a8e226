<script setup lang="ts">
import { computed, ref } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import { client } from '../../client.ts'
import JobBars from '../../frame/JobBars.vue'
import { confirm } from '../../kit/dialogs.ts'
import FactList from '../../kit/FactList.vue'
import { dateText, grouped, sizeText } from '../../kit/format.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import { useConnection } from '../../stores/connection.ts'
import { useQuery } from '../../stores/query.ts'

const connection = useConnection()
const chosen = ref<number[]>([])
const { data, refresh } = useQuery(
  () => connection.session?.key,
  async () => ({ size: await client.call('workspace.size'), sessions: await client.call('history.sessions') }),
)

const facts = computed(() => {
  if (!data.value) return []
  const { size } = data.value
  return [
    { name: 'File', value: connection.workspace?.path ?? '', mono: true },
    { name: 'Size', value: `${sizeText(size.fileBytes)}, of which ${sizeText(size.freeBytes)} is free` },
    { name: 'Data on the drives', value: sizeText(size.mediaBytes) },
    {
      name: 'Older data',
      value: `${sizeText(size.keptBytes)}, kept for ${counted(size.snapshots, 'snapshot')} and for replays`,
    },
    { name: 'History', value: `${counted(size.historyRows, 'row')} in ${counted(size.sessions, 'test session')}` },
  ]
})

async function prune(): Promise<void> {
  const doomed = data.value?.sessions.filter(({ key }) => chosen.value.includes(key)) ?? []
  const rows = doomed.reduce((sum, session) => sum + session.rows, 0)
  const agreed = await confirm({
    title: `Delete ${counted(doomed.length, 'test session')}?`,
    text: 'The drives and their data stay as they are. This cannot be undone.',
    loses: [`${counted(rows, 'row')} of history, with their notes`],
    action: 'Delete',
  })
  if (!agreed) return
  await client.call('workspace.prune', { sessions: chosen.value })
  chosen.value = []
  await connection.refresh()
}

async function shrink(): Promise<void> {
  await client.call('workspace.reclaim')
  await refresh()
}
</script>

<template>
  <ModalDialog title="Size and pruning" width="580px">
    <FactList :facts />
    <PanelSection title="Test sessions">
      <table class="table">
        <thead>
          <tr>
            <th>Name</th>
            <th>Begun</th>
            <th class="number">Rows</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="session in data?.sessions" :key="session.key">
            <td>
              <label class="row">
                <input v-model="chosen" type="checkbox" :value="session.key" />
                {{ session.name }}
                <StatusBadge v-if="session.current" tone="info">recording</StatusBadge>
              </label>
            </td>
            <td>{{ dateText(session.startedAt) }}</td>
            <td class="number">{{ grouped(session.rows) }}</td>
          </tr>
        </tbody>
      </table>
    </PanelSection>
    <JobBars kind="reclaim" />
    <template #footer>
      <PushButton :disabled="chosen.length === 0" @click="prune">Delete ticked sessions…</PushButton>
      <PushButton title="Give the free space back to the disk" @click="shrink">Shrink the file</PushButton>
    </template>
  </ModalDialog>
</template>
