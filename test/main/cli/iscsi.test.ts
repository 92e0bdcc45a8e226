import { existsSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { Portal } from '../../../src/main/iscsi/portal.ts'
import { startTarget } from '../../interop/iscsi-server.ts'
import { logIn, pattern, read10, write10 } from '../iscsi/target.ts'
import { scratchPath } from '../store/scratch.ts'
import { runCli } from './run-cli.ts'

test('adds the model once, and a write acknowledged at the real pace outlives a kill', async () => {
  const path = scratchPath()
  const start = async () => {
    const target = await startTarget(path, ['--model', 'maxtor-xt-3280'])
    onTestFinished(async () => {
      await target.stop()
    })
    expect(target.url).toMatch(/^iscsi:\/\/127\.0\.0\.1:\d+\/iqn\.[\w.-]+:maxtor-xt-3280\.1\/0$/)
    return { ...target, host: await logIn(target.url) }
  }
  const first = await start()
  expect((await first.host.command(write10(3, 4), { out: pattern(4) })).status).toBe(0)
  await first.stop('SIGKILL')
  const second = await start()
  expect((await second.host.command(read10(3, 4), { read: 2048 })).data).toEqual(pattern(4))
  expect(await second.stop()).toEqual({ status: 0, complaints: '' })
})

test('names what is wrong, and makes no workspace', async () => {
  const path = scratchPath()
  const taken = await Portal.open({ port: 0 })
  onTestFinished(() => taken.close())
  const cases = [
    [['--model', 'no-such'], 'no-such'],
    [['--model', 'generic', '--variant', 'huge'], 'huge'],
    [[], 'Add --model'],
    [['--model', 'generic', '--pace', 'fast'], 'real, none'],
    [['--model', 'generic', '--chap-user', 'lab'], 'DISKLAB_CHAP_SECRET'],
    [['--model', 'generic', '--address', 'not an address'], 'not an IP address'],
    [['--model', 'generic', '--port', taken.address.split(':')[1]], 'another program is using that port'],
  ] as const
  for (const [args, cause] of cases) {
    const outcome = await runCli(['iscsi', '--workspace', path, '--port', '0', ...args])
    expect(outcome).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) })
  }
  expect(existsSync(path)).toBe(false)
})
