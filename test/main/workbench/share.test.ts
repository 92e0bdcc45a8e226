import { expect, test, vi } from 'vitest'
import { eventually } from '../../eventually.ts'
import { Host } from '../iscsi/host.ts'
import { INITIATOR, logIn, read10 } from '../iscsi/target.ts'
import { openWorkbench } from './harness.ts'

test('a shared drive serves hosts, tells the page of them, and fails where a fault is injected', async () => {
  const { client, drives } = await openWorkbench('generic', 'maxtor-xt-3280')
  const [drive] = drives
  const told = vi.fn()
  client.on('shares', told)
  const [{ url }, other] = await Promise.all(drives.map((key) => client.call('share.start', { drive: key })))
  expect(new URL(other.url).host).toBe(new URL(url).host)
  const host = await logIn(url)
  const logins = [{ name: INITIATOR, initiator: 6 }]
  await eventually(() => expect(told.mock.lastCall?.[0].shares[0]).toEqual({ drive, url, raw: false, logins }))

  await client.call('bench.inject', { drive, fault: { kind: 'unrecoverable', lba: 5 } })
  expect((await host.command(read10(5), { read: 512 })).code).toBe('031100')
  const { rows } = await client.call('history.page', { offset: -1, limit: 1 })
  expect(rows[0].command).toMatchObject({ source: 'iscsi', initiator: 6, status: 2 })

  const grown = vi.fn()
  client.on('history', grown)
  await host.command(read10(0), { read: 512, lun: 9 })
  await eventually(() => expect(grown.mock.lastCall?.[0].rows).toBe(rows[0].number + 1))

  await client.call('bench.remove', { drive })
  await host.closed
  expect((await client.call('share.list')).shares).toEqual([other])
})

test('the port is closed with the last share, and with the workspace', async () => {
  const { client, workbench, drives } = await openWorkbench('generic')
  const [drive] = drives
  await expect(client.call('share.start', { drive: 99 })).rejects.toThrow('not on the bench')
  const first = await logIn((await client.call('share.start', { drive })).url)
  await client.call('share.stop', { drive })
  await first.closed
  const { url, raw } = await client.call('share.start', { drive, raw: true })
  const second = await logIn(url)
  await workbench.close()
  await second.closed
  expect(raw).toBe(true)
  await expect(Host.connect(url)).rejects.toThrow('ECONNREFUSED')
})
