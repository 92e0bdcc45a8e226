import { expect, onTestFinished, test, vi } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { Random } from '../../../src/engine/time/random.ts'
import { eventually } from '../../eventually.ts'
import { header, type Host, keyText, NO_TAG, opcodeOf } from './host.ts'
import { connectTo, INITIATOR, logIn, nameIn, pattern, read10, shareDrive, write10 } from './target.ts'

const SEEDS = Number(process.env.FUZZ_SEEDS ?? 40)
const BRIDGED_OPCODES = [0x12, 0x15, 0x16, 0x1a, 0x35, 0x5a, 0x88, 0x8a, 0x8f, 0x91, 0x9e, 0xa0, 0xa8]

function fuzzer(seed: number) {
  const random = new Random(seed)
  const below = (limit: number) => random.below(limit)
  const pick = <Item>(items: Item[]) => items[below(items.length)]
  const bytes = (length: number) => Buffer.from(Array.from({ length }, () => pick([0, 0, 0, 1, below(256)])))
  const mutate = (target: Buffer) => {
    for (let count = pick([0, 0, 1, 3]); count > 0 && target.length > 0; count--)
      target[below(target.length)] = below(256)
    return target
  }
  /** A sound request, for mutations to spoil. */
  const request = (host: Host): [Buffer, Buffer?] =>
    pick<() => [Buffer, Buffer?]>([
      () => [host.commandHeader(read10(below(9999), 200), { read: below(200_000), attribute: below(5) })],
      () => [
        host.commandHeader(write10(below(9999), 2), { out: pattern(2), more: below(2) === 0 }),
        bytes(pick([0, 512, 1024])),
      ],
      () => [
        host.commandHeader(Buffer.of(pick(BRIDGED_OPCODES), ...bytes(15)), {
          read: below(600),
          lun: pick([0, 0, 3, 99]),
        }),
      ],
      () => [host.commandHeader(Buffer.of(pick(BRIDGED_OPCODES), ...bytes(15)), { out: pattern(1) }), bytes(512)],
      () => [host.commandHeader(buildCdb('RESERVE'))],
      () => [header(0x05, pick([0, 0x80]), { 16: below(20), 20: pick([0, NO_TAG]), 40: pick([0, 512]) }), bytes(512)],
      () => [header(0x42, 0x80 | below(10), { 16: 900, 20: below(20), 24: host.cmdSn, 32: host.cmdSn - below(3) })],
      () => [
        header(0x44, pick([0x80, 0x40]), { 16: 901, 20: NO_TAG }),
        mutate(keyText({ SendTargets: '', MaxRecvDataSegmentLength: 512 })),
      ],
      () => [header(below(128), below(256), { 16: below(20), 24: host.cmdSn + below(3) }), bytes(below(40))],
    ])()
  return { below, mutate, request }
}

test.each(['quantum-xp34301s', 'maxtor-xt-3280'])(
  'spoiled PDUs never break the target or leave anything behind (%s)',
  async (model) => {
    const internalErrors = vi.spyOn(console, 'error')
    onTestFinished(() => internalErrors.mockRestore())
    const { url, drive, portal, workspace } = await shareDrive(model)
    for (let seed = 0; seed < SEEDS; seed++) {
      const { below, mutate, request } = fuzzer(seed)
      const stranger = await connectTo(url)
      const keys = keyText({
        InitiatorName: INITIATOR,
        TargetName: nameIn(url),
        AuthMethod: 'None',
        MaxBurstLength: 512,
      })
      stranger.socket.end(
        Buffer.concat([0x81, 0x87].map((flags) => mutate(stranger.encode(header(0x43, flags, { 8: seed }), keys)))),
      )
      await stranger.closed

      const host = await logIn(url, { InitialR2T: 'No', ImmediateData: below(4) ? 'Yes' : 'No' })
      for (let count = 0; count < 30 && !host.socket.destroyed; count++) {
        const [basic, data] = request(host)
        // Most keep their framing, or the first spoiled length would hide all that follows.
        if (below(40) === 0) host.socket.write(mutate(host.encode(basic, data)))
        else host.send(mutate(basic).fill(0, 4, 5), data)
        if (below(3) === 0) await new Promise(setImmediate)
      }
      host.socket.end()
      await host.closed
      await eventually(() => expect([workspace.bench.idle, drive.reservation]).toEqual([true, undefined]))
    }
    expect(internalErrors).not.toHaveBeenCalled()
    expect(portal.loginsTo(portal.drives[0])).toEqual([])

    const hosts = []
    for (let count = 0; count < 6; count++) hosts.push(await logIn(url))
    expect(await hosts[0].manage(5)).toBe(0)
    await hosts[0].command(buildCdb('TEST UNIT READY'))
    expect((await hosts[0].command(write10(0, 300), { out: pattern(300) })).status).toBe(0)
    expect((await hosts[0].command(read10(0, 300), { read: 300 * 512 })).data.equals(pattern(300))).toBe(true)
    const wholeBudget = { out: pattern(1), immediate: 0, expected: 2 ** 25 }
    expect(opcodeOf(await hosts[0].next(hosts[0].start(write10(0, 0xffff), wholeBudget)))).toBe(0x31)
  },
)
