<script setup lang="ts">
import { Play } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import { workloadTitle } from '../../../shared/api/timing.ts'
import { client } from '../../client.ts'
import { useElementSize } from '../../kit/element-size.ts'
import EmptyState from '../../kit/EmptyState.vue'
import { durationText, grouped, sentence } from '../../kit/format.ts'
import ProgressBar from '../../kit/ProgressBar.vue'
import PushButton from '../../kit/PushButton.vue'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import { useBench } from '../../stores/bench.ts'
import { useConnection } from '../../stores/connection.ts'
import CommandTime from './CommandTime.vue'
import { openWorkload } from './open-workload.ts'
import ResponsePlot from './ResponsePlot.vue'
import SeekPlot from './SeekPlot.vue'
import { plotOf, useWorkloads } from './workloads.ts'
import ZonePlot from './ZonePlot.vue'

const TALL = 420
const VIEWS = [
  { value: 'command', label: 'One command' },
  { value: 'seeks', label: 'Seek curve' },
  { value: 'zones', label: 'Rate by zone' },
  { value: 'responses', label: 'Response times' },
] as const
const NEEDS = { seeks: 'a seek sweep', zones: 'reads in each zone', responses: 'reads and writes, or a block trace' }

const bench = useBench()
const connection = useConnection()
const workloads = useWorkloads()
const { height } = useElementSize(useTemplateRef('root'))
const tall = computed(() => height.value >= TALL)

const plot = computed(() => (workloads.shown === 'command' ? undefined : workloads.shown))
const outcome = computed(() => bench.drive && plot.value && workloads.outcomeOf(bench.drive.key, plot.value))
const running = computed(() => bench.drive && workloads.running.get(bench.drive.key))
const job = computed(() => {
  const title = bench.drive && running.value && workloadTitle(running.value, bench.drive.name)
  return connection.jobs.find((each) => each.title === title)
})

const summary = computed(() => {
  if (!outcome.value) return ''
  const { commands, planned, elapsedNs, bytes, busMegabytesPerSecond, stopped } = outcome.value.report
  if (stopped !== undefined)
    return `${sentence(stopped)} ${grouped(commands)} of ${counted(planned, 'command')} had ended.`
  const bus =
    bytes > 0 && busMegabytesPerSecond !== undefined ? `, bus at ${busMegabytesPerSecond.toFixed(1)} MB/s` : ''
  return `${outcome.value.title} · ${counted(commands, 'command')} in ${durationText(elapsedNs)}${bus}`
})

const cancel = (): unknown => job.value && client.call('jobs.cancel', { job: job.value.id })
const open = (): Promise<void> => openWorkload(plot.value === 'responses' ? undefined : plot.value)
</script>

<template>
  <div ref="root" class="panel">
    <div class="toolbar tools">
      <SegmentedControl v-model="workloads.shown" label="Show" :choices="VIEWS" />
      <ProgressBar v-if="job" class="grow" :label="job.title" :fraction="job.progress" :cancel />
      <template v-else>
        <StatusBadge v-if="outcome?.report.stopped" tone="warn">Stopped</StatusBadge>
        <StatusBadge v-if="outcome?.report.errors" tone="bad">{{
          counted(outcome.report.errors, 'error')
        }}</StatusBadge>
        <span class="grow truncate muted small" :title="summary">{{ tall ? '' : summary }}</span>
        <PushButton :icon="Play" :disabled="!bench.profile || running !== undefined" @click="open"
          >Run a workload…</PushButton
        >
      </template>
    </div>
    <p v-if="tall && summary" class="padded muted">{{ summary }}</p>

    <CommandTime v-if="!plot" :tall />
    <EmptyState v-else-if="!bench.drive" title="No drive to measure">Add a drive to the bench.</EmptyState>
    <EmptyState v-else-if="running && plotOf(running) === plot" title="Measuring">
      {{
        bench.view.pace === 'paused'
          ? 'The bench is paused. Let it run for the workload to go on.'
          : 'The plot is drawn when the workload ends or is cancelled.'
      }}
    </EmptyState>
    <EmptyState v-else-if="!outcome" :title="`Not yet measured on ${bench.drive.name}`"
      >Run a workload of {{ NEEDS[plot] }} to plot this.</EmptyState
    >
    <EmptyState v-else-if="!outcome.report.responses" title="Nothing was measured">{{
      outcome.report.stopped
    }}</EmptyState>
    <SeekPlot v-else-if="plot === 'seeks'" :outcome :tall />
    <ZonePlot v-else-if="plot === 'zones'" :outcome :tall />
    <ResponsePlot v-else :report="outcome.report" :responses="outcome.report.responses" :tall />
  </div>
</template>

<style scoped>
.tools {
  flex-wrap: nowrap;
  gap: var(--gap);
  padding-block: 2px;
  padding-right: 4px;
  white-space: nowrap;
}
</style>
