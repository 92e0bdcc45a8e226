// Each part runs in a process of its own, so that its peak memory is its own.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { type CommandRequest, DEFAULT_INITIATOR } from '../../src/engine/bus/request.ts'
import type { Drive } from '../../src/engine/drive/drive.ts'
import { standardCommand } from '../../src/engine/scsi/commands/index.ts'
import { pack } from '../../src/engine/scsi/fields.ts'
import { Random } from '../../src/engine/time/random.ts'
import { MS } from '../../src/engine/time/units.ts'
import { accesses } from '../../src/engine/workload/plans.ts'
import { WorkloadRun } from '../../src/engine/workload/run.ts'
import { imageFacts } from '../../src/main/files/images/image-facts.ts'
import { exportImageFiles, importImageFile } from '../../src/main/files/images/image-files.ts'
import { WRITERS } from '../../src/main/files/sessions/formats.ts'
import { SessionSource } from '../../src/main/files/sessions/source.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'
import { restoreSnapshot, reworkDrive, takeSnapshot } from '../../src/main/store/drive-edits.ts'
import { measure, reclaim } from '../../src/main/store/space.ts'
import { Workspace } from '../../src/main/store/workspace.ts'

const MB = 1e6
const BLOCK = 512
const profile = builtInCatalogue().get('quantum-xp34301s')

const peakMegabytes = () => Math.round((process.resourceUsage().maxRSS * 1024) / MB)

async function timed<Result>(what: string, work: () => Result | Promise<Result>, note = (_ms: number) => '') {
  const [start, cpu] = [performance.now(), process.cpuUsage()]
  const result = await work()
  const ms = performance.now() - start
  const { user, system } = process.cpuUsage(cpu)
  console.log(
    `  ${what}: ${ms.toFixed(1)} ms (CPU ${((user + system) / 1000).toFixed(0)} ms, peak ${peakMegabytes()} MB) ${note(ms)}`,
  )
  return result
}

const rate = (amount: number, unit: string) => (ms: number) =>
  `= ${Math.round((amount * 1000) / ms).toLocaleString('en')} ${unit}`

const sizeOf = (folder: string) => readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)

function readyDrive(path: string) {
  const workspace = Workspace.open(path, { create: true })
  const stored = workspace.attach({ profile, id: 0 })
  workspace.edit('Started', undefined, () => workspace.bench.startReady())
  workspace.source = 'iscsi'
  return { workspace, stored }
}

/** As a target does it: `depth` commands in a turn of the event loop, sharing a commit. */
async function stream(workspace: Workspace, count: number, depth: number, request: (index: number) => CommandRequest) {
  for (let index = 0; index < count; index++) {
    const { status, reason } = workspace.bench.send(request(index))
    if (status !== 0) throw new Error(`Command ${index} failed: ${reason?.text}`)
    workspace.whenStored(() => undefined)
    if (index % depth === depth - 1) await nextTurn()
  }
  workspace.bench.settle()
  workspace.commit()
}

function command(name: string, lba: number, blocks: number, out?: Uint8Array) {
  const layout = standardCommand(name)
  return { target: 0, cdb: pack(layout, { opcode: layout.opcode, lba, blocks }), out }
}

const read = (lba: number, blocks: number) => command('READ(10)', lba, blocks)

/** Shares `count` random 4 KiB commands, half of them writes, among the drives, with 8 under way on each. */
async function loadBus(workspace: Workspace, drives: readonly Drive[], count: number) {
  const load = { kind: 'random', blocks: 8, writePercent: 50, depth: 8, firstBlock: 0, lastBlock: 32_767 } as const
  let running = drives.length
  for (const drive of drives) {
    const plan = accesses(drive, { ...load, count: Math.ceil(count / drives.length), seed: drive.id })
    const run: WorkloadRun = new WorkloadRun(workspace.bench, drive, plan, {
      initiator: DEFAULT_INITIATOR,
      negotiate: false,
      onResult(_step, { status, reason }) {
        if (status !== 0) throw new Error(`A command to ID ${drive.id} failed: ${reason?.text}`)
      },
      onEnd() {
        if (run.stopped) throw new Error(`The load on ID ${drive.id} stopped: ${run.stopped}`)
        running--
      },
    })
    run.start()
  }
  while (running > 0) {
    workspace.bench.advance(100 * MS)
    workspace.commit()
    await nextTurn()
  }
}

const PARTS: Record<string, (path: string, folder: string) => Promise<void>> = {
  async 'Attaching drives'(path, folder) {
    const workspace = Workspace.open(path, { create: true })
    const before = sizeOf(folder)
    const attach = (id: number) => {
      workspace.attach({ profile, id: id % 7 })
      workspace.commit()
    }
    await timed(
      'a 4.3 GB drive',
      () => attach(0),
      () => `(target: under 100 ms)`,
    )
    console.log(`  it took ${((sizeOf(folder) - before) / MB).toFixed(2)} MB (target: under 1 MB)`)
    await timed('14 more, to fill a wide bus', () => Array.from({ length: 14 }, (_, index) => attach(index + 1)))
    await timed('closing', () => workspace.close())
    const reopened = await timed('opening the full bus', () => Workspace.open(path))
    reopened.close()
  },

  async 'A full bus under load'(path) {
    const workspace = Workspace.open(path, { create: true })
    const ids = Array.from({ length: 16 }, (_, id) => id).filter((id) => id !== DEFAULT_INITIATOR)
    const all = ids.map((id) => workspace.attach({ profile, variant: 'wide', id }).drive)
    workspace.edit('Started', undefined, () => workspace.bench.startReady())
    workspace.source = 'workload'
    const commands = 200_000
    for (const drives of [all.slice(0, 1), all]) {
      const what = `4 KiB reads and writes, 8 under way on each of ${drives.length}`
      await timed(what, () => loadBus(workspace, drives, commands), rate(commands, 'a second'))
    }
    workspace.close()
  },

  async 'A fully written 4.3 GB drive, with History on'(path, folder) {
    const { workspace, stored } = readyDrive(path)
    const blocks = 128
    const commands = Math.floor(stored.drive.surface.blocks / blocks)
    const megabytes = (commands * blocks * BLOCK) / MB
    const out = Uint8Array.from({ length: blocks * BLOCK }, (_, index) => index % 251)
    const write = (index: number) => command('WRITE(10)', index * blocks, blocks, out)
    await timed('64 KiB writes, 8 a commit', () => stream(workspace, commands, 8, write), rate(megabytes, 'MB/s'))
    await timed('written over', () => stream(workspace, commands, 8, write), rate(megabytes, 'MB/s'))
    console.log(`  the file has ${(sizeOf(folder) / MB).toFixed(0)} MB for ${megabytes.toFixed(0)} MB of data`)
    await timed(
      '64 KiB reads',
      () => stream(workspace, commands, 8, (index) => read(index * blocks, blocks)),
      rate(megabytes, 'MB/s'),
    )
    const random = new Random(1)
    const scattered = () => read(random.below((commands * blocks) / 8) * 8, 8)
    await timed('4 KiB scattered reads', () => stream(workspace, 200_000, 32, scattered), rate(200_000, 'a second'))
    const snapshot = await timed('a snapshot', () => takeSnapshot(workspace, stored, 'Full'))
    await timed('restoring it', () => restoreSnapshot(workspace, snapshot.key))
    await timed('measuring the size', () => measure(workspace.store))
    workspace.close()
    const reopened = await timed('opening', () => Workspace.open(path, { session: 'Again' }))
    await timed('the first read', () => reopened.drives[0].drive.surface.read(0, 1))
    const [again] = reopened.drives
    const image = join(folder, 'disk.img')
    const to = { target: 'raw', path: image, facts: imageFacts(again.drive, again.name) } as const
    await timed('exporting its image', () => exportImageFiles(again.drive, to), rate(megabytes, 'MB/s'))
    await timed(
      'importing that',
      () => reworkDrive(reopened, again, 'Imported', (twin) => importImageFile(twin, image)),
      rate(megabytes, 'MB/s'),
    )
    reopened.close()
  },

  async 'A million commands'(path, folder) {
    const { workspace } = readyDrive(path)
    const { store, session } = workspace
    const commands = 1_000_000
    await timed(
      'recording',
      () => stream(workspace, commands, 32, (index) => read(index * 8, 8)),
      rate(commands, 'a second'),
    )
    console.log(`  a command takes ${Math.round(sizeOf(folder) / commands)} bytes`)
    const page = async (text: string, offset: number) => {
      const { keys } = await store.search.page(session, { text }, offset, 200)
      return store.history.rows(keys)
    }
    await timed('200 rows from the middle', () => page('', commands / 2))
    await timed('a search that matches all', () => page('read', 0))
    await timed('its last page', () => page('read', -200))
    for (const format of ['csv', 'json', 'html', 'junit', 'pcap'] as const) {
      let length = 0
      const count = () => {
        for (const piece of WRITERS[format](new SessionSource(workspace, session), 'A')) length += piece.length
      }
      await timed(`exporting as ${format}`, count, () => `(${Math.round(length / MB)} MB, not written out)`)
    }
    await timed('pruning and reclaiming', () => {
      workspace.beginSession()
      store.sessions.delete(session)
      Array.from(reclaim(store))
    })
    console.log(`  the file is left with ${(sizeOf(folder) / MB).toFixed(1)} MB`)
    workspace.close()
  },
}

const part = process.env.DISKLAB_BENCH_PART
if (part === undefined) {
  for (const name of Object.keys(PARTS)) {
    console.log(name)
    const env = { ...process.env, DISKLAB_BENCH_PART: name }
    if (
      spawnSync(process.execPath, [...process.execArgv, import.meta.filename], { env, stdio: 'inherit' }).status !== 0
    )
      process.exitCode = 1
  }
} else {
  const folder = mkdtempSync(join(tmpdir(), 'disklab-bench-'))
  try {
    await PARTS[part](join(folder, 'bench.disklab'), folder)
    console.log(`  peak memory: ${peakMegabytes()} MB (target: under 400 MB)`)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
