import { RESET_HOLD_TIME, type Port } from '../../../engine/bus/phases.ts'
import { BUS_FREE, LINES, phasesOnWire, signalEdges, type Edge, type Signals } from '../../../engine/bus/signals.ts'
import type { HistoryEntry } from '../../../shared/api/history.ts'
import type { SessionSource } from './source.ts'

/** The bus is shown free for this long before the first edge. */
const LEAD_NS = 2_000

interface Wire {
  /** The type and width in its `$var` line. */
  readonly type: string
  readonly name: string
  /** What precedes its identifier in a value change. */
  value(signals: Signals): string
}

function activeLow(name: string, asserted: (signals: Signals) => boolean): Wire {
  return { type: 'wire 1', name, value: (signals) => (asserted(signals) ? '0' : '1') }
}

export const CONVENTIONS = {
  /** As on the cable, and as logic analysers' decoders take it. */
  wires: [
    ...LINES.map((line) => activeLow(line, (signals) => signals[line])),
    activeLow('DBP', ({ parity }) => parity),
    ...Array.from({ length: 16 }, (_, bit) => activeLow(`DB${bit}`, ({ data }) => (data & (1 << bit)) !== 0)),
  ],
  /** As PiSCSI's bus monitor writes it: 1 is asserted, and there are eight data bits and no parity. */
  scsimon: [
    ...LINES.map((line): Wire => ({ type: 'wire 1', name: line, value: (signals) => (signals[line] ? '1' : '0') })),
    { type: 'wire 8', name: 'data', value: ({ data }) => `b${(data & 0xff).toString(2).padStart(8, '0')} ` },
    { type: 'string 1', name: 'phase', value: ({ phase }) => `s${phase.replace('message', 'msg').replace('-', '')} ` },
  ],
} satisfies Record<string, Wire[]>

function stretches(entry: HistoryEntry, port: Port): { atNs: number; edges: () => Iterable<Edge> }[] {
  if (entry.kind === 'reset' && entry.port === port) {
    const edge = (atNs: number, RST: boolean): { atNs: number; edges: () => Edge[] } => ({
      atNs,
      edges: () => [{ atNs, changes: RST ? { ...BUS_FREE, RST } : { RST } }],
    })
    return [edge(entry.atNs, true), edge(entry.atNs + RESET_HOLD_TIME, false)]
  }
  if (entry.kind !== 'command' || (entry.request.port ?? 'A') !== port) return []
  return phasesOnWire(entry.request, entry.result).map((wire) => ({
    atNs: wire.event.startNs,
    edges: () => signalEdges(wire),
  }))
}

/** Time 0 is just before the first edge; a comment says what the bench's clock read then. */
export function* vcdText(source: SessionSource, wires: readonly Wire[], port: Port = 'A'): Generator<string> {
  const identifiers = wires.map((_, index) => String.fromCharCode('A'.charCodeAt(0) + index))
  const signals = { ...BUS_FREE }
  const shown = wires.map((wire) => wire.value(signals))
  const header = (originNs: number): string =>
    [
      '$version Disk Lab $end',
      `$comment Bus ${port}. Time 0 is ${originNs} ns on the bench's clock. $end`,
      '$timescale 1ns $end',
      '$scope module logic $end',
      ...wires.map(({ type, name }, index) => `$var ${type} ${identifiers[index]} ${name} $end`),
      '$upscope $end',
      '$enddefinitions $end',
      '#0',
      '$dumpvars',
      ...shown.map((value, index) => value + identifiers[index]),
      '$end\n',
    ].join('\n')
  let originNs: number | undefined
  let written = 0
  for (const stretch of source.timeline((entry) => stretches(entry, port))) {
    if (originNs === undefined) yield header((originNs = stretch.atNs - LEAD_NS))
    for (const { atNs, changes } of stretch.edges()) {
      Object.assign(signals, changes)
      let text = ''
      wires.forEach((wire, index) => {
        const value = wire.value(signals)
        if (value !== shown[index]) text += `${(shown[index] = value)}${identifiers[index]}\n`
      })
      if (text === '') continue
      yield atNs - originNs > written ? `#${(written = atNs - originNs)}\n${text}` : text
    }
  }
  if (originNs === undefined) yield header(0)
  yield `#${written + LEAD_NS}\n`
}
