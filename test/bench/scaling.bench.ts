// The command line on inputs of a large but usual size, ten times that, and a size near the limit.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildCdb } from '../../src/engine/scsi/build-cdb.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'
import { Workspace } from '../../src/main/store/workspace.ts'

const CLI = join(import.meta.dirname, '../../src/main/cli/main.ts')
const MODEL = 'quantum-xp34301s'
const MOST_MEGABYTES = 400
const TELL_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`

const folder = mkdtempSync(join(tmpdir(), 'disklab-bench-'))
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('')
/** Distinct blocks from all over the drive. */
const blockAt = (index: number) => ((index * 7919) % 1_000_003) * 8

function fileOf(name: string, text: string) {
  const path = join(folder, name)
  writeFileSync(path, text)
  return path
}

const scriptOf = (steps: string) =>
  fileOf('script.yaml', `disklab: 1\nname: Long\ndrives: [{ model: ${MODEL} }]\nsteps:\n${steps}`)

function sessionOf(commands: number) {
  const path = join(folder, `${commands}.disklab`)
  const workspace = Workspace.open(path, { create: true })
  workspace.attach({ profile: builtInCatalogue().get(MODEL), id: 0 })
  workspace.edit('Started', undefined, () => workspace.bench.startReady())
  for (let index = 0; index < commands; index++)
    workspace.bench.send({ target: 0, cdb: buildCdb('READ(10)', { lba: blockAt(index), blocks: 1 }) })
  workspace.close()
  return path
}

const exporting = (format: string) => (commands: number) => [
  'export',
  sessionOf(commands),
  ...['--format', format, '--out', join(folder, 'exported')],
]

const WORK: { what: string; sizes: number[]; args: (size: number) => string[] }[] = [
  {
    what: 'Running a script, by steps',
    sizes: [1000, 10_000, 100_000],
    args: (steps) => [
      'run',
      scriptOf(lines(steps, (at) => `  - { command: READ(10), lba: ${blockAt(at)}, expect: { status: good } }`)),
    ],
  },
  {
    what: 'Running a script, by repeats',
    sizes: [10_000, 100_000, 1_000_000],
    args: (times) => ['run', scriptOf(`  - { repeat: ${times}, steps: [{ command: READ(10), blocks: 8 }] }\n`)],
  },
  {
    what: 'Checking a profile, by factory defects',
    sizes: [200, 2000, 20_000],
    args(count) {
      const defect = (at: number) => `    - { cylinder: ${at % 4000}, head: ${Math.floor(at / 4000)}, sector: 3 }`
      const text = `profile: 1\nid: mine\nname: Mine\nextends: ${MODEL}\ndefects:\n  primary:\n${lines(count, defect)}`
      return ['profile', 'check', fileOf('mine.yaml', text)]
    },
  },
  {
    what: 'Converting a defect list, by entries',
    sizes: [1300, 13_000, 130_000],
    args: (count) => [
      'defects',
      fileOf('defects.csv', `block\n${lines(count, (at) => String(blockAt(at)))}`),
      ...['--model', MODEL, '--to', 'bfi', '--json'],
    ],
  },
  {
    what: 'Replaying a trace, by requests',
    sizes: [20_000, 200_000, 2_000_000],
    args: (count) => [
      'replay',
      fileOf(
        'disk.trace',
        lines(count, (at) => `R Miss ${blockAt(at)} 8 ${9000 + (at % 9000)} 900`),
      ),
      ...['--model', MODEL, '--json'],
    ],
  },
  { what: 'Exporting a script, by commands', sizes: [190, 1900, 19_000], args: exporting('script') },
  { what: 'Exporting a waveform, by commands', sizes: [1000, 10_000, 100_000], args: exporting('vcd') },
]

function measure(args: string[]) {
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, [...process.execArgv, '--import', TELL_PEAK, CLI, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(`disklab ${args.join(' ')} failed: ${stderr}`)
  const megabytes = Math.round((Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6)
  return { seconds: (performance.now() - start) / 1000, megabytes }
}

try {
  console.log(`Start-up included (targets: time in step with the size, under ${MOST_MEGABYTES} MB)`)
  for (const { what, sizes, args } of WORK) {
    console.log(what)
    for (const size of sizes) {
      const { seconds, megabytes } = measure(args(size))
      console.log(`  ${size.toLocaleString('en')}: ${seconds.toFixed(1)} s, peak ${megabytes} MB`)
      if (megabytes >= MOST_MEGABYTES) process.exitCode = 1
    }
  }
} finally {
  rmSync(folder, { recursive: true })
}
