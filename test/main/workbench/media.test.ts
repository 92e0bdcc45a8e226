import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { describe, expect, it } from 'vitest'
import { flipBurst } from '../../../src/engine/media/ecc/code.ts'
import { runCli } from '../cli/run-cli.ts'
import { blocksOf } from '../store/scratch.ts'
import { expectCancellable } from './harness.ts'
import { FAMILIES, openDrive } from './surface-bench.ts'

const SMALLEST = 'maxtor-xt-3170'

async function openSector(model: string, block: number) {
  const bench = await openDrive(model)
  const { client, drive } = bench
  await bench.write(block, blocksOf(0x42))
  // From here on the block is on the medium, and in the read cache of a drive that has one.
  await client.call('bench.takeSnapshot', { drive, name: 'Written' })
  await bench.read(block)
  const { trace, stored } = await client.call('media.sector', { drive, place: { block } })
  const flipped = (bits: number) => {
    const data = stored.data.slice()
    flipBurst(data, { bit: 80, bits })
    return { drive, index: trace.index, content: { ...stored, data } }
  }
  return { ...bench, stored, flipped }
}

async function textAt(path: string, position: number, length: number) {
  const handle = await open(path)
  const { buffer } = await handle.read(Buffer.alloc(length), 0, length, position)
  await handle.close()
  return buffer.toString('latin1')
}

describe.each(FAMILIES)('a sector of %s', (model) => {
  it('reads over the bus as the decoder foretold, and is restored by writing back what was there', async () => {
    const { client, stored, flipped, read, titles } = await openSector(model, 500)
    expect(stored.data).toEqual(blocksOf(0x42))
    const slight = await client.call('media.decode', flipped(3))
    expect(slight.read).toMatchObject({ data: stored.data, burstBits: 3 })
    expect((await client.call('media.decode', flipped(200))).read.outcome).toBe('uncorrectable')
    expect(await titles()).not.toContain('Edited block 500 on the medium')

    const before = await client.call('media.write', flipped(3))
    expect((await read(500)).data).toEqual(stored.data)
    await client.call('media.write', flipped(200))
    expect((await read(500)).key).toBe('MEDIUM ERROR')
    await client.call('media.write', { ...flipped(1), content: before })
    expect(await read(500)).toMatchObject({ status: 0, data: stored.data })
    expect(await titles()).toContain('Edited block 500 on the medium')
  })
})

describe('a sector', () => {
  it('with proper check bytes is new data, though the old was in the cache', async () => {
    const { client, flipped, read } = await openSector('quantum-xp32151s', 5)
    const edit = flipped(200)
    const { properCheck } = await client.call('media.decode', edit)
    await client.call('media.write', { ...edit, content: { data: edit.content.data, check: properCheck } })
    expect(await read(5)).toMatchObject({ status: 0, data: edit.content.data })
  })

  it('is decoded through its damage, try by try', async () => {
    const { client, drive, flipped, stored } = await openSector('quantum-xp32151s', 5)
    await client.call('bench.inject', { drive, fault: { kind: 'retry-recoverable', failures: 2, lba: 5 } })
    const decoding = await client.call('media.decode', { ...flipped(1), content: stored })
    expect(decoding).toMatchObject({ retries: 2, read: { outcome: 'clean' } })
  })

  it('of the wrong length, or beyond the last, is refused', async () => {
    const { client, flipped, stored } = await openSector('generic', 5)
    const short = { ...flipped(1), content: { ...stored, data: new Uint8Array(100) } }
    await expect(client.call('media.write', short)).rejects.toThrow('512 data bytes')
    await expect(client.call('media.write', { ...flipped(1), index: 2 ** 31 })).rejects.toThrow('no physical sector')
  })
})

describe('an image', () => {
  it('that is short is padded, and is read past the cache', async () => {
    const { client, drive, file, read, titles } = await openSector('quantum-xp32151s', 1)
    const image = file('short.img', 'read')
    writeFileSync(image.path, blocksOf(0x77))
    const { warnings } = await client.call('media.importImage', { drive, file: image.file })
    expect(warnings).toEqual([expect.stringContaining('padded with zeros')])
    expect([(await read(1)).data, (await read(0)).data]).toEqual([blocksOf(0), blocksOf(0x77)])
    expect(await titles()).toContain('Imported the image short.img')
  })

  it('changes nothing and leaves no file when its transfer is cancelled', async () => {
    const { client, drive, file, read } = await openSector(SMALLEST, 1)
    const image = file('long.img', 'read')
    writeFileSync(image.path, blocksOf(0x77, 100_000))
    await expectCancellable(client, client.call('media.importImage', { drive, file: image.file }))
    expect((await read(1)).data).toEqual(blocksOf(0x42))
    const copy = file('copy.img', 'write')
    await expectCancellable(client, client.call('media.exportImage', { drive, file: copy.file }))
    expect(existsSync(copy.path)).toBe(false)
  })

  it('is exported as it was at the start, with its unreadable blocks marked and listed', async () => {
    const { client, drive, file, write, view } = await openSector(SMALLEST, 200_000)
    await client.call('bench.inject', { drive, fault: { kind: 'unrecoverable', lba: 3 } })
    const image = file('disk.img', 'write')
    const exporting = client.call('media.exportImage', { drive, file: image.file })
    await write(200_000, blocksOf(0x43))
    const { unreadable } = await exporting
    expect(unreadable).toEqual([3])
    expect(statSync(image.path).size).toBe((await view()).blocks * 512)
    expect(await textAt(image.path, 3 * 512, 18)).toBe('UNREADABLE BLOCK 3')
    expect(await textAt(image.path, 200_000 * 512, 2)).toBe('BB')

    const list = file('unreadable.txt', 'write')
    await client.call('media.exportUnreadable', { file: list.file, imageName: 'disk.img', blocks: [...unreadable] })
    expect(readFileSync(list.path, 'utf8')).toMatch(/\nblock\n3\n$/)
  })

  it("has settings that join another drive's in the same file", async () => {
    const { client, drive, file } = await openDrive('quantum-xp32151s')
    const to = { drive, target: 'bluescsi', id: 4 } as const
    expect(await client.call('media.planExport', to)).toMatchObject({ imageName: 'HD40_512.hda' })
    const settings = file('bluescsi.ini', 'write')
    writeFileSync(settings.path, '[SCSI1]\nVendor="OTHER"\n')
    await client.call('media.exportSettings', { ...to, file: settings.file })
    expect(readFileSync(settings.path, 'utf8')).toMatch(/OTHER"\n\n\[SCSI4\]\nVendor="QUANTUM"/)
  })
})

it('replays a test session with every kind of change past the bus', async () => {
  const { client, drive, file, read, flipped } = await openSector('quantum-xp32151s', 5)
  const flaw = { place: { block: 5 }, fault: { kind: 'unrecoverable' as const } }
  const image = file('disk.img', 'read')
  writeFileSync(image.path, blocksOf(0x77, 8))
  const add = [
    { list: 'primary' as const, defect: await client.call('defects.locate', { drive, place: { block: 2 } }) },
  ]
  for (const change of [
    () => client.call('defects.editDamage', { drive, add: [flaw] }),
    () => client.call('defects.editDamage', { drive, remove: [flaw] }),
    () => client.call('media.write', flipped(200)),
    () => client.call('defects.factoryEdit', { drive, changes: { add, remove: [] } }),
    () => client.call('media.importImage', { drive, file: image.file }),
  ]) {
    await change()
    await read(5)
  }
  const [{ key: session }] = await client.call('history.sessions')
  const script = file('session.yaml', 'write')
  await client.call('sessions.export', { session, format: 'script', file: script.file })
  const { status, stdout, stderr } = await runCli(['run', script.path])
  expect(status, stdout + stderr).toBe(0)
  expect(readFileSync(script.path, 'utf8').match(/08 00 00 05 01 00/g)).toHaveLength(6)
})
