import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { toHex } from '../../../src/engine/bytes.ts'
import { packageRoot } from '../../../src/main/resources.ts'
import { hex } from '../../engine/scsi/decoding.ts'
import { DEMO } from '../files/profiles/demo-drive.ts'
import { runCli } from './run-cli.ts'

const folder = mkdtempSync(join(tmpdir(), 'disklab-profile-'))
afterAll(() => rmSync(folder, { recursive: true }))

function file(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

const dump = (name: keyof typeof DEMO) => file(`${name}.hex`, `# ${name}\n${toHex(hex(DEMO[name]), ' ')}\n`)

describe('disklab decode', () => {
  const sense = '70 00 05 00 00 00 00 0a 00 00 00 00 24 00 00 00 00 00'

  it('takes the same bytes as words, as a file in any encoding, and in binary', async () => {
    const inputs = [
      sense.split(' '),
      [sense.replaceAll(' ', '')],
      [file('wide.txt', Buffer.from(`\uFEFF${sense}\r\n`, 'utf16le'))],
      [file('raw', hex(sense))],
    ]
    for (const input of inputs) {
      const { status, stdout } = await runCli(['decode', 'sense', ...input, '--json'])
      expect(status).toBe(0)
      expect(JSON.parse(stdout).sense).toMatchObject({ key: 5, asc: 0x24, ascq: 0, codeName: 'Invalid field in CDB' })
    }
  })

  it('prints named fields, and unknown pages raw', async () => {
    const { stdout } = await runCli(['decode', 'mode', dump('modes'), '--model', 'generic'])
    expect(stdout).toMatch(/Unknown page 37h, from byte 16\n(.*\n){3}.*Further bytes +03 01\n/)
    expect(stdout).toMatch(/2-4 +Number of cylinders +1024 \(400h\)/)
  })

  it.each([
    [['sense', 'missing.hex'], 'missing.hex'],
    [['sense', '70 0g'], '"0g" is not hex'],
    [['sense', file('empty.hex', '# nothing\n')], 'there are no bytes'],
    [['sense', file('picture.png', hex("89 'PNG' 0d 0a 1a 0a 00 00 00 0d 'IHDR'"))], 'binary data'],
    [['sense', sense, '--model', 'nonesuch'], 'unknown model'],
    [['mode', '00*300000'], 'over the limit of 256 KiB'],
  ])('exits 2 for %j', async (args, cause) => {
    expect(await runCli(['decode', ...args])).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) })
  })
})

describe('disklab profile', () => {
  it('warns of zones that hold far more than the capacity, but not of a model cut down', async () => {
    const geometry = 'extends: generic\ngeometry:\n  blocks: 100000\n'
    const zoned = file('zoned.yaml', `${geometry}  zones: [{ cylinders: 1000, sectorsPerTrack: 50 }]\n`)
    expect(await runCli(['profile', 'check', zoned])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/zoned.yaml:3: geometry.blocks: the capacity is 100000 blocks, but the zones hold/),
    })
    expect(await runCli(['profile', 'check', file('cut.yaml', geometry)])).toMatchObject({ status: 0, stderr: '' })
  })

  it('takes page and sense codes in any usual spelling, but each only once', async () => {
    const text =
      'extends: generic\nsense: { names: { 8A 0B: Odd } }\nmodePages:\n  0Ah: null\n  0x3C: { default: 01 02 }\n'
    const { modePages, sense } = JSON.parse(
      (await runCli(['profile', 'show', file('codes.yaml', text), '--json'])).stdout,
    )
    expect([modePages['0a'], modePages['3c'].default, sense.names['8a 0b']]).toEqual([undefined, '01 02', 'Odd'])
    const twice = await runCli(['profile', 'check', file('twice.yaml', `${text}  3c: null\n`)])
    expect(twice).toMatchObject({ status: 2, stderr: expect.stringContaining(':6: modePages.3c: is given twice') })
  })

  it('accepts every example in the manual', async () => {
    const examples = [
      ...readFileSync(join(packageRoot(), 'docs', 'profiles.md'), 'utf8').matchAll(/```yaml\n(.*?)```/gs),
    ]
    const files = examples.map(([, text], index) => file(`example-${index}.yaml`, text))
    expect(files.length).toBeGreaterThan(1)
    expect(await runCli(['profile', 'check', ...files])).toMatchObject({ status: 0, stderr: '' })
  })

  it('names the line, field and cause of a contradiction', async () => {
    const path = file('bad.yaml', 'extends: generic\ngeometry:\n  blocks: 99999999\n')
    expect(await runCli(['profile', 'check', path])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${path}:3: geometry.blocks: is more than`),
    })
    const { stdout } = await runCli(['profile', 'check', path, 'generic', '--json'])
    expect(JSON.parse(stdout).files).toMatchObject([
      { valid: false, problems: [{ line: 3, field: 'geometry.blocks' }] },
      { valid: true },
    ])
  })

  it('shows a whole profile as YAML that is the same profile again', async () => {
    const whole = file('whole.yaml', (await runCli(['profile', 'show', 'hp-c3010', '--yaml'])).stdout)
    expect(await runCli(['profile', 'compare', 'hp-c3010', whole])).toMatchObject({
      status: 0,
      stdout: 'No differences\n',
    })
  })

  it('clones a drive, shows what was observed and compares it with dumps', async () => {
    const out = join(folder, 'clone.yaml')
    const args = ['--inquiry', dump('inquiry'), '--modes', dump('modes'), '--capacity', dump('capacity')]
    expect((await runCli(['profile', 'clone', ...args, '--out', out])).status).toBe(0)
    expect((await runCli(['profile', 'show', out, '--only', 'observed'])).stdout).toMatch(
      /observed +geometry.blocks +200003\n/,
    )
    expect((await runCli(['profile', 'compare', out, dump('modes'), '--as', 'mode'])).status).toBe(0)

    const other = await runCli(['profile', 'compare', 'generic', dump('inquiry'), '--as', 'inquiry', '--json'])
    expect(other.status).toBe(1)
    expect(JSON.parse(other.stdout).differences).toContainEqual(
      expect.objectContaining({ left: '"DISKLAB "', right: '"ACME    "' }),
    )
    expect((await runCli(['profile', 'compare', out, dump('modes')])).stderr).toContain('say with --as')
  })

  it('never writes a clone over one of its dumps', async () => {
    const inquiry = dump('inquiry')
    expect((await runCli(['profile', 'clone', '--inquiry', inquiry, '--out', inquiry])).status).toBe(2)
    expect(readFileSync(inquiry, 'utf8')).toContain('# inquiry')
  })

  it('imports all drives of a file, or none', async () => {
    const drives = (size: number) =>
      JSON.stringify(
        [512, size].map((block_size, index) => ({ vendor: 'A', product: `D${index}`, block_size, size: 1e7 })),
      )
    const into = join(folder, 'imported')
    expect((await runCli(['profile', 'import', file('bad.json', drives(3)), '--out-dir', into])).status).toBe(2)
    expect(existsSync(into)).toBe(false)

    const good = file('good.json', drives(1024))
    expect((await runCli(['profile', 'import', good])).stderr).toContain('has 2 disks: choose one with --drive')
    expect((await runCli(['profile', 'import', good, '--out-dir', into])).status).toBe(0)
    expect(readdirSync(into)).toEqual(['a-d0.yaml', 'a-d1.yaml'])
  })
})
