<script setup lang="ts">
import UPlot from 'uplot'
import 'uplot/dist/uPlot.min.css'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { useElementSize } from './element-size.ts'
import { token } from './theme.ts'

export interface ChartSeries {
  label: string
  /** Default `line`. */
  style?: 'line' | 'points' | 'steps' | 'bars'
}

const LEGEND_HEIGHT = 24

const props = defineProps<{
  label: string
  /** The x values, ascending, and then each series' y values. */
  data: UPlot.AlignedData
  series: readonly ChartSeries[]
  xLabel: string
  yLabel: string
}>()

const host = useTemplateRef('host')
const { width, height } = useElementSize(host)
const size = computed(() => ({ width: width.value, height: Math.max(height.value - LEGEND_HEIGHT, 0) }))
const chart = shallowRef<UPlot>()

function axis(label: string, room: number): UPlot.Axis {
  const font = `11px ${token('--font')}`
  const lines = { stroke: token('--line'), width: 1 }
  return {
    label,
    font,
    labelFont: font,
    labelSize: 16,
    size: room,
    stroke: token('--muted'),
    grid: lines,
    ticks: { ...lines, size: 3 },
  }
}

function drawn({ label, style = 'line' }: ChartSeries, index: number): UPlot.Series {
  const colour = token(`--series-${(index % 7) + 1}`)
  const base = { label, stroke: colour, width: 1.5, spanGaps: true, points: { show: false } }
  if (style === 'points') return { ...base, paths: () => null, points: { show: true, size: 4, fill: colour } }
  if (style === 'bars') return { ...base, width: 0, fill: colour, paths: UPlot.paths.bars?.({ size: [0.9] }) }
  // Dashes tell lines apart where colour does not.
  const dash = [[], [6, 3], [2, 3]][index % 3]
  return { ...base, dash, paths: style === 'steps' ? UPlot.paths.stepped?.({ align: 1 }) : undefined }
}

watch(
  [host, () => JSON.stringify([props.series, props.xLabel, props.yLabel, token('--line')])],
  ([element], _, onCleanup) => {
    if (!element) return
    const options = {
      ...size.value,
      scales: { x: { time: false } },
      axes: [axis(props.xLabel, 24), axis(props.yLabel, 48)],
      series: [{ label: props.xLabel }, ...props.series.map(drawn)],
    }
    const made = new UPlot(options, props.data, element)
    chart.value = made
    onCleanup(() => made.destroy())
  },
  { flush: 'post' },
)
watch(size, (room) => chart.value?.setSize(room))
watch(
  () => props.data,
  (data) => chart.value?.setData(data),
  { flush: 'post' },
)
</script>

<template>
  <div ref="host" class="chart grow" role="img" :aria-label="label" />
</template>

<style scoped>
.chart {
  position: relative;
  min-height: 110px;
  overflow: hidden;
}
.chart :deep(.uplot) {
  position: absolute;
  font-family: inherit;
}
.chart :deep(.u-legend) {
  font-size: var(--small-size);
  white-space: nowrap;
}
.chart :deep(.u-select) {
  background: color-mix(in srgb, var(--accent) 18%, transparent);
}
</style>
