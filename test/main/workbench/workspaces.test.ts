import { copyFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { FileTickets, MAX_TICKETS, plainFileName } from '../../../src/main/workbench/file-tickets.ts'
import { reading, scratchFolder, scratchPath, TEST_UNIT_READY, writing } from '../store/scratch.ts'
import { launchWorkbench, openWorkbench } from './harness.ts'

describe('workspaces', () => {
  it('the next launch finds the one last chosen, with its pace, history and the settings', async () => {
    const { client, workbench, dataFolder } = await openWorkbench()
    await client.call('workspace.create', { name: '../Mine' })
    await client.call('bench.pace', { pace: 'fast' })
    await client.call('bench.reset')
    await client.call('workspace.remember', { name: 'panes', value: [30, 70] })
    await workbench.close()
    const next = launchWorkbench({ dataFolder }).client
    expect((await next.call('workspace.view')).path).toBe(join(dataFolder, '_Mine.disklab'))
    expect((await next.call('bench.view')).pace).toBe('fast')
    expect(await next.call('history.sessions')).toMatchObject([{ rows: 1, current: true }])
    expect(await next.call('workspace.settings')).toEqual({ panes: [30, 70] })
  })

  it('a launch whose usual workspace is spoilt says so and opens another', async () => {
    const { client, workbench, dataFolder, workspace } = await openWorkbench()
    const { path } = await client.call('workspace.create')
    await workbench.close()
    writeFileSync(path, 'spoilt')
    const view = await launchWorkbench({ dataFolder }).client.call('workspace.view')
    expect(view.path).toBe(workspace)
    expect(view.notice).toMatch(/not a Disk Lab workspace.*"test" has been opened instead/)
  })

  it('a saved copy opens as the bench stood, and the original is among the recent ones', async () => {
    const { client, workbench, workspace } = await openWorkbench('generic')
    for (const request of [TEST_UNIT_READY, writing(0, 0x11)]) await client.call('command.send', { request })
    const copy = scratchPath()
    await client.call('workspace.saveCopy', { file: workbench.files.grant(copy, 'write').ticket })
    await client.call('command.send', { request: writing(0, 0x22) })
    const firstByte = async () => (await client.call('command.send', { request: reading(0) })).result.data[0]
    await client.call('workspace.open', { file: workbench.files.grant(copy, 'read').ticket })
    expect(await firstByte()).toBe(0x11)
    const recent = await client.call('workspace.recent')
    expect(recent.map(({ path }) => path)).toEqual([copy, workspace])
    await client.call('workspace.openRecent', { id: recent[1].id })
    expect(await firstByte()).toBe(0x22)
  })

  it('a copy can be cancelled, and never replaces the open workspace', async () => {
    const { client, workbench, workspace } = await openWorkbench()
    const copy = scratchPath()
    const saving = client.call('workspace.saveCopy', { file: workbench.files.grant(copy, 'write').ticket })
    const [job] = await client.call('jobs.list')
    await client.call('jobs.cancel', { job: job.id })
    await expect(saving).rejects.toMatchObject({ failure: { kind: 'cancelled' } })
    expect([existsSync(copy), await client.call('jobs.list')]).toEqual([false, []])
    const file = workbench.files.grant(workspace, 'write').ticket
    await expect(client.call('workspace.saveCopy', { file })).rejects.toThrow(/the open workspace/)
  })

  it('an upload is kept in the data folder only if it is usable', async () => {
    const other = await openWorkbench('generic')
    await other.workbench.close()
    const { client, workbench, dataFolder, workspace } = await openWorkbench()
    const [bad, good] = ['notes.disklab', 'theirs.disklab'].map((name) => workbench.files.reserve(name, 'read'))
    writeFileSync(bad.path, 'notes')
    copyFileSync(other.workspace, good.path)
    await expect(client.call('workspace.open', { file: bad.ticket })).rejects.toThrow(/^notes.disklab: this is not/)
    expect((await client.call('workspace.view')).path).toBe(workspace)
    await client.call('workspace.open', { file: good.ticket })
    expect(readdirSync(dataFolder).filter((name) => name.endsWith('.disklab'))).toEqual(['theirs.disklab'])
    expect((await client.call('bench.view')).drives).toHaveLength(1)
  })

  it('pruning and reclaiming give back what history took', async () => {
    const { client } = await openWorkbench('generic')
    await client.call('command.send', { request: TEST_UNIT_READY })
    const { session } = await client.call('command.send', { request: reading(0, 8000) })
    await expect(client.call('workspace.prune', { sessions: [session, 99] })).rejects.toThrow(/no test session 99/)
    const before = await client.call('workspace.size')
    expect(before.historyRows).toBe(2)
    expect(await client.call('workspace.prune', { sessions: [session] })).toMatchObject({ historyRows: 0, sessions: 1 })
    expect((await client.call('workspace.reclaim')).fileBytes).toBeLessThan(before.fileBytes - 4e6)
  })
})

describe('file tickets', () => {
  it.each([
    ['../../up.img', '_.._up.img'],
    ['..', '_'],
    ['C:\\disk\0.img', 'C__disk_.img'],
    ['nul.txt', '_nul.txt'],
    [`${'é'.repeat(300)}.img`, `${'é'.repeat(88)}.img`],
  ])('makes a plain name of %j', (name, plain) => expect(plainFileName(name)).toBe(plain))

  it('gives only the access that was granted, and lets old tickets lapse with their files', () => {
    const folder = scratchFolder()
    const files = new FileTickets(folder)
    const first = files.reserve('a', 'read')
    expect(() => files.get(first.ticket, 'write')).toThrow(/no longer available/)
    for (let count = 0; count < MAX_TICKETS; count++) files.reserve('a', 'read')
    expect(() => files.get(first.ticket, 'read')).toThrow(/no longer available/)
    expect(readdirSync(folder)).toHaveLength(MAX_TICKETS)
    files.releaseAll()
    expect(readdirSync(folder)).toEqual([])
  })
})
