import { Bench } from '../../engine/bench.ts'
import type { Drive } from '../../engine/drive/drive.ts'
import { InputError } from '../../engine/errors.ts'
import type { SnapshotView } from '../../shared/api/bench.ts'
import { attachStored, type StoredDrive } from './drives.ts'
import type { Workspace } from './workspace.ts'

/** The copy shares the original's chunks, and is powered off. */
export function duplicateDrive(workspace: Workspace, original: StoredDrive, name: string, id: number): StoredDrive {
  return workspace.edit(`Duplicated as ${name}`, original, () => {
    const { drive, setup } = original
    const options = { ...setup, profile: drive.profile, jumpers: { ...setup.jumpers, ...drive.jumpers.forId(id) } }
    return workspace.roster.add(options, name, original.medium.freeze())
  })
}

export function removeDrive(workspace: Workspace, stored: StoredDrive): void {
  workspace.edit('Removed from the bench', stored, () => workspace.roster.remove(stored))
  workspace.store.collect()
}

/** What is in the write cache is written first. */
export function takeSnapshot(workspace: Workspace, stored: StoredDrive, name: string): SnapshotView {
  workspace.settle()
  const { key, profile, setup, medium } = stored
  return workspace.store.snapshots.add(key, name, { profile, setup, image: medium.freeze() })
}

/** To the host it is as if the drive had been swapped: if it had power, it is spun up and has a unit attention. */
export function restoreSnapshot(workspace: Workspace, snapshot: number): void {
  const { store, roster, bench } = workspace
  const { drive, name, profile, setup, image } = store.snapshots.get(snapshot)
  const stored = roster.get(drive)
  workspace.edit(`Restored snapshot ${name}`, stored, () => {
    const { powered } = stored.setup
    roster.replace(stored, store.profiles.get(profile), setup, store.media.create(image))
    if (powered) bench.spinUp([stored.drive])
  })
}

/**
 * Long work on a drive's medium, all or nothing. `work` gets a twin of the drive on a bench of its own, over a medium
 * that shares the drive's chunks. Only when it has finished does the drive take that medium, in one commit; after an
 * error, a cancellation or a kill the drive is as it was.
 */
export async function reworkDrive<Result>(
  workspace: Workspace,
  stored: StoredDrive,
  title: string,
  work: (twin: Drive) => Promise<Result>,
): Promise<Result> {
  const { store, roster, bench } = workspace
  workspace.settle()
  const original = stored.medium
  const { revision } = original
  const draft = store.media.create(original.freeze())
  try {
    const aside = new Bench()
    aside.restore(bench.capture())
    const twin = attachStored(aside, stored.drive.profile, stored.setup, draft)
    twin.restore(stored.drive.capture())
    const result = await work(twin)
    workspace.settle()
    if (roster.get(stored.key).medium !== original || original.revision !== revision) {
      throw new InputError(`${stored.name} was written to in the meantime, so it has been left as it is.`)
    }
    workspace.edit(title, stored, () => {
      const volatile = stored.drive.capture()
      roster.replace(stored, stored.drive.profile, stored.setup, draft)
      stored.drive.restore(volatile)
      stored.drive.dataPath.invalidate()
    })
    store.commit()
    return result
  } finally {
    if (stored.medium !== draft && !store.failure) store.media.drop(draft)
  }
}
