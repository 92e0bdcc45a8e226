import { randomBytes } from 'node:crypto'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, test, type TestContext } from 'vitest'
import { FAMILIES, rawDisk, startTarget, succeed, tool } from './iscsi-server.ts'

const SUITES = [
  ...['TestUnitReady', 'ReadCapacity10', 'Read6', 'Read10', 'Write10', 'Verify10', 'WriteVerify10'],
  ...['ModeSense6', 'ReadDefectData10', 'Reserve6'],
]
  .map((suite) => `SCSI.${suite}`)
  .concat('iSCSI')
const IMAGE_BYTES = 24 * 2 ** 20

const folder = mkdtempSync(join(tmpdir(), 'disklab-iscsi-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function start({ onTestFinished }: TestContext, name: string, args: string[], env?: NodeJS.ProcessEnv) {
  const target = await startTarget(join(folder, `${name}.disklab`), ['--pace', 'none', ...args], env)
  onTestFinished(async () => {
    await target.stop()
  })
  return target
}

/** The tests that a table of the documentation lists for a family. */
function documented(heading: string, family: string) {
  const page = readFileSync(join(import.meta.dirname, '../../docs/iscsi.md'), 'utf8')
  const rows = page
    .split(`### ${heading}\n`)[1]
    .split('\n#')[0]
    .split('\n')
    .map((line) => line.split('|'))
  const cells = rows.filter(([, drives]) => drives?.includes(family)).map(([, , tests]) => tests)
  return cells.flatMap((cell) => cell.match(/[\w.-]+/g) ?? []).sort()
}

/** A test that skips itself is printed as passed. Before that verdict it says so, or has logged nothing at all. */
const SKIPPING = /\[SKIPPED]|is not changeable|^\S+ $/

function verdictsIn(output: string) {
  return output
    .split(/^Suite: /m)
    .slice(1)
    .flatMap((suite) =>
      suite
        .split(/^ {2}Test: /m)
        .slice(1)
        .map((text) => {
          const verdict = /(?:^|\.\.\.)(passed|FAILED)/m.exec(text)
          if (!verdict) throw new Error(`A test has no verdict:\n${text}`)
          const passed = SKIPPING.test(text.slice(0, verdict.index)) ? 'skipped' : 'passed'
          return {
            name: `${/\S+/.exec(suite)}.${/\S+/.exec(text)}`,
            verdict: verdict[1] === 'FAILED' ? 'failed' : passed,
          }
        }),
    )
}

describe.concurrent.for(FAMILIES)('$family', ({ family, model, vendor }) => {
  test('iscsi-test-cu fails and skips exactly what the documentation explains', async (context) => {
    const { expect } = context
    const target = await start(context, `${model}-suites`, ['--model', model])
    const results = []
    for (const suite of SUITES) {
      const { output } = await tool('iscsi-test-cu', ['--dataloss', '-V', '--test', suite, target.url])
      const verdicts = verdictsIn(output)
      expect(verdicts.length, output).toBe(Number(/^ +tests +(\d+)/m.exec(output)?.[1]))
      results.push(...verdicts)
    }
    const undecided = documented('Tests that can go either way', family)
    const decided = results.filter(({ name }) => !undecided.includes(name))
    const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((wanted) =>
      decided
        .filter(({ verdict }) => verdict === wanted)
        .map(({ name }) => name)
        .sort(),
    )
    console.log(
      `${family}: ${passed.length} passed, ${failed.length} failed, ${skipped.length} skipped (${skipped.join(', ')})`,
    )
    expect({ failed, skipped }).toEqual({
      failed: documented('Tests that fail', family),
      skipped: documented('Tests that skip themselves', family),
    })
    expect((await target.stop()).status).toBe(0)
  })

  test('is found and named, and keeps an image across a restart', async (context) => {
    const { expect } = context
    const first = await start(context, model, ['--model', model])
    const listing = await succeed('iscsi-ls', '--show-luns', `iscsi://${new URL(first.url).host}`)
    expect(listing).toContain(`Target:${first.url.split('/')[3]} `)
    expect(listing).toMatch(/Lun:0 +Type:DIRECT_ACCESS \(Size:\d+[MG]\)/)
    expect(await succeed('iscsi-inq', first.url)).toContain(`Vendor:${vendor}`)

    const image = join(folder, `${model}.img`)
    writeFileSync(image, randomBytes(IMAGE_BYTES))
    await succeed('qemu-img', 'convert', '-n', '-f', 'raw', '-O', 'raw', image, first.url)
    expect(await first.stop()).toEqual({ status: 0, complaints: '' })
    const second = await start(context, model, [])
    const compared = await succeed(
      'qemu-img',
      'compare',
      '--image-opts',
      `driver=raw,file.filename=${image}`,
      rawDisk(second.url, IMAGE_BYTES),
    )
    expect(compared).toContain('Images are identical')
  })
})

test('libiscsi logs in with mutual CHAP and header digests, and not with a wrong secret', async (context) => {
  const { expect } = context
  const secrets = { DISKLAB_CHAP_SECRET: 'the-host-secret', DISKLAB_CHAP_TARGET_SECRET: 'the-target-secret' }
  const { url } = await start(
    context,
    'chap',
    ['--model', 'generic', '--chap-user', 'lab', '--chap-target', 'disk'],
    secrets,
  )
  const inquire = async (secret: string, targetSecret: string) => {
    const query = `header_digest=crc32c&target_user=disk&target_password=${targetSecret}`
    return (await tool('iscsi-inq', [`${url.replace('//', `//lab%${secret}@`)}?${query}`])).status
  }
  expect(await inquire('the-host-secret', 'the-target-secret')).toBe(0)
  expect(await inquire('a-wrong-secret', 'the-target-secret')).not.toBe(0)
  expect(await inquire('the-host-secret', 'a-wrong-secret')).not.toBe(0)
  expect((await tool('iscsi-inq', [url])).status).not.toBe(0)
})

test('with --raw a SCSI-1 drive answers INQUIRY, and QEMU gives up on it', async (context) => {
  const { url } = await start(context, 'raw', ['--model', 'maxtor-xt-3280', '--raw'])
  context.expect(await succeed('iscsi-inq', url)).toContain('Vendor:MAXTOR')
  context
    .expect(await tool('qemu-img', ['info', url]))
    .toMatchObject({ status: 1, output: context.expect.stringMatching(/Inquiry command failed/i) })
})
