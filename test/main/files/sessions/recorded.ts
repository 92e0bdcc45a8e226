import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { runCli } from '../../cli/run-cli.ts'
import { scratchFolder } from '../scratch-folder.ts'

const USE = `
disklab: 1
name: Use the drive
drives: [{ model: quantum-xp32151s, variant: wide }]
steps:
  - { command: WRITE(10), lba: 100, blocks: 64, out: { random: 32768 }, messages: 'c0 01 03 01 19 08' }
  - { command: WRITE(10), lba: 900000, blocks: 2048, out: { random: 1048576 } }
  - { cdb: '07 00*5', out: '00 00 00 04 00 00 00 66' }
  - { inject: unrecoverable, lba: 150 }
`

const SESSION = `
disklab: 1
name: '=SUM(A1) <script>alert(1)</script>'
drives: [{ model: quantum-xp32151s, variant: wide }]
steps:
  - { cdb: '12 00 00 00 24 00', expect: { status: good } }
  - { command: READ(10), lba: 100, blocks: 4, messages: 'c0 20 01', background: true }
  - { command: READ(10), lba: 150, blocks: 1, messages: 'c0 20 02', expect: { status: good } }
  - { command: WRITE(6), lba: 7, blocks: 1, out: 'a5*512', messages: 'c0 01 02 03 01' }
  - { cdb: '00*6', target: 3 }
  - reset: bus
  - { cdb: '00*6', expect: { key: 6 } }
`

/** A workspace whose latest test session began on a used drive, and has one failed expectation. */
export async function recordedWorkspace() {
  const folder = scratchFolder()
  const workspace = join(folder, 'bench.disklab')
  for (const [text, status] of [
    [USE, 0],
    [SESSION, 1],
  ] as const) {
    writeFileSync(join(folder, 'run.yaml'), text)
    expect(await runCli(['run', join(folder, 'run.yaml'), '--workspace', workspace])).toMatchObject({
      status,
      stderr: '',
    })
  }
  return { folder, workspace, exported: (format: string) => exportAs(workspace, format) }
}

export async function exportAs(workspace: string, format: string) {
  const out = `${workspace}.${format}`
  expect(await runCli(['export', workspace, '--format', format, '--out', out])).toMatchObject({ status: 0, stderr: '' })
  return out
}
