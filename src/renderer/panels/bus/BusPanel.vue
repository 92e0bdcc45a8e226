<script setup lang="ts">
import { CircleQuestionMark, Ruler, Scan, StepBack, StepForward, X, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { z } from 'zod'
import { openDialog } from '../../kit/dialogs.ts'
import { useElementSize } from '../../kit/element-size.ts'
import EmptyState from '../../kit/EmptyState.vue'
import { durationText } from '../../kit/format.ts'
import PushButton from '../../kit/PushButton.vue'
import { remembered } from '../../kit/remembered.ts'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import ToggleSwitch from '../../kit/ToggleSwitch.vue'
import BusTimeline from './BusTimeline.vue'
import { stepPhase, ZOOM_STEP } from './keys.ts'
import KeysDialog from './KeysDialog.vue'
import PhaseReadout from './PhaseReadout.vue'
import PhaseTable from './PhaseTable.vue'
import { useTimeline } from './timeline.ts'
import { useTraffic } from './use-traffic.ts'
import { exactText, instantText, lengthOf } from './viewport.ts'

/** The heights from which there is room for lanes and signals together, and for the table of phases too. */
const ROOM_FOR_BOTH = 340
const ROOM_FOR_TABLE = 520
const LAYERS = [
  { value: 'devices', label: 'Devices' },
  { value: 'signals', label: 'Signals' },
] as const

const timeline = useTimeline()
const { traffic, crowd, fetched, error } = useTraffic()
const { height } = useElementSize(useTemplateRef('root'))
const layer = remembered('bus-layer', z.enum(['devices', 'signals']), 'devices')

const measured = computed(() => {
  const [first, second] = timeline.cursors
  if (first !== undefined && second !== undefined) return `Δ ${exactText(second - first)}`
  const only = first ?? second
  return only === undefined ? '' : instantText(only)
})
const cursorTimes = computed(() =>
  timeline.cursors
    .flatMap((ns, index) => (ns === undefined ? [] : `Cursor ${index + 1}: ${instantText(ns)}`))
    .join('\n'),
)

function measurePhase(): void {
  if (timeline.picked) timeline.cursors = [timeline.picked.fromNs, timeline.picked.toNs]
}
</script>

<template>
  <div ref="root" class="panel">
    <EmptyState v-if="error" title="The bus could not be read">{{ error }}</EmptyState>
    <EmptyState v-else-if="!timeline.subject" title="The bus has been free so far">
      Send a command, or run a workload from Timing. Its phases and signals are drawn here.
    </EmptyState>
    <template v-else>
      <div class="toolbar tools">
        <SegmentedControl v-if="height < ROOM_FOR_BOTH" v-model="layer" label="Show" :choices="LAYERS" />
        <ToggleSwitch v-model="timeline.following" label="Follow latest" />
        <div class="row buttons">
          <PushButton kind="quiet" :icon="ZoomOut" label="Zoom out" @click="timeline.zoom(ZOOM_STEP)" />
          <span class="width small muted" title="The time in view">{{ durationText(lengthOf(timeline.view)) }}</span>
          <PushButton kind="quiet" :icon="ZoomIn" label="Zoom in" @click="timeline.zoom(1 / ZOOM_STEP)" />
          <PushButton kind="quiet" :icon="Scan" label="Fit the command" @click="timeline.fit()" />
          <PushButton kind="quiet" :icon="StepBack" label="Previous phase" @click="stepPhase(traffic, -1)" />
          <PushButton kind="quiet" :icon="StepForward" label="Next phase" @click="stepPhase(traffic, 1)" />
          <PushButton
            kind="quiet"
            :icon="Ruler"
            label="Put the cursors on the phase"
            :disabled="!timeline.picked"
            @click="measurePhase"
          />
        </div>
        <output class="mono truncate" aria-label="Cursors" :title="cursorTimes">{{ measured }}</output>
        <PushButton v-if="measured" kind="quiet" :icon="X" label="Clear the cursors" @click="timeline.clearCursors" />
        <span v-else class="muted small truncate">Drag along the ruler to measure</span>
        <span class="grow" />
        <PushButton
          kind="quiet"
          :icon="CircleQuestionMark"
          label="How to read the timeline"
          @click="openDialog(KeysDialog)"
        />
      </div>
      <BusTimeline :traffic :crowd :fetched :shows="height < ROOM_FOR_BOTH ? layer : 'both'" />
      <PhaseReadout :crowded="crowd !== undefined" />
      <div v-if="height >= ROOM_FOR_TABLE && timeline.subject.kind === 'command'" class="phases">
        <PhaseTable :entry="timeline.subject" />
      </div>
    </template>
  </div>
</template>

<style scoped>
.tools {
  flex-wrap: nowrap;
  gap: 10px;
  padding-block: 2px;
  padding-right: 4px;
  white-space: nowrap;
}
.buttons {
  flex: none;
  gap: 0;
}
.width {
  width: 52px;
  text-align: center;
}
.phases {
  display: flex;
  flex: 0 0 32%;
  flex-direction: column;
  min-height: 0;
  border-top: 1px solid var(--line);
}
</style>
