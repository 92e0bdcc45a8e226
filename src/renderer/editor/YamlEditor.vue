<script setup lang="ts">
import { CircleCheck, CircleX } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { TextKind, TextProblem } from '../../shared/api/texts.ts'
import type { LineNote } from './line-notes.ts'

/** The editor of scripts and profiles, with its mistakes listed below it. The slot says how things stand without any. */
defineProps<{
  kind: TextKind
  label: string
  problems: readonly TextProblem[]
  notes?: readonly LineNote[]
  nextLine?: number
  locked?: string
}>()
const text = defineModel<string>('text', { required: true })
const line = defineModel<number>('line', { default: 1 })

const MonacoEditor = defineAsyncComponent(() => import('./MonacoEditor.vue'))
</script>

<template>
  <div class="editor grow">
    <div class="editor grow">
      <MonacoEditor
        v-model:text="text"
        v-model:line="line"
        v-bind="{ kind, label, problems, notes, nextLine, locked }"
      />
    </div>
    <div class="footer small" role="status" :aria-label="`Check of the ${kind}`">
      <ul v-if="problems.length > 0">
        <li v-for="(problem, index) in problems" :key="index">
          <button type="button" class="problem" data-tone="bad" @click="line = problem.line">
            <CircleX class="toned" aria-hidden="true" />
            <span
              ><strong>Line {{ problem.line }}:</strong> {{ problem.message }}</span
            >
          </button>
        </li>
      </ul>
      <p v-else class="row fine muted">
        <CircleCheck aria-hidden="true" />
        <span class="grow truncate"><slot /></span>
        <kbd>Esc, then Tab, leaves the editor</kbd>
      </p>
    </div>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex-direction: column;
}

.footer {
  flex: none;
  max-height: 84px;
  overflow: auto;
  border-top: 1px solid var(--line);
  background: var(--raised);
}

.problem,
.fine {
  display: flex;
  gap: 6px;
  width: 100%;
  min-height: var(--control-height);
  padding: 4px var(--gap);
  overflow-wrap: anywhere;
  text-align: left;
}

.problem:hover {
  background: var(--hover);
}
</style>
