<script setup lang="ts">
import { computed, ref } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import { MAX_COMPARED_MODELS } from '../../../shared/api/scripts.ts'
import { client } from '../../client.ts'
import JobBars from '../../frame/JobBars.vue'
import CheckBox from '../../kit/CheckBox.vue'
import { durationText } from '../../kit/format.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import { useBench } from '../../stores/bench.ts'
import { useQuery } from '../../stores/query.ts'

/** Runs the script that `line` is in. */
const props = defineProps<{ text: string; line: number }>()

const chosen = ref([...new Set(useBench().drives.map(({ model }) => model))])
const withTimes = ref(false)
const { data: models } = useQuery(
  () => undefined,
  () => client.call('profiles.list'),
)
const compared = computed(() => (models.value ?? []).map(({ id }) => id).filter((id) => chosen.value.includes(id)))
const { data: comparison, error } = useQuery(
  () => compared.value.join(),
  async () =>
    compared.value.length < 2
      ? undefined
      : client.call('scripts.compare', { text: props.text, line: props.line, models: compared.value }),
)

const steps = computed(() =>
  (comparison.value?.steps ?? []).flatMap(({ line, label, differences, elapsedNs }) => {
    const time = { aspect: 'time', values: elapsedNs.map((ns) => (ns === null ? ns : durationText(ns))) }
    const rows = withTimes.value ? [...differences, time] : differences
    return rows.length > 0 ? [{ line, label, rows }] : []
  }),
)
const summary = computed(() => {
  if (!comparison.value) return compared.value.length < 2 ? 'Choose two models or more.' : ''
  const all = comparison.value.steps
  return `The models differ in ${all.filter(({ differences }) => differences.length > 0).length} of ${counted(all.length, 'step')}.`
})

function choose(id: string, on: boolean): void {
  chosen.value = on ? [...chosen.value, id] : chosen.value.filter((other) => other !== id)
}
</script>

<template>
  <ModalDialog :title="`Run on several models${comparison ? `: ${comparison.name}` : ''}`" width="1100px">
    <p class="muted">Each model takes the place of the script's first drive, on a fresh bench.</p>
    <div class="models" role="group" aria-label="Models">
      <CheckBox
        v-for="{ id } in models"
        :key="id"
        :label="id"
        :disabled="compared.length >= MAX_COMPARED_MODELS && !chosen.includes(id)"
        :model-value="chosen.includes(id)"
        @update:model-value="choose(id, $event)"
      />
    </div>
    <JobBars kind="comparison" owned />
    <NoticeBox v-if="error" tone="bad">{{ error }}</NoticeBox>
    <div v-else-if="comparison" class="result" tabindex="0" role="group" aria-label="Differences">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">What differs</th>
            <th v-for="{ model } in comparison.runs" :key="model" scope="col">{{ model }}</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">The script</th>
            <td v-for="run in comparison.runs" :key="run.model">
              <StatusBadge :tone="run.passed ? 'good' : 'bad'">{{
                run.error ? 'Cannot run' : run.passed ? 'Passed' : 'Failed'
              }}</StatusBadge>
              <p class="muted small">{{ run.error ?? run.notes.join('; ') }}</p>
            </td>
          </tr>
        </tbody>
        <tbody v-for="(step, index) in steps" :key="index">
          <tr class="step">
            <th scope="rowgroup" :colspan="comparison.runs.length + 1">Line {{ step.line }}: {{ step.label }}</th>
          </tr>
          <tr v-for="{ aspect, values } in step.rows" :key="aspect">
            <th scope="row" class="muted">{{ aspect }}</th>
            <td v-for="(value, column) in values" :key="column" class="mono">{{ value ?? 'not run' }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <template #footer>
      <CheckBox v-model="withTimes" label="Show times too" />
      <span class="muted" role="status">{{ error ? '' : summary }}</span>
    </template>
  </ModalDialog>
</template>

<style scoped>
.models {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
  gap: 0 var(--gap);
}

.result {
  max-height: 52vh;
  overflow: auto;
  border: 1px solid var(--line);
}

td,
th {
  min-width: 130px;
  vertical-align: top;
}

.step th {
  background: var(--raised);
  font-weight: 600;
}
</style>
