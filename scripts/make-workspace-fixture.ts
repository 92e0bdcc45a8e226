// Makes the fixture of the current workspace format: node scripts/make-workspace-fixture.ts
// Run it once when a format is released. The fixtures of earlier formats stay, to prove that they still open.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildCdb } from '../src/engine/scsi/build-cdb.ts'
import { parseBytes } from '../src/engine/text/byte-text.ts'
import { builtInCatalogue } from '../src/main/resources.ts'
import { takeSnapshot } from '../src/main/store/drive-edits.ts'
import { MIGRATIONS } from '../src/main/store/file/format.ts'
import { Workspace } from '../src/main/store/workspace.ts'

const folder = mkdtempSync(join(tmpdir(), 'disklab-fixture-'))
const path = join(folder, 'fixture.disklab')
const workspace = Workspace.open(path, { create: true })
const { bench, store } = workspace

function send(name: string, fields: Record<string, number>, out?: Uint8Array) {
  const result = bench.send({ target: 0, cdb: buildCdb(name, fields), out })
  if (result.status !== 0) throw new Error(`${name}: ${result.reason?.text}`)
  return result
}

const [subject] = ['quantum-xp32151s', 'hp-c3007', 'fujitsu-m2622s', 'maxtor-xt-3170'].map((model, id) => {
  const primaryDefects = [{ cylinder: 10, head: 1, sector: 5 }]
  return workspace.attach({ profile: builtInCatalogue().get(model), id, primaryDefects })
})
workspace.edit('Started', undefined, () => bench.startReady())

send('WRITE(10)', { lba: 100, blocks: 2 }, parseBytes('11*1024'))
send('SYNCHRONIZE CACHE', {})
takeSnapshot(workspace, subject, 'Before the damage')
send('REASSIGN BLOCKS', {}, parseBytes('00 00 00 04 00 00 00 65'))
send('WRITE(10)', { lba: 100, blocks: 2 }, parseBytes('22*1024'))
send('SYNCHRONIZE CACHE', {})

// Page 01h, past the header and block descriptor, with a read retry count of 3.
const page = send('MODE SENSE(6)', { pageCode: 1, allocationLength: 255 }).data.slice(12)
const list = Uint8Array.of(0, 0, 0, 0, 1, page[1], page[2], 3, ...page.subarray(4))
send('MODE SELECT(6)', { pf: 1, sp: 1, parameterListLength: list.length }, list)

bench.inject(subject.drive, { kind: 'unrecoverable', lba: 500_000 })
const failed = bench.send({ target: 0, cdb: buildCdb('READ(10)', { lba: 500_000, blocks: 1 }) })
store.history.annotate(workspace.entryOf(failed) ?? 0, 'The bad block')
store.sessions.rename(workspace.session, 'A bad block')
store.favourites.add('Identify', { cdb: buildCdb('INQUIRY', { allocationLength: 36 }) })
workspace.close()

const fixture = join(import.meta.dirname, '../test/fixtures', `format-${MIGRATIONS.length}.disklab.gz`)
writeFileSync(fixture, gzipSync(readFileSync(path), { level: 9 }))
rmSync(folder, { recursive: true })
console.log(fixture)
