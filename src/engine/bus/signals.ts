import {
  ARBITRATION_DELAY,
  BUS_SETTLE_DELAY,
  CABLE_SKEW_DELAY,
  DESKEW_DELAY,
  isInbound,
  leadTime,
  SELECTION_TIMEOUT_DELAY,
  type Phase,
  type PhaseEvent,
} from './phases.ts'
import { DEFAULT_INITIATOR, type CommandRequest, type CommandResult } from './request.ts'

export const LINES = ['BSY', 'SEL', 'CD', 'IO', 'MSG', 'REQ', 'ACK', 'ATN', 'RST'] as const

/** True is asserted. `data` has 16 bits; `parity` is DBP, for the low eight. */
export type Signals = Record<(typeof LINES)[number], boolean> & {
  data: number
  parity: boolean
  phase: Phase | 'bus-free'
}

export const BUS_FREE: Readonly<Signals> = {
  ...{ BSY: false, SEL: false, CD: false, IO: false, MSG: false, REQ: false, ACK: false, ATN: false, RST: false },
  ...{ data: 0, parity: false, phase: 'bus-free' },
}

export interface Edge {
  readonly atNs: number
  readonly changes: Partial<Signals>
}

/** A phase with all that it takes to draw it. */
export interface PhaseOnWire {
  readonly event: PhaseEvent
  readonly previous: Phase | undefined
  /** Its bytes, as far as they were kept; the rest are drawn as zeros. */
  readonly bytes: Uint8Array
  /** The ID bits of a selection or reselection. */
  readonly ids: number
}

const SETUP = DESKEW_DELAY + CABLE_SKEW_DELAY
/** Fast SCSI's deskew and cable skew, for periods under 200 ns. */
const FAST_SETUP = 25
const SELECTION_ABORT_TIME = 200_000

/** The phases of a command and of its autosense, in order. */
export function phasesOnWire(request: CommandRequest, result: CommandResult): PhaseOnWire[] {
  const { target, initiator = DEFAULT_INITIATOR, host, out } = request
  const ids =
    (1 << target) | (host?.anonymous ? 0 : 1 << initiator) | (host?.extraId === undefined ? 0 : 1 << host.extraId)
  const place = (events: PhaseEvent[], dataIn: Uint8Array | null): PhaseOnWire[] =>
    events.map((event, index) => {
      const data = event.phase === 'data-in' ? dataIn : out
      const bytes = event.bytes ?? data?.subarray(event.offset, event.offset + event.length) ?? new Uint8Array(0)
      return { event, previous: events[index - 1]?.phase, bytes, ids }
    })
  return [...place(result.phases, result.data), ...place(result.sensePhases, result.sense)]
}

function dataLines(data: number, spoiled = false): Partial<Signals> {
  let ones = spoiled ? 1 : 0
  for (let rest = data & 0xff; rest > 0; rest >>= 1) ones += rest & 1
  return { data, parity: ones % 2 === 0 }
}

function* addressing({ event, ids }: PhaseOnWire): Generator<Edge> {
  const { phase, startNs, endNs, atn, badParity, released } = event
  yield { atNs: startNs, changes: { phase, IO: phase === 'reselection', ATN: atn, ...dataLines(ids, badParity) } }
  yield { atNs: startNs + 2 * DESKEW_DELAY, changes: { BSY: false } }
  if (released) {
    const timedOut = endNs - startNs >= SELECTION_TIMEOUT_DELAY
    if (timedOut) yield { atNs: endNs - SELECTION_ABORT_TIME, changes: { data: 0, parity: false } }
    return
  }
  yield { atNs: endNs - BUS_SETTLE_DELAY - 2 * DESKEW_DELAY, changes: { BSY: true } }
  yield { atNs: endNs - BUS_SETTLE_DELAY, changes: { SEL: false, data: 0, parity: false } }
}

/** One REQ/ACK handshake, as times from its start. `null` is where the data lines change. */
function handshake({ phase, syncOffset }: PhaseEvent, period: number): [number, Partial<Signals> | null][] {
  const setup = Math.min(syncOffset > 0 && period < 200 ? FAST_SETUP : SETUP, period / 3)
  const [request, acknowledge] = [{ REQ: true }, { ACK: true }]
  const [requestOff, acknowledgeOff] = [{ REQ: false }, { ACK: false }]
  const step = syncOffset > 0 ? period / 10 : (period - setup) / 4
  const half = period / 2
  const first = isInbound(phase) ? setup : 0
  const lead: [number, Partial<Signals> | null][] = isInbound(phase)
    ? [
        [0, null],
        [first, request],
      ]
    : [
        [0, request],
        [step, null],
      ]
  const acknowledged = step + setup
  const ends = syncOffset > 0 ? [first + half, acknowledged + half] : [acknowledged + step, acknowledged + 2 * step]
  return [...lead, [acknowledged, acknowledge], [ends[0], requestOff], [ends[1], acknowledgeOff]]
}

function* transfer({ event, previous, bytes }: PhaseOnWire, fromNs: number, toNs: number): Generator<Edge> {
  const { phase, startNs, endNs, length, width, periodNs, atn, badParity } = event
  const MSG = phase === 'message-in' || phase === 'message-out'
  const CD = MSG || phase === 'command' || phase === 'status'
  yield { atNs: startNs, changes: { phase, MSG, CD, IO: isInbound(phase), data: 0, parity: false } }
  const count = Math.ceil(length / width)
  const firstNs = startNs + leadTime(phase, previous)
  // A phase that had to wait for the medium is longer than its bytes need, and they are spread over it.
  const stride = (endNs - firstNs) / count
  if (count === 0 || stride <= 0) return
  const shape = handshake(event, Math.min(periodNs, stride))
  const last = Math.min(count - 1, Math.floor((toNs - firstNs) / stride))
  for (let index = Math.max(0, Math.floor((fromNs - firstNs) / stride) - 1); index <= last; index++) {
    const word = (bytes.at(index * width) ?? 0) | (width === 2 ? (bytes.at(index * 2 + 1) ?? 0) << 8 : 0)
    const beginNs = firstNs + index * stride
    if (index === count - 1) yield { atNs: Math.round(beginNs), changes: { ATN: atn } }
    for (const [offset, changes] of shape) {
      yield { atNs: Math.round(beginNs + offset), changes: changes ?? dataLines(word, badParity) }
    }
  }
}

function* edgesOf(wire: PhaseOnWire, fromNs: number, toNs: number): Generator<Edge> {
  const { phase, startNs, owner } = wire.event
  if (phase === 'selection' || phase === 'reselection') yield* addressing(wire)
  else if (phase !== 'arbitration') yield* transfer(wire, fromNs, toNs)
  else {
    yield { atNs: startNs, changes: { phase, BSY: true, data: 1 << owner } }
    yield { atNs: startNs + ARBITRATION_DELAY, changes: { SEL: true } }
  }
}

/** The signal edges of a phase, with SCSI-2's delays. Handshakes well outside `fromNs` to `toNs` are left out. */
export function* signalEdges(wire: PhaseOnWire, fromNs = -Infinity, toNs = Infinity): Generator<Edge> {
  const { startNs, endNs, released } = wire.event
  // A phase that RST or a power cut broke off ends before its edges do.
  for (const edge of edgesOf(wire, fromNs, toNs)) if (edge.atNs >= startNs && edge.atNs <= endNs) yield edge
  if (released) yield { atNs: endNs, changes: BUS_FREE }
}
