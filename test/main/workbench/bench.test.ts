import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { Connection } from '../../../src/main/store/file/connection.ts'
import { STALL_MS } from '../../../src/main/workbench/live-bench.ts'
import type { BenchView } from '../../../src/shared/api/bench.ts'
import { decode, encode } from '../../../src/shared/wire.ts'
import { eventually } from '../../eventually.ts'
import { reading, TEST_UNIT_READY, writing } from '../store/scratch.ts'
import { launchWorkbench, openWorkbench } from './harness.ts'

const failure = (kind: string, message: RegExp) => ({
  failure: { kind, message: expect.stringMatching(message) as string },
})

async function withReadyDrive() {
  const opened = await openWorkbench('generic')
  await opened.client.call('command.send', { request: TEST_UNIT_READY })
  return { ...opened, drive: opened.drives[0] }
}

describe('the first launch', () => {
  it('has a ready drive of each family, properly cabled, each with its unit attention to report', async () => {
    const { client } = launchWorkbench()
    const { drives, warnings } = await client.call('bench.view')
    const profiles = await Promise.all(drives.map(({ profile }) => client.call('bench.profile', { profile })))
    expect(profiles.map(({ id }) => id.split('-')[0])).toEqual(['quantum', 'hp', 'fujitsu', 'maxtor'])
    expect(drives.map(({ view }) => view.stage)).toEqual(['ready', 'ready', 'ready', 'ready'])
    expect(warnings).toEqual([])
    const request = { cdb: TEST_UNIT_READY.cdb }
    const entries = await client.call('command.sendToAll', { request })
    expect(entries.map(({ number, result }) => [number, (result.sense?.[2] ?? 0) & 15])).toEqual(
      [1, 2, 3, 4].map((number) => [number, 6]),
    )
  })
})

describe('calls', () => {
  it.each([
    ['bytes that are no message', Uint8Array.of(0, 0, 9, 9, 1), /malformed/],
    ['an unknown call', encode({ name: 'bench.constructor', args: {} }), /no call "bench.constructor"/],
    ['a wrong argument', encode({ name: 'command.send', args: { request: { target: 16 } } }), /^request.target: /],
    [
      'a list in place of bytes',
      encode({ name: 'command.send', args: { request: { target: 0, cdb: [0] } } }),
      /must be bytes/,
    ],
    [
      'a path in place of a ticket',
      encode({ name: 'workspace.open', args: { file: 'test.disklab' } }),
      /no longer available/,
    ],
    ['an unknown drive', encode({ name: 'bench.remove', args: { drive: 9 } }), /not on the bench/],
    ['an unknown model', encode({ name: 'bench.add', args: { model: './generic.yaml' } }), /unknown model/],
  ])('answers %s with the cause', async (_what, message, cause) => {
    const { workbench } = await openWorkbench()
    expect(decode(await workbench.answer(message))).toMatchObject(failure('input', cause))
  })

  it('sends a burst of changes as one view', async () => {
    const { client, drive } = await withReadyDrive()
    const views: BenchView[] = []
    client.on('bench', (view) => views.push(view))
    await Promise.all(['A', 'B', 'C'].map((name) => client.call('bench.rename', { drive, name })))
    await eventually(() => expect(views.map(({ drives }) => drives[0].name)).toEqual(['C']))
  })
})

describe('the bench', () => {
  it('gives new drives and copies a free ID and name, and warns of a clash', async () => {
    const { client, drive } = await withReadyDrive()
    await client.call('bench.duplicate', { drive })
    const clashing = await client.call('bench.add', { model: 'generic', id: 0, start: 'off' })
    const atHost = await client.call('bench.add', { model: 'generic', id: 7, name: 'Seven', start: 'off' })
    const { drives, warnings } = await client.call('bench.view')
    expect(drives.map(({ name, view }) => [name.slice(-4), view.id])).toEqual([
      ['disk', 0],
      [' (2)', 1],
      [' (3)', 0],
      ['even', 7],
    ])
    expect(warnings.filter(({ kind }) => kind === 'id-clash').map((warning) => warning.drives)).toEqual([
      [drive, clashing],
      [atHost],
    ])
  })

  it('warns of a terminator in mid-cable, and of none at the end', async () => {
    const { client } = launchWorkbench()
    const { drives } = await client.call('bench.view')
    const warned = async () =>
      (await client.call('bench.view')).warnings.map((warning) => [warning.kind, warning.drives])
    await client.call('bench.remove', { drive: drives[3].key })
    expect(await warned()).toEqual([['termination', [drives[2].key]]])
    const [middle] = [
      await client.call('bench.add', { model: drives[0].model }),
      await client.call('bench.add', { model: drives[0].model }),
    ]
    expect(await warned()).toEqual([['termination', [middle]]])
  })

  it('holds a command while paused, and answers it when time runs again', async () => {
    const { client } = await withReadyDrive()
    await client.call('bench.pace', { pace: 'paused' })
    const sent = client.call('command.send', { request: reading(0) })
    await new Promise((resolve) => setTimeout(resolve, 20))
    expect((await client.call('history.page', { offset: 0, limit: 0 })).total).toBe(1)
    await client.call('bench.pace', { pace: 'fast' })
    expect((await sent).result.status).toBe(0)
  })

  it('answers a waiting command that a power cut clears', async () => {
    const { client, drive } = await withReadyDrive()
    await client.call('bench.pace', { pace: 'real' })
    const format = client.call('command.send', { request: { target: 0, cdb: buildCdb('FORMAT UNIT') } })
    await eventually(async () => expect((await client.call('bench.view')).drives[0].view.formatProgress).toBeDefined())
    await client.call('bench.power', { drive, state: 'cycle' })
    expect((await format).result.ending).toBe('cleared')
  })

  it('ends a command that the drive holds for ever as stalled', async () => {
    const { client } = await withReadyDrive()
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    await client.call('command.send', {
      request: { ...reading(0xffffffff), autosense: false, messages: parseBytes('c0 20 01') },
    })
    const held = client.call('command.send', {
      request: { ...reading(0), messages: parseBytes('c0 20 02'), initiator: 6 },
    })
    await new Promise((resolve) => setImmediate(resolve))
    await vi.advanceTimersByTimeAsync(STALL_MS)
    expect((await held).result.ending).toBe('stalled')
  })

  it('takes, renames, restores and deletes snapshots', async () => {
    const { client, drive } = await withReadyDrive()
    await client.call('command.send', { request: writing(0, 0x11) })
    const { key: snapshot } = await client.call('bench.takeSnapshot', { drive, name: 'One' })
    await client.call('command.send', { request: writing(0, 0x22) })
    await client.call('bench.renameSnapshot', { snapshot, name: 'Two' })
    await client.call('bench.restoreSnapshot', { snapshot })
    await client.call('bench.deleteSnapshot', { snapshot })
    await client.call('command.send', { request: TEST_UNIT_READY })
    expect((await client.call('command.send', { request: reading(0) })).result.data[0]).toBe(0x11)
    expect(await client.call('bench.snapshots')).toEqual([])
    const { rows } = await client.call('history.page', { filter: { kinds: ['edit'] }, offset: 0, limit: 9 })
    expect(rows.map(({ title }) => title)).toEqual(['Restored snapshot Two'])
  })

  it("keeps a removed drive's history readable", async () => {
    const { client, drive } = await withReadyDrive()
    expect((await client.call('modes.pages', { drive })).map(({ code }) => code)).toContain(8)
    await client.call('bench.remove', { drive })
    const [row] = (await client.call('history.page', { offset: 0, limit: 1 })).rows
    expect((await client.call('bench.profile', { profile: row.drive?.profile ?? '' })).id).toBe('generic')
  })

  it('keeps favourites by name', async () => {
    const { client } = await openWorkbench()
    await client.call('command.addFavourite', { name: 'Mine', request: { cdb: reading(1).cdb } })
    const list = await client.call('command.addFavourite', { name: 'Mine', request: { cdb: reading(2).cdb, lun: 1 } })
    expect(list).toMatchObject([{ name: 'Mine', request: { cdb: reading(2).cdb, lun: 1 } }])
    expect(await client.call('command.removeFavourite', { favourite: list[0].key })).toEqual([])
  })
})

describe('when the disk fills', () => {
  it('the write fails, the user is told, and the bench goes on from what is stored', async () => {
    const commit = vi.spyOn(Connection.prototype, 'commit')
    onTestFinished(() => commit.mockRestore())
    const { client } = await withReadyDrive()
    await client.call('command.send', { request: writing(0, 0x11) })
    ;(commit.mock.contexts.at(-1) as Connection).database.pragma('max_page_count = 1')
    await expect(client.call('command.send', { request: writing(0, 0x22, 1000) })).rejects.toMatchObject(
      failure('storage', /disk is full/),
    )
    expect((await client.call('workspace.view')).notice).toMatch(/disk is full.*last stored state/)
    await client.call('command.send', { request: TEST_UNIT_READY })
    expect((await client.call('command.send', { request: reading(0) })).result.data[0]).toBe(0x11)
  })
})
