import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Database from 'better-sqlite3'
import { describe, expect, it, onTestFinished } from 'vitest'
import { takeSnapshot } from '../../../src/main/store/drive-edits.ts'
import { MIGRATIONS, PAGE_BYTES } from '../../../src/main/store/file/format.ts'
import { openDatabase } from '../../../src/main/store/file/open-database.ts'
import { StorageError } from '../../../src/main/store/file/storage-error.ts'
import { Workspace } from '../../../src/main/store/workspace.ts'
import {
  afterKill,
  byteAt,
  entriesOf,
  openWorkspace,
  readyWorkspace,
  scratchFolder,
  scratchPath,
  writing,
} from './scratch.ts'

const NOBODY = 65534

function closedWorkspace() {
  const { workspace, stored, path } = readyWorkspace()
  workspace.bench.send(writing(1, 0x11))
  takeSnapshot(workspace, stored, 'Kept')
  workspace.close()
  return path
}

function tampered(sql: string) {
  const path = closedWorkspace()
  new Database(path).exec(sql).close()
  return path
}

function contents(folder: string) {
  return readdirSync(folder).map((name) => `${name} ${readFileSync(join(folder, name), 'base64')}`)
}

function expectRefusal(path: string, cause: RegExp, open = (): unknown => Workspace.open(path, { create: true })) {
  const before = contents(dirname(path)).join()
  expect(open).toThrow(
    expect.objectContaining({ name: 'StorageError', file: path, message: expect.stringMatching(cause) as string }),
  )
  expect(contents(dirname(path)).join() === before, 'the folder is as it was').toBe(true)
}

/** Permissions do not bind root. */
function unprivileged(action: () => unknown) {
  const isRoot = process.geteuid?.() === 0
  if (isRoot) process.seteuid?.(NOBODY)
  try {
    return action()
  } finally {
    if (isRoot) process.seteuid?.(0)
  }
}

describe('a file that cannot be used is named, with the cause, and left as it was', () => {
  it.each([
    ['text', 'disklab: 1\n'.repeat(100), /not a Disk Lab workspace/],
    ['empty', '', /the file is empty/],
  ])('%s', (_kind, content, cause) => {
    const path = scratchPath()
    writeFileSync(path, content)
    expectRefusal(path, cause)
  })

  it("another program's database", () => {
    const path = scratchPath()
    new Database(path).exec('CREATE TABLE drives (id)').close()
    expectRefusal(path, /not a Disk Lab workspace/)
  })

  it('a folder, a missing file and a missing folder', () => {
    const path = scratchPath()
    expect(() => Workspace.open(dirname(path), { create: true })).toThrow(/but a folder/)
    expectRefusal(path, /no such file/, () => Workspace.open(path))
    expect(() => Workspace.open(join(path, 'deeper.disklab'), { create: true })).toThrow(/no such file or folder/)
  })

  it('from a newer version', () => expectRefusal(tampered('PRAGMA user_version = 99'), /newer version.*format 99/))

  it('cut short', () => {
    const path = closedWorkspace()
    truncateSync(path, 9.5 * PAGE_BYTES)
    expectRefusal(path, /damaged/)
  })

  it('with a page overwritten', () => {
    const path = closedWorkspace()
    writeFileSync(path, readFileSync(path).fill(0x5a, 4 * PAGE_BYTES, 5 * PAGE_BYTES))
    expectRefusal(path, /damaged/)
  })

  it.each([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ])('with a read-only %s', (_kind, folderMode, fileMode) => {
    const path = closedWorkspace()
    chmodSync(path, fileMode)
    chmodSync(dirname(path), folderMode)
    onTestFinished(() => chmodSync(dirname(path), 0o700))
    expectRefusal(path, /read-only/, () => unprivileged(() => Workspace.open(path)))
  })

  it('to be made in a read-only folder', () => {
    const path = scratchPath()
    chmodSync(dirname(path), 0o555)
    expectRefusal(path, /read-only/, () => unprivileged(() => Workspace.open(path, { create: true })))
  })

  it('open in another process, until that is gone', async () => {
    const path = closedWorkspace()
    const store = new URL('../../../src/main/store/file/open-database.ts', import.meta.url).href
    const code = `globalThis.held = (await import('${store}')).openDatabase(process.argv[1]); console.log(); process.stdin.resume()`
    const holder = spawn(process.execPath, ['--input-type=module', '-e', code, path])
    onTestFinished(() => void holder.kill())
    await once(holder.stdout, 'data')
    expectRefusal(path, /open in another program/)
    holder.kill('SIGKILL')
    await once(holder, 'exit')
    expect(byteAt(openWorkspace(path), 1)).toBe(0x11)
  })

  it('already open in this one', () => {
    expect(() => Workspace.open(readyWorkspace().path)).toThrow(/already open/)
  })
})

describe("a stranger's workspace", () => {
  it.each([
    ['a trigger', 'CREATE TRIGGER t AFTER INSERT ON history BEGIN DELETE FROM chunks; END'],
    ['a view in place of a table', "DROP TABLE favourites; CREATE VIEW favourites AS SELECT load_extension('x') AS id"],
    ['a virtual table', 'CREATE VIRTUAL TABLE extra USING fts5(text)'],
    ['a profile that names a file', "UPDATE profiles SET json = json_set(json, '$.extends', './other.yaml')"],
    ['a firmware that is a path', "UPDATE profiles SET json = json_set(json, '$.firmware', './other.js')"],
    ['a firmware that is a property', "UPDATE profiles SET json = json_set(json, '$.firmware', 'constructor')"],
    ['a record that is no JSON', "UPDATE records SET json = 'process.exit()'"],
    ['a record of the wrong shape', 'UPDATE records SET json = \'{"__proto__": 1}\''],
    ['state of the wrong shape', "UPDATE properties SET json = json_set(json, '$.drives.1.power', 7)"],
    ['two drives on one medium', 'INSERT INTO drives SELECT 9, name, profile, setup, medium FROM drives'],
  ])('is refused for %s', (_kind, sql) => expectRefusal(tampered(sql), /damaged/))

  it.each([
    ['missing data', 'DELETE FROM chunks'],
    ['a map of four billion chunks', "UPDATE images SET map = x'0000000000000001ffffffff'"],
  ])('reports %s when it is read, and never passes it off as data', (_kind, sql) => {
    expect(() => byteAt(openWorkspace(tampered(sql)), 1)).toThrow(StorageError)
  })

  it('reports a spoilt history entry', () => {
    const workspace = openWorkspace(tampered("UPDATE history SET body = x'ffffff'"))
    expect(() => entriesOf(workspace)).toThrow(/damaged \(a history entry/)
  })
})

describe('a full disk', () => {
  it('acknowledges nothing more, and loses nothing from before', async () => {
    const { workspace } = readyWorkspace()
    const { bench, store } = workspace
    const stored = () => new Promise((resolve) => workspace.whenStored(resolve))
    bench.send(writing(1, 0x11))
    expect(await stored()).toBeUndefined()
    workspace.source = 'iscsi'
    store.connection.database.pragma('max_page_count = 1')
    bench.send(writing(1, 0x22, 500))
    const full = expect.objectContaining({ message: expect.stringMatching(/the disk is full/) as string }) as Error
    expect([await stored(), await stored()]).toEqual([full, full])
    expect(() => workspace.commit()).toThrow(full)
    expect(byteAt(afterKill(workspace), 1)).toBe(0x11)
  })
})

describe('an older format', () => {
  const step = "ALTER TABLE drives ADD COLUMN colour TEXT DEFAULT 'grey'"

  it('is migrated after a backup that the older version can open', () => {
    const path = closedWorkspace()
    const database = openDatabase(path, [...MIGRATIONS, step])
    expect(database.prepare('SELECT colour FROM drives').pluck().all()).toEqual(['grey'])
    database.close()
    expectRefusal(path, /newer version/)
    expect(byteAt(openWorkspace(`${path}.v${MIGRATIONS.length}.backup`), 1)).toBe(0x11)
  })

  it('stays as it was if a step fails', () => {
    const path = closedWorkspace()
    expect(() => openDatabase(path, [...MIGRATIONS, step, 'DROP TABLE absent'])).toThrow(/absent/)
    expect(byteAt(openWorkspace(path), 1)).toBe(0x11)
  })

  it('is not backed up when it is current', () => {
    const path = join(scratchFolder(), 'new.disklab')
    Workspace.open(path, { create: true }).close()
    Workspace.open(path).close()
    expect(existsSync(`${path}.v${MIGRATIONS.length}.backup`)).toBe(false)
  })
})
