import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, it } from 'vitest'
import type { Surface } from '../../../src/engine/media/surface.ts'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { Random } from '../../../src/engine/time/random.ts'
import { takeSnapshot } from '../../../src/main/store/drive-edits.ts'
import { Workspace } from '../../../src/main/store/workspace.ts'
import { BLOCK, BLOCKS, KINDS, type Operation, stamped } from './kill-plan.ts'
import { readyWorkspace } from './scratch.ts'

const KILLS = Number(process.env.DISKLAB_KILLS ?? 20)
const BLANK = 0

/** The stamp in each block, and the length of the G list. */
interface Disk {
  stamps: number[]
  grown: number
}

interface Model {
  disk: Disk
  snapshot: Disk
}

function after(model: Model, { kind, lba, blocks, stamp }: Operation): Model {
  const { stamps, grown } = model.disk
  if (kind === 'snapshot') return { ...model, snapshot: model.disk }
  if (kind === 'restore') return { ...model, disk: model.snapshot }
  if (kind === 'reassign') return { ...model, disk: { stamps, grown: grown + 1 } }
  const [from, to] = kind === 'format' || kind === 'import' ? [0, BLOCKS] : [lba, lba + blocks]
  return { ...model, disk: { grown, stamps: [...stamps].fill(kind === 'format' ? BLANK : stamp, from, to) } }
}

/** Through the defect map, so a block that is not where the map says, or is torn, fails here. */
function readDisk(surface: Surface): Disk {
  const data = Buffer.from(surface.read(0, BLOCKS))
  const blank = Buffer.from(surface.read(BLOCKS, 1))
  const stamps = Array.from({ length: BLOCKS }, (_, lba) => {
    const block = data.subarray(lba * BLOCK, (lba + 1) * BLOCK)
    if (block.equals(blank)) return BLANK
    const stamp = new Uint32Array(Uint8Array.from(block.subarray(4, 8)).buffer)[0]
    if (!block.equals(stamped({ lba, blocks: 1, stamp }))) throw new Error(`Block ${lba} holds other data`)
    return stamp
  })
  return { stamps, grown: [...surface.grown].length }
}

/** Kills a victim a moment after it has begun some operation of one kind. */
async function runAndKill(path: string, round: number, random: Random) {
  const favourite = round % KINDS.length
  const env = { ...process.env, NODE_COMPILE_CACHE: join(dirname(path), 'cache') }
  const args = [join(import.meta.dirname, 'kill-victim.ts'), path, String(round), String(favourite)]
  const victim = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] })
  const exit = once(victim, 'exit')
  const delayMs = random.next() * (KINDS[favourite] === 'import' ? 60 : 4)
  let toSee = 1 + random.below(3)
  const acknowledged: Operation[] = []
  let underWay: Operation | undefined
  for await (const line of createInterface(victim.stdout)) {
    if (underWay) acknowledged.push(underWay)
    underWay = line === 'done' ? undefined : (JSON.parse(line) as Operation)
    if (underWay?.kind === KINDS[favourite] && --toSee === 0) setTimeout(() => victim.kill('SIGKILL'), delayMs)
  }
  expect(await exit).toEqual([null, 'SIGKILL'])
  return { acknowledged, underWay }
}

it(`loses nothing acknowledged in ${KILLS} kills`, { timeout: KILLS * 15_000 }, async () => {
  const { workspace: first, stored, path } = readyWorkspace()
  takeSnapshot(first, stored, 'Blank')
  const blank = readDisk(stored.drive.surface)
  first.close()
  let model: Model = { disk: blank, snapshot: blank }
  const random = new Random(1)

  for (let round = 1; round <= KILLS; round++) {
    const { acknowledged, underWay } = await runAndKill(path, round, random)
    const before = acknowledged.reduce(after, model)
    const ifDone = underWay ? after(before, underWay) : before
    const context = `round ${round}, killed in ${JSON.stringify(underWay)}`

    const workspace = Workspace.open(path)
    const { store, bench } = workspace
    const { surface } = workspace.drives[0].drive
    expect(store.connection.database.pragma('integrity_check', { simple: true }), context).toBe('ok')
    const disk = readDisk(surface)
    const matches = ({ stamps, grown }: Disk) =>
      grown === disk.grown && stamps.every((stamp, lba) => stamp === disk.stamps[lba])
    // A write may have got part of the way, as on a real drive. Everything else is all or nothing.
    const partial = disk.stamps.map((stamp, lba) =>
      stamp === ifDone.disk.stamps[lba] ? stamp : before.disk.stamps[lba],
    )
    const allowed = underWay?.kind.endsWith('write')
      ? [{ ...before.disk, stamps: partial }]
      : [before.disk, ifDone.disk]
    expect(allowed.some(matches), context).toBe(true)
    if (surface.state !== 'formatted') {
      expect(underWay?.kind, context).toBe('format')
      bench.startReady()
      expect(bench.send({ target: 0, cdb: buildCdb('FORMAT UNIT') }).status).toBe(0)
    }
    const taken = store.snapshots.list()[0].name === String(underWay?.stamp)
    model = { disk, snapshot: taken ? ifDone.snapshot : before.snapshot }

    for (const { key } of store.snapshots.list().slice(1)) store.snapshots.delete(key)
    for (const { key } of store.sessions.list().slice(1)) store.sessions.delete(key)
    store.collect()
    workspace.close()
  }
})
