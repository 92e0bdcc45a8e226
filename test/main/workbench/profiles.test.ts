import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { fromHex } from '../../../src/engine/bytes.ts'
import { parsePastedHex } from '../../../src/engine/text/pasted-hex.ts'
import type { Client } from '../../../src/shared/client.ts'
import { DEMO } from '../files/profiles/demo-drive.ts'
import { launchWorkbench, openWorkbench } from './harness.ts'

const MINE = 'id: mine\nname: Mine\nextends: generic\nidentity: { revision: 0405 }\n'

async function send(client: Client, cdb: string, out?: Uint8Array) {
  return (await client.call('command.send', { request: { target: 0, cdb: fromHex(cdb), out } })).result
}

const revisionOf = async (client: Client) =>
  String.fromCharCode(...(await send(client, '120000002400')).data.subarray(32))
const ownIds = async (client: Client) =>
  (await client.call('profiles.list')).filter(({ builtIn }) => !builtIn).map(({ id }) => id)

describe("a workspace's own profiles", () => {
  it('outlive a restart, are offered for a new drive and can be named in a script', async () => {
    const first = await openWorkbench()
    await first.client.call('profiles.load', { text: MINE, file: 'mine.yaml' })
    await first.workbench.close()
    const { client } = launchWorkbench({ workspace: first.workspace })
    expect((await client.call('bench.models'))[0].id).toBe('mine')
    await client.call('bench.add', { model: 'mine' })
    const text = 'disklab: 1\ndrives: [{ model: mine }]\nsteps: []'
    expect((await client.call('scripts.check', { text })).problems).toEqual([])
    await client.call('profiles.remove', { id: 'mine' })
    expect(await ownIds(client)).toEqual([])
    expect(await revisionOf(client)).toBe('0405')
  })

  it('never replace another when loaded, and keep unquoted text when renamed', async () => {
    const { client } = await openWorkbench()
    const load = async (text: string, file = 'a.yaml') => (await client.call('profiles.load', { text, file })).id
    expect([await load(MINE), await load(MINE), await load(MINE.replace('0405', '08'))]).toEqual([
      'mine',
      'mine',
      'mine-2',
    ])
    expect((await client.call('profiles.get', { id: 'mine-2' })).profile?.identity.revision).toBe('08')
    expect(await load('{"extends": "generic", "identity": {"revision": 1e3}}', 'Rev B.json')).toBe('rev-b')
    expect((await client.call('profiles.get', { id: 'rev-b' })).profile?.identity.revision).toBe('1e3')
  })

  it('are refused with line and cause, and read no file', async () => {
    const { client } = await openWorkbench()
    const problems = async (text: string) => (await client.call('profiles.check', { text })).problems
    expect(await problems(`${MINE}geometry: { heads: 0 }`)).toContainEqual({
      line: 5,
      message: 'geometry.heads: must be at least 1, not 0',
    })
    expect((await problems('extends: generic'))[0].message).toMatch(/taken by a built-in model/)
    const reading = MINE.replace('generic', 'resources/profiles/generic.yaml')
    await expect(client.call('profiles.load', { text: reading, file: 'a.yaml' })).rejects.toThrow(
      /can extend only models/,
    )
    expect(await ownIds(client)).toEqual([])
  })

  it('can be edited into another ID', async () => {
    const { client } = await openWorkbench()
    await client.call('profiles.save', { text: MINE })
    await expect(client.call('profiles.save', { text: MINE })).rejects.toThrow(/taken by another profile/)
    await client.call('profiles.save', { text: MINE.replace('mine', 'ours'), replaces: 'mine' })
    expect(await ownIds(client)).toEqual(['ours'])
  })

  it('are cloned from dumps, and imported all or none', async () => {
    const { client } = await openWorkbench()
    const dump = parsePastedHex(DEMO.inquiry)
    const { id } = await client.call('profiles.clone', { dumps: { inquiry: dump } })
    expect(await client.call('profiles.compareDump', { dump, kind: 'inquiry', model: id })).toEqual([])
    const disk = {
      device_type: 'SCHD',
      vendor: 'ACME',
      product: 'D',
      revision: '1',
      block_size: 512,
      size: 52_445_184,
      name: 'One',
    }
    const file = { file: 'drives.json', text: JSON.stringify([disk]) }
    await expect(client.call('profiles.importForeign', { ...file, drives: ['one', 'two'] })).rejects.toThrow(/no disk/)
    expect(await ownIds(client)).toEqual([id])
    await client.call('profiles.importForeign', { ...file, drives: ['one'] })
    expect(await ownIds(client)).toEqual([id, 'one'])
  })
})

describe('another profile on a drive', () => {
  it('keeps its data, grown defects and jumpers', async () => {
    const { client, drives } = await openWorkbench('quantum-xp34301s')
    const data = new Uint8Array(512).fill(9)
    await client.call('bench.jumpers', { drive: drives[0], changes: { WS: false } })
    await send(client, '000000000000')
    await send(client, '070000000000', fromHex('0000000400000001'))
    await send(client, '0a0000010100', data)
    await client.call('profiles.loadOnto', { drive: drives[0], model: 'quantum-xp34301s-1037' })
    expect((await send(client, '000000000000')).reason?.condition).toBe('reset')
    expect(await revisionOf(client)).toBe('1037')
    expect((await send(client, '080000010100')).data).toEqual(data)
    expect((await send(client, '37000d0000000000ff00')).data).toHaveLength(12)
    expect((await client.call('bench.view')).drives[0].view.jumpers).toContainEqual(
      expect.objectContaining({ name: 'WS', fitted: false }),
    )
  })

  it('is refused with what differs in the geometry', async () => {
    const { client, drives } = await openWorkbench('hp-c3010')
    await expect(client.call('profiles.loadOnto', { drive: drives[0], model: 'hp-c3007' })).rejects.toThrow(
      /geometry.heads is 19 on the drive and 13 in the profile/,
    )
    await client.call('profiles.save', { text: 'id: weaker\nextends: hp-c3010\necc: { correctBytes: 2 }' })
    await expect(client.call('profiles.loadOnto', { drive: drives[0], model: 'weaker' })).rejects.toThrow(
      /ecc.correctBytes/,
    )
    expect((await client.call('bench.view')).drives[0].model).toBe('hp-c3010')
  })
})

describe('microcode', () => {
  it('goes past the unit attention to a drive that takes it, and to no other', async () => {
    const { client, drives, workbench, dataFolder } = await openWorkbench('quantum-xp34301s', 'maxtor-xt-3280')
    const download = (drive: number, length: number, save = true) => {
      writeFileSync(join(dataFolder, 'code.bin'), new Uint8Array(length))
      return client.call('profiles.microcode', {
        drive,
        save,
        file: workbench.files.grant(join(dataFolder, 'code.bin'), 'read').ticket,
      })
    }
    expect((await download(drives[0], 0xc000)).result).toMatchObject({ status: 0, dataOutLength: 0xc000 })
    expect((await download(drives[0], 100)).result.reason?.text).toMatch(/exactly 49152/)
    await expect(download(drives[0], 0xc000, false)).rejects.toThrow(/always saves/)
    await expect(download(drives[1], 100)).rejects.toThrow(/cannot download microcode/)
  })
})
