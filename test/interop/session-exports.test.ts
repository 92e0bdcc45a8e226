import { execFileSync } from 'node:child_process'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { runCli } from '../main/cli/run-cli.ts'
import { scratchFolder } from '../main/files/scratch-folder.ts'
import { exportAs, recordedWorkspace } from '../main/files/sessions/recorded.ts'

const run = (tool: string, ...args: string[]) =>
  execFileSync(tool, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 })
const FAULTY = '_ws.malformed || _ws.expert.severity == error || tcp.analysis.flags'

function tshark(capture: string, filter: string, ...fields: string[]) {
  const checks = ['-o', 'tcp.check_checksum:TRUE', '-o', 'ip.check_checksum:TRUE']
  const shown = fields.flatMap((field) => ['-e', field])
  return run('tshark', '-r', capture, ...checks, '-Y', filter, '-T', 'fields', ...shown)
    .split('\n')
    .filter(Boolean)
}

async function workspaceAfter(model: string, steps: string[]) {
  const folder = scratchFolder()
  const [script, workspace] = [join(folder, 'run.yaml'), join(folder, 'bench.disklab')]
  const list = steps.map((step) => `  - ${step}\n`).join('')
  writeFileSync(script, `disklab: 1\nname: Survey\ndrives: [{ model: ${model} }]\nsteps:\n${list}`)
  expect(await runCli(['run', script, '--workspace', workspace])).toMatchObject({ status: 0 })
  return workspace
}

describe('tshark', () => {
  it('finds nothing malformed in short or odd DATA OUT', async () => {
    const workspace = await workspaceAfter('generic', [
      `{ cdb: '3b 02 00*6 04 00', out: '01 02 03 04' }`,
      `{ cdb: '1d 10 00 00 04 00', out: '00*4' }`,
      `{ cdb: '55 10 00*6 03 00', out: '00*3' }`,
      `{ cdb: '55 10 00*6 0c 00', out: '00*10 02 00' }`,
    ])
    const capture = await exportAs(workspace, 'pcap')
    expect(tshark(capture, 'iscsi.opcode == 0x21', 'iscsi.scsiresponse.residualcount')).toEqual(['6', '2', '5', '0'])
    expect(tshark(capture, FAULTY, '_ws.col.Info')).toEqual([])
  })

  it('decodes the commands, their data and their sense', async () => {
    const capture = await (await recordedWorkspace()).exported('pcap')
    expect(tshark(capture, FAULTY, '_ws.col.Info')).toEqual([])
    expect(tshark(capture, 'iscsi.opcode == 1', 'scsi_sbc.opcode')).toEqual(['0x12', '0x28', '0x28', '0x0a', '0x00'])
    expect(tshark(capture, 'scsi.inquiry.product_id', 'scsi.inquiry.product_id')[0]).toContain('QM32140GP-S')
    expect(tshark(capture, 'scsi.sns.key', 'scsi.sns.key', 'scsi.sns.asc')).toEqual(['0x03\t0x11', '0x06\t0x29'])
  })

  it.each(['quantum-xp34301s', 'hp-c3010', 'fujitsu-m2624s', 'maxtor-xt-3280'])(
    'finds nothing malformed for %s',
    async (model) => {
      const cdbs = [
        '12 00 00 00 ff 00',
        '12 00 00 00 05 00',
        '12 01 00 00 ff 00',
        '12 01 80 00 ff 00',
        '1a 00 3f 00 ff 00',
      ]
      const more = [
        '1a 00 01 00 ff 00',
        '5a 00 3f 00*4 01 00 00',
        '25 00*9',
        '37 00 1c 00*5 ff 00',
        '4d 00 43 00*5 ff 00',
        '03 00*3 ff 00',
      ]
      const cut = [
        '1a 00 3f 00 07 00',
        '1a 00 3f 00 14 00',
        '12 01 80 00 04 00',
        '4d 00 43 00*5 04 00',
        '03 00*3 04 00',
      ]
      const steps = [...cdbs, ...more, ...cut, '08 00 00 00 00 00', '02 00*5'].map((cdb) => `cdb: '${cdb}'`)
      const workspace = await workspaceAfter(model, [...steps, `{ cdb: '0a 00*5', out: '5a*131072' }`])
      const capture = await exportAs(workspace, 'pcap')
      expect(tshark(capture, 'iscsi.opcode == 0x21', 'frame.number')).toHaveLength(19)
      expect(tshark(capture, FAULTY, '_ws.col.Info')).toEqual([])
    },
  )
})

it.each([
  ['vcd', 'DB15'],
  ['vcd-scsimon', 'phase'],
])('GTKWave converts %s and keeps its signals', async (format, signal) => {
  const vcd = await (await recordedWorkspace()).exported(format)
  run('vcd2fst', vcd, `${vcd}.fst`)
  const back = run('fst2vcd', `${vcd}.fst`)
  expect(back).toContain(` ${signal} $end`)
  expect(back.match(/^#\d+$/gm)?.length).toBeGreaterThan(10_000)
})

it.each(['vcd', 'vcd-scsimon'])(
  'sigrok counts a REQ for every handshake in %s',
  async (format) => {
    // Long enough for sigrok to read the file in several pieces.
    const workspace = await workspaceAfter('quantum-xp32151s', [
      `{ command: WRITE(10), blocks: 400, out: { random: 204800 }, messages: 'c0 01 03 01 19 08' }`,
      `{ cdb: '02 00*5' }`,
    ])
    const { entries } = JSON.parse(readFileSync(await exportAs(workspace, 'json'), 'utf8'))
    const phases = entries.flatMap(({ result }) => (result ? [...result.phases, ...result.sensePhases] : []))
    const handshakes = phases.reduce((sum: number, { length, width }) => sum + Math.ceil(length / width), 0)
    const vcd = await exportAs(workspace, format)
    expect(statSync(vcd).size).toBeGreaterThan(8 * 2 ** 20)
    const input = ['-l', '1', '-I', 'vcd:compress=1000:downsample=5', '-i', vcd]
    const counts = run('sigrok-cli', ...input, '-P', 'counter:data=REQ:data_edge=rising', '-A', 'counter=edge_count')
    expect(counts.trim().split('\n').at(-1)).toBe(`counter-1: ${handshakes}`)
  },
  120_000,
)

it("GTKWave finds the bytes and phases in scsimon's convention", async () => {
  const vcd = await exportAs(await workspaceAfter('generic', [`{ cdb: '12 00 00 00 24 00' }`]), 'vcd-scsimon')
  run('vcd2fst', vcd, `${vcd}.fst`)
  const back = run('fst2vcd', `${vcd}.fst`)
  const valuesOf = (declared: RegExp) => {
    const identifier = declared.exec(back)?.[1]
    return back.split('\n').flatMap((line) => (line.split(' ')[1] === identifier ? [line.split(' ')[0]] : []))
  }
  expect(valuesOf(/wire 8 (\S+) data/)).toEqual(expect.arrayContaining(['b00010010', 'b00100100']))
  expect(valuesOf(/string \d (\S+) phase/)).toEqual(expect.arrayContaining(['scommand', 'sdatain', 'sbusfree']))
})
