<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue'
import PushButton from './PushButton.vue'
import type { Step, UndoStack } from './undo.ts'

defineProps<{ stack: UndoStack }>()
const named = (verb: string, step: Step | undefined): string => (step ? `${verb}: ${step.title}` : verb)
</script>

<template>
  <PushButton
    kind="quiet"
    :icon="Undo2"
    :label="named('Undo', stack.done.at(-1))"
    :disabled="stack.done.length === 0"
    @click="stack.undo()"
  />
  <PushButton
    kind="quiet"
    :icon="Redo2"
    :label="named('Redo', stack.undone.at(-1))"
    :disabled="stack.undone.length === 0"
    @click="stack.redo()"
  />
</template>
