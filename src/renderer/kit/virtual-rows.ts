import { computed, type ComputedRef, onActivated, type Ref, ref, watch } from 'vue'
import { useElementSize } from './element-size.ts'

/** Browsers cap an element's height, Firefox near 17 million pixels. A taller list scrolls in proportion. */
const TALLEST = 8_000_000

export interface VirtualRows {
  /** The indexes of the rows in view. */
  readonly indexes: ComputedRef<number[]>
  readonly pageRows: ComputedRef<number>
  readonly width: Ref<number>
  readonly atEnd: ComputedRef<boolean>
  /** For the three nested elements in the scroller: its full extent, the window onto the rows, and the rows. */
  readonly styles: ComputedRef<Record<'extent' | 'window' | 'rows', Record<string, string>>>
  readonly onScroll: () => void
  readonly onWheel: (event: WheelEvent) => void
  readonly reveal: (index: number) => void
}

/** Rows of one height in a scrolling element, at a cost that does not depend on their number. */
export function useVirtualRows(
  scroller: Readonly<Ref<HTMLElement | null>>,
  count: () => number,
  rowHeight: number,
  headerHeight = 0,
): VirtualRows {
  const { width, height, shown } = useElementSize(scroller)
  const wanted = ref(0)
  let ownScrollTop = 0

  const view = computed(() => Math.max(height.value - headerHeight, 0))
  const total = computed(() => count() * rowHeight)
  const extent = computed(() => Math.min(total.value, TALLEST))
  const furthest = computed(() => Math.max(total.value - view.value, 0))
  const scale = computed(() => (total.value > TALLEST ? furthest.value / (TALLEST - view.value) : 1))
  const offset = computed(() => Math.min(wanted.value, furthest.value))

  function scrollTo(pixels: number): void {
    wanted.value = Math.min(Math.max(pixels, 0), furthest.value)
    if (!scroller.value) return
    scroller.value.scrollTop = wanted.value / scale.value
    ownScrollTop = scroller.value.scrollTop
  }

  // An element that was hidden or out of the page has lost its scroll position.
  onActivated(() => scrollTo(wanted.value))
  watch([scale, shown], () => scrollTo(wanted.value), { flush: 'post' })

  return {
    width,
    indexes: computed(() => {
      const first = Math.floor(offset.value / rowHeight)
      const end = Math.min(Math.ceil((offset.value + view.value) / rowHeight), count())
      return Array.from({ length: Math.max(end - first, 0) }, (_, index) => first + index)
    }),
    pageRows: computed(() => Math.max(Math.floor(view.value / rowHeight), 1)),
    atEnd: computed(() => offset.value >= furthest.value - rowHeight / 2),
    styles: computed(() => ({
      extent: { height: `${extent.value}px` },
      window: {
        position: 'sticky',
        top: `${headerHeight}px`,
        height: `${Math.min(view.value, extent.value)}px`,
        overflow: 'clip',
      },
      rows: { translate: `0 ${-Math.round(offset.value % rowHeight)}px` },
    })),
    onScroll() {
      const scrollTop = scroller.value?.scrollTop ?? 0
      if (shown.value && scrollTop !== ownScrollTop) wanted.value = scrollTop * scale.value
      ownScrollTop = scrollTop
    },
    onWheel(event) {
      if (scale.value === 1 || event.deltaY === 0 || event.shiftKey) return
      event.preventDefault()
      scrollTo(offset.value + event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : rowHeight))
    },
    reveal(index) {
      const top = index * rowHeight
      if (top < offset.value) scrollTo(top)
      else if (top + rowHeight > offset.value + view.value) scrollTo(top + rowHeight - view.value)
    },
  }
}
