<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui'
import { paneStorage } from './remembered.ts'

defineProps<{
  /** Names the remembered sizes. */
  name: string
  direction: 'horizontal' | 'vertical'
  /** A slot for each, with its first and its least size in per cent. */
  panes: readonly { slot: string; size: number; min?: number; minPixels?: number }[]
  /** Gives all the room to the pane with this slot. */
  only?: string
}>()
</script>

<template>
  <SplitterGroup :direction :auto-save-id="name" :storage="paneStorage" :keyboard-resize-by="2" class="grow">
    <template v-for="(pane, index) in panes" :key="pane.slot">
      <SplitterResizeHandle
        v-if="index > 0"
        v-show="!only"
        class="handle"
        :aria-label="`Resize the ${pane.slot} pane`"
      />
      <SplitterPanel
        v-show="!only || only === pane.slot"
        :default-size="pane.size"
        :min-size="pane.min ?? 10"
        :order="index"
        class="pane"
        :style="{ [direction === 'horizontal' ? 'minWidth' : 'minHeight']: `${pane.minPixels ?? 0}px` }"
      >
        <slot :name="pane.slot" />
      </SplitterPanel>
    </template>
  </SplitterGroup>
</template>

<style scoped>
.pane {
  display: flex;
  flex-direction: column;
  contain: strict;
}
.handle {
  z-index: 2;
  flex: 0 0 1px;
  background: var(--line);
}
.handle:is([data-state='hover'], [data-state='drag'], :focus-visible) {
  background: var(--accent);
  outline: 1px solid var(--accent);
  outline-offset: 0;
}
</style>
