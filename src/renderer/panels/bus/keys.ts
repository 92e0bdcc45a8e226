import type { Ref } from 'vue'
import type { Fact } from '../../kit/types.ts'
import { useTimeline } from './timeline.ts'
import { phasesOf, samePhase, type Traffic } from './traffic.ts'
import { fitted, lengthOf, panned } from './viewport.ts'

export const ZOOM_STEP = 2.5
const PAN_SHARE = 0.2

export const KEYS_HELP: readonly Fact[] = [
  { name: 'Zoom', value: 'Wheel, or + and −' },
  { name: 'Pan', value: 'Drag, Shift and wheel, or ← and →' },
  { name: 'Select a phase', value: 'Click it, or ↑ and ↓' },
  { name: 'Zoom to the phase', value: 'Double-click, or Enter' },
  { name: 'Fit the command', value: 'Home' },
  { name: 'Follow the latest', value: 'End' },
  { name: 'Set the cursors', value: 'Click or drag along the ruler; 1 and 2 put them at the ends of the phase' },
  { name: 'Move a cursor', value: 'Drag it; Shift with ← or → takes the last one set from edge to edge' },
  { name: 'Clear the cursors', value: 'Delete' },
]

/** Picks the next or the previous phase on the bus. With none picked, it starts at an end of the command. */
export async function stepPhase({ phases }: Traffic, way: 1 | -1): Promise<void> {
  const timeline = useTimeline()
  const { picked, subject } = timeline
  const own = subject?.kind === 'command' ? phasesOf(subject) : phases
  const neighbour = (list: typeof phases): (typeof phases)[number] | undefined => {
    const index = list.findIndex((phase) => samePhase(phase, picked))
    return index < 0 ? undefined : list[index + way]
  }
  const next = picked ? (neighbour(phases) ?? neighbour(own)) : own.at(way > 0 ? 0 : -1)
  if (next) await timeline.pick(next)
}

/** What each key does. `edges` are the times that a cursor can step to. */
export function keyActions(
  traffic: Traffic,
  edges: Readonly<Ref<number[]>>,
  cursorInHand: Ref<number>,
): Partial<Record<string, () => unknown>> {
  const timeline = useTimeline()
  const { view, picked } = timeline

  function placeCursor(index: number): void {
    cursorInHand.value = index
    const stretch = picked ?? view
    timeline.setCursor(index, index === 0 ? stretch.fromNs : stretch.toNs)
  }

  function stepCursor(way: 1 | -1): void {
    const atNs = timeline.cursors[cursorInHand.value] ?? (way > 0 ? view.fromNs : view.toNs)
    const ahead = edges.value.filter((ns) => (ns - atNs) * way > 0).sort((a, b) => (a - b) * way)
    if (ahead.length > 0) timeline.setCursor(cursorInHand.value, ahead[0])
  }

  return {
    '+': () => timeline.zoom(1 / ZOOM_STEP),
    '=': () => timeline.zoom(1 / ZOOM_STEP),
    '-': () => timeline.zoom(ZOOM_STEP),
    ArrowLeft: () => timeline.look(panned(view, -lengthOf(view) * PAN_SHARE)),
    ArrowRight: () => timeline.look(panned(view, lengthOf(view) * PAN_SHARE)),
    ArrowUp: () => stepPhase(traffic, -1),
    ArrowDown: () => stepPhase(traffic, 1),
    Enter: () => picked && timeline.look(fitted(picked)),
    Home: () => timeline.fit(),
    End: () => (timeline.following = true),
    1: () => placeCursor(0),
    2: () => placeCursor(1),
    'Shift+ArrowLeft': () => stepCursor(-1),
    'Shift+ArrowRight': () => stepCursor(1),
    Delete: timeline.clearCursors,
    Backspace: timeline.clearCursors,
  }
}
