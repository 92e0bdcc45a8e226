import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { expect, it } from 'vitest'
import { parseBytes } from '../../../../src/engine/text/byte-text.ts'
import { runCli } from '../../cli/run-cli.ts'
import { reading, readyWorkspace } from '../../store/scratch.ts'
import { openWorkbench } from '../../workbench/harness.ts'
import { scratchFolder } from '../scratch-folder.ts'
import { recordedWorkspace } from './recorded.ts'

const text = (path: string) => readFileSync(path, 'utf8')

it('writes a script that replays a used drive, with only the sectors that it needs', async () => {
  const { exported } = await recordedWorkspace()
  const script = await exported('script')
  const { status, stdout } = await runCli(['run', script, '--json'])
  const recorded = JSON.parse(text(await exported('json'))).entries.filter(({ kind }) => kind === 'command')
  const replayed = JSON.parse(stdout).scripts.flatMap(({ steps }) => steps)
  expect(status).toBe(0)
  for (const { result } of recorded)
    expect(replayed).toContainEqual(expect.objectContaining({ data: result.data, endNs: result.endNs }))
  expect(statSync(script).size).toBeLessThan(200_000)
})

it('keeps names as text in HTML and CSV, and tells pass from fail', async () => {
  const { exported } = await recordedWorkspace()
  const html = text(await exported('html'))
  expect(html).not.toContain('<script')
  for (const part of [
    'QM32140GP-S',
    'MEDIUM ERROR',
    'Manual: 6.2.9.1',
    'G list',
    'Damage: unrecoverable',
    '1 failed',
    '<svg',
  ]) {
    expect(html).toContain(part)
  }
  const rows = parse<Record<string, string>>(text(await exported('csv')), { columns: true })
  expect(rows.filter(({ verdict }) => verdict === 'fail')).toMatchObject([
    { script: "'=SUM(A1) <script>alert(1)</script>", status: 'CHECK CONDITION', cdb: '28 00 00 00 00 96 00 00 01 00' },
  ])
  expect(text(await exported('junit'))).toMatch(/<testsuites name="disklab" tests="6" failures="1"/)
})

it('changes nothing in the workspace, and refuses to overwrite it or to guess a session', async () => {
  const { workspace, exported, folder } = await recordedWorkspace()
  const before = readFileSync(workspace)
  await exported('script')
  const refused = (...more: string[]) => runCli(['export', workspace, '--format', 'json', ...more])
  expect(await refused('--out', workspace)).toMatchObject({ status: 2, stderr: expect.stringContaining('is an input') })
  expect(await refused('--out', join(folder, 'x'), '--session', '99')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no test session 99'),
  })
  expect(existsSync(join(folder, 'x'))).toBe(false)
  expect(readFileSync(workspace).equals(before)).toBe(true)
  expect(JSON.parse((await runCli(['sessions', workspace, '--json'])).stdout).sessions).toHaveLength(2)
})

it('refuses a waveform of more data than a file should hold, and writes nothing', async () => {
  const { workspace, path } = readyWorkspace()
  workspace.source = 'iscsi'
  for (let count = 0; count < 9; count++) workspace.bench.send(reading(0, 16_384))
  workspace.close()
  const { status, stderr } = await runCli(['export', path, '--format', 'vcd', '--out', `${path}.vcd`])
  expect([status, existsSync(`${path}.vcd`)]).toEqual([2, false])
  expect(stderr).toContain('at most 64 MiB moved on the bus, and row 8 passes that')
})

it('opens its JSON again with every entry as it was', async () => {
  const { exported, folder } = await recordedWorkspace()
  const json = await exported('json')
  const { workbench, client } = await openWorkbench()
  const { key } = await client.call('sessions.open', { file: workbench.files.grant(json, 'read').ticket })
  const again = (format: 'json' | 'script') =>
    client.call('sessions.export', {
      session: key,
      format,
      file: workbench.files.grant(join(folder, 'again'), 'write').ticket,
    })
  await expect(again('script')).rejects.toThrow('opened from a file')
  expect(readdirSync(folder).filter((name) => name === 'again' || name.endsWith('.part'))).toEqual([])
  await again('json')
  expect(JSON.parse(text(join(folder, 'again')))).toEqual(JSON.parse(text(json)))
})

it.each([
  ['{"disklabSession": 1', 'is not JSON'],
  ['{"scripts": []}', 'is not a test session'],
  ['{"disklabSession": 2}', 'newer Disk Lab'],
  [
    '{"disklabSession": 1, "name": "a", "startedAt": "2026-01-01T00:00:00Z", "entries": [{"kind": "power"}]}',
    'entries.0.order',
  ],
])('refuses %s and adds nothing', async (content, cause) => {
  const { workbench, client } = await openWorkbench()
  const path = join(scratchFolder(), 'bad.json')
  writeFileSync(path, content)
  await expect(client.call('sessions.open', { file: workbench.files.grant(path, 'read').ticket })).rejects.toThrow(
    cause,
  )
  expect(await client.call('history.sessions', {})).toHaveLength(1)
})

it('opens JSON whose time has an offset, and refuses one with no zone', async () => {
  const json = await (await recordedWorkspace()).exported('json')
  const session = JSON.parse(text(json))
  const { workbench, client } = await openWorkbench()
  const open = (startedAt: string) => {
    writeFileSync(json, JSON.stringify({ ...session, startedAt }))
    return client.call('sessions.open', { file: workbench.files.grant(json, 'read').ticket })
  }
  for (const time of ['2026-01-31T17:30:00+05:30', '2026-01-31 12:00:00.000+00', '2026-01-31T04:00:00-0800']) {
    const { key } = await open(time)
    const sessions = await client.call('history.sessions', {})
    expect(sessions.find((each) => each.key === key)?.startedAt).toBe(Date.UTC(2026, 0, 31, 12))
  }
  await expect(open('2026-01-31T12:00:00')).rejects.toThrow('startedAt: must be a time with its zone')
})

it('exports selected rows, and replays them across a change made past the bus', async () => {
  const { workbench, client } = await openWorkbench('maxtor-xt-3170')
  const send = (cdb: string, out?: string) =>
    client.call('command.send', {
      request: { target: 0, cdb: parseBytes(cdb), out: out ? parseBytes(out) : undefined },
    })
  await send('00*6')
  const write = await send('0a 00 00 05 01 00', '5a*512')
  await client.call('bench.add', { model: 'hp-c3007' })
  const read = await send('08 00 00 05 01 00')
  await send('12 00 00 00 24 00')
  await client.call('history.annotate', { entry: read.key, note: 'first line\nsecond: line' })
  const folder = scratchFolder()
  for (const format of ['script', 'csv'] as const) {
    const file = workbench.files.grant(join(folder, format), 'write').ticket
    await client.call('sessions.export', { session: read.session, entries: [read.key, write.key], format, file })
  }
  const { status, stdout } = await runCli(['run', join(folder, 'script'), '--json'])
  expect([status, JSON.parse(stdout).scripts.map(({ steps }) => steps.length)]).toEqual([0, [2, 1]])
  expect(parse<Record<string, string>>(text(join(folder, 'csv')), { columns: true }).map(({ note }) => note)).toEqual([
    '',
    'first line\nsecond: line',
  ])
})
