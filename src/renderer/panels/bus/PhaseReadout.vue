<script setup lang="ts">
import { computed } from 'vue'
import { stretchOf } from '../../../shared/entry-time.ts'
import { durationText, grouped } from '../../kit/format.ts'
import { dialectFor } from '../../stores/profiles.ts'
import { phaseBytes, phaseMeaning, phaseName, phaseRemarks } from './phase-text.ts'
import { useTimeline } from './timeline.ts'
import { exactText, instantText, lengthOf } from './viewport.ts'

const props = defineProps<{ crowded: boolean }>()
const timeline = useTimeline()

const told = computed(() => {
  const { picked, subject } = timeline
  if (props.crowded) return { name: 'Too many commands to draw', details: ['zoom in to see their phases'] }
  if (picked) {
    const meaning = phaseMeaning(picked, dialectFor(picked.entry.drive))
    const when = `${exactText(lengthOf(picked))} from ${instantText(picked.fromNs)}`
    return { name: phaseName(picked), details: [meaning, when, ...phaseRemarks(picked), phaseBytes(picked)] }
  }
  if (!subject) return undefined
  const hint = subject.kind === 'command' ? 'click a phase to read it, and double-click to zoom to it' : ''
  return {
    name: `#${grouped(subject.number)} ${subject.title}`,
    details: [durationText(lengthOf(stretchOf(subject))), hint],
  }
})
const details = computed(() => told.value?.details.filter((detail) => detail !== '').join(' · '))
</script>

<template>
  <p
    class="readout small truncate"
    role="status"
    aria-label="Selected phase"
    :aria-live="timeline.following ? 'off' : 'polite'"
    :title="details"
  >
    <strong>{{ told?.name }}</strong> {{ details }}
  </p>
</template>

<style scoped>
.readout {
  flex: none;
  padding: 1px var(--gap) 2px;
  border-top: 1px solid var(--line);
  background: var(--raised);
}
strong {
  margin-right: 4px;
}
</style>
