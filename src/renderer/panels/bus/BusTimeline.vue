<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import type { BusWindow } from '../../../shared/api/timing.ts'
import type { Stretch } from '../../../shared/entry-time.ts'
import CanvasLayer from '../../kit/CanvasLayer.vue'
import { useElementSize } from '../../kit/element-size.ts'
import { drawCrowd, drawLanes, drawPhases, drawResets } from './draw-lanes.ts'
import { drawCursors, drawRuler, drawUnfetched } from './draw-ruler.ts'
import { drawSignals, SIGNAL_ROWS } from './draw-signals.ts'
import { useGestures } from './gestures.ts'
import { keyActions, KEYS_HELP } from './keys.ts'
import { type Band, laneBands, type Pen, RULER_HEIGHT, Scale, setFont, writeName } from './scene.ts'
import { useTimeline } from './timeline.ts'
import { portOf, type Traffic } from './traffic.ts'
import { overlaps } from './viewport.ts'
import { waveformOf } from './waveform.ts'

const FINEST_HANDSHAKE_PIXELS = 4
const TALLEST_SIGNAL = 24

const props = defineProps<{
  traffic: Traffic
  crowd?: BusWindow['crowd']
  fetched?: Stretch
  shows: 'devices' | 'signals' | 'both'
}>()
const timeline = useTimeline()
const { width, height } = useElementSize(useTemplateRef('host'))
const scale = computed(() => new Scale(timeline.view, width.value))
const room = computed(() => ({ top: RULER_HEIGHT, height: height.value - RULER_HEIGHT }))
const port = computed(() => (timeline.subject ? portOf(timeline.subject) : 'A'))

/** The strip of phases above the lines, and the lines. */
const signalRoom = computed<{ strip: Band; lines: Band } | undefined>(() => {
  if (props.shows === 'devices') return undefined
  const rows = SIGNAL_ROWS.length + 1.3
  const all = props.shows === 'both' ? Math.min(room.value.height * 0.62, rows * TALLEST_SIGNAL) : room.value.height
  const [top, strip] = [height.value - all, Math.min((all / rows) * 1.3, 20)]
  return { strip: { top: top + 1, height: strip - 1 }, lines: { top: top + strip, height: all - strip - 1 } }
})
const bands = computed(() => {
  if (props.shows === 'signals') return []
  const bottom = signalRoom.value ? signalRoom.value.strip.top - 6 : height.value
  return laneBands(props.traffic.lanes, { top: RULER_HEIGHT, height: bottom - RULER_HEIGHT })
})
const onPort = computed(() => props.traffic.phases.filter((phase) => phase.port === port.value))
const waveform = computed(
  () =>
    signalRoom.value &&
    waveformOf(props.traffic, port.value, timeline.view, scale.value.nsPerPixel * FINEST_HANDSHAKE_PIXELS),
)

/** The times that a cursor snaps to. */
const edges = computed(() => {
  const stretches = [...props.traffic.phases, ...props.traffic.resets].filter((each) => overlaps(each, timeline.view))
  const changes = Object.values(waveform.value?.levels ?? {}).flatMap((levels) => levels.slice(1))
  return [...stretches.flatMap(({ fromNs, toNs }) => [fromNs, toNs]), ...changes.map(({ atNs }) => atNs)]
})

function draw(pen: Pen): void {
  drawRuler(pen, scale.value, height.value)
  if (props.crowd) {
    drawCrowd(pen, scale.value, props.crowd, room.value)
    return
  }
  drawLanes(pen, scale.value, bands.value, timeline.subject?.key, timeline.picked)
  drawResets(pen, scale.value, props.traffic, bands.value)
  if (!signalRoom.value || !waveform.value) return
  const { strip, lines } = signalRoom.value
  setFont(pen, 11)
  writeName(pen, `Bus ${port.value}, asserted high`, strip.top + strip.height / 2, '--muted')
  drawPhases(pen, scale.value, onPort.value, strip, timeline.picked)
  drawSignals(pen, scale.value, waveform.value, lines)
}

function drawOverlay(pen: Pen): void {
  if (props.fetched) drawUnfetched(pen, scale.value, props.fetched, height.value)
  drawCursors(pen, scale.value, timeline.cursors, height.value)
}

const gestures = useGestures({ scale, bands, edges, onPort, signalsTop: computed(() => signalRoom.value?.strip.top) })
const cursorInHand = ref(0)

function onKey(event: KeyboardEvent): unknown {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const name = event.shiftKey && event.key.startsWith('Arrow') ? `Shift+${event.key}` : event.key
  const action = keyActions(props.traffic, edges, cursorInHand)[name]
  if (action) event.preventDefault()
  return action?.()
}
</script>

<template>
  <div
    ref="host"
    class="timeline grow"
    role="application"
    aria-label="Bus timeline"
    :aria-description="KEYS_HELP.map(({ name, value }) => `${name}: ${value}`).join('. ')"
    tabindex="0"
    :title="gestures.hint.value"
    :style="{ cursor: gestures.pointer.value }"
    @keydown="onKey"
    v-on="gestures.listeners"
  >
    <CanvasLayer :width :height :draw />
    <CanvasLayer :width :height :draw="drawOverlay" />
  </div>
</template>

<style scoped>
.timeline {
  position: relative;
  overflow: hidden;
  outline: none;
  touch-action: none;
  user-select: none;
}
/* The canvas would cover an outline. */
.timeline:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  content: '';
  pointer-events: none;
}
</style>
