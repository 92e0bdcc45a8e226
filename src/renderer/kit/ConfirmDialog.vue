<script setup lang="ts">
import type { Question } from './dialogs.ts'
import LossList from './LossList.vue'
import ModalDialog from './ModalDialog.vue'

defineProps<{ question: Question; submit: () => unknown }>()
</script>

<template>
  <ModalDialog :title="question.title" :action="question.action" :danger="Boolean(question.loses?.length)" :submit>
    <p v-if="question.text">{{ question.text }}</p>
    <LossList v-if="question.loses?.length" :loses="question.loses" />
  </ModalDialog>
</template>
