import { expect, it } from 'vitest'
import { BUS_FREE, phasesOnWire, signalEdges } from '../../../src/engine/bus/signals.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { rig } from '../rig.ts'

const PATTERN = '00 01 7f 80 fe ff 55 aa 11*504'

it.each([
  ['asynchronous', 'c0', 55, 0],
  ['synchronous', 'c0 01 03 01 32 08', 55, 90],
  ['fast', 'c0 01 03 01 19 08', 25, 30],
])('carries every byte with legal %s timing', (_, messages, setup, pulse) => {
  const { bench } = rig()
  const requests = [
    { target: 0, cdb: parseBytes('0a 01 00 00 01 00'), out: parseBytes(PATTERN), messages: parseBytes(messages) },
    { target: 0, cdb: parseBytes('08 01 00 00 01 00') },
  ]
  const edges = requests.flatMap((request) =>
    phasesOnWire(request, bench.send(request)).flatMap((wire) => [...signalEdges(wire)]),
  )
  const signals = { ...BUS_FREE }
  const changedAt = { data: 0, phase: 0, REQ: 0, ACK: 0 }
  const latched: Record<string, number[]> = { 'data-in': [], 'data-out': [] }
  for (const { atNs, changes } of edges) {
    if (changes.REQ) expect(atNs - changedAt.phase).toBeGreaterThanOrEqual(400)
    if (signals.IO ? changes.REQ : changes.ACK) {
      expect(atNs - changedAt.data).toBeGreaterThanOrEqual(signals.CD ? 55 : setup)
      expect((signals.data.toString(2).replaceAll('0', '').length + Number(signals.parity)) % 2).toBe(1)
      latched[signals.phase]?.push(signals.data)
    }
    for (const name of ['data', 'phase', 'REQ', 'ACK'] as const) {
      if (changes[name] === undefined) continue
      if ((name === 'REQ' || name === 'ACK') && !signals.CD)
        expect(atNs - changedAt[name]).toBeGreaterThanOrEqual(pulse)
      changedAt[name] = atNs
    }
    Object.assign(signals, changes)
  }
  expect(edges.map(({ atNs }) => atNs)).toEqual(edges.map(({ atNs }) => atNs).sort((a, b) => a - b))
  expect(latched).toEqual({ 'data-in': [...parseBytes(PATTERN)], 'data-out': [...parseBytes(PATTERN)] })
  expect(signals).toEqual(BUS_FREE)
})
