<script setup lang="ts">
import { counted } from '../../../engine/text/wording.ts'
import type { StepView } from '../../../shared/api/scripts.ts'
import { client } from '../../client.ts'
import CommandReport from '../../scsi/CommandReport.vue'
import { useQuery } from '../../stores/query.ts'
import { timeOf } from './results.ts'

const props = defineProps<{ step: StepView; place: { run: number; script: number; step: number } }>()

const { data: entry, error } = useQuery(
  () => [...Object.values(props.place), props.step.open].join(),
  async () => props.step.outcome && client.call('scripts.command', props.place),
)
</script>

<template>
  <div class="detail grow" role="group" aria-label="The selected step">
    <div v-if="step.failures.length > 0" class="failures" tabindex="0" role="group" aria-label="Failed expectations">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Check</th>
            <th scope="col">Expected</th>
            <th scope="col">Actual</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ key, expected, actual, passes }, index) in step.failures" :key="index" data-tone="bad">
            <th scope="row">{{ passes ? `pass ${passes.join('.')}: ` : '' }}{{ key }}</th>
            <td class="mono">{{ expected }}</td>
            <td class="mono toned">{{ actual }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="step.failureCount > step.failures.length" class="padded muted">
        And {{ counted(step.failureCount - step.failures.length, 'further failure') }}.
      </p>
    </div>
    <CommandReport v-if="step.outcome && entry && !error" class="report" :entry />
    <p v-else-if="step.open" class="padded muted">{{ step.label }} is still under way. Step on to see it end.</p>
    <p v-else-if="error" class="padded muted">{{ error }}</p>
    <p v-else-if="!step.outcome" class="padded muted">
      <code>{{ step.label }}</code>
      {{ timeOf(step) ? `took ${timeOf(step)} of virtual time` : 'is done, and took no time' }}.
    </p>
  </div>
</template>

<style scoped>
.detail {
  display: flex;
  flex-direction: column;
  overflow: auto;
}

.report {
  flex: 1;
  height: auto;
  min-height: 250px;
}

.failures {
  flex: none;
  max-height: 45%;
  overflow: auto;
}

td {
  overflow-wrap: anywhere;
}
</style>
