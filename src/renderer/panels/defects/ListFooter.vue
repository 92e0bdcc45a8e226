<script setup lang="ts">
import { computed } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import type { DefectsView } from '../../../shared/api/defects.ts'
import { grouped } from '../../kit/format.ts'
import NoticeBox from '../../kit/NoticeBox.vue'
import ProgressBar from '../../kit/ProgressBar.vue'
import PushButton from '../../kit/PushButton.vue'
import { editorOf } from './editor.ts'
import { applyPending } from './verbs.ts'

const props = defineProps<{ drive: number; surface: DefectsView; formatProgress?: number }>()

const WARNINGS = {
  interrupted: 'The last format did not finish. The drive needs another.',
  changed: 'MODE SELECT has asked for another format. This is the one on the disk.',
}

const pending = computed(() => {
  const { add, remove } = editorOf(props.drive).changes.value
  return add.length + remove.length
})
</script>

<template>
  <div class="footer stack">
    <ProgressBar v-if="formatProgress !== undefined" label="Formatting" :fraction="formatProgress" />
    <NoticeBox v-else-if="surface.state !== 'formatted'" tone="warn">{{ WARNINGS[surface.state] }}</NoticeBox>
    <div class="row line">
      <span class="grow truncate muted"
        >{{ grouped(surface.sparesLeft) }} of {{ counted(surface.spares, `spare ${surface.spareUnit}`) }} left</span
      >
      <template v-if="pending > 0">
        <PushButton kind="quiet" @click="editorOf(drive).discard()">Discard</PushButton>
        <PushButton kind="primary" @click="applyPending(drive)">Apply {{ counted(pending, 'change') }}…</PushButton>
      </template>
    </div>
  </div>
</template>

<style scoped>
.footer {
  flex: none;
  gap: 3px;
  padding: 3px var(--gap);
  border-top: 1px solid var(--line);
}
.line {
  height: var(--control-height);
}
</style>
