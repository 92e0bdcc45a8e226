import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { resourcePath } from '../../../src/main/resources.ts'
import { runCli } from './run-cli.ts'

const folder = mkdtempSync(join(tmpdir(), 'disklab-replay-'))
const trace = join(folder, 'two.trace')
writeFileSync(trace, 'R Miss 5000 2 14000 9000\r\nW Doub 90000 8 16000 100\r\n')
afterAll(() => rmSync(folder, { recursive: true }))

describe('disklab replay', () => {
  it('prints the distribution beside the measured one, and the demerit', async () => {
    const { status, stdout } = await runCli(['replay', trace, '--profile', resourcePath('examples', 'hp-c2247a.yaml')])
    expect(status).toBe(0)
    expect(stdout).toMatch(/2 requests on hp-c2247a[^]*mean +[\d.]+ +15\.000[^]*Demerit: [\d.]+ ms/)
  })

  it('prints one time for each request as JSON', async () => {
    const long = join(folder, 'long.trace')
    writeFileSync(long, 'R Miss 5000 2 14000 9000\n'.repeat(5000))
    const { stdout } = await runCli(['replay', long, '--model', 'maxtor-xt-3280', '--json'])
    expect(JSON.parse(stdout).serviceMs).toEqual(Array(5000).fill(expect.any(Number)))
    expect(stdout).toBe(`${JSON.stringify(JSON.parse(stdout), null, 2)}\n`)
  })

  it.each([
    [[trace], '--model ID or --profile FILE'],
    [[trace, '--model', 'generic', '--profile', 'x.yaml'], 'cannot be used with'],
    [[trace, '--model', 'hp-c3011'], 'unknown model'],
    [[join(folder, 'none'), '--model', 'generic'], 'none'],
  ])('exits 2 for %j', async (args, message) => {
    expect(await runCli(['replay', ...args])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })
})
