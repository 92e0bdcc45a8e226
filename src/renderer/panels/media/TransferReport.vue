<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'

/** A further file that belongs with an image. The user chooses where each one goes. */
export interface Companion {
  name: string
  save: () => Promise<unknown>
}

defineProps<{
  title: string
  summary: string
  warnings: readonly string[]
  notes?: readonly string[]
  companions?: readonly Companion[]
}>()
</script>

<template>
  <ModalDialog :title width="520px">
    <p>{{ summary }}</p>
    <NoticeBox v-for="warning in warnings" :key="warning" tone="warn">{{ warning }}</NoticeBox>
    <p v-for="note in notes" :key="note" class="muted">{{ note }}</p>
    <div v-if="companions?.length" class="row wrap">
      <PushButton v-for="{ name, save } in companions" :key="name" :icon="FileDown" @click="save()"
        >Save {{ name }}</PushButton
      >
    </div>
  </ModalDialog>
</template>
