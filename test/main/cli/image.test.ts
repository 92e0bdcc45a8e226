import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { fromHex } from '../../../src/engine/bytes.ts'
import { Workspace } from '../../../src/main/store/workspace.ts'
import { scratchFolder } from '../files/scratch-folder.ts'
import { runCli } from './run-cli.ts'

async function importedWorkspace() {
  const folder = scratchFolder()
  const workspace = join(folder, 'bench.disklab')
  const image = join(folder, 'disk.img')
  writeFileSync(image, Buffer.alloc(1024, 'first'))
  const result = await runCli(['image', 'import', workspace, image, '--model', 'maxtor-xt-3170', '--id', '2'])
  return { folder, workspace, image, result }
}

function withBench(path, use) {
  const workspace = Workspace.open(path)
  try {
    return use(workspace.bench)
  } finally {
    workspace.close()
  }
}

function firstBlock(bench) {
  bench.send({ target: 2, cdb: fromHex('000000000000') })
  return Buffer.from(bench.send({ target: 2, cdb: fromHex('080000000100') }).data)
}

describe('disklab image', () => {
  it('imports into a new drive and over it, and a refused image changes nothing', async () => {
    const { workspace, image, result } = await importedWorkspace()
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('padded with zeros') })
    expect(withBench(workspace, firstBlock)).toEqual(Buffer.alloc(512, 'first'))

    writeFileSync(image, Buffer.alloc(512, 'second'))
    expect((await runCli(['image', 'import', workspace, image])).status).toBe(0)
    truncateSync(image, 200_000_000)
    const refused = await runCli(['image', 'import', workspace, image, '--drive', '2'])
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('too large') })
    expect(withBench(workspace, firstBlock)).toEqual(Buffer.alloc(512, 'second'))
  })

  it('makes no workspace for an image that cannot be read', async () => {
    const workspace = join(scratchFolder(), 'bench.disklab')
    const result = await runCli(['image', 'import', workspace, `${workspace}.img`, '--model', 'generic'])
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('.img: no such file') })
    expect(existsSync(workspace)).toBe(false)
  })

  it('makes the folder that it exports into', async () => {
    const { folder, workspace } = await importedWorkspace()
    const card = join(folder, 'card')
    expect((await runCli(['image', 'export', workspace, '--for', 'zuluscsi', '--out', card])).status).toBe(0)
    expect(readdirSync(card).sort()).toEqual(['HD20_512.hda', 'zuluscsi.ini'])
  })

  it("exports with the drive's identity, fails for an unreadable block, and leaves the workspace alone", async () => {
    const { folder, workspace } = await importedWorkspace()
    withBench(workspace, (bench) => bench.inject(bench.drives[0], { kind: 'unrecoverable', lba: 1 }))
    const before = readFileSync(workspace)
    const { status, stdout } = await runCli([
      'image',
      'export',
      workspace,
      '--for',
      'bluescsi',
      '--out',
      folder,
      '--json',
    ])
    expect(status).toBe(1)
    const names = ['HD20_512.hda', 'bluescsi.ini', 'unreadable-HD20_512.hda.txt']
    expect(JSON.parse(stdout)).toMatchObject({ files: names.map((name) => join(folder, name)), unreadable: [1] })
    expect(readFileSync(join(folder, 'bluescsi.ini'), 'utf8')).toMatch(/Product=".*XT-3170"/)
    expect((await runCli(['image', 'export', workspace, '--out', workspace])).status).toBe(2)
    expect(readFileSync(workspace).equals(before)).toBe(true)
  })
})
