<script setup lang="ts">
import { Scan, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { z } from 'zod'
import type { DataPathView } from '../../../../engine/media/data-path.ts'
import { SectorMap } from '../../../../engine/media/defects/sector-map.ts'
import { TrackLayout } from '../../../../engine/media/layout/track-layout.ts'
import type { GeometrySpec } from '../../../../engine/profile/medium-schema.ts'
import type { DefectsView, Place, Trace } from '../../../../shared/api/defects.ts'
import CanvasLayer from '../../../kit/CanvasLayer.vue'
import { useElementSize } from '../../../kit/element-size.ts'
import { capitalised, words } from '../../../kit/format.ts'
import PushButton from '../../../kit/PushButton.vue'
import { remembered } from '../../../kit/remembered.ts'
import SegmentedControl from '../../../kit/SegmentedControl.vue'
import SelectField from '../../../kit/SelectField.vue'
import { KIND_NAMES, placeText, type Row, stateText } from '../rows.ts'
import { drawCursor, drawDefects, drawHeads, rowAt } from './draw-defects.ts'
import { drawNames, drawSurface, type Pen } from './draw-surface.ts'
import MapLegend from './MapLegend.vue'
import { defectBeyond, sectorAfterKey, sectorUnder } from './navigation.ts'
import { type Point, project, VIEWS } from './projection.ts'
import { panned, revealing, type Viewport, zoomed } from './viewport.ts'

const props = defineProps<{
  surface: DefectsView
  geometry: GeometrySpec
  rows: readonly Row[]
  selected: readonly Row[]
  place: Place
  trace?: Trace
  /** Absent while they are parked. */
  heads?: DataPathView
}>()
const emit = defineEmits<{ go: [place: Place]; select: [row: Row] }>()

const KEYS =
  'Arrow keys move by cylinder and sector, Page Up and Page Down by head. N and P go to the next and previous defect. + and − zoom, 0 shows all.'
const VIEW_CHOICES = VIEWS.map((value) => ({ value, label: words(value) }))
const ZOOM_STEP = 2
const WHEEL_PIXELS_TO_DOUBLE = 160
const DRAG_PIXELS = 4
/** An arrow key crosses the view in this many steps. */
const STRIDES = 40

const helpId = useId()
const area = useTemplateRef('area')
const { width, height } = useElementSize(area)
const view = remembered('defect-map', z.enum(VIEWS), 'platter')
const flawless = computed(() => new SectorMap(new TrackLayout(props.geometry, props.surface.parameters)))
const layout = computed(() => flawless.value.layout)
const cylinders = computed(() => layout.value.cylinders)
const whole = computed((): Viewport => ({ first: 0, span: cylinders.value }))
const viewport = shallowRef(whole.value)
const onlyHead = ref<number>()
const hover = shallowRef<Point>()
/** The help covers part of the map, so it goes once a key has been used. */
const keyed = ref(false)
let drag: { from: Point; viewport: Viewport; cylinder: number; moved: boolean } | undefined

const headChoices = computed(() => [
  { value: undefined, label: 'All heads' },
  ...Array.from({ length: layout.value.heads }, (_, value) => ({ value, label: `Head ${value}` })),
])
const projection = computed(() => {
  const head = onlyHead.value
  const heads =
    head === undefined || head >= layout.value.heads ? ([0, layout.value.heads] as const) : ([head, head + 1] as const)
  return project(view.value, { width: width.value, height: height.value, viewport: viewport.value, heads })
})

const readout = computed(() => {
  if (!hover.value) return undefined
  const row = rowAt(projection.value, props.rows, hover.value)
  const index = sectorUnder(projection.value, layout.value, hover.value)
  const under = row ?? (index === undefined ? undefined : layout.value.addressOf(index))
  if (!under) return undefined
  const address = capitalised(placeText(under))
  return row ? `${address} · ${KIND_NAMES[row.kind]} · ${stateText(row)}` : address
})

watch(cylinders, () => (viewport.value = whole.value))
watch([() => props.trace?.cylinder, () => props.trace?.head], ([cylinder, head]) => {
  if (cylinder === undefined) return
  viewport.value = revealing(viewport.value, cylinders.value, cylinder)
  if (onlyHead.value !== undefined) onlyHead.value = head
})

function drawBase(pen: Pen): void {
  drawSurface(pen, projection.value, flawless.value, props.surface.areas)
  drawDefects(pen, projection.value, layout.value, props.rows)
  drawNames(pen, view.value, projection.value, layout.value)
}

function drawLive(pen: Pen): void {
  if (props.heads) drawHeads(pen, projection.value, props.heads)
  drawCursor(pen, projection.value, layout.value, props.selected, props.trace)
}

/** Zooms on the pointer, or else on the sector in hand. */
function zoom(factor: number, anchor?: number): void {
  const { cylinder = 0 } = props.trace ?? {}
  const next = zoomed(viewport.value, cylinders.value, factor, anchor ?? cylinder + 0.5)
  viewport.value = anchor === undefined ? revealing(next, cylinders.value, cylinder) : next
}

function onWheel(event: WheelEvent): void {
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30)
  const point: Point = [event.offsetX, event.offsetY]
  // A defect under the pointer must stay in view, though one pixel may be dozens of cylinders.
  const row = pixels < 0 ? rowAt(projection.value, props.rows, point) : undefined
  zoom(2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE), row ? row.cylinder + 0.5 : projection.value.at(point).cylinder)
}

function press(event: PointerEvent): void {
  const from: Point = [event.offsetX, event.offsetY]
  area.value?.setPointerCapture(event.pointerId)
  drag = { from, viewport: viewport.value, cylinder: projection.value.at(from).cylinder, moved: false }
}

function move({ offsetX, offsetY }: PointerEvent): void {
  hover.value = [offsetX, offsetY]
  if (!drag) return
  drag.moved ||= Math.hypot(offsetX - drag.from[0], offsetY - drag.from[1]) > DRAG_PIXELS
  if (!drag.moved) return
  const under = projection.value.at(hover.value).cylinder - viewport.value.first + drag.viewport.first
  viewport.value = panned(drag.viewport, cylinders.value, drag.cylinder - under)
}

function release(): void {
  const click = drag && !drag.moved ? drag.from : undefined
  drag = undefined
  if (!click) return
  const row = rowAt(projection.value, props.rows, click)
  const index = sectorUnder(projection.value, layout.value, click)
  if (row) emit('select', row)
  else if (index !== undefined) emit('go', { index })
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const { key } = event
  // Keys may come faster than the answers to them.
  const index = Math.min(
    'index' in props.place ? props.place.index : (props.trace?.index ?? 0),
    layout.value.sectors - 1,
  )
  const stride = event.shiftKey ? 1 : Math.ceil(viewport.value.span / STRIDES)
  const next = sectorAfterKey(layout.value, index, key, stride)
  if (next !== undefined) emit('go', { index: next })
  else if (key === '+' || key === '=') zoom(ZOOM_STEP)
  else if (key === '-') zoom(1 / ZOOM_STEP)
  else if (key === '0') viewport.value = whole.value
  else if (/^[np]$/i.test(key)) {
    const row = defectBeyond(layout.value, props.rows, index, key.toLowerCase() === 'n' ? 1 : -1)
    if (row) emit('select', row)
  } else return
  keyed.value = true
  event.preventDefault()
}
</script>

<template>
  <div class="panel">
    <div class="toolbar tools">
      <SegmentedControl v-model="view" label="View of the map" :choices="VIEW_CHOICES" />
      <SelectField v-model="onlyHead" label="Heads on the map" label-at="hidden" :choices="headChoices" />
      <span class="grow" />
      <PushButton kind="quiet" :icon="ZoomIn" label="Zoom in" :disabled="viewport.span <= 1" @click="zoom(ZOOM_STEP)" />
      <PushButton kind="quiet" :icon="ZoomOut" label="Zoom out" @click="zoom(1 / ZOOM_STEP)" />
      <PushButton kind="quiet" :icon="Scan" label="Show every cylinder" @click="viewport = whole" />
    </div>
    <div
      ref="area"
      class="area grow"
      role="application"
      aria-roledescription="map"
      :aria-label="`Surface map, cylinders ${Math.floor(viewport.first)} to ${Math.ceil(viewport.first + viewport.span) - 1}`"
      :aria-describedby="helpId"
      tabindex="0"
      @wheel.prevent="onWheel"
      @pointerdown.left="press"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="drag = undefined"
      @pointerleave="hover = undefined"
      @keydown="onKey"
      @blur="keyed = false"
    >
      <CanvasLayer :width :height :draw="drawBase" />
      <CanvasLayer :width :height :draw="drawLive" />
      <p v-if="readout" class="note small">{{ readout }}</p>
      <p :id="helpId" class="note keys small" :class="{ offered: !keyed }">{{ KEYS }}</p>
    </div>
    <MapLegend :areas="surface.areas" />
  </div>
</template>

<style scoped>
.tools {
  column-gap: 3px;
}
.area {
  position: relative;
  overflow: hidden;
  outline-offset: -2px;
  cursor: crosshair;
  touch-action: none;
}
.note {
  position: absolute;
  top: 3px;
  left: 3px;
  max-width: calc(100% - 6px);
  padding: 1px 5px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  pointer-events: none;
}
.keys {
  display: none;
  top: auto;
  bottom: 3px;
}
.area:focus-visible .offered {
  display: block;
}
</style>
