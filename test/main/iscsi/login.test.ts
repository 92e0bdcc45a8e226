import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { LIMITS } from '../../../src/main/iscsi/limits.ts'
import { checkExposure, Portal } from '../../../src/main/iscsi/portal.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { header, keyText, NO_TAG, opcodeOf, pairsOf, word } from './host.ts'
import { connectTo, INITIATOR, logIn, nameIn, shareDrive, TEST_UNIT_READY } from './target.ts'

const naming = (url: string) => ({ InitiatorName: INITIATOR, TargetName: nameIn(url) })

describe('login', () => {
  test('settles each key by its rule in the RFC', async () => {
    const { url } = await shareDrive()
    const offers = {
      HeaderDigest: 'Other,CRC32C,None',
      DataDigest: 'Other',
      MaxConnections: 8,
      InitialR2T: 'No',
      ImmediateData: 'No',
      FirstBurstLength: 262144,
      MaxBurstLength: '0x4000',
      MaxRecvDataSegmentLength: 4096,
      DefaultTime2Retain: 20,
      MaxOutstandingR2T: 0,
      DataPDUInOrder: 'No',
      ErrorRecoveryLevel: 2,
      IFMarker: 'Yes',
      'X-example.key': 1,
    }
    const answer = await (await connectTo(url)).loginStep(keyText({ ...naming(url), ...offers }))
    expect(answer).toMatchObject({ status: 0, flags: 0x87, tsih: 1 })
    expect(answer.keys).toEqual({
      TargetPortalGroupTag: '1',
      HeaderDigest: 'CRC32C',
      DataDigest: 'Reject',
      MaxConnections: '1',
      InitialR2T: 'No',
      ImmediateData: 'No',
      FirstBurstLength: '16384',
      MaxBurstLength: '16384',
      MaxRecvDataSegmentLength: '262144',
      DefaultTime2Retain: '0',
      MaxOutstandingR2T: 'Reject',
      DataPDUInOrder: 'Yes',
      ErrorRecoveryLevel: '0',
      IFMarker: 'No',
      'X-example.key': 'NotUnderstood',
    })
  })

  test('takes keys that are cut between PDUs', async () => {
    const { url } = await shareDrive()
    const host = await connectTo(url)
    const text = keyText(naming(url))
    expect(await host.loginStep(text.subarray(0, 20), 0x44)).toMatchObject({ status: 0, flags: 0x04, keys: {} })
    expect(await host.loginStep(text.subarray(20))).toMatchObject({ status: 0, flags: 0x87 })
  })

  test('refuses with the status that names the cause, says why, and closes', async () => {
    const { url, notices } = await shareDrive()
    const cases = [
      [keyText({ ...naming(url), TargetName: 'iqn.other' }), 0x87, 0x0203, 'no drive is shared as'],
      [keyText({ TargetName: nameIn(url) }), 0x87, 0x0207, 'no InitiatorName'],
      [keyText({ ...naming(url), SessionType: 'Odd' }), 0x87, 0x0209, 'no session type'],
      [keyText({ ...naming(url), AuthMethod: 'KRB5' }), 0x81, 0x0201, 'insists on authentication'],
      [Buffer.concat([keyText(naming(url)), keyText(naming(url))]), 0x87, 0x0200, 'came twice'],
      [keyText(naming(url)), 0x86, 0x0200, 'impossible login stage'],
    ] as const
    for (const [text, flags, status, why] of cases) {
      const host = await connectTo(url)
      expect((await host.loginStep(text, flags)).status).toBe(status)
      await host.closed
      expect(notices.at(-1)).toContain(why)
    }
  })

  test('a second login with the same name and ISID replaces the first, and gets nothing of it', async () => {
    const { url, drive } = await shareDrive()
    const first = await logIn(url)
    await first.command(buildCdb('RESERVE'))
    const again = async (tsih: number) => {
      const host = await connectTo(url)
      host.isid = first.isid
      return (await host.loginStep(keyText(naming(url)), 0x87, tsih)).status
    }
    expect(await again(999)).toBe(0x020a)
    expect(drive.reservation).toBeDefined()
    expect(await again(0)).toBe(0)
    await first.closed
    expect(drive.reservation).toBeUndefined()
  })

  test('refuses an oversized PDU from its header alone, and connections past the limit', async () => {
    const { url, notices } = await shareDrive()
    const host = await logIn(url)
    host.socket.write(header(0x01, 0xa1, { 4: LIMITS.segmentBytes + 1 }))
    await host.closed
    expect(notices.pop()).toContain(`the limit is ${LIMITS.segmentBytes}`)
    for (let count = 0; count < LIMITS.connections; count++) await connectTo(url)
    await (
      await connectTo(url)
    ).closed
    expect(notices.pop()).toContain(`the limit is ${LIMITS.connections} connections`)
  })
})

describe('discovery', () => {
  test('lists every target, over as many PDUs as the host needs, and takes no commands', async () => {
    const { url, portal, gateway, workspace } = await shareDrive()
    for (let id = 1; id < 7; id++)
      portal.share(gateway, workspace.attach({ profile: builtInCatalogue().get('generic'), id }))
    const host = await connectTo(url)
    await host.loginStep(keyText({ InitiatorName: INITIATOR, SessionType: 'Discovery', MaxRecvDataSegmentLength: 512 }))
    host.send(header(0x04, 0x80, { 16: 1, 20: NO_TAG, 24: host.cmdSn++ }), keyText({ SendTargets: 'All' }))
    const first = await host.next()
    host.send(header(0x04, 0x80, { 16: 1, 20: word(first, 20), 24: host.cmdSn++ }))
    const last = await host.next()
    expect([first.header[1], first.data.length, last.header[1], word(last, 20)]).toEqual([0x40, 512, 0x80, NO_TAG])
    const address = ['TargetAddress', `${new URL(url).host},1`]
    const listed = portal.targetNames().flatMap((name) => [['TargetName', name], address])
    expect(listed).toHaveLength(14)
    expect(pairsOf(Buffer.concat([first.data, last.data]))).toEqual(listed)
    host.start(TEST_UNIT_READY)
    expect(opcodeOf(await host.next())).toBe(0x3f)
  })
})

describe('CHAP', () => {
  const chap = {
    host: { user: 'lab', secret: 'the host secret' },
    target: { user: 'disk', secret: 'the target secret' },
  }
  const proof = (hash: string, identifier: string | number, secret: string, challenge: string) => {
    const parts = [Buffer.of(Number(identifier)), Buffer.from(secret), Buffer.from(challenge.slice(2), 'hex')]
    return `0x${createHash(hash).update(Buffer.concat(parts)).digest('hex')}`
  }

  async function challenged(url: string, algorithms = '5') {
    const host = await connectTo(url)
    const chosen = await host.loginStep(keyText({ ...naming(url), AuthMethod: 'None,CHAP' }), 0x81)
    expect(chosen).toMatchObject({ flags: 0, keys: { AuthMethod: 'CHAP' } })
    const { keys } = await host.loginStep(keyText({ CHAP_A: algorithms }), 0x00)
    return { host, keys }
  }

  test.each([
    ['5', 'md5'],
    ['99,7,5', 'sha256'],
  ])('admits a host that knows the secret, and proves the target to it (algorithms %s)', async (offer, hash) => {
    const { url } = await shareDrive('generic', { chap })
    const { host, keys } = await challenged(url, offer)
    const ours = '0x00112233445566778899aabbccddeeff'
    const CHAP_R = proof(hash, keys.CHAP_I, chap.host.secret, keys.CHAP_C)
    const answer = await host.loginStep(keyText({ CHAP_N: 'lab', CHAP_R, CHAP_I: 9, CHAP_C: ours }), 0x81)
    expect(answer).toMatchObject({
      flags: 0x81,
      keys: { CHAP_N: 'disk', CHAP_R: proof(hash, 9, chap.target.secret, ours) },
    })
    expect((await host.loginStep(keyText({}))).status).toBe(0)
    expect((await host.command(buildCdb('INQUIRY', { allocationLength: 36 }), { read: 36 })).data).toHaveLength(36)
  })

  test('refuses a wrong user, a wrong secret, a reflected challenge and a login that skips it', async () => {
    const { url } = await shareDrive('generic', { chap })
    for (const [user, secret, reflect] of [
      ['other', chap.host.secret],
      ['lab', 'a wrong secret'],
      ['lab', chap.host.secret, true],
    ] as const) {
      const { host, keys } = await challenged(url)
      const CHAP_R = proof('md5', keys.CHAP_I, secret, keys.CHAP_C)
      const text = keyText({ CHAP_N: user, CHAP_R, ...(reflect && { CHAP_I: keys.CHAP_I, CHAP_C: keys.CHAP_C }) })
      expect((await host.loginStep(text, 0x81)).status).toBe(0x0201)
    }
    expect((await (await connectTo(url)).loginStep(keyText(naming(url)))).status).toBe(0x0201)
    expect((await (await connectTo(url)).loginStep(keyText({ ...naming(url), AuthMethod: 'None' }), 0x81)).status).toBe(
      0x0201,
    )
    const { host } = await challenged(url)
    expect((await host.loginStep(keyText({}), 0x83)).flags).toBe(0)
  })

  test('is required beyond loopback, with a secret that is long enough', async () => {
    for (const address of ['0.0.0.0', '::', '192.0.2.1']) {
      expect(() => checkExposure(address, undefined)).toThrow('requires CHAP')
      expect(() => checkExposure(address, chap)).not.toThrow()
    }
    expect(() => checkExposure('::1', undefined)).not.toThrow()
    await expect(Portal.open({ port: 0, chap: { host: { user: 'lab', secret: 'short' } } })).rejects.toThrow(
      'at least 12',
    )
  })
})
