<script setup lang="ts">
import { ref } from 'vue'
import type { TextQuestion } from './dialogs.ts'
import ModalDialog from './ModalDialog.vue'
import TextField from './TextField.vue'

const props = defineProps<{ question: TextQuestion }>()
const text = ref(props.question.initial ?? '')
</script>

<template>
  <ModalDialog
    :title="question.title"
    :action="question.action"
    :disabled="!question.optional && !text.trim()"
    :submit="() => question.submit(text.trim())"
  >
    <TextField v-model="text" :label="question.label" :hint="question.hint" />
  </ModalDialog>
</template>
