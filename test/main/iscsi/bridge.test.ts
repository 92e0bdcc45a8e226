import { expect, test } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { afterKill, byteAt } from '../store/scratch.ts'
import { logIn, pattern, read10, shareDrive, write10 } from './target.ts'

const REPORT_LUNS = parseBytes('a0 00*5 00 00 01 00 00 00')
const READ_CAPACITY_16 = parseBytes('9e 10 00*11 20 00 00')
const READ_16 = parseBytes('88 00 00*6 10 00 00 00 00 02 00 00')
const WRITE_16_FUA = parseBytes('8a 08 00*6 10 00 00 00 00 02 00 00')
const SYNCHRONIZE_CACHE = buildCdb('SYNCHRONIZE CACHE')
const vpd = (page: number) => Uint8Array.of(0x12, 1, page, 0x02, 0, 0)

test("a SCSI-1 drive serves today's commands, and History says how", async () => {
  const { url, drive, history } = await shareDrive('maxtor-xt-3280')
  const host = await logIn(url)
  const { blocks } = drive.view()
  history()
  expect((await host.command(REPORT_LUNS, { read: 256 })).data).toEqual(Buffer.from(parseBytes('00 00 00 08 00*12')))
  expect([...(await host.command(vpd(0), { read: 512 })).data]).toEqual([0, 0, 0, 5, 0, 0x80, 0x83, 0xb0, 0xb1])
  const { data } = await host.command(READ_CAPACITY_16, { read: 32 })
  expect([data.length, Number(data.readBigUInt64BE()), data.readUInt32BE(8)]).toEqual([32, blocks - 1, 512])
  expect((await host.command(WRITE_16_FUA, { out: pattern(2) })).status).toBe(0)
  expect((await host.command(READ_16, { read: 1024 })).data).toEqual(pattern(2))
  expect((await host.command(SYNCHRONIZE_CACHE)).status).toBe(0)
  expect((await host.command(read10(0x1000, 2), { read: 1024 })).data).toEqual(pattern(2))
  expect(history().map(({ request, result, bridge }) => [request.cdb?.[0], result.phases.length > 0, bridge])).toEqual([
    [0xa0, false, expect.stringContaining('Answered in place of the drive')],
    [0x12, false, expect.stringContaining('no vital product data')],
    [0x25, true, 'Translated from READ CAPACITY(16).'],
    [0x2a, true, 'Translated from WRITE(16). Sent without FUA, which the drive lacks.'],
    [0x28, true, 'Translated from READ(16).'],
    [0x00, true, expect.stringContaining('Stands in for SYNCHRONIZE CACHE')],
    [0x28, true, undefined],
  ])
})

test('with the bridge off, the drive refuses them itself', async () => {
  const { url, history } = await shareDrive('maxtor-xt-3280', { raw: true })
  const host = await logIn(url)
  history()
  const codes = []
  for (const cdb of [REPORT_LUNS, READ_CAPACITY_16, READ_16, SYNCHRONIZE_CACHE, vpd(0), read10(0, 1, { fua: 1 })]) {
    codes.push((await host.command(cdb, { read: 1024 })).code)
  }
  expect(codes).toEqual(['052000', '052000', '052000', '052000', '052400', '052400'])
  expect(history().filter(({ bridge }) => bridge)).toEqual([])
})

test("a drive's own pages, vendor commands and errors pass unchanged", async () => {
  const quantum = await shareDrive('quantum-xp34301s')
  const host = await logIn(quantum.url)
  const serial = (await host.command(vpd(0x80), { read: 512 })).data
  expect(serial.toString('latin1')).toContain(quantum.drive.profile.identity.serial)
  expect([...(await host.command(vpd(0), { read: 512 })).data.subarray(4)]).toEqual(
    expect.arrayContaining([0x81, 0x83]),
  )
  expect((await host.command(parseBytes('88 00 00*4 7f 00*6 01 00 00'), { read: 512 })).code).toBe('052100')
  expect(quantum.history().at(-1)?.result.reason?.section).toBeDefined()

  const maxtor = await shareDrive('maxtor-xt-3280')
  const { dialect } = maxtor.drive
  const long = await (await logIn(maxtor.url)).command(buildCdb('READ LONG', { lba: 5 }, dialect), { read: 1024 })
  expect(maxtor.history().at(-1)).toMatchObject({
    bridge: undefined,
    result: { status: 0, data: new Uint8Array(long.data) },
  })
})

test('what no 10-byte command can say is refused, never cut short', async () => {
  const host = await logIn((await shareDrive()).url)
  expect((await host.command(parseBytes('88 00 00 00 00 01 00*7 01 00 00'), { read: 512 })).code).toBe('052100')
  expect((await host.command(parseBytes('88 00 00*8 00 01 00 01 00 00'), { read: 512 })).code).toBe('052400')
  expect((await host.command(parseBytes('88 20 00*11 01 00 00'), { read: 512 })).code).toBe('052400')
  expect((await host.command(read10(0), { read: 512, lun: 9 })).code).toBe('052500')
  for (const lun of [1, 9]) {
    expect((await host.command(buildCdb('INQUIRY', { allocationLength: 36 }), { read: 36, lun })).data[0]).toBe(0x7f)
  }
})

test('FUA reaches the medium of a caching drive that lacks the bit', async () => {
  const { url, workspace, pacer, history } = await shareDrive('quantum-xp34301s')
  const host = await logIn(url)
  const { data } = await host.command(buildCdb('MODE SENSE(6)', { dbd: 1, pageCode: 8, allocationLength: 255 }), {
    read: 255,
  })
  expect([data[0], data[2] & 0x10, data[3], data[4] & 0x3f]).toEqual([data.length - 1, 0x10, 0, 8])
  const out = Buffer.from(data).fill(0, 0, 1).fill(8, 4, 5)
  out[6] |= 0x04
  expect(
    (await host.command(buildCdb('MODE SELECT(6)', { pf: 1, parameterListLength: out.length }), { out })).status,
  ).toBe(0)
  history()
  expect(await host.command(write10(9, 1, { fua: 1 }), { out: Buffer.alloc(512, 0xa5) })).toMatchObject({
    status: 0,
    residual: 0,
  })
  expect(history().map(({ request }) => request.cdb?.[0])).toEqual([0x2a, 0x35])
  pacer.stop()
  expect(byteAt(afterKill(workspace), 9)).toBe(0xa5)
})
