import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { restoreSnapshot } from '../../../src/main/store/drive-edits.ts'
import { blocksOf, entriesOf, openWorkspace, reading, scratchPath } from './scratch.ts'

/** Made by scripts/make-workspace-fixture.ts. If this fails after a change, users' files would too: add a migration. */
function openFixture() {
  const path = scratchPath()
  writeFileSync(path, gunzipSync(readFileSync(join(import.meta.dirname, '../../fixtures/format-1.disklab.gz'))))
  return openWorkspace(path)
}

describe('a workspace of format 1', () => {
  it('has its drives, data, defects and saved pages', () => {
    const { bench, drives } = openFixture()
    const [{ drive }] = drives
    expect(drives.map((stored) => stored.drive.view().stage)).toEqual(['ready', 'ready', 'ready', 'ready'])
    expect(bench.send(reading(100, 2)).data).toEqual(blocksOf(0x22, 2))
    expect(bench.send(reading(500_000)).reason?.condition).toBe('unrecovered-read')
    expect([[...drive.surface.primary].length, [...drive.surface.grown].length]).toEqual([1, 1])
    expect(drive.modeViews(7).find(({ code }) => code === 1)?.saved[3]).toBe(3)
  })

  it('has its snapshot', () => {
    const workspace = openFixture()
    const [{ key, name }] = workspace.store.snapshots.list()
    restoreSnapshot(workspace, key)
    const { surface } = workspace.drives[0].drive
    expect([name, surface.read(100, 2), [...surface.grown]]).toEqual(['Before the damage', blocksOf(0x11, 2), []])
  })

  it('has its test session and favourites', () => {
    const workspace = openFixture()
    const { store } = workspace
    const [{ key, name, checkpoint }] = store.sessions.list()
    const entries = entriesOf(workspace, key)
    expect([name, store.sessions.checkpoint(checkpoint ?? 0).drives.length]).toEqual(['A bad block', 4])
    expect(entries[0]).toMatchObject({ request: { out: blocksOf(0x11, 2) }, result: { status: 0 } })
    expect(entries.find(({ note }) => note)).toMatchObject({ note: 'The bad block', result: { status: 2 } })
    expect(store.favourites.list().map((favourite) => favourite.name)).toEqual(['Identify'])
  })
})
