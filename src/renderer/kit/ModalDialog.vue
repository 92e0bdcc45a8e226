<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { ref } from 'vue'
import { messageOf } from '../../engine/errors.ts'
import { focusMistake } from './draft.ts'
import NoticeBox from './NoticeBox.vue'
import PushButton from './PushButton.vue'

const props = defineProps<{
  title: string
  width?: string
  /** The verb on the main button. Without it the dialog only has Close. */
  action?: string
  danger?: boolean
  disabled?: boolean
  /** Does the action. The dialog closes when it is done, or shows what it throws and stays open. */
  submit?: () => unknown
}>()
const emit = defineEmits<{ close: [] }>()
const busy = ref(false)
const failure = ref('')

async function act(event: Event): Promise<void> {
  if (event.target instanceof Element && focusMistake(event.target)) return
  busy.value = true
  failure.value = ''
  try {
    await props.submit?.()
    emit('close')
  } catch (error) {
    failure.value = messageOf(error)
  } finally {
    busy.value = false
  }
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent as-child :aria-describedby="undefined">
        <div class="popup modal" :style="{ width: width ?? '440px' }">
          <form @submit.prevent="act">
            <DialogTitle class="title">{{ title }}</DialogTitle>
            <div class="body stack">
              <slot />
              <NoticeBox v-if="failure" tone="bad" role="alert">{{ failure }}</NoticeBox>
            </div>
            <div class="footer row">
              <div class="row grow"><slot name="footer" /></div>
              <PushButton @click="emit('close')">{{ action ? 'Cancel' : 'Close' }}</PushButton>
              <PushButton
                v-if="action"
                type="submit"
                :kind="danger ? 'danger' : 'primary'"
                :disabled="disabled || busy"
              >
                {{ action }}
              </PushButton>
            </div>
            <PushButton class="dismiss" kind="quiet" :icon="X" label="Dismiss" tabindex="-1" @click="emit('close')" />
          </form>
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
form {
  display: flex;
  flex-direction: column;
  max-height: 84vh;
}
.title {
  padding: 12px 40px 6px 16px;
  font-size: 14px;
  overflow-wrap: anywhere;
}
.body {
  position: relative;
  gap: 10px;
  padding: 6px 16px 14px;
  overflow: auto;
}
.body > :deep(*) {
  flex-shrink: 0;
}
.footer {
  padding: 10px 16px;
  border-top: 1px solid var(--line);
}
.dismiss {
  position: absolute;
  top: 9px;
  right: 10px;
}
</style>
