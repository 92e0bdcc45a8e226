import { assert, describe, expect, it } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { trafficOf } from '../../../src/renderer/panels/bus/traffic.ts'
import { waveformOf } from '../../../src/renderer/panels/bus/waveform.ts'
import type { HistoryEntry } from '../../../src/shared/api/history.ts'

function record(act: (bench: Bench) => void) {
  const bench = new Bench()
  bench.attach({ profile: builtInCatalogue().get('quantum-xp34301s'), id: 0 })
  bench.startReady()
  const entries: HistoryEntry[] = []
  bench.onEvent((event) => entries.push({ ...event, key: entries.length, drive: undefined } as HistoryEntry))
  act(bench)
  bench.settle()
  return trafficOf(entries, [{ port: 'B', id: 3, name: 'Idle' }])
}

const read = (lba: number, tag: number) => ({
  target: 0,
  cdb: buildCdb('READ(10)', { lba, blocks: 4 }),
  messages: Uint8Array.of(0xc0, 0x20, tag),
})

describe('the bus timeline', () => {
  it('puts each phase in the lane of its sender, and overlapping commands on tracks', () => {
    const { lanes } = record((bench) => [1, 2, 3].map((tag) => bench.submit(read(tag * 500_000, tag))))
    const kinds = (lane: number) => [...new Set(lanes[lane].phases.map(({ wire }) => wire.event.phase))].sort()
    expect(lanes.map(({ port, id }) => `${port}${id}`)).toEqual(['A7', 'A0', 'B3'])
    expect(kinds(0)).toEqual(['arbitration', 'command', 'message-out', 'selection'])
    expect(kinds(1)).toEqual(['arbitration', 'data-in', 'message-in', 'reselection', 'status'])
    expect(lanes[1].commands.map(({ track }) => track)).toEqual([0, 1, 2])
    const starts = lanes[1].phases.map(({ fromNs }) => fromNs)
    expect(starts).toEqual(starts.toSorted((a, b) => a - b))
  })

  it('keeps the same ID on two ports apart', () => {
    const { lanes } = record((bench) =>
      [read(9, 1), { ...read(9, 1), port: 'B' as const }].map((request) => bench.submit(request)),
    )
    expect(lanes.map(({ port, id, commands }) => `${port}${id}: ${commands.length}`)).toEqual([
      'A7: 0',
      'A0: 1',
      'B7: 0',
      'B0: 1',
      'B3: 0',
    ])
  })

  it('draws a handshake for each byte, or a blur where they are too close', () => {
    const traffic = record((bench) => bench.send(read(9, 1)))
    const command = traffic.phases.find(({ wire }) => wire.event.phase === 'command')
    assert(command)
    const { levels, blurred } = waveformOf(traffic, 'A', command, 1)
    expect(levels.REQ.filter(({ value }) => value === 1)).toHaveLength(10)
    expect(levels.BSY).toEqual([{ atNs: command.fromNs, value: 1 }])
    expect(levels.data.map(({ value }) => value).filter(Boolean)).toEqual([0x28, 9, 4])
    expect(blurred).toEqual([])
    expect(waveformOf(traffic, 'A', command, 1e6).blurred.at(-1)?.toNs).toBe(command.toNs)
    expect(waveformOf(traffic, 'B', command, 1).levels.BSY).toEqual([{ atNs: command.fromNs, value: 0 }])
  })

  it('holds RST for its whole time when it breaks off a command', () => {
    const traffic = record((bench) => {
      bench.submit(read(9, 1))
      bench.advance(6000)
      bench.resetBus()
    })
    const [reset] = traffic.resets
    const { levels } = waveformOf(traffic, 'A', { fromNs: reset.fromNs + 1000, toNs: reset.toNs + 1000 }, 1)
    expect(levels.RST.map(({ atNs, value }) => [atNs - reset.fromNs, value])).toEqual([
      [1000, 1],
      [25_000, 0],
    ])
    expect(levels.BSY.map(({ value }) => value)).toEqual([0])
  })
})
