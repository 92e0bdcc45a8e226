<script setup lang="ts">
import { Ellipsis, Power } from '@lucide/vue'
import { computed } from 'vue'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { componentsAt, menuEntries } from '../../frame/features.ts'
import DropMenu from '../../kit/DropMenu.vue'
import { sizeText } from '../../kit/format.ts'
import ProgressBar from '../../kit/ProgressBar.vue'
import PushButton from '../../kit/PushButton.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import { driveState } from '../../scsi/drive-state.ts'
import { useBench } from '../../stores/bench.ts'
import { togglePower } from './drive-actions.ts'

const props = defineProps<{ drive: BenchDrive }>()
const bench = useBench()
const view = computed(() => props.drive.view)
const selected = computed(() => bench.drive?.key === props.drive.key)
// Only a drive that is counting down follows the clock.
const state = computed(() => driveState(view.value, view.value.readyAtNs === undefined ? 0 : bench.nowNs))
const clashes = computed(() =>
  bench.view.warnings.some(({ kind, drives }) => kind === 'id-clash' && drives.includes(props.drive.key)),
)

function select(): void {
  bench.selectedKey = props.drive.key
}
</script>

<template>
  <li class="card" :class="{ selected }" :aria-label="drive.name" @click="select">
    <span class="id mono" :data-tone="clashes ? 'bad' : 'neutral'" :title="`SCSI ID ${view.id}`">{{ view.id }}</span>
    <button type="button" class="name" :aria-current="selected" :title="`${drive.modelName}, ${drive.variant}`">
      {{ drive.name }}
    </button>
    <span class="led" :class="view.led" role="img" :aria-label="`LED ${view.led}`" :title="`LED ${view.led}`" />
    <div class="row state">
      <span class="grow truncate small">
        <span class="toned" :data-tone="state.tone">{{ state.text }}</span>
        <span v-if="state.tone === 'good' || state.tone === 'neutral'" class="muted">
          · {{ sizeText(view.blocks * view.blockSize) }}</span
        >
      </span>
      <PushButton
        kind="quiet"
        :icon="Power"
        :label="`Power ${view.stage === 'off' ? 'on' : 'off'} ${drive.name}`"
        @click="togglePower(drive)"
      />
      <DropMenu :entries="selected ? menuEntries('drive') : []" @open="select">
        <PushButton kind="quiet" :icon="Ellipsis" :label="`More for ${drive.name}`" />
      </DropMenu>
    </div>
    <ProgressBar
      v-if="view.formatProgress !== undefined"
      class="wide"
      bare
      label="Format"
      :fraction="view.formatProgress"
    />
    <div class="row wrap wide marks">
      <StatusBadge v-if="clashes" tone="bad">ID clash</StatusBadge>
      <StatusBadge v-if="view.writeProtected" tone="warn" title="Write-protected">protected</StatusBadge>
      <StatusBadge v-if="view.reservation" tone="info">reserved</StatusBadge>
      <StatusBadge
        v-if="view.terminated"
        title="Its terminators are on. Only the last drive on the cable should have them."
        >terminated</StatusBadge
      >
      <component :is="extra" v-for="(extra, index) in componentsAt('drive-card')" :key="index" :drive />
    </div>
  </li>
</template>

<style scoped>
.card {
  position: relative;
  display: grid;
  grid-template-columns: 20px minmax(0, 1fr);
  align-items: center;
  column-gap: 6px;
  margin-top: 7px;
  padding: 5px 2px 1px 5px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--raised);
  cursor: pointer;
}
/* The ribbon cable from the device before. */
.card::before {
  position: absolute;
  top: -8px;
  left: 11px;
  width: 7px;
  height: 7px;
  background: repeating-linear-gradient(90deg, var(--line-strong) 0 1px, transparent 1px 2px);
  content: '';
}
.card:hover {
  border-color: var(--line-strong);
}
.card.selected {
  border-color: var(--accent);
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--accent);
}
.id {
  align-self: start;
  border-radius: 3px;
  background: var(--tone-soft);
  color: var(--tone);
  font-weight: 700;
  line-height: 18px;
  text-align: center;
}
.selected .id[data-tone='neutral'] {
  background: var(--accent);
  color: var(--on-accent);
}
.name {
  font-weight: 600;
  text-align: left;
  overflow-wrap: anywhere;
}
.led {
  justify-self: center;
  width: 9px;
  height: 9px;
  border: 1px solid var(--muted);
  border-radius: 50%;
}
.led:not(.off) {
  border-color: var(--series-3);
  background: var(--series-3);
  box-shadow: 0 0 5px var(--series-3);
}
.led.blinking {
  animation: blink 0.6s step-end infinite;
}
.state {
  gap: 0;
}
.wide {
  grid-column: 2;
  margin: 0 4px 4px 0;
}
.marks {
  gap: 3px;
}
.marks:empty {
  display: none;
}
@keyframes blink {
  50% {
    background: none;
    box-shadow: none;
  }
}
</style>
