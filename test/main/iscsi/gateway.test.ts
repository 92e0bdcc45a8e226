import { describe, expect, test } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { eventually } from '../../eventually.ts'
import { afterKill, byteAt, writeCacheOn } from '../store/scratch.ts'
import { keyText } from './host.ts'
import { connectTo, INITIATOR, logIn, nameIn, pattern, read10, shareDrive, TEST_UNIT_READY, write10 } from './target.ts'

const FAMILIES = ['quantum-xp34301s', 'hp-c3010', 'fujitsu-m2624s', 'maxtor-xt-3280']
const RESERVE = buildCdb('RESERVE')

describe('each login is an initiator', () => {
  test('with its own ID, until the IDs run out', async () => {
    const { url, history, notices } = await shareDrive()
    const hosts = []
    for (let count = 0; count < 6; count++) hosts.push(await logIn(url))
    expect(new Set(history().map(({ request }) => request.initiator))).toEqual(new Set([1, 2, 3, 4, 5, 6]))
    const late = await connectTo(url)
    expect((await late.loginStep(keyText({ InitiatorName: INITIATOR, TargetName: nameIn(url) }))).status).toBe(0x0302)
    expect(notices[0]).toContain('every SCSI ID')
    await hosts[2].logout()
    await logIn(url)
    expect(history().at(-1)?.request.initiator).toBe(4)
  })

  test.each(FAMILIES)('whose reservation ends with a logout or a lost connection (%s)', async (model) => {
    const { url, drive } = await shareDrive(model)
    const [first, second, third] = [await logIn(url), await logIn(url), await logIn(url)]
    await first.command(RESERVE)
    expect((await second.command(RESERVE)).status).toBe(0x18)
    await first.logout()
    expect((await second.command(buildCdb('RESERVE', { thirdParty: 1, thirdPartyId: 7 }))).status).toBe(0)
    second.start(TEST_UNIT_READY)
    second.socket.resetAndDestroy()
    await eventually(() => expect(drive.reservation).toBeUndefined())
    expect((await third.command(RESERVE)).status).toBe(0)
  })

  test('and closing the target leaves no reservation in the workspace', async () => {
    const { url, portal, pacer, workspace, drive } = await shareDrive()
    await (await logIn(url)).command(RESERVE)
    pacer.stop()
    portal.close()
    workspace.close()
    expect(drive.reservation).toBeUndefined()
  })

  test("that inherits no sense and no deferred error from its ID's last user", async () => {
    const { url, drive, pacer, workspace, history } = await shareDrive()
    const first = await logIn(url)
    await first.command(writeCacheOn().cdb, { out: writeCacheOn().out })
    for (const lba of [100, 5000]) {
      pacer.act(() => workspace.bench.inject(drive, { kind: 'write-fault', lba }))
    }
    await Promise.all([100, 5000].map((lba) => first.command(write10(lba), { out: pattern(1) })))
    await first.logout()
    expect(drive.initiators.of(6).deferred).not.toEqual([])
    history()
    const second = await connectTo(url)
    await second.loginStep(keyText({ InitiatorName: INITIATOR, TargetName: nameIn(url) }))
    expect((await second.command(TEST_UNIT_READY)).status).toBe(0)
    expect(history()[0]).toMatchObject({ title: 'REQUEST SENSE', request: { initiator: 6 } })
  })

  test('that agrees on the fastest transfer, and again after a reset', async () => {
    const { url, drive, pacer, workspace } = await shareDrive('quantum-xp34301s', { variant: 'wide' })
    const host = await logIn(url)
    const fastest = { wide: true, periodFactor: 25, offset: drive.profile.bus.sync?.maxOffset }
    expect(drive.transfers.of(6)).toMatchObject(fastest)
    pacer.act(() => {
      workspace.bench.resetBus()
      workspace.bench.waitReady()
    })
    expect(drive.transfers.of(6).offset).toBe(0)
    expect((await host.command(TEST_UNIT_READY)).code).toMatch(/^0629/)
    expect(drive.transfers.of(6)).toMatchObject(fastest)
  })
})

describe('queuing', () => {
  test.each(FAMILIES)('two logins with deep queues and errors among them get every answer (%s)', async (model) => {
    const { url, history, drive } = await shareDrive(model)
    const hosts = [await logIn(url), await logIn(url)]
    const lbaOf = (host: number, index: number) => ((index * 7919) % 400) * 100 + host * 50
    const each = <Result>(action: (host: number, index: number) => Promise<Result>) =>
      Promise.all([0, 1].flatMap((host) => Array.from({ length: 30 }, (_, index) => action(host, index))))
    history()
    await each(async (host, index) => {
      const lba = lbaOf(host, index)
      const bad = index % 10 === 5 ? hosts[host].command(read10(0xfffffff), { read: 512 }) : undefined
      expect((await hosts[host].command(write10(lba, 2), { out: pattern(2, lba) })).status).toBe(0)
      if (bad) expect((await bad).code).toMatch(/^0521/)
    })
    await each(async (host, index) => {
      const lba = lbaOf(host, index)
      expect((await hosts[host].command(read10(lba, 2), { read: 1024 })).data.equals(pattern(2, lba))).toBe(true)
    })
    const tagged = drive.profile.bus.messages.includes('SIMPLE QUEUE TAG')
    expect(history().some(({ result }) => result.timing.queue > 0)).toBe(tagged)
  })

  test('BUSY from a drive that works for another initiator is retried, not passed on', async () => {
    const { url, pacer, workspace, history } = await shareDrive('maxtor-xt-3280')
    const host = await logIn(url)
    pacer.pace = 'paused'
    pacer.act(() => {
      workspace.bench.send({ target: 0, cdb: TEST_UNIT_READY })
      workspace.bench.submit({ target: 0, cdb: buildCdb('VERIFY', { lba: 90000, blocks: 200 }) })
    })
    const answer = host.command(TEST_UNIT_READY)
    await host.ping()
    pacer.pace = 'unpaced'
    expect((await answer).status).toBe(0)
    expect(history().filter(({ result }) => result.status === 0x08).length).toBeGreaterThan(1)
  })

  test('a linked command is refused, since it would hold the bus', async () => {
    const host = await logIn((await shareDrive('generic', { raw: true })).url)
    expect((await host.command(buildCdb('TEST UNIT READY', { link: 1 }))).code).toBe('052400')
  })
})

describe('the bench', () => {
  test("an injected fault reaches the host as the drive's own sense, after the good blocks", async () => {
    const { url, drive, pacer, workspace, history } = await shareDrive('quantum-xp34301s')
    const host = await logIn(url)
    pacer.act(() => workspace.bench.inject(drive, { kind: 'unrecoverable', lba: 1003 }))
    const { sense, data, residual } = await host.command(read10(1000, 8), { read: 4096 })
    expect([sense[2], sense.readUInt32BE(3), data.length, residual]).toEqual([3, 1003, 1536, -2560])
    expect(history().at(-1)).toMatchObject({
      source: 'iscsi',
      bridge: undefined,
      result: { sense: new Uint8Array(sense) },
    })
  })

  test('a drive without power is not ready, and a drive that took its ID gets nothing', async () => {
    const { url, drive, pacer, workspace } = await shareDrive()
    const host = await logIn(url)
    pacer.act(() => workspace.bench.power(drive, false))
    expect((await host.command(TEST_UNIT_READY)).code).toBe('020500')
    const other = workspace.attach({ profile: builtInCatalogue().get('generic'), id: 0 }).drive
    pacer.act(() => workspace.bench.spinUp([other]))
    expect((await host.command(TEST_UNIT_READY)).code).toBe('020500')
  })

  test('an acknowledged write is in the file', async () => {
    const { url, workspace, pacer } = await shareDrive()
    await (await logIn(url)).command(write10(9), { out: Buffer.alloc(512, 0xa5) })
    pacer.stop()
    expect(byteAt(afterKill(workspace), 9)).toBe(0xa5)
  })

  test('a write that could not be stored is not acknowledged', async () => {
    const { url, workspace } = await shareDrive()
    const host = await logIn(url)
    workspace.commit()
    const { database } = workspace.store.connection
    database.pragma(`max_page_count = ${database.pragma('page_count', { simple: true })}`)
    expect((await host.command(write10(0, 2048), { out: pattern(2048) })).code).toBe('044400')
  })
})
