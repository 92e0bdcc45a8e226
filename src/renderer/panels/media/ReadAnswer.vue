<script setup lang="ts">
import { computed } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { durationText } from '../../kit/format.ts'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import CommandVerdict from '../../scsi/CommandVerdict.vue'
import { outcomeOf } from '../../scsi/outcome.ts'
import { showAnswer } from '../defects/host.ts'

const props = defineProps<{ entry: CommandEntry }>()
const outcome = computed(() => outcomeOf(props.entry.result))
</script>

<template>
  <PanelSection :title="entry.title">
    <template #actions><PushButton kind="quiet" @click="showAnswer(entry)">Details…</PushButton></template>
    <p class="row" role="status">
      <StatusBadge :tone="outcome.tone">{{ outcome.text }}</StatusBadge>
      <span class="muted small"
        >{{ counted(entry.result.data.length, 'byte') }},
        {{ durationText(entry.result.endNs - entry.result.startNs) }}</span
      >
    </p>
    <CommandVerdict :entry />
  </PanelSection>
</template>
