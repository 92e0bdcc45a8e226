<script setup lang="ts">
import { Check, X } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { RunView, StepView } from '../../../shared/api/scripts.ts'
import NoticeBox from '../../kit/NoticeBox.vue'
import SelectField from '../../kit/SelectField.vue'
import SplitPanes from '../../kit/SplitPanes.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import type { Column } from '../../kit/types.ts'
import VirtualTable from '../../kit/VirtualTable.vue'
import { answerOf, STATES, tally, toneOf } from './results.ts'
import StepDetail from './StepDetail.vue'

const props = defineProps<{ view: RunView; stale: boolean }>()
/** The editor's cursor. It picks the step, and picking a step moves it. */
const cursor = defineModel<number>('line', { required: true })

const COLUMNS: Column<StepView>[] = [
  { key: 'line', label: 'Line', width: '58px' },
  { key: 'label', label: 'Step', width: 'minmax(80px, 1fr)', text: ({ label }) => label },
  { key: 'answer', label: 'Answer', width: 'minmax(80px, 1fr)', text: answerOf },
]
const PANES = [
  { slot: 'steps', size: 25, min: 12 },
  { slot: 'answer', size: 75 },
]

/** In the text that was run. */
const line = ref(cursor.value)
watch([cursor, () => props.stale], () => props.stale || (line.value = cursor.value))

const scriptIndex = computed(() =>
  Math.max(
    props.view.scripts.findLastIndex((each) => each.line <= line.value),
    0,
  ),
)
const script = computed(() => props.view.scripts[scriptIndex.value])
const stepIndex = computed(() =>
  Math.max(
    script.value.steps.findLastIndex((each) => each.line <= line.value),
    0,
  ),
)
const step = computed(() => script.value.steps.at(stepIndex.value))
const choices = computed(() =>
  props.view.scripts.map(({ name, state }, value) => ({ value, label: name, group: STATES[state].text })),
)

function goTo(wanted: number | undefined): void {
  line.value = wanted ?? line.value
  if (!props.stale) cursor.value = line.value
}

const table = useTemplateRef<{ reveal: (index: number) => unknown }>('table')
watch([stepIndex, scriptIndex, table], () => table.value?.reveal(stepIndex.value), { flush: 'post' })
</script>

<template>
  <section class="panel" aria-label="Results">
    <div class="toolbar">
      <p class="row grow" role="status">
        <StatusBadge :tone="STATES[script.state].tone">{{ STATES[script.state].text }}</StatusBadge>
        <span class="truncate" :title="script.name">{{
          view.scripts.length > 1 ? `In all: ${tally(view)}` : script.name
        }}</span>
      </p>
      <span v-if="stale" class="muted small">Edited since</span>
      <div v-if="view.scripts.length > 1" class="scripts">
        <SelectField
          label="Script"
          label-at="hidden"
          :choices
          :model-value="scriptIndex"
          @update:model-value="goTo(view.scripts[$event].line)"
        />
      </div>
    </div>
    <div v-if="script.problem" class="padded">
      <NoticeBox tone="bad">Line {{ script.problem.line }}: {{ script.problem.message }}</NoticeBox>
    </div>
    <SplitPanes v-if="step" name="script-results" direction="vertical" :panes="PANES">
      <template #steps>
        <VirtualTable
          ref="table"
          label="Steps"
          :columns="COLUMNS"
          :count="script.steps.length"
          :row-at="(index) => script.steps[index]"
          :selection="[stepIndex]"
          @update:selection="goTo(script.steps[$event[0]]?.line)"
        >
          <template #line="{ row }">
            <span class="row sign" :data-tone="toneOf(row)">
              <X v-if="row.failureCount > 0" class="toned" role="img" aria-label="Failed" :aria-hidden="false" />
              <Check v-else-if="row.judged" class="toned" role="img" aria-label="As expected" :aria-hidden="false" />
              <span class="grow">{{ row.line }}</span>
            </span>
          </template>
        </VirtualTable>
      </template>
      <template #answer>
        <StepDetail :step :place="{ run: view.run, script: scriptIndex, step: stepIndex }" />
      </template>
    </SplitPanes>
  </section>
</template>

<style scoped>
.scripts {
  flex-basis: 100%;
  min-width: 0;
}

.sign {
  gap: 0;
  width: 100%;
  text-align: right;
}
</style>
