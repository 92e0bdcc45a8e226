import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { fromHex } from '../../../src/engine/bytes.ts'
import type { Client } from '../../../src/shared/client.ts'
import { launchWorkbench, openWorkbench } from './harness.ts'

const script = (steps: string, model = 'generic') => `disklab: 1\ndrives: [{ model: ${model} }]\nsteps:\n${steps}\n`
const WRITE = `  - { command: WRITE(6), lba: 1, blocks: 1, out: 'c3*512', expect: { status: good } }`
const READ = `  - { command: READ(6), lba: 1, blocks: 1, expect: { data: 'c3*512' } }`

async function runAll(client: Client, text: string, bench: 'fresh' | 'workspace' = 'fresh', line?: number) {
  const { run } = await client.call('scripts.begin', { text, bench, line })
  return client.call('scripts.finish', { run })
}

async function rows(client: Client) {
  return (await client.call('history.page', { offset: 0, limit: 1000 })).rows
}

describe('checking a script', () => {
  it("names the line of the parser's mistakes, and of unknown models and fields in any script", async () => {
    const { client } = await openWorkbench()
    const check = (text: string) => client.call('scripts.check', { text })
    expect((await check(script('  - wait: soon'))).problems).toMatchObject([{ line: 4 }])
    const { scripts, problems } = await check(
      [script(READ, 'generik'), script('  - { command: INQUIRY, fields: { evdp: 1 } }')].join('---\n'),
    )
    expect(scripts.map(({ line }) => line)).toEqual([1, 6])
    expect(problems.map(({ line }) => line)).toEqual([2, 9])
    expect(problems[0].message).toMatch(/^unknown model.*did you mean generic/)
  })

  it('reads no file, for a model or from the library', async () => {
    const { client } = await openWorkbench()
    const { problems } = await client.call('scripts.check', { text: script(READ, 'resources/profiles/generic.yaml') })
    expect(problems[0].message).toMatch(/can name only models/)
    await expect(client.call('scripts.open', { path: 'profiles/generic.yaml' })).rejects.toThrow(/comes with no script/)
  })
})

describe('a run on a fresh bench', () => {
  it('goes a step at a time, gives expected and actual, and leaves the workspace alone', async () => {
    const { client } = await openWorkbench('generic')
    const { run, next } = await client.call('scripts.begin', { text: script(`${READ}\n${WRITE}`), bench: 'fresh' })
    expect(next).toBe(4)
    const stepped = await client.call('scripts.step', { run })
    expect(stepped).toMatchObject({
      next: 5,
      scripts: [{ state: 'running', steps: [{ failures: [{ expected: 'c3*512' }] }] }],
    })
    const { result } = await client.call('scripts.command', { run, script: 0, step: 0 })
    expect(result.data).toEqual(new Uint8Array(512))
    expect(await client.call('scripts.step', { run })).toMatchObject({ scripts: [{ state: 'failed' }] })
    expect(await rows(client)).toEqual([])
  })

  it('goes on past a script that cannot run, or takes only the one at a line', async () => {
    const { client } = await openWorkbench()
    const text = [script(READ, 'nothing'), `# Second\n${script(WRITE)}`, script(READ)].join('---\n')
    expect((await runAll(client, text)).scripts.map(({ state }) => state)).toEqual(['unusable', 'passed', 'failed'])
    expect((await runAll(client, text, 'fresh', 6)).scripts).toMatchObject([{ line: 7, state: 'passed' }])
  })

  it('answers other calls during a long run, and stops', async () => {
    const { client } = await openWorkbench()
    const text = script('  - { repeat: 9000000, steps: [{ command: TEST UNIT READY }] }')
    const { run } = await client.call('scripts.begin', { text, bench: 'fresh' })
    const finished = client.call('scripts.finish', { run })
    await expect.poll(() => client.call('jobs.list')).toHaveLength(1)
    await client.call('scripts.stop', { run })
    expect((await finished).scripts[0].state).toBe('stopped')
  })

  it('compares models', async () => {
    const { client } = await openWorkbench()
    const text = script("  - cdb: '12 01 00 00 ff 00'")
    const { steps } = await client.call('scripts.compare', { text, line: 1, models: ['hp-c3010', 'maxtor-xt-3280'] })
    expect(steps[0].differences[0]).toEqual({ aspect: 'status', values: ['good', 'check-condition'] })
    const long = {
      text: script('  - { repeat: 30000, steps: [{ wait: 1ms }] }'),
      line: 1,
      models: ['generic', 'hp-c3010'],
    }
    await expect(client.call('scripts.compare', long)).rejects.toThrow(/at most 50,000 steps/)
  })

  it('answers other calls while it compares, and can be cancelled', async () => {
    const { client } = await openWorkbench()
    const text = script("  - { repeat: 20000, steps: [{ cdb: '12 00 00 00 24 00' }] }")
    const comparing = client.call('scripts.compare', { text, line: 1, models: ['generic', 'hp-c3010'] })
    const [job] = await client.call('jobs.list')
    await client.call('jobs.cancel', { job: job.id })
    await expect(comparing).rejects.toThrow('Comparing the models was cancelled.')
  })
})

describe("a run on the workspace's bench", () => {
  it('says what it will change, and is recorded with its verdicts', async () => {
    const { client } = await openWorkbench('hp-c3010')
    const text = script(`${WRITE}\n${READ}`)
    expect((await client.call('scripts.effects', { text })).join(' ')).toMatch(
      /Adds a new .* at ID 0.*Switches off .*C3010.*WRITE\(6\)/,
    )
    await runAll(client, text, 'workspace')
    expect((await rows(client)).flatMap(({ command }) => command ?? [])).toMatchObject([
      { source: 'script', passed: true },
      { source: 'script', passed: true },
    ])
  })

  it('holds the clock between steps, so that a cached write can still be lost', async () => {
    const { client } = await openWorkbench('quantum-xp34301s')
    const { text } = await client.call('scripts.open', { path: 'examples/experiments/3-write-cache.yaml' })
    let view = await client.call('scripts.begin', { text, bench: 'workspace' })
    while (view.next !== undefined) {
      expect((await client.call('bench.view')).pace).toBe('paused')
      view = await client.call('scripts.step', { run: view.run })
    }
    expect(view.scripts[0].state).toBe('passed')
    expect((await client.call('bench.view')).pace).toBe('unpaced')
  })

  it('ends when its drive is taken away', async () => {
    const { client, drives } = await openWorkbench('generic')
    const { run } = await client.call('scripts.begin', { text: script(WRITE), bench: 'workspace' })
    await client.call('bench.remove', { drive: drives[0] })
    expect((await client.call('scripts.step', { run })).scripts[0].problem?.message).toMatch(/removed or replaced/)
    expect((await client.call('bench.view')).pace).toBe('unpaced')
  })
})

describe('history rows as a script', () => {
  it('are short if they stand alone, bring their state if not, and pass either way', async () => {
    const { client } = await openWorkbench('hp-c3010')
    const send = (cdb: string, out?: Uint8Array) =>
      client.call('command.send', { request: { target: 0, cdb: fromHex(cdb), out } })
    const sent = [
      await send('000000000000'),
      await send('0a0000010100', new Uint8Array(512).fill(7)),
      await send('080000010100'),
    ]
    const entries = sent.map(({ key }) => key)
    for (const [chosen, withState] of [
      [entries, false],
      [entries.slice(2), true],
    ] as const) {
      const made = await client.call('scripts.fromHistory', { entries: [...chosen] })
      expect(made.withState).toBe(withState)
      expect((await runAll(client, made.text)).scripts.map(({ state }) => state)).toEqual(['passed'])
    }
  })
})

describe("an editor's files", () => {
  it('are read in any encoding and written as UTF-8', async () => {
    const { client, workbench, dataFolder } = launchWorkbench()
    const path = join(dataFolder, 'a.yaml')
    writeFileSync(path, '\ufeffname: µs\r\n', 'utf16le')
    const { text } = await client.call('texts.read', { file: workbench.files.grant(path, 'read').ticket })
    await client.call('texts.write', { file: workbench.files.grant(path, 'write').ticket, text })
    expect(readFileSync(path, 'utf8')).toBe('name: µs\n')
  })
})
