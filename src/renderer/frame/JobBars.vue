<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import type { JobKind, JobView } from '../../shared/api/jobs.ts'
import { client } from '../client.ts'
import ProgressBar from '../kit/ProgressBar.vue'
import { useConnection } from '../stores/connection.ts'

const props = defineProps<{
  /** For a dialog, which covers the top bar: only work of this kind that begins while it is open. */
  kind?: JobKind
  /** The work is cancelled when the dialog closes. */
  owned?: boolean
}>()

const connection = useConnection()
const earlier = new Set(connection.jobs.map(({ id }) => id))
const jobs = computed(() =>
  connection.jobs.filter(({ id, kind }) => !props.kind || (kind === props.kind && !earlier.has(id))),
)

const cancel = ({ id }: JobView): Promise<void> => client.call('jobs.cancel', { job: id })
onUnmounted(() => props.owned && Promise.all(jobs.value.map(cancel)))
</script>

<template>
  <ProgressBar
    v-for="job in jobs"
    :key="job.id"
    :label="job.title"
    :fraction="job.progress"
    :cancel="() => cancel(job)"
  />
</template>
