import { RESET_HOLD_TIME, type Port } from '../../../engine/bus/phases.ts'
import { BUS_FREE, LINES, phasesOnWire, signalEdges, type Edge, type Signals } from '../../../engine/bus/signals.ts'
import { InputError } from '../../../engine/errors.ts'
import type { HistoryEntry } from '../../../shared/api/history.ts'
import type { SessionSource } from './source.ts'

/** The bus is shown free for this long before the first edge. */
const LEAD_NS = 2_000
/** libsigrok 0.5 parses a file in pieces of 4 MiB, each without regard to the one before. */
const SIGROK_PIECE_BYTES = 4 * 1024 * 1024

/** An edge is a few characters, and each piece that is handed on costs the writer a promise. */
const BATCH_CHARACTERS = 16 * 1024

/** That makes a file of about 4 GB. */
const MOST_MIB_MOVED = 64

interface Wire {
  /** The type and width in its `$var` line. */
  readonly type: string
  readonly name: string
  /** The signal that it shows, or a bit of. */
  readonly signal: keyof Signals
  /** What precedes its identifier in a value change. */
  value(signals: Signals): string
}

interface Convention {
  /** Each is written when it changes. */
  readonly wires: readonly Wire[]
  /** These are written together, in this order, when any of them changes. */
  readonly joined: readonly (Wire & { readonly identifier: string })[]
}

function activeLow(name: string, signal: Exclude<keyof Signals, 'phase'>, bit = 0): Wire {
  return { type: 'wire 1', name, signal, value: (signals) => (Number(signals[signal]) & (1 << bit) ? '0' : '1') }
}

export const CONVENTIONS = {
  /** As on the cable, and as logic analysers' decoders take it. */
  wires: {
    wires: [
      ...LINES.map((line) => activeLow(line, line)),
      activeLow('DBP', 'parity'),
      ...Array.from({ length: 16 }, (_, bit) => activeLow(`DB${bit}`, 'data', bit)),
    ],
    joined: [],
  },
  /** As PiSCSI's bus monitor writes it: 1 is asserted, and there are eight data bits and no parity. */
  scsimon: {
    wires: LINES.map((line): Wire => ({
      type: 'wire 1',
      name: line,
      signal: line,
      value: (signals) => (signals[line] ? '1' : '0'),
    })),
    // libsigrok 0.5 gives up at a vector's value. It knows no strings either, so it takes the identifier `r` for a real
    // number and skips the word after that, which is the vector's value. `zz` is to it a level of an unknown wire.
    joined: [
      {
        type: 'string 1',
        name: 'phase',
        signal: 'phase',
        identifier: 'r',
        value: ({ phase }) => `s${phase.replace('message', 'msg').replace('-', '')} `,
      },
      {
        type: 'wire 8',
        name: 'data',
        signal: 'data',
        identifier: 'zz',
        value: ({ data }) => `b${(data & 0xff).toString(2).padStart(8, '0')} `,
      },
    ],
  },
} satisfies Record<string, Convention>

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
function* vcdPieces(source: SessionSource, { wires, joined }: Convention, port: Port): Generator<string> {
  const signals = { ...BUS_FREE }
  const named = wires.map((wire, index) => ({
    ...wire,
    identifier: String.fromCharCode('A'.charCodeAt(0) + index),
    shown: wire.value(signals),
  }))
  const showing = Map.groupBy(named, ({ signal }): string => signal)
  const joinedLines = (): string => joined.map((wire) => `${wire.value(signals)}${wire.identifier}\n`).join('')
  let shownJoined = joinedLines()
  const header = (originNs: number): string =>
    [
      '$version Disk Lab $end',
      `$comment Bus ${port}. Time 0 is ${originNs} ns on the bench's clock. $end`,
      '$timescale 1ns $end',
      '$scope module logic $end',
      ...[...named, ...joined.toReversed()].map(
        ({ type, identifier, name }) => `$var ${type} ${identifier} ${name} $end`,
      ),
      '$upscope $end',
      '$enddefinitions $end',
      '#0',
      '$dumpvars',
      ...named.map(({ shown, identifier }) => shown + identifier),
      `${shownJoined}$end\n`,
    ].join('\n')
  let originNs: number | undefined
  let written = 0
  for (const stretch of source.timeline((entry) => stretches(entry, port))) {
    if (originNs === undefined) yield header((originNs = stretch.atNs - LEAD_NS))
    for (const { atNs, changes } of stretch.edges()) {
      Object.assign(signals, changes)
      let text = ''
      for (const signal in changes) {
        for (const wire of showing.get(signal) ?? []) {
          const value = wire.value(signals)
          if (value !== wire.shown) text += `${(wire.shown = value)}${wire.identifier}\n`
        }
      }
      const lines = joined.some(({ signal }) => signal in changes) ? joinedLines() : shownJoined
      if (lines !== shownJoined) text += shownJoined = lines
      if (text === '') continue
      yield atNs - originNs > written ? `#${(written = atNs - originNs)}\n${text}` : text
    }
  }
  if (originNs === undefined) yield header(0)
  yield `#${written + LEAD_NS}\n`
}

function requireDrawable(source: SessionSource, port: Port): void {
  let moved = 0
  for (const entry of source.entries(0)) {
    if (entry.kind !== 'command' || (entry.request.port ?? 'A') !== port) continue
    for (const { length } of entry.result.phases) moved += length
    if (moved <= MOST_MIB_MOVED * 1024 * 1024) continue
    throw new InputError(
      `A waveform can show at most ${MOST_MIB_MOVED} MiB moved on the bus, and row ${entry.number} passes that. ` +
        'In the workbench, select fewer rows and export those.',
    )
  }
}

/** Blank lines keep the changes of one edge from lying across two of sigrok's pieces. */
export function* vcdText(source: SessionSource, convention: Convention, port: Port = 'A'): Generator<string> {
  requireDrawable(source, port)
  let room = SIGROK_PIECE_BYTES
  let batch = ''
  for (const text of vcdPieces(source, convention, port)) {
    if (text.length > room) {
      batch += '\n'.repeat(room)
      room = SIGROK_PIECE_BYTES
    }
    room -= text.length
    batch += text
    if (batch.length < BATCH_CHARACTERS) continue
    yield batch
    batch = ''
  }
  yield batch
}
