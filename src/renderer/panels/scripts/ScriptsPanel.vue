<script setup lang="ts">
import {
  ChevronDown,
  Columns3,
  FilePlus,
  FlaskConical,
  FolderOpen,
  Play,
  Save,
  CircleStop,
  StepForward,
} from '@lucide/vue'
import { computed } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import { client } from '../../client.ts'
import { settled } from '../../editor/settled.ts'
import YamlEditor from '../../editor/YamlEditor.vue'
import { shortcutText } from '../../frame/shortcuts.ts'
import DropMenu from '../../kit/DropMenu.vue'
import EmptyState from '../../kit/EmptyState.vue'
import PushButton from '../../kit/PushButton.vue'
import SelectField from '../../kit/SelectField.vue'
import SplitPanes from '../../kit/SplitPanes.vue'
import type { MenuEntry } from '../../kit/types.ts'
import { useQuery } from '../../stores/query.ts'
import { useScriptDocument } from './document.ts'
import ExperimentList from './ExperimentList.vue'
import { useScriptLibrary } from './library.ts'
import { marginNotes } from './results.ts'
import { useScriptRun } from './run.ts'
import RunResults from './RunResults.vue'
import { compareModels, RUN_SHORTCUT, STEP_SHORTCUT } from './verbs.ts'

const BENCHES = [
  { value: 'fresh', label: 'On a fresh bench' },
  { value: 'workspace', label: 'On this bench, recorded' },
] as const
const PANES = [
  { slot: 'editor', size: 57, min: 25 },
  { slot: 'results', size: 43, min: 20 },
]

const script = useScriptDocument()
const run = useScriptRun()
const library = useScriptLibrary()
const typed = settled(() => script.text)
const { data: check, error } = useQuery(
  () => typed.value,
  () => client.call('scripts.check', { text: script.text }),
)

const problems = computed(() => (error.value ? [{ line: 1, message: error.value }] : (check.value?.problems ?? [])))
const several = computed(() => (check.value?.scripts.length ?? 0) > 1 && !run.underWay)
const notes = computed(() => (run.view && !run.stale ? marginNotes(run.view) : []))
const openEntries = computed((): MenuEntry[] => [
  { label: 'New script', icon: FilePlus, run: script.openNew },
  { label: 'From a file…', icon: FolderOpen, run: script.openFile },
  { heading: 'Guided experiments' },
  ...library.experiments.map(({ path, title }) => ({
    label: title,
    icon: FlaskConical,
    run: () => script.openShipped(path),
  })),
  { heading: 'Conformance suites' },
  ...library.suites.map(({ path, title }) => ({ label: title, run: () => script.openShipped(path) })),
])
</script>

<template>
  <div class="panel">
    <div class="toolbar">
      <DropMenu :entries="openEntries">
        <PushButton :icon="FolderOpen">Open <ChevronDown aria-hidden="true" /></PushButton>
      </DropMenu>
      <PushButton :icon="Save" label="Save to a file…" @click="script.save" />
      <span class="grow name truncate" :title="script.name">
        {{ script.name }}<span v-if="script.unsaved" class="muted"> (edited)</span>
      </span>
      <PushButton :icon="Columns3" title="Run the script on several models" @click="compareModels">Models…</PushButton>
      <SelectField
        v-model="run.bench"
        label="Where to run"
        label-at="hidden"
        width="165px"
        :choices="BENCHES"
        :disabled="run.underWay"
      />
      <PushButton :icon="StepForward" :title="`Take one step (${shortcutText(STEP_SHORTCUT)})`" @click="run.step"
        >Step</PushButton
      >
      <PushButton v-if="several" title="Run only the script that the cursor is in" @click="run.runAtCursor"
        >Run one</PushButton
      >
      <PushButton kind="primary" class="run" :icon="Play" :title="shortcutText(RUN_SHORTCUT)" @click="run.runAll">
        {{ run.underWay ? 'Go on' : several ? 'Run all' : 'Run' }}
      </PushButton>
      <PushButton :icon="CircleStop" label="Stop" :disabled="!run.underWay" @click="run.stop" />
    </div>
    <SplitPanes name="scripts" direction="horizontal" :panes="PANES">
      <template #editor>
        <YamlEditor
          v-model:text="script.text"
          v-model:line="script.line"
          kind="script"
          label="Script"
          :problems
          :notes
          :next-line="run.view?.next"
          :locked="run.underWay ? 'Stop the script to edit it.' : undefined"
        >
          <template v-if="script.tooLongToKeep">Over 1 MB, so not kept when you quit</template>
          <template v-else-if="check">{{ counted(check.scripts.length, 'script') }}, no mistakes</template>
          <template v-else>Checking…</template>
        </YamlEditor>
      </template>
      <template #results>
        <RunResults v-if="run.view" v-model:line="script.line" :view="run.view" :stale="run.stale" />
        <div v-else class="scroll stack">
          <EmptyState title="Not run yet">
            Step takes one step at a time, and Run takes them all. Each answer appears here and in the margin.
          </EmptyState>
          <ExperimentList />
        </div>
      </template>
    </SplitPanes>
  </div>
</template>

<style scoped>
.name {
  flex-basis: 40px;
}

.run {
  min-width: 74px;
}
</style>
