import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { packageRoot, packageVersion } from '../../src/main/package-root.ts'
import { userShell } from './user-shell.ts'

const root = mkdtempSync(join(tmpdir(), 'disklab-install-'))
const clone = join(root, 'clone')
const { run, serve } = userShell(join(root, 'data'))

const script = (status: string) => `disklab: 1
name: INQUIRY answers
drives: [{ model: quantum-xp34301s }]
steps:
  - cdb: "12 00 00 00 24 00"
    expect: { status: ${status} }
`

async function expectWorkbenchAt(url: string) {
  const page = await (await fetch(url)).text()
  const source = /<script[^>]* src="([^"]+)"/.exec(page)?.[1]
  expect(source, page).toBeDefined()
  const code = await fetch(new URL(String(source), url))
  expect(code.status).toBe(200)
  expect(await code.text()).not.toBe('')
}

async function pack() {
  const tarball = join(root, `disklab-${packageVersion()}.tgz`)
  if (!existsSync(tarball)) await run(clone, 'npm', 'pack', '--pack-destination', root)
  return tarball
}

// A repository of the work tree as it is now, so that changes are tested before they are committed.
beforeAll(async () => {
  const files = await run(packageRoot(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0')) {
    if (file && existsSync(join(packageRoot(), file))) cpSync(join(packageRoot(), file), join(clone, file))
  }
  await run(clone, 'git', 'init', '--quiet')
  await run(clone, 'git', 'add', '--all')
  await run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '--no-gpg-sign', '-qm.')
})
afterAll(() => rmSync(root, { recursive: true, force: true }))

describe('a fresh clone', () => {
  it('has a lock file that is tied to no registry', () => {
    expect(readFileSync(join(clone, 'package-lock.json'), 'utf8')).not.toContain('"resolved"')
  })

  it('needs only `npm start`, which with no display says so and serves the browser version', async () => {
    const workspace = join(root, 'started.disklab')
    const server = await serve(clone, 'npm', 'start', '--', '--workspace', workspace)
    await expectWorkbenchAt(server.url)
    const { output } = await server.interrupt()
    expect(output).toContain('There is no display')
    expect(output).not.toContain('Downloading Electron')
    expect(existsSync(workspace)).toBe(true)
    expect(await run(clone, 'git', 'status', '--porcelain')).toBe('')
  })
})

describe.each([
  { way: 'from a tarball', source: pack, isGlobal: false },
  { way: 'from a git URL', source: () => `git+${pathToFileURL(clone).href}`, isGlobal: false },
  { way: 'globally', source: pack, isGlobal: true },
])('installed $way', ({ way, source, isGlobal }) => {
  const project = join(root, way)
  const disklab = join(project, isGlobal ? 'bin' : 'node_modules/.bin', 'disklab')

  beforeAll(async () => {
    mkdirSync(project)
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }')
    await run(project, 'npm', 'install', ...(isGlobal ? ['--global', '--prefix', project] : []), await source())
  })

  it('tells its version', async () => {
    expect(await run(project, disklab, '--version')).toBe(`${packageVersion()}\n`)
  })

  it('runs a script into a workspace, and exits 1 for one that fails', async () => {
    writeFileSync(join(project, 'passes.yaml'), script('good'))
    writeFileSync(join(project, 'fails.yaml'), script('busy'))
    expect(await run(project, disklab, 'run', 'passes.yaml', '--workspace', 'run.disklab')).toContain('INQUIRY answers')
    expect(existsSync(join(project, 'run.disklab'))).toBe(true)
    await expect(run(project, disklab, 'run', 'fails.yaml')).rejects.toMatchObject({ cause: { code: 1 } })
  })

  it.each([['serve'], ['--port=0']])('serves the workbench for `disklab %s` until Ctrl+C', async (argument) => {
    const server = await serve(project, disklab, argument)
    await expectWorkbenchAt(server.url)
    expect(await server.interrupt()).toMatchObject({ status: 0 })
  })

  if (isGlobal) return

  it("is a typed library that runs on the system's Node", async () => {
    cpSync(join(packageRoot(), 'test/fixtures/install/host-driver.ts'), join(project, 'host-driver.ts'))
    const tsc = join(packageRoot(), 'node_modules/typescript/bin/tsc')
    await run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', 'host-driver.ts')
    expect(await run(project, 'node', 'host-driver.js')).toBe('good QUANTUM\n')
  })
})
