import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { LIMITS } from '../../../src/main/iscsi/limits.ts'
import { crc32c } from '../../../src/main/iscsi/wire/crc32c.ts'
import { header, NO_TAG, opcodeOf, word } from './host.ts'
import { logIn, pattern, read10, shareDrive, TEST_UNIT_READY, write10 } from './target.ts'

const DIGESTS = { HeaderDigest: 'CRC32C', DataDigest: 'CRC32C' }

describe('data', () => {
  test('a write takes immediate data, unsolicited data and R2T bursts; a read comes in segments and bursts', async () => {
    const { url } = await shareDrive()
    const host = await logIn(url, { InitialR2T: 'No', FirstBurstLength: 16384, MaxBurstLength: 20480 })
    const out = pattern(100)
    const tag = host.start(write10(7, 100), { out, immediate: 1000, more: true })
    host.sendData(tag, NO_TAG, out, 1000, 15384)
    const { pdus, status } = await host.finish(tag, out)
    expect(status).toBe(0)
    expect(pdus.slice(0, -1).map((r2t) => [36, 40, 44].map((at) => word(r2t, at)))).toEqual([
      [0, 16384, 20480],
      [1, 36864, 14336],
    ])
    const read = await host.command(read10(7, 100), { read: out.length })
    expect(read.data.equals(out)).toBe(true)
    expect(read.pdus.map((pdu) => [word(pdu, 36), word(pdu, 40), pdu.header[1]])).toEqual([
      [0, 0, 0],
      [1, 8192, 0],
      [2, 16384, 0x80],
      [3, 20480, 0],
      [4, 28672, 0],
      [5, 36864, 0x80],
      [6, 40960, 0],
      [7, 49152, 0x81],
    ])
  })

  test('a read waits for an earlier write whose data is still to come', async () => {
    const host = await logIn((await shareDrive()).url)
    const out = pattern(2)
    const write = host.start(write10(0, 2), { out, immediate: 0 })
    const read = host.start(read10(0, 2), { read: 1024 })
    await host.finish(write, out)
    expect((await host.finish(read)).data).toEqual(out)
  })

  test('residuals tell of both overflow and underflow, and the drive is never given filler', async () => {
    const host = await logIn((await shareDrive()).url)
    await host.command(write10(0, 2), { out: pattern(2) })
    expect(await host.command(read10(0, 2), { read: 600 })).toMatchObject({
      residual: 424,
      data: pattern(2).subarray(0, 600),
    })
    expect(await host.command(read10(0, 1), { read: 1000 })).toMatchObject({ status: 0, residual: -488 })
    expect(await host.command(write10(0, 1), { out: pattern(2, 2) })).toMatchObject({ status: 0, residual: -512 })
    expect(await host.command(write10(0, 2), { out: pattern(1, 3) })).toMatchObject({ status: 0, residual: 512 })
    expect(await host.command(write10(0, 2), { out: Buffer.alloc(700) })).toMatchObject({
      code: '050e03',
      residual: 324,
    })
    expect((await host.command(read10(0, 2), { read: 1024 })).data).toEqual(
      Buffer.concat([pattern(1, 3), pattern(2).subarray(512)]),
    )
    const promisesTwoBlocks = Buffer.from('0000000800000064', 'hex')
    expect(await host.command(buildCdb('REASSIGN BLOCKS'), { out: promisesTwoBlocks })).toMatchObject({
      code: '050e03',
      residual: 4,
    })
  })

  test('data against the agreed terms, or past the limit, fails the command and writes nothing', async () => {
    const { url, history } = await shareDrive()
    const host = await logIn(url, { ImmediateData: 'No' })
    history()
    expect((await host.command(write10(0), { out: pattern(1) })).code).toBe('0b0c0c')
    expect((await host.command(write10(0), { out: pattern(1), immediate: 0, expected: 2 ** 32 - 1 })).code).toBe(
      '052400',
    )
    const tag = host.start(write10(0, 2), { out: pattern(2), immediate: 0 })
    host.sendData(tag, word(await host.next(tag), 20), pattern(2), 0, 512)
    expect((await host.finish(tag)).code).toBe('0b0c0d')
    expect(history().map(({ result }) => result.phases.length)).toEqual([0, 0, 0])
  })

  test('large commands take turns for memory, and a host that stalls with it is cut off', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    onTestFinished(() => void vi.useRealTimers())
    const { url } = await shareDrive()
    const [stalling, waiting] = [await logIn(url), await logIn(url)]
    for (let count = 0; count < 3; count++) {
      stalling.start(write10(0, 0xffff), { out: pattern(1), immediate: 0, expected: 0xffff * 512 })
    }
    expect((await stalling.unclaimed()).map(opcodeOf)).toEqual([0x31])
    const tag = waiting.start(read10(0, 256), { read: 256 * 512 })
    expect(await waiting.unclaimed()).toEqual([])
    vi.advanceTimersByTime(2 * LIMITS.stallMs)
    await stalling.closed
    expect((await waiting.finish(tag)).data).toHaveLength(256 * 512)
  })
})

describe('digests', () => {
  test('are the CRC32C of the examples in the RFC', () => {
    expect(crc32c(new Uint8Array(32))).toBe(0x8a9136aa)
    expect(crc32c(new Uint8Array(32).fill(0xff))).toBe(0x62a8ab43)
    expect(crc32c(Uint8Array.from({ length: 32 }, (_, index) => index))).toBe(0x46dd794e)
    expect(crc32c(Buffer.from('6789'), crc32c(Buffer.from('12345')))).toBe(0xe3069283)
  })

  test('cover data and padding both ways, however the stream is cut', async () => {
    const host = await logIn((await shareDrive()).url, { ...DIGESTS, MaxRecvDataSegmentLength: 65536 })
    await host.command(write10(0, 300), { out: pattern(300) })
    expect((await host.command(read10(0, 300), { read: 300 * 512 })).data.equals(pattern(300))).toBe(true)
    for (const byte of host.encode(header(0x40, 0x80, { 16: 99, 20: NO_TAG }), Buffer.from('seven b'))) {
      host.socket.write(Buffer.of(byte))
      await new Promise(setImmediate)
    }
    expect((await host.next(99)).data.toString()).toBe('seven b')
  })

  test('a damaged command is rejected and may be sent again; later ones wait for it', async () => {
    const host = await logIn((await shareDrive()).url, DIGESTS)
    const write = host.commandHeader(write10(0), { out: pattern(1) })
    host.socket.write(host.encode(write, pattern(1)).fill(0xee, 60, 61))
    const read = host.start(read10(0), { read: 512 })
    const [reject, ...others] = await host.unclaimed()
    expect([opcodeOf(reject), reject.header[2], reject.data, others]).toEqual([0x3f, 2, write, []])
    host.send(write, pattern(1))
    expect((await host.finish(read)).data).toEqual(pattern(1))
  })

  test('damaged Data-Out fails its command, and a damaged header ends the connection', async () => {
    const host = await logIn((await shareDrive()).url, DIGESTS)
    const tag = host.start(write10(0), { out: pattern(1), immediate: 0 })
    const dataOut = header(0x05, 0x80, { 16: tag, 20: word(await host.next(tag), 20) })
    host.socket.write(host.encode(dataOut, pattern(1)).fill(0xee, 60, 61))
    expect((await host.finish(tag)).code).toBe('0b4705')
    host.socket.write(host.encode(host.commandHeader(TEST_UNIT_READY)).fill(0xee, 40, 41))
    await host.closed
  })
})

describe('the command window', () => {
  test('closes while commands wait, drops those outside it, and wraps', async () => {
    const { url, pacer } = await shareDrive()
    const host = await logIn(url, {}, 2 ** 32 - 20)
    pacer.pace = 'paused'
    const tags = Array.from({ length: LIMITS.commandWindow }, () => host.start(TEST_UNIT_READY))
    host.start(TEST_UNIT_READY, { cmdSn: host.cmdSn })
    host.start(TEST_UNIT_READY, { cmdSn: host.cmdSn - 1 })
    const pong = await host.ping()
    expect([word(pong, 28), word(pong, 32)]).toEqual([host.cmdSn >>> 0, (host.cmdSn - 1) >>> 0])
    pacer.pace = 'unpaced'
    for (const [index, tag] of tags.entries()) {
      expect(word((await host.finish(tag)).pdus[0], 24)).toBe(word(pong, 24) + 1 + index)
    }
    expect(await host.unclaimed()).toEqual([])
    expect(host.maxCmdSn).toBe((host.cmdSn + LIMITS.commandWindow - 1) >>> 0)
  })

  test('a tag in use and an unknown opcode are rejected, and the session goes on', async () => {
    const { url, pacer } = await shareDrive()
    const host = await logIn(url)
    pacer.pace = 'paused'
    const tag = host.start(TEST_UNIT_READY)
    host.send(header(0x41, 0x81, { 16: tag }))
    host.send(header(0x10, 0x80))
    expect((await host.unclaimed()).map((pdu) => pdu.header[2])).toEqual([7, 5])
    expect(await host.logout(2)).toBe(2)
    pacer.pace = 'unpaced'
    expect((await host.finish(tag)).status).toBe(0)
    expect(await host.logout()).toBe(0)
    await host.closed
  })
})

describe('task management', () => {
  /** Two long reads, with the bench paused in the first. */
  async function busyDrive(model: string) {
    const target = await shareDrive(model)
    const [host, other] = [await logIn(target.url), await logIn(target.url)]
    const { pacer, workspace } = target
    pacer.pace = 'paused'
    const tags = [host.start(read10(9000, 128), { read: 65536 }), host.start(read10(0, 128), { read: 65536 })]
    const othersTag = other.start(read10(90000), { read: 512 })
    await Promise.all([host.ping(), other.ping()])
    pacer.act(() => workspace.bench.advance(3_000_000))
    target.history()
    const manage = async (...request: Parameters<typeof host.manage>) => {
      const response = host.manage(...request)
      await host.ping()
      pacer.pace = 'unpaced'
      return response
    }
    return { ...target, host, other, tags, othersTag, manage }
  }

  test.each([
    ['generic', 'ABORT TAG'],
    ['maxtor-xt-3280', 'ABORT'],
  ])('ABORT TASK ends one command of a %s drive with %s, and it gets no answer', async (model, message) => {
    const { host, tags, manage, history } = await busyDrive(model)
    expect(await manage(1, { tag: tags[0] })).toBe(0)
    expect((await host.finish(tags[1])).status).toBe(0)
    expect(await host.unclaimed()).toEqual([])
    const entries = history()
    expect(entries.some(({ title }) => title.endsWith(message))).toBe(true)
    expect(entries.filter(({ result }) => result.ending === 'cleared')).toHaveLength(1)
    expect(await host.manage(1, { tag: tags[0] })).toBe(1)
  })

  test.each(['generic', 'maxtor-xt-3280'])("ABORT TASK SET spares another login's command (%s)", async (model) => {
    const { host, other, othersTag, manage } = await busyDrive(model)
    expect(await manage(2)).toBe(0)
    expect((await other.finish(othersTag)).status).toBe(0)
    expect(await host.unclaimed()).toEqual([])
  })

  test.each([
    [4, '062f00'],
    [5, '062900'],
    [6, '062900'],
  ])("function %i ends everyone's commands, and the drive tells the others", async (taskFunction, attention) => {
    const { host, other, othersTag, manage } = await busyDrive('generic')
    expect(await manage(taskFunction)).toBe(0)
    expect((await other.finish(othersTag)).code).toBe('0b0000')
    expect((await other.command(TEST_UNIT_READY)).code).toBe(attention)
    expect(await host.unclaimed()).toEqual([])
  })

  test('a cold reset closes every connection; other requests get the codes of the RFC', async () => {
    const { url } = await shareDrive()
    const [host, other] = [await logIn(url), await logIn(url)]
    expect([await host.manage(5, { lun: 1 }), await host.manage(3), await host.manage(8)]).toEqual([2, 5, 4])
    expect(await host.manage(1, { tag: 77, refCmdSn: host.cmdSn++ })).toBe(0)
    expect((await host.command(TEST_UNIT_READY)).status).toBe(0)
    expect(await host.manage(7)).toBe(0)
    await Promise.all([host.closed, other.closed])
  })
})
