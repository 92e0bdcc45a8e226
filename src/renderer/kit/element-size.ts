import { type Ref, ref, watch } from 'vue'

/** The room inside an element, scroll bars aside. It keeps its last size while the element is hidden. */
export function useElementSize(element: Readonly<Ref<Element | null>>): {
  width: Ref<number>
  height: Ref<number>
  shown: Ref<boolean>
} {
  const width = ref(0)
  const height = ref(0)
  const shown = ref(false)
  watch(
    element,
    (target, _, onCleanup) => {
      if (!target) return
      const measure = (): void => {
        shown.value = target.clientWidth > 0
        if (!shown.value) return
        width.value = target.clientWidth
        height.value = target.clientHeight
      }
      // Layout that follows from a new size waits for the next frame, or the browser reports an observer loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(measure))
      observer.observe(target)
      measure()
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post', immediate: true },
  )
  return { width, height, shown }
}
