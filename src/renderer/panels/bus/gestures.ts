import { type Ref, ref } from 'vue'
import type { Stretch } from '../../../shared/entry-time.ts'
import { dialectFor } from '../../stores/profiles.ts'
import { phaseMeaning, phaseName } from './phase-text.ts'
import { GUTTER, type LaneBand, RULER_HEIGHT, type Scale } from './scene.ts'
import { useTimeline } from './timeline.ts'
import type { PlacedCommand, PlacedPhase } from './traffic.ts'
import { fitted, panned } from './viewport.ts'

/** How near, in pixels, the pointer has to be to a phase, an edge or a cursor. */
const REACH = 5
const ZOOM_PER_PIXEL = 1.004
const WHEEL_LINE = 30

interface Surroundings {
  scale: Readonly<Ref<Scale>>
  bands: Readonly<Ref<LaneBand[]>>
  edges: Readonly<Ref<number[]>>
  /** The phases that the signals belong to. */
  onPort: Readonly<Ref<PlacedPhase[]>>
  signalsTop: Readonly<Ref<number | undefined>>
}

interface Gestures {
  listeners: object
  pointer: Ref<string>
  hint: Ref<string | undefined>
}

/** The timeline under mouse, wheel and touch. */
export function useGestures({ scale, bands, edges, onPort, signalsTop }: Surroundings): Gestures {
  const timeline = useTimeline()
  const pointer = ref('default')
  const hint = ref<string>()
  let drag: { x: number; view: Stretch; cursor?: number; measures: boolean; moved: boolean } | undefined

  function nearest<Item extends Stretch>(items: readonly Item[], x: number): Item | undefined {
    const ns = scale.value.ns(x)
    let [best, least]: [Item | undefined, number] = [undefined, REACH * scale.value.nsPerPixel]
    for (const item of items) {
      const distance = Math.max(item.fromNs - ns, ns - item.toNs)
      if (distance < least) [best, least] = [item, distance]
    }
    return best
  }

  function itemAt({ offsetX: x, offsetY: y }: MouseEvent): PlacedPhase | PlacedCommand | undefined {
    if (x < GUTTER) return undefined
    if (y >= (signalsTop.value ?? Infinity)) return nearest(onPort.value, x)
    const band = bands.value.find(({ top, height }) => y >= top && y < top + height)
    if (!band) return undefined
    const track = Math.floor((y - band.top - band.strip) / band.track)
    if (track < 0) return nearest(band.lane.phases, x)
    return nearest(
      band.lane.commands.filter((command) => command.track === track),
      x,
    )
  }

  function snapped(x: number): number {
    const points = edges.value.map((ns) => ({ fromNs: ns, toNs: ns }))
    return nearest(points, x)?.fromNs ?? scale.value.ns(Math.max(x, GUTTER))
  }

  function cursorAt(x: number): number | undefined {
    const index = timeline.cursors.findIndex((ns) => ns !== undefined && Math.abs(scale.value.x(ns) - x) <= REACH)
    return index < 0 ? undefined : index
  }

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0 || !(event.currentTarget instanceof Element)) return
    event.currentTarget.setPointerCapture(event.pointerId)
    const measures = event.offsetY < RULER_HEIGHT || event.shiftKey
    drag = { x: event.offsetX, view: timeline.view, cursor: cursorAt(event.offsetX), measures, moved: false }
  }

  function hover(event: PointerEvent): void {
    const item = itemAt(event)
    const measures = event.offsetY < RULER_HEIGHT || cursorAt(event.offsetX) !== undefined
    pointer.value = measures ? 'col-resize' : item ? 'pointer' : 'grab'
    const isPhase = item && 'wire' in item
    hint.value = isPhase ? `${phaseName(item)}: ${phaseMeaning(item, dialectFor(item.entry.drive))}` : item?.entry.title
  }

  function pointermove(event: PointerEvent): void {
    if (!drag) {
      hover(event)
      return
    }
    const x = event.offsetX
    drag.moved ||= Math.abs(x - drag.x) > REACH / 2
    if (!drag.moved) return
    if (drag.cursor === undefined && drag.measures) {
      timeline.setCursor(0, snapped(drag.x))
      drag.cursor = 1
    }
    if (drag.cursor === undefined) timeline.look(panned(drag.view, (drag.x - x) * scale.value.nsPerPixel))
    else timeline.setCursor(drag.cursor, snapped(x))
  }

  async function pointerup(event: PointerEvent): Promise<void> {
    const click = drag?.moved === false ? drag : undefined
    drag = undefined
    if (!click) return
    if (click.measures) {
      timeline.setCursor(timeline.cursors[0] === undefined ? 0 : 1, snapped(click.x))
      return
    }
    const item = itemAt(event)
    timeline.picked = undefined
    if (item) await ('wire' in item ? timeline.pick(item) : timeline.select(item.entry))
  }

  function dblclick(event: MouseEvent): void {
    const item = itemAt(event)
    if (item) timeline.look(fitted(item))
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault()
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE
    const [across, down] = [event.deltaX * unit, event.deltaY * unit]
    if (event.shiftKey || Math.abs(across) > Math.abs(down)) {
      timeline.look(panned(timeline.view, (across || down) * scale.value.nsPerPixel))
    } else timeline.zoom(ZOOM_PER_PIXEL ** down, scale.value.ns(Math.max(event.offsetX, GUTTER)))
  }

  const pointercancel = (): void => (drag = undefined)
  return { listeners: { pointerdown, pointermove, pointerup, pointercancel, dblclick, wheel }, pointer, hint }
}
