// An unpaced Grand Prix beside Debian's tgt, both through qemu-img; then the real pace against virtual time.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Bench } from '../../src/engine/bench.ts'
import { buildCdb } from '../../src/engine/scsi/build-cdb.ts'
import { MESSAGE, sdtrMessage } from '../../src/engine/scsi/messages.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'
import { rawDisk, startTarget, succeed, tool } from '../interop/iscsi-server.ts'

const MODEL = 'quantum-xp34301s'
const KIB = 1024
/** How much of each disk is filled and used. */
const SPAN = Number(process.env.BENCH_MIB ?? 1024) * KIB * KIB
/** Across all zones, a fixed step meets the platter at every angle. Within one it can win or lose a turn each time. */
const PACED_SPAN = 4000 * KIB * KIB
const RUNS = Number(process.env.BENCH_RUNS ?? 5)
/** A prime number of 4 KiB blocks, so that the requests wrap all over the span without repeating. */
const SCATTER = 100_003 * 4 * KIB

const WORKLOADS = [
  {
    name: '4 KiB scattered reads, depth 1',
    size: 4 * KIB,
    step: SCATTER,
    depth: 1,
    count: 20_000,
    paced: 600,
    target: 1,
  },
  {
    name: '4 KiB scattered reads, depth 32',
    size: 4 * KIB,
    step: SCATTER,
    depth: 32,
    count: 60_000,
    paced: 600,
    target: 1,
  },
  { name: '64 KiB sequential reads, depth 8', size: 64 * KIB, depth: 8, count: 16_384, paced: 400, target: 0.6 },
  {
    name: '64 KiB sequential writes, depth 8',
    size: 64 * KIB,
    depth: 8,
    count: 16_384,
    paced: 400,
    target: 0.5,
    writes: true,
  },
]
type Workload = (typeof WORKLOADS)[number]

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]

function rate({ size, step }: Workload, perSecond: number) {
  if (step) return `${Math.round(perSecond).toLocaleString('en')} /s`
  return `${((perSecond * size) / 1e6).toLocaleString('en', { maximumSignificantDigits: 3 })} MB/s`
}

/** Of all its threads. */
function cpuMicroseconds(pid: number) {
  const ns = (thread: string) => parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'latin1'))
  return readdirSync(`/proc/${pid}/task`).reduce((sum, thread) => sum + ns(thread), 0) / 1000
}

async function measure(
  { url, pid }: { url: string; pid: number },
  workload: Workload,
  count = workload.count,
  span = SPAN,
) {
  const { size, step = size, depth, writes } = workload
  const args = ['-c', count, '-d', depth, '-s', size, '-S', step, ...(writes ? ['-w', '--pattern=165'] : [])]
  const before = cpuMicroseconds(pid)
  const output = await succeed('qemu-img', 'bench', ...args.map(String), '--image-opts', rawDisk(url, span))
  const seconds = Number(/completed in ([\d.]+)/.exec(output)?.[1])
  return { perSecond: count / seconds, cpu: (cpuMicroseconds(pid) - before) / count }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** With a port and a control socket of its own, so that a tgtd of the system is left alone. */
async function startTgt(folder: string) {
  const [name, disk, portal] = [
    'iqn.2026-01.localhost.disklab:tgt',
    join(folder, 'tgt.img'),
    `127.0.0.1:${await freePort()}`,
  ]
  const env = { TGT_IPC_SOCKET: join(folder, 'tgtd'), PATH: `${process.env.PATH}:/usr/sbin` }
  writeFileSync(disk, '')
  truncateSync(disk, SPAN)
  const child = spawn('tgtd', ['--foreground', '--iscsi', `portal=${portal}`], { env, stdio: 'ignore' })
  await once(child, 'spawn')
  const stop = () => child.kill('SIGKILL')
  const steps = [
    ['--mode', 'target', '--op', 'new', '--targetname', name],
    ['--mode', 'logicalunit', '--op', 'new', '--lun', '1', '--backing-store', disk],
    ['--mode', 'target', '--op', 'bind', '--initiator-address', '127.0.0.1'],
  ]
  for (const step of steps) {
    for (let tries = 0; (await tool('tgtadm', ['--lld', 'iscsi', '--tid', '1', ...step], env)).status !== 0; tries++) {
      if (tries === 50 && stop()) throw new Error('tgtd did not take its configuration')
      await sleep(100)
    }
  }
  return { url: `iscsi://${portal}/${name}/1`, pid: Number(child.pid), stop }
}

async function besideTgt(folder: string) {
  const tgt = await startTgt(folder)
  const ours = await startTarget(join(folder, 'unpaced.disklab'), ['--model', MODEL, '--pace', 'none']).catch(
    (error: unknown) => {
      tgt.stop()
      throw error
    },
  )
  try {
    const filling = WORKLOADS[3]
    for (const target of [tgt, ours]) await measure(target, filling, SPAN / filling.size)
    console.log(`Unpaced, over ${SPAN / KIB / KIB} MiB filled through iSCSI; medians of ${RUNS} alternating runs`)
    for (const workload of WORKLOADS) {
      const runs: Awaited<ReturnType<typeof measure>>[][] = []
      for (let run = 0; run < RUNS; run++) runs.push([await measure(tgt, workload), await measure(ours, workload)])
      const [theirs, own] = [0, 1].map((side) => ({
        perSecond: median(runs.map((run) => run[side].perSecond)),
        cpu: median(runs.map((run) => run[side].cpu)).toFixed(0),
      }))
      const ratio = (own.perSecond / theirs.perSecond).toFixed(2)
      console.log(
        `  ${workload.name}: ${rate(workload, own.perSecond)} against tgt's ${rate(workload, theirs.perSecond)}`,
      )
      console.log(
        `    ratio ${ratio} (target: ${workload.target.toFixed(1)}); CPU a command ${own.cpu} µs against ${theirs.cpu} µs`,
      )
    }
    const peak = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${ours.pid}/status`, 'latin1'))?.[1]
    console.log(`  Peak resident memory: ${Math.round((Number(peak) * KIB) / 1e6)} MB (target: 400)`)
  } finally {
    tgt.stop()
    await ours.stop()
  }
}

/** The same requests on a bare bench, from a host that takes no time. */
function predict({ size, step = size, depth, paced, writes }: Workload) {
  const bench = new Bench()
  const drive = bench.attach({ profile: builtInCatalogue().get(MODEL), id: 0 })
  bench.startReady()
  bench.send({ target: 0, messages: Uint8Array.of(0xc0, ...sdtrMessage(1, 255)) })
  const { blockSize } = drive.surface
  const startNs = bench.clock.now
  let [sent, endNs] = [0, 0]
  const send = (tag: number) => {
    endNs = bench.clock.now
    if (sent === paced) return
    const cdb = buildCdb(writes ? 'WRITE(10)' : 'READ(10)', {
      lba: ((sent++ * step) % PACED_SPAN) / blockSize,
      blocks: size / blockSize,
    })
    const messages = Uint8Array.of(0xc0, MESSAGE.simpleQueueTag, tag)
    bench.submit({ target: 0, cdb, messages, out: writes ? new Uint8Array(size) : undefined }, () => send(tag))
  }
  for (let tag = 0; tag < depth; tag++) send(tag)
  bench.settle()
  return paced / ((endNs - startNs) / 1e9)
}

async function atRealPace(folder: string) {
  const ours = await startTarget(join(folder, 'paced.disklab'), ['--model', MODEL])
  try {
    console.log('At the real pace')
    for (const workload of WORKLOADS) {
      const { perSecond } = await measure(ours, workload, workload.paced, PACED_SPAN)
      const predicted = predict(workload)
      const off = ((perSecond / predicted - 1) * 100).toFixed(1)
      console.log(
        `  ${workload.name}: ${rate(workload, perSecond)}, predicted ${rate(workload, predicted)}: ${off}% (target: within 5%)`,
      )
    }
  } finally {
    await ours.stop()
  }
}

const folder = mkdtempSync(join(tmpdir(), 'disklab-iscsi-'))
try {
  await besideTgt(folder)
  await atRealPace(folder)
} finally {
  rmSync(folder, { recursive: true })
}
