import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { Workspace } from '../../../src/main/store/workspace.ts'
import { scratchFolder, scratchPath } from '../store/scratch.ts'
import { runCli } from './run-cli.ts'

function workspaceWith(model: string): string {
  const path = scratchPath()
  const workspace = Workspace.open(path, { create: true })
  workspace.attach({ profile: builtInCatalogue().get(model), id: 3 })
  workspace.edit('Spun up', undefined, () => workspace.bench.spinUp())
  workspace.close()
  return path
}

function driveIn(path: string) {
  const workspace = Workspace.open(path)
  const [{ drive }] = workspace.drives
  const facts = { id: drive.id, model: drive.profile.id, microcode: drive.buffer.microcode?.length }
  workspace.close()
  return facts
}

function fileOf(name: string, content: string | Uint8Array): string {
  const path = join(scratchFolder(), name)
  writeFileSync(path, content)
  return path
}

it('profile load takes a file of the same geometry, and refuses another with status 2', async () => {
  const path = workspaceWith('hp-c3010')
  expect((await runCli(['profile', 'load', path, fileOf('a.yaml', 'id: mine\nextends: hp-c3010')])).status).toBe(0)
  const refused = await runCli(['profile', 'load', path, 'hp-c3009', '--drive', '3'])
  expect(refused.status).toBe(2)
  expect(refused.stderr).toContain('geometry.heads')
  expect(driveIn(path)).toMatchObject({ id: 3, model: 'mine' })
})

it("profile microcode downloads a file, and gives the drive's reason with status 1", async () => {
  const path = workspaceWith('quantum-xp34301s')
  const download = (length: number) =>
    runCli(['profile', 'microcode', path, fileOf('code.bin', new Uint8Array(length))])
  expect((await download(0xc000)).status).toBe(0)
  const refused = await download(5)
  expect(refused.status).toBe(1)
  expect(refused.stderr).toContain('exactly 49152')
  expect(driveIn(path).microcode).toBe(0xc000)
})

it('names the geometry before the ECC when it refuses a profile', async () => {
  const folder = scratchFolder()
  const [workspace, image] = [join(folder, 'bench.disklab'), join(folder, 'disk.img')]
  writeFileSync(image, Buffer.alloc(512, 1))
  await runCli(['image', 'import', workspace, image, '--model', 'quantum-xp34301s'])
  const { stderr } = await runCli(['profile', 'load', workspace, 'hp-c3010'])
  expect(stderr).toContain('cannot be kept: geometry.heads is 20 on the drive and 19 in the profile')
})
