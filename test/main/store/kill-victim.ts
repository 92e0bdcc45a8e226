// Works on a workspace until it is killed. It prints each operation before it begins, and `done` as the acknowledgement.
import { writeSync } from 'node:fs'
import { flushCompileCache } from 'node:module'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { Random } from '../../../src/engine/time/random.ts'
import { MS } from '../../../src/engine/time/units.ts'
import { restoreSnapshot, reworkDrive, takeSnapshot } from '../../../src/main/store/drive-edits.ts'
import { Workspace } from '../../../src/main/store/workspace.ts'
import { BLOCKS, KINDS, type Operation, stamped } from './kill-plan.ts'

const [path, round, favourite] = process.argv.slice(2)
const random = new Random(Number(round))
const workspace = Workspace.open(path)
const { bench, store } = workspace
const [stored] = workspace.drives

/** Commits in mid-command too, as the timer does at the real pace. */
function send(name: string, fields: Record<string, number>, out?: Uint8Array) {
  const exchange = bench.submit({ target: 0, cdb: buildCdb(name, fields), out })
  for (let step = MS; !bench.pursue(exchange, bench.clock.now + step); step *= 3) workspace.commit()
  if (exchange.result?.status !== 0) throw new Error(`${name}: ${exchange.result?.reason?.text}`)
}

function write(operation: Operation, cached: boolean) {
  const page = parseBytes(`00*4 08 0a ${cached ? '04' : '00'} 00 ff ff 00 00 ff ff ff ff`)
  send('MODE SELECT(6)', { pf: 1, parameterListLength: page.length }, page)
  send('WRITE(10)', { lba: operation.lba, blocks: operation.blocks }, stamped(operation))
  if (cached) send('SYNCHRONIZE CACHE', {})
}

const WORK: Record<Operation['kind'], (operation: Operation) => unknown> = {
  write: (operation) => write(operation, false),
  'cached-write': (operation) => write(operation, true),
  format: () => send('FORMAT UNIT', {}),
  reassign: ({ lba }) => send('REASSIGN BLOCKS', {}, Uint8Array.of(0, 0, 0, 4, 0, 0, lba >> 8, lba)),
  snapshot: ({ stamp }) => takeSnapshot(workspace, stored, String(stamp)),
  restore() {
    restoreSnapshot(workspace, store.snapshots.list()[0].key)
    bench.startReady()
  },
  import: ({ stamp }) =>
    reworkDrive(workspace, stored, 'Imported', async (twin) => {
      for (let lba = 0; lba < BLOCKS; lba += BLOCKS / 10) {
        twin.surface.write(lba, stamped({ lba, blocks: BLOCKS / 10, stamp }))
        if (random.next() < 0.2) workspace.commit()
        await nextTurn()
      }
    }),
}

// It never exits, which is when the cache that speeds up the next victim would be written.
flushCompileCache()
bench.startReady()
for (let count = 1; ; count++) {
  const kind = KINDS[random.next() < 0.3 ? Number(favourite) : random.below(KINDS.length)]
  const blocks = 1 + random.below(300)
  const operation = { kind, blocks, lba: random.below(BLOCKS - blocks), stamp: Number(round) * 1e6 + count }
  writeSync(1, `${JSON.stringify(operation)}\n`)
  await WORK[kind](operation)
  // The service commits an edit before it answers; a command waits for the group commit.
  if (kind === 'snapshot' || kind === 'restore') workspace.commit()
  await new Promise<void>((resolve, reject) =>
    workspace.whenStored((failure) => (failure ? reject(failure) : resolve())),
  )
  writeSync(1, 'done\n')
}
