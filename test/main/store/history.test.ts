import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { CommandRequest } from '../../../src/engine/bus/request.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { entryKey } from '../../../src/main/store/history/history.ts'
import { Packer, Unpacker } from '../../../src/main/store/history/packing.ts'
import type { HistoryFilter } from '../../../src/shared/api/history.ts'
import {
  afterKill,
  blocksOf,
  entriesOf,
  reading,
  readyWorkspace,
  TEST_UNIT_READY,
  writeCacheOn,
  writing,
} from './scratch.ts'

describe('history', () => {
  it('packs any number', () => {
    const packer = new Packer()
    const numbers = fc.array(
      fc.oneof(
        fc.maxSafeInteger(),
        fc.nat(),
        fc.double().filter((value) => value !== 0),
      ),
    )
    const property = fc.property(numbers, (values) => {
      for (const value of values) packer.number(value)
      const packed = new Unpacker(packer.take())
      expect(values.map(() => packed.number())).toEqual(values)
    })
    fc.assert(property, { seed: 1 })
  })

  it.each<[string, CommandRequest]>([
    ['READ(10)', reading(5, 3)],
    ['WRITE(10)', { ...writing(5, 0xa5), initiator: 7, lun: 0, port: 'A', messages: parseBytes('c0 20 05') }],
    ['WRITE(10)', { ...writing(5, 0), out: new Uint8Array(0), parityError: 'data-out', autosense: false }],
    ['Vendor command FFh', { target: 0, cdb: parseBytes('ff 00*5'), messages: parseBytes('c0 01 03 01 19 08') }],
    ['TEST UNIT READY', { ...TEST_UNIT_READY, target: 4 }],
    ['BUS DEVICE RESET', { target: 0, messages: parseBytes('0c') }],
    [
      'READ(10)',
      { ...reading(0, 8), host: { attention: [{ phase: 'data-in', afterBytes: 600, messages: parseBytes('06') }] } },
    ],
  ])('gives back a %s exactly', (title, request) => {
    const { workspace } = readyWorkspace()
    const result = workspace.bench.send(request)
    const [entry] = entriesOf(workspace)
    expect(entry).toMatchObject({ title, number: 1, truncated: undefined })
    expect(entry.kind === 'command' && [entry.request, entry.result]).toEqual([request, result])
  })

  it('keeps only the head of block data from an iSCSI host, and says so', () => {
    const { workspace } = readyWorkspace()
    for (const request of [writing(0, 0x11, 8), reading(0, 8), writeCacheOn()]) {
      workspace.mark(request, { source: 'iscsi', bridge: 'Translated' })
      workspace.bench.send(request)
    }
    expect(entriesOf(workspace)).toMatchObject([
      {
        source: 'iscsi',
        bridge: 'Translated',
        truncated: { out: 4096, data: 0 },
        request: { out: blocksOf(0x11).slice(0, 64) },
      },
      { truncated: { out: 0, data: 4096 }, result: { data: blocksOf(0x11).slice(0, 64) } },
      { truncated: undefined },
    ])
    expect(workspace.store.history.rows([entryKey(workspace.session, 2)])[0].command?.length).toBe(4096)
  })

  it("commits every one of a host's commands, with the bytes that it had when it ended", () => {
    const { workspace } = readyWorkspace()
    workspace.source = 'iscsi'
    workspace.bench.send(writing(0, 0x11, 8))
    for (let count = 0; count < 150; count++) workspace.bench.send(reading(0, 8)).data.fill(0)
    workspace.commit()
    const entries = entriesOf(afterKill(workspace), workspace.session)
    const heads = entries.slice(1).map((entry) => entry.kind === 'command' && entry.result.data)
    expect(heads).toEqual(Array(150).fill(blocksOf(0x11).slice(0, 64)))
  })

  it('gives many entries in the order asked for, each with all of its data', () => {
    const { workspace } = readyWorkspace()
    const sizes = Array.from({ length: 70 }, (_, index) => index + 1)
    for (const blocks of sizes) workspace.bench.send(writing(0, blocks, blocks))
    const keys = sizes.toReversed().map((number) => entryKey(workspace.session, number))
    const sent = [...workspace.store.history.each(keys)].map((entry) => entry.kind === 'command' && entry.request.out)
    expect(sent.map((out) => out && [out.length, out.at(-1)])).toEqual(sizes.toReversed().map((n) => [n * 512, n]))
  })

  it('fails the next commit when a change that was put off cannot be made', async () => {
    const { workspace } = readyWorkspace()
    const { connection } = workspace.store
    connection.defer(() => connection.run('INSERT INTO chunks VALUES (1, NULL)'))
    await Promise.resolve()
    expect(() => workspace.commit()).toThrow(/NOT NULL/)
  })

  it('records what is done to the bench, under the name that the drive had', () => {
    const { workspace, stored } = readyWorkspace()
    const { bench } = workspace
    bench.inject(stored.drive, { kind: 'unrecoverable', lba: 9 })
    workspace.roster.rename(stored, 'Renamed')
    bench.resetBus()
    bench.power(stored.drive, false)
    expect(entriesOf(workspace)).toMatchObject([
      { title: 'Fault: unrecoverable at block 9', fault: { lba: 9 }, drive: { name: 'Subject', model: 'generic' } },
      { title: 'Bus reset', port: 'A', drive: undefined },
      { title: 'Power off', on: false, drive: { name: 'Renamed' } },
    ])
  })

  it('filters and searches, and follows new entries and notes', async () => {
    const { workspace, stored } = readyWorkspace()
    const { bench, store, session } = workspace
    const found = async (filter: HistoryFilter, offset = 0, limit = 10) =>
      store.history.rows((await store.search.page(session, filter, offset, limit)).keys).map(({ number }) => number)
    bench.send(reading(0x1234))
    bench.send({ ...TEST_UNIT_READY, initiator: 6 })
    workspace.judge(bench.send({ ...TEST_UNIT_READY, target: 4 }), { script: 'S', failures: ['No answer'] })
    bench.resetBus()

    expect(await found({}, -2)).toEqual([3, 4])
    expect(await found({}, 1, 2)).toEqual([2, 3])
    expect(await found({ drive: stored.key })).toEqual([1, 2])
    expect(await found({ initiator: 6, outcomes: ['check-condition'] })).toEqual([2])
    expect(await found({ outcomes: ['good', 'no-status'] })).toEqual([1, 3])
    expect(await found({ text: 'TOLD ready' })).toEqual([2])
    expect(await found({ text: '0x12, 0x34' })).toEqual([1])
    expect(await found({ text: '23' })).toEqual([])
    expect(await found({ text: "%' OR 1 --" })).toEqual([])
    expect(store.history.rows([entryKey(session, 3)])[0].command?.passed).toBe(false)

    expect(await found({ kinds: ['reset'] })).toEqual([4])
    bench.resetBus()
    expect(await found({ kinds: ['reset'] })).toEqual([4, 5])
    expect(await found({ noted: true })).toEqual([])
    store.history.annotate(entryKey(session, 3), '<b>Look</b>')
    expect([await found({ noted: true }), await found({ text: '<b>look' })]).toEqual([[3], [3]])
  })

  it('counts each match once when searches overlap', async () => {
    const { workspace } = readyWorkspace()
    for (let order = 1; order <= 10_500; order++) {
      const heading = { atNs: 0, order, title: 'Bus reset' }
      workspace.store.history.addHappening(entryKey(workspace.session, order), null, heading, {
        kind: 'reset',
        port: 'A',
      })
    }
    const search = () => workspace.store.search.page(workspace.session, { text: 'reset' }, -1, 1)
    const last = { total: 10_500, offset: 10_499, keys: [entryKey(workspace.session, 10_500)] }
    expect(await Promise.all([search(), search()])).toEqual([last, last])
  })
})
