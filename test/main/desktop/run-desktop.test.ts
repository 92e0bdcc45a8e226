import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { hasDisplay } from '../../../src/main/desktop/electron-binary.ts'
import { runDesktop } from '../../../src/main/desktop/run-desktop.ts'
import { packageRoot } from '../../../src/main/package-root.ts'

it.each([
  ['linux', {}, false],
  ['linux', { DISPLAY: '' }, false],
  ['linux', { DISPLAY: ':0' }, true],
  ['linux', { WAYLAND_DISPLAY: 'wayland-0' }, true],
  ['darwin', {}, true],
  ['win32', { SSH_CONNECTION: 'set' }, false],
] as const)('%s with %o has a display: %s', (platform, env, expected) => {
  expect(hasDisplay(env, platform)).toBe(expected)
})

// A shell script stands in for the binary.
describe.skipIf(process.platform === 'win32')('the desktop app', () => {
  let binary: string
  const install = (script: string, mode = 0o755) => writeFileSync(binary, `#!/bin/sh\n${script}\n`, { mode })

  beforeEach(() => {
    binary = join(mkdtempSync(join(tmpdir(), 'disklab-desktop-')), 'electron')
    vi.stubEnv('DISKLAB_ELECTRON', binary).stubEnv('DISPLAY', ':0').stubEnv('SSH_CONNECTION', '')
  })
  afterEach(() => {
    vi.unstubAllEnvs()
    rmSync(join(binary, '..'), { recursive: true })
  })

  it('is started on the package with the full path of the workspace, and never as plain Node', async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1')
    install('printf "%s|%s|%s" "$1" "$2" "$ELECTRON_RUN_AS_NODE" > "$0.args"')
    expect(await runDesktop('my bench.disklab')).toEqual({ status: 0 })
    expect(readFileSync(`${binary}.args`, 'utf8')).toBe(`${packageRoot()}|${resolve('my bench.disklab')}|`)
  })

  it('is not tried without a display', async () => {
    vi.stubEnv('DISPLAY', '').stubEnv('WAYLAND_DISPLAY', '').stubEnv('SSH_CONNECTION', 'set')
    install('exit 0')
    expect(await runDesktop(undefined)).toEqual({ unavailable: 'There is no display' })
  })

  it('is unavailable when the binary is missing, cannot be run or fails at once', async () => {
    expect(await runDesktop(undefined)).toEqual({ unavailable: expect.stringContaining('not installed') })
    install('exit 0', 0o644)
    expect(await runDesktop(undefined)).toEqual({ unavailable: expect.stringContaining('EACCES') })
    rmSync(binary)
    install('exit 127')
    expect(await runDesktop(undefined)).toEqual({ unavailable: 'Electron could not start (status 127)' })
  })

  it('keeps a failure that it has reported itself', async () => {
    install('exit 2')
    expect(await runDesktop(undefined)).toEqual({ status: 2 })
  })

  it('is asked to quit when we are interrupted', async () => {
    install('trap "exit 0" TERM; touch "$0.up"; for i in $(seq 200); do sleep 0.1; done; exit 1')
    const outcome = runDesktop(undefined)
    await expect.poll(() => existsSync(`${binary}.up`)).toBe(true)
    process.listeners('SIGINT').at(-1)?.('SIGINT')
    expect(await outcome).toEqual({ status: 0 })
  })
})
