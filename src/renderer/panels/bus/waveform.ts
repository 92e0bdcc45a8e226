import { leadTime, type Port } from '../../../engine/bus/phases.ts'
import { BUS_FREE, type Edge, signalEdges, type Signals } from '../../../engine/bus/signals.ts'
import type { Stretch } from '../../../shared/entry-time.ts'
import type { PlacedPhase, Traffic } from './traffic.ts'
import { overlaps } from './viewport.ts'

export type Line = Exclude<keyof Signals, 'phase'>

export interface Level {
  readonly atNs: number
  readonly value: number
}

/** The lines of one bus within a view. */
export interface Waveform {
  /** Each line's level at the left edge, and then its changes. */
  readonly levels: Record<Line, Level[]>
  /** Where the handshakes are too close together to draw. */
  readonly blurred: Stretch[]
  /** Where the history has not kept the data. */
  readonly unknown: Stretch[]
}

const ALL_LINES = Object.keys(BUS_FREE).filter((name) => name !== 'phase') as Line[]

/** The phases in view, and those before them in the same connection, which have left lines asserted. */
function phasesBearingOn(phases: readonly PlacedPhase[], view: Stretch): PlacedPhase[] {
  const lastFree = phases.findLastIndex(({ toNs, wire }) => toNs < view.fromNs && wire.event.released)
  return phases.slice(lastFree + 1).filter(({ fromNs }) => fromNs <= view.toNs)
}

/** `finestNs` is the shortest handshake that is worth its edges. */
export function waveformOf(traffic: Traffic, port: Port, view: Stretch, finestNs: number): Waveform {
  const edges: Edge[] = []
  const blurred: Stretch[] = []
  const unknown: Stretch[] = []
  for (const phase of phasesBearingOn(
    traffic.phases.filter((each) => each.port === port),
    view,
  )) {
    const { wire, toNs } = phase
    const { length, width } = wire.event
    const firstNs = phase.fromNs + leadTime(wire.event.phase, wire.previous)
    const byteNs = (toNs - firstNs) / length
    const isBlurred = length > 0 && byteNs * width < finestNs
    if (isBlurred) blurred.push({ fromNs: firstNs, toNs })
    else if (wire.bytes.length < length) unknown.push({ fromNs: firstNs + wire.bytes.length * byteNs, toNs })
    // The last handshake is always wanted, because ATN changes with it.
    edges.push(
      ...(isBlurred ? signalEdges(wire, toNs, toNs) : signalEdges(wire, Math.min(view.fromNs, toNs), view.toNs)),
    )
  }
  for (const reset of traffic.resets.filter((each) => each.port === port && overlaps(each, view))) {
    edges.push(
      { atNs: reset.fromNs, changes: { ...BUS_FREE, RST: true } },
      { atNs: reset.toNs, changes: { RST: false } },
    )
  }
  edges.sort((a, b) => a.atNs - b.atNs)
  const levels = Object.fromEntries(ALL_LINES.map((line) => [line, levelsOf(edges, line, view)]))
  return { levels: levels as Record<Line, Level[]>, blurred, unknown }
}

function levelsOf(edges: readonly Edge[], line: Line, view: Stretch): Level[] {
  const levels: Level[] = [{ atNs: view.fromNs, value: 0 }]
  for (const { atNs, changes } of edges) {
    // The end of a phase that RST broke off frees the bus, but does not end the reset.
    if (changes[line] === undefined || atNs > view.toNs || (line === 'RST' && changes === BUS_FREE)) continue
    const value = Number(changes[line])
    if (atNs <= view.fromNs) levels[0] = { atNs: view.fromNs, value }
    else if (value !== levels[levels.length - 1].value) levels.push({ atNs, value })
  }
  return levels
}
