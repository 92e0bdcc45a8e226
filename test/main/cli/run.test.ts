import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, describe, expect, test } from 'vitest'
import { packageRoot } from '../../../src/main/package-root.ts'
import { runCli } from './run-cli.ts'

const folder = mkdtempSync(join(tmpdir(), 'disklab-'))
afterAll(() => rmSync(folder, { recursive: true }))

function file(name: string, ...documents: string[]) {
  writeFileSync(join(folder, name), documents.join('\n---\n'))
  return join(folder, name)
}

function script(name: string, steps: string, drive = 'model: generic') {
  return `disklab: 1\nname: ${name}\ndrives: [{ ${drive} }]\nsteps: [${steps}]`
}

const PASSES = script('Passes', '{ cdb: "12 00 00 00 04 00", expect: { status: good } }, { wait: 1ms }')
const FAILS = script('Fails <&>', '{ cdb: "02 00*5", expect: { status: good } }')
const UNKNOWN = script('Unknown', '{ wait: 1ms }', 'model: acme')
const time = expect.any(Number) as number

describe('run', () => {
  test.each([
    [0, [PASSES]],
    [1, [FAILS, PASSES]],
    [2, [UNKNOWN, FAILS]],
  ])('exits %d', async (status, documents) => {
    expect(await runCli(['run', file('a.yaml', ...documents)])).toMatchObject({ status })
  })

  test('tells where a script failed, and why the drive answered so', async () => {
    const { stdout } = await runCli(['run', file('a.yaml', PASSES, FAILS)])
    expect(stdout).toMatch(/a.yaml:9: status: expected good, got check-condition\n.*reason: .*02h/)
    expect(stdout).toContain('1 passed, 1 failed')
  })

  test('--json has an entry for each script and step, also after one that cannot be set up', async () => {
    const { stdout } = await runCli(['run', '--json', file('a.yaml', UNKNOWN, PASSES, FAILS)])
    const times = { startNs: time, endNs: time }
    const sense = expect.stringMatching(/^700005[0-9a-f]{30}$/) as string
    expect(JSON.parse(stdout)).toEqual({
      scripts: [
        { name: 'Unknown', passed: false, error: expect.stringContaining('unknown model "acme"') as string, steps: [] },
        {
          name: 'Passes',
          passed: true,
          steps: [
            { status: 0, data: '00000202', sense: null, messagesIn: '00', ...times, failures: [] },
            { ...times, failures: [] },
          ],
        },
        {
          name: 'Fails <&>',
          passed: false,
          steps: [
            {
              status: 2,
              data: '',
              sense,
              messagesIn: '00',
              ...times,
              failures: ['status: expected good, got check-condition'],
            },
          ],
        },
      ],
    })
  })

  test('a file that cannot be used is named with its line, and the others still run', async () => {
    const { status, stdout, stderr } = await runCli([
      'run',
      file('bad.yaml', script('Bad', '{ cdb: 0405 }')),
      file('a.yaml', PASSES),
    ])
    expect([status, stderr]).toEqual([2, expect.stringContaining('bad.yaml:4: steps[0].cdb: "0405"')])
    expect(stdout).toContain('ok    Passes')
  })

  test('--only picks by name, and never passes by running nothing', async () => {
    const path = file('a.yaml', PASSES, FAILS)
    expect(await runCli(['run', path, '--only', 'PASS'])).toMatchObject({ status: 0 })
    expect(await runCli(['run', path, '--only', 'neither'])).toMatchObject({ status: 2 })
  })

  test('--junit counts failures and errors, and keeps names as text', async () => {
    const report = join(folder, 'report.xml')
    await runCli(['run', file('a.yaml', PASSES, FAILS, UNKNOWN), '--junit', report])
    expect(readFileSync(report, 'utf8')).toMatch(
      /tests="3" failures="1" errors="1".*name="Fails &#60;&#38;&#62;".*<failure.*<error/s,
    )
  })

  test('--junit does not overwrite a script', async () => {
    const path = file('a.yaml', PASSES)
    expect(await runCli(['run', path, '--junit', path])).toMatchObject({ status: 2 })
    expect(readFileSync(path, 'utf8')).toBe(PASSES)
  })

  test('a model may be a profile beside the script', async () => {
    file('mine.yaml', 'extends: generic\nid: mine\nidentity: { vendor: MINE }')
    const inquiry = `{ cdb: "12 00 00 00 24 00", expect: { dataAt: { 8: "'MINE'" } } }`
    expect(await runCli(['run', file('a.yaml', script('Mine', inquiry, 'model: mine.yaml'))])).toMatchObject({
      status: 0,
    })
  })

  test('--workspace keeps data from one run to the next', async () => {
    const workspace = ['--workspace', join(folder, 'lab.disklab')]
    const write = file('write.yaml', script('Write', '{ command: WRITE(6), lba: 7, blocks: 1, out: "5a*512" }'))
    const read = file(
      'read.yaml',
      script('Read', '{ command: READ(6), lba: 7, blocks: 1, expect: { data: "5a*512" } }'),
    )
    expect(await runCli(['run', write, ...workspace])).toMatchObject({ status: 0, stderr: '' })
    expect(await runCli(['run', read, ...workspace])).toMatchObject({ status: 0, stderr: '' })
    expect(await runCli(['run', read])).toMatchObject({ status: 1 })
  })

  test('--workspace makes no file when there is nothing to run', async () => {
    const workspace = join(folder, 'never.disklab')
    expect(await runCli(['run', join(folder, 'missing.yaml'), '--workspace', workspace])).toMatchObject({ status: 2 })
    expect(existsSync(workspace)).toBe(false)
  })
})

describe('compare', () => {
  test('shows the steps in which models differ, and settings that one lacks', async () => {
    const other = file(
      'other.yaml',
      'extends: generic\nid: other\ncommands: { REZERO UNIT: null }\nidentity: { vendor: DISKLAX }',
    )
    const steps = '{ cdb: "00*6" }, { cdb: "01 00*5" }, { cdb: "12 00 00 00 10 00" }'
    const path = file('a.yaml', script('Both', steps, 'model: acme, jumpers: { JP1: true }'))
    const { status, stdout } = await runCli(['compare', path, '--models', `generic,${other}`])
    expect(status).toBe(0)
    expect(stdout).toMatch(/has no jumper JP1.*the same.*status\n +generic +good\n.*other.yaml +check-condition/s)
    expect(stdout).toMatch(/data from byte 14\n +generic +42 20.*differ in 2 of 3 steps/s)
  })

  test.each(['generic', 'generic,acme'])('refuses --models %s', async (models) => {
    expect(await runCli(['compare', file('a.yaml', PASSES), '--models', models])).toMatchObject({
      status: 2,
      stdout: '',
    })
  })
})

describe('the program', () => {
  test.each([
    [['--help'], 0, /Usage: disklab/],
    [['--version'], 0, /^\d+\.\d+\.\d+/],
    [['models'], 0, /maxtor-xt-3280 +Maxtor XT-3280/],
    [['rnu'], 2, /Did you mean run/],
    [['run'], 2, /missing required argument/],
    [['run', 'a.yaml', '--jsno'], 2, /unknown option/],
  ])('%j exits %d', async (args, status, output) => {
    const result = await runCli(args)
    expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(output)])
  })

  const start = () => {
    const path = file('large.yaml', script('Large', '{ command: READ(10), blocks: 2048 }'))
    return spawn(process.execPath, [join(packageRoot(), 'src/main/cli/main.ts'), 'run', '--json', path])
  }

  test('sends all of a large output down a pipe', async () => {
    const { scripts } = JSON.parse(await text(start().stdout)) as { scripts: { steps: { data: string }[] }[] }
    expect(scripts[0].steps[0].data).toHaveLength(2 * 2048 * 512)
  }, 60_000)

  test('ends quietly when its reader leaves', async () => {
    const child = start()
    child.stdout.destroy()
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]])
  }, 60_000)
})
