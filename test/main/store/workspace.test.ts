import { readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import {
  duplicateDrive,
  removeDrive,
  restoreSnapshot,
  reworkDrive,
  takeSnapshot,
} from '../../../src/main/store/drive-edits.ts'
import { attachStored } from '../../../src/main/store/drives.ts'
import { copyTo, measure, reclaim } from '../../../src/main/store/space.ts'
import type { Workspace } from '../../../src/main/store/workspace.ts'
import { eventually } from '../../eventually.ts'
import {
  afterKill,
  blocksOf,
  byteAt,
  entriesOf,
  openWorkspace,
  reading,
  readyWorkspace,
  scratchPath,
  TEST_UNIT_READY,
  writeCacheOn,
  writing,
} from './scratch.ts'

const views = ({ drives }: Workspace) => drives.map(({ name, drive }) => [name, drive.view(), drive.modeViews(7)])
const stored = (workspace: Workspace) => new Promise((resolve) => workspace.whenStored(resolve))

describe('closing and opening again', () => {
  it.each(['generic', 'quantum-xp34301s', 'hp-c3010', 'fujitsu-m2624s', 'maxtor-xt-3280'])(
    'leaves %s as it was',
    (model) => {
      const { workspace, stored, path } = readyWorkspace(model)
      const { bench } = workspace
      bench.send(writing(100, 0xa5, 4))
      bench.settle()
      bench.inject(stored.drive, { kind: 'unrecoverable', lba: 90_000 })
      bench.send({ ...reading(90_000), autosense: false })
      workspace.close()
      const again = openWorkspace(path)
      expect(again.bench.clock.now).toBe(bench.clock.now)
      expect(views(again)).toEqual(views(workspace))
      expect(again.drives[0].drive.surface.read(100, 4)).toEqual(blocksOf(0xa5, 4))
    },
  )

  it('writes out the write cache, and keeps unsaved pages', () => {
    const { workspace, path } = readyWorkspace()
    workspace.bench.send(writeCacheOn())
    workspace.bench.send(writing(7, 0x11))
    expect(workspace.bench.idle).toBe(false)
    workspace.close()
    const { drive } = openWorkspace(path).drives[0]
    expect([drive.surface.read(7, 1)[0], drive.modes.value(7, 8, 'wce')]).toEqual([0x11, 1])
  })

  it('goes on with the test session, in order, unless a named one is asked for', () => {
    const { workspace, path } = readyWorkspace()
    for (const lba of [1, 2]) workspace.bench.send(reading(lba))
    workspace.close()
    const second = openWorkspace(path)
    second.bench.send(reading(3))
    const { history } = second.store
    expect(history.keysAsBegun(workspace.session).map((key) => history.entry(key).number)).toEqual([1, 2, 3])
    second.close()
    const named = openWorkspace(path, { session: 'A run' })
    expect(named.store.sessions.list().map(({ name, rows }) => [name, rows])).toEqual([
      ['A run', 0],
      ['Test session 1', 3],
    ])
  })
})

describe('opened only for reading', () => {
  it('leaves the file as it was, however long it stays open', () => {
    const { workspace, path } = readyWorkspace()
    workspace.close()
    const before = readFileSync(path)
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const reader = openWorkspace(path, { readOnly: true })
    expect(reader.bench.send(writing(1, 0x11)).status).toBe(0)
    vi.runAllTimers()
    expect(byteAt(reader, 1)).toBe(0x11)
    reader.close()
    expect(readFileSync(path).equals(before)).toBe(true)
  })
})

describe('after a kill', () => {
  it('the drives have had a power cut: jumpers stay, unsaved pages go, and the host is told', () => {
    const { workspace, stored, path } = readyWorkspace()
    workspace.attach({ profile: stored.drive.profile, id: 3 })
    workspace.close()
    const second = openWorkspace(path)
    second.bench.send(writeCacheOn())
    second.bench.setJumpers(second.drives[1].drive, stored.drive.jumpers.forId(5))
    second.commit()
    second.store.close()
    const { bench, drives, session } = openWorkspace(path)
    expect(drives.map(({ drive }) => [drive.id, drive.view().stage])).toEqual([
      [0, 'ready'],
      [5, 'off'],
    ])
    expect(bench.send(TEST_UNIT_READY).reason?.condition).toBe('reset')
    expect(drives[0].drive.modes.value(7, 8, 'wce')).toBe(0)
    expect(session).not.toBe(second.session)
  })

  it('a write is there once it has been acknowledged, and commands share the commit', async () => {
    const { workspace } = readyWorkspace()
    const commit = vi.spyOn(workspace.store.connection, 'commit')
    await Promise.all([1, 2, 3].map((lba) => (workspace.bench.send(writing(lba, lba)), stored(workspace))))
    expect(commit).toHaveBeenCalledOnce()
    workspace.bench.send(writing(4, 4))
    const again = afterKill(workspace)
    expect([1, 2, 3, 4].map((lba) => byteAt(again, lba))).toEqual([1, 2, 3, byteAt(again, 5)])
  })

  it('a read is acknowledged at once, and its history follows by itself', async () => {
    const workspace = afterKill(readyWorkspace().workspace)
    const acknowledge = vi.fn()
    workspace.bench.send(reading(1))
    workspace.whenStored(acknowledge)
    expect(acknowledge).toHaveBeenCalledExactlyOnceWith(undefined)
    await eventually(() => expect(workspace.store.connection.database.inTransaction).toBe(false))
    expect(afterKill(workspace).store.history.count(workspace.session)).toBe(1)
  })
})

describe('drives', () => {
  it('attaching 4.3 GB takes under 1 MB', () => {
    const path = scratchPath()
    const workspace = openWorkspace(path, { create: true })
    workspace.attach({ profile: builtInCatalogue().get('quantum-xp34301s') })
    workspace.close()
    expect(statSync(path).size).toBeLessThan(1_000_000)
  })

  it('a refused drive leaves nothing behind', () => {
    const { workspace, stored } = readyWorkspace()
    expect(() => workspace.attach({ profile: stored.drive.profile, jumpers: { NOPE: true } })).toThrow(/no jumper/)
    expect([workspace.bench.drives.length, workspace.store.connection.number('SELECT count(*) FROM media')]).toEqual([
      1, 1,
    ])
  })

  it('a duplicate has the same data and then goes its own way', () => {
    const { workspace, stored } = readyWorkspace()
    workspace.bench.send(writing(1, 0x11))
    const copy = duplicateDrive(workspace, stored, 'Copy', 2)
    workspace.bench.send(writing(1, 0x22))
    removeDrive(workspace, stored)
    expect([copy.drive.id, copy.drive.surface.read(1, 1)[0]]).toEqual([2, 0x11])
  })

  it('a snapshot brings back data, saved pages, damage and jumpers, as often as asked', () => {
    const { workspace, stored } = readyWorkspace()
    const { bench } = workspace
    bench.send(writing(1, 0x11))
    const { key } = takeSnapshot(workspace, stored, 'Before')
    for (let round = 0; round < 2; round++) {
      bench.send(writing(1, 0x22))
      bench.send(writeCacheOn(true))
      bench.inject(stored.drive, { kind: 'unrecoverable', lba: 1 })
      bench.setJumpers(stored.drive, stored.drive.jumpers.forId(4))
      restoreSnapshot(workspace, key)
      expect(bench.send(TEST_UNIT_READY).reason?.condition).toBe('reset')
      expect([byteAt(workspace, 1), stored.drive.modes.value(7, 8, 'wce')]).toEqual([0x11, 0])
    }
  })
})

describe('long work on a medium', () => {
  it('takes effect at its end, past the cache, with no unit attention', async () => {
    const { workspace, stored } = readyWorkspace()
    workspace.bench.send(writing(1, 0x11))
    await reworkDrive(workspace, stored, 'Imported', async (twin) => {
      twin.surface.write(1, blocksOf(0x22))
      await Promise.resolve()
      expect(byteAt(workspace, 1)).toBe(0x11)
    })
    expect([byteAt(workspace, 1), byteAt(afterKill(workspace), 1)]).toEqual([0x22, 0x22])
  })

  it('changes nothing if it fails', async () => {
    const { workspace, stored } = readyWorkspace()
    workspace.bench.send(writing(1, 0x11))
    const work = reworkDrive(workspace, stored, 'Imported', (twin) => {
      twin.surface.write(0, blocksOf(0x22, 20_000))
      workspace.commit()
      return Promise.reject(new Error('Cancelled'))
    })
    await expect(work).rejects.toThrow('Cancelled')
    expect(byteAt(workspace, 1)).toBe(0x11)
    expect(measure(workspace.store).freeBytes).toBeGreaterThan(10_000_000)
  })

  it('does not overwrite what a host wrote meanwhile', async () => {
    const { workspace, stored } = readyWorkspace()
    const work = reworkDrive(workspace, stored, 'Imported', () =>
      Promise.resolve(workspace.bench.send(writing(1, 0x33))),
    )
    await expect(work).rejects.toThrow(/written to in the meantime/)
    expect(byteAt(workspace, 1)).toBe(0x33)
  })
})

describe('a test session', () => {
  it('can be replayed from its beginning, with the same bytes and times, after the drive has moved on', () => {
    const { workspace } = readyWorkspace()
    const { store, bench } = workspace
    bench.send(writing(50_000, 0x11))
    workspace.beginSession()
    const requests = [reading(50_000), writing(50_000, 0x22), reading(9)]
    const results = requests.map((request) => bench.send(request))
    store.collect()

    const beginning = store.sessions.checkpoint(store.sessions.get(workspace.session).checkpoint ?? 0)
    const [{ profile, setup, image, volatile }] = beginning.drives
    const fresh = new Bench()
    fresh.restore(beginning.bench)
    attachStored(fresh, store.profiles.get(profile), setup, store.media.create(image)).restore(volatile)
    expect(requests.map((request) => fresh.send(request))).toEqual(results)
  })

  it('keeps a state to go on from after a change that is no command', () => {
    const { workspace, stored } = readyWorkspace()
    workspace.bench.send(reading(0))
    workspace.edit('Typed over', stored, () => stored.drive.surface.write(3, blocksOf(0x44)))
    const entry = entriesOf(workspace).at(-1)
    const checkpoint = entry?.kind === 'edit' ? entry.checkpoint : undefined
    expect(workspace.store.sessions.checkpoint(checkpoint ?? 0).drives[0].image).toBe(stored.medium.freeze())
  })
})

describe('space', () => {
  it('is told by use, and given back once nothing needs it', () => {
    const { workspace, stored, path } = readyWorkspace()
    const { store } = workspace
    stored.drive.surface.write(0, blocksOf(0x11, 20_000))
    const { key } = takeSnapshot(workspace, stored, 'Full')
    stored.drive.surface.write(0, blocksOf(0x22, 10_000))
    const before = measure(store)
    expect([before.mediaBytes, before.keptBytes].map((bytes) => Math.round(bytes / 1e6))).toEqual([10, 5])

    store.snapshots.delete(key)
    workspace.beginSession()
    Array.from(reclaim(store))
    expect(measure(store)).toMatchObject({ keptBytes: 0, freeBytes: 0, fileBytes: statSync(path).size })
    expect(before.fileBytes - statSync(path).size).toBeGreaterThan(5e6)
    expect([byteAt(workspace, 9_999), byteAt(workspace, 10_000)]).toEqual([0x22, 0x11])
  })

  it('a copy opens beside the original, and one that is given up leaves no file', async () => {
    const { workspace, path } = readyWorkspace()
    workspace.bench.send(writing(1, 0x11))
    const copy = join(dirname(path), 'copy.disklab')
    const giveUp = () => {
      throw new Error('Cancelled')
    }
    await expect(copyTo(workspace.store, copy, giveUp)).rejects.toThrow('Cancelled')
    expect(readdirSync(dirname(path)).sort()).toEqual(['test.disklab', 'test.disklab-wal'])
    await expect(copyTo(workspace.store, path, () => undefined)).rejects.toThrow(/is open/)
    workspace.park()
    await copyTo(workspace.store, copy, () => undefined)
    expect(byteAt(openWorkspace(copy), 1)).toBe(0x11)
  })
})
