<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'

/** A canvas that covers its positioned parent. It is drawn again whenever something that `draw` read has changed. */
const props = defineProps<{ width: number; height: number; draw: (pen: CanvasRenderingContext2D) => void }>()
const canvas = useTemplateRef('canvas')

watchPostEffect(() => {
  const pen = canvas.value?.getContext('2d')
  if (!pen || props.width === 0) return
  const scale = devicePixelRatio
  const [width, height] = [Math.round(props.width * scale), Math.round(props.height * scale)]
  if (pen.canvas.width !== width || pen.canvas.height !== height) Object.assign(pen.canvas, { width, height })
  pen.setTransform(scale, 0, 0, scale, 0, 0)
  pen.clearRect(0, 0, props.width, props.height)
  props.draw(pen)
})
</script>

<template>
  <canvas ref="canvas" :style="{ width: `${width}px`, height: `${height}px` }" aria-hidden="true" />
</template>

<style scoped>
canvas {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
</style>
