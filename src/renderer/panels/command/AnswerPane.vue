<script setup lang="ts">
import { computed } from 'vue'
import { client } from '../../client.ts'
import { componentsAt, findAction } from '../../frame/features.ts'
import { shortcutText } from '../../frame/shortcuts.ts'
import EmptyState from '../../kit/EmptyState.vue'
import PushButton from '../../kit/PushButton.vue'
import CommandReport from '../../scsi/CommandReport.vue'
import { useBench } from '../../stores/bench.ts'
import { useSelection } from '../../stores/selection.ts'
import { useSender } from '../../stores/sender.ts'

const bench = useBench()
const selection = useSelection()
const sender = useSender()
const pace = computed(() => bench.view.pace)
</script>

<template>
  <section class="panel answer" aria-label="Answer" :aria-busy="sender.pending > 0">
    <div v-if="sender.pending > 0" class="row waiting" role="status">
      <span class="grow">{{ pace === 'paused' ? 'Waiting: the clock is paused.' : 'Waiting for the drive…' }}</span>
      <PushButton v-if="pace === 'paused'" @click="client.call('bench.pace', { pace: 'real' })">Run</PushButton>
      <PushButton v-else-if="pace !== 'unpaced'" @click="client.call('bench.pace', { pace: 'unpaced' })"
        >Run at max</PushButton
      >
      <PushButton title="A bus reset ends every command" @click="findAction('bus-reset')?.run()"
        >End by reset</PushButton
      >
    </div>
    <CommandReport v-if="selection.command" :entry="selection.command" />
    <div v-else class="scroll stack">
      <EmptyState title="Ready to send">
        Press Send, or {{ shortcutText('Mod+Enter') }}. The drive's answer appears here, decoded beside its bytes.
      </EmptyState>
      <component :is="extra" v-for="(extra, index) in componentsAt('welcome')" :key="index" />
    </div>
  </section>
</template>

<style scoped>
.answer {
  position: relative;
}
/* Most commands end at once, and then this never shows. */
.waiting {
  position: absolute;
  z-index: 3;
  inset: 0 0 auto;
  height: 47px;
  padding: 0 var(--gap);
  background: var(--accent-soft);
  animation: hold 300ms step-end;
}
@keyframes hold {
  from {
    visibility: hidden;
  }
}
</style>
