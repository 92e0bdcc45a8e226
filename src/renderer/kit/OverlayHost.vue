<script setup lang="ts">
import { X } from '@lucide/vue'
import { openDialogs } from './dialogs.ts'
import NoticeBox from './NoticeBox.vue'
import PushButton from './PushButton.vue'
import { dismissToast, type Toast, toasts } from './toasts.ts'

function act(shown: Toast): unknown {
  dismissToast(shown)
  return shown.action?.run()
}
</script>

<template>
  <component
    :is="dialog.component"
    v-for="dialog in openDialogs"
    :key="dialog.id"
    v-bind="dialog.props"
    @close="dialog.close"
  />
  <div class="toasts stack" role="status" aria-live="polite" aria-label="Notifications">
    <NoticeBox v-for="shown in toasts" :key="shown.text" class="toast" :tone="shown.tone">
      {{ shown.text }}
      <template #actions>
        <PushButton v-if="shown.action" @click="act(shown)">{{ shown.action.label }}</PushButton>
        <PushButton kind="quiet" :icon="X" label="Dismiss" @click="dismissToast(shown)" />
      </template>
    </NoticeBox>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  right: 12px;
  bottom: 12px;
  width: 360px;
}
.toast {
  box-shadow: var(--shadow);
  pointer-events: auto;
}
</style>
