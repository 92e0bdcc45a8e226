import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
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

describe('tshark', () => {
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
      const steps = [...cdbs, ...more, ...cut, '08 00 00 00 00 00', '02 00*5']
        .map((cdb) => `  - cdb: '${cdb}'\n`)
        .join('')
      const folder = scratchFolder()
      const [script, workspace] = [join(folder, 'run.yaml'), join(folder, 'bench.disklab')]
      writeFileSync(
        script,
        `disklab: 1\nname: Survey\ndrives: [{ model: ${model} }]\nsteps:\n${steps}  - { cdb: '0a 00*5', out: '5a*131072' }\n`,
      )
      await runCli(['run', script, '--workspace', workspace])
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

it("sigrok finds the control lines of scsimon's convention", async () => {
  const shown = run(
    'sigrok-cli',
    '-I',
    'vcd',
    '-i',
    await (await recordedWorkspace()).exported('vcd-scsimon'),
    '--show',
  )
  expect(shown.match(/(?<=^- )\w+/gm)).toEqual(['BSY', 'SEL', 'CD', 'IO', 'MSG', 'REQ', 'ACK', 'ATN', 'RST'])
})

it('sigrok counts a REQ for every handshake', async () => {
  const { exported } = await recordedWorkspace()
  const { entries } = JSON.parse(readFileSync(await exported('json'), 'utf8'))
  const phases = entries.flatMap(({ result }) => (result ? [...result.phases, ...result.sensePhases] : []))
  const handshakes = phases.reduce((sum: number, { length, width }) => sum + Math.ceil(length / width), 0)
  const input = ['-I', 'vcd:compress=1000:downsample=5', '-i', await exported('vcd')]
  const counts = run('sigrok-cli', ...input, '-P', 'counter:data=REQ:data_edge=rising', '-A', 'counter=edge_count')
  expect(counts.trim().split('\n').at(-1)).toBe(`counter-1: ${handshakes}`)
})
