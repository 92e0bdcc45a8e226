import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { InputError } from '../../../engine/errors.ts'
import { seededDefects } from '../../../engine/media/defects/factory.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { withVariant } from '../../../engine/profile/variant.ts'
import type { Args } from '../../../shared/protocol.ts'
import type { benchCalls, ModelSummary } from '../../../shared/api/bench.ts'
import { ProfileShelf } from '../profile-shelf.ts'
import { duplicateDrive, removeDrive, restoreSnapshot, takeSnapshot } from '../../store/drive-edits.ts'
import type { Workspace } from '../../store/workspace.ts'
import type { Handlers } from '../handlers.ts'
import { sharingOf } from './share.ts'

function idCount(board: Profile): number {
  return Object.values(board.jumpers).reduce((count, { role, weight = 0 }) => count + (role === 'id' ? weight : 0), 1)
}

export function summarise(profile: Profile): ModelSummary {
  const { id, name, description, firmware } = profile
  const variants = Object.entries(profile.variants).map(([variant, { label }]) => {
    return { name: variant, label, ids: idCount(withVariant(profile, variant)) }
  })
  return { id, name, description, firmware, variants }
}

function freeId(workspace: Workspace, board: Profile): number {
  const taken = new Set([DEFAULT_INITIATOR, ...workspace.drives.map(({ drive }) => drive.id)])
  for (let id = 0; id < idCount(board); id++) if (!taken.has(id)) return id
  throw new InputError(`Every SCSI ID that this board can have, 0 to ${idCount(board) - 1}, is taken.`)
}

function freeName(workspace: Workspace, wanted: string): string {
  let name = wanted
  for (let count = 2; workspace.drives.some((stored) => stored.name === name); count++) name = `${wanted} (${count})`
  return name
}

/** Gives the new drive's key. */
export function addDrive(workspace: Workspace, model: Profile, options: Omit<Args<'bench.add'>, 'model'>): number {
  const { variant, factoryDefects, start = 'ready' } = options
  const profile = withVariant(model, variant)
  const id = options.id ?? freeId(workspace, profile)
  const name = options.name ?? freeName(workspace, profile.name)
  const primaryDefects = factoryDefects && seededDefects(profile, factoryDefects.seed, factoryDefects.count)
  const { key, drive } = workspace.edit(`Added ${name}`, undefined, () => {
    const stored = workspace.attach({ profile, id, primaryDefects }, name)
    if (start === 'ready') workspace.bench.spinUp([stored.drive])
    return stored
  })
  if (start === 'on') workspace.bench.power(drive, true)
  return key
}

export const benchHandlers: Handlers<typeof benchCalls> = {
  view: (_args, { live }) => live.view(),
  models: (_args, { store }) => new ProfileShelf(store).usable().map(summarise),
  profile: ({ profile }, { store }) => store.profiles.get(profile),

  add: ({ model, ...options }, { live }) =>
    live.act((workspace) => addDrive(workspace, new ProfileShelf(workspace.store).get(model), options)),
  rename: ({ drive, name }, { live }) => live.act(({ roster }) => roster.rename(roster.get(drive), name)),
  duplicate: ({ drive }, { live }) =>
    live.act((workspace) => {
      const original = workspace.roster.get(drive)
      const name = freeName(workspace, original.name.replace(/ \(\d+\)$/, ''))
      return duplicateDrive(workspace, original, name, freeId(workspace, original.drive.profile)).key
    }),
  remove({ drive }, context) {
    sharingOf(context).stop(drive)
    context.live.act((workspace) => removeDrive(workspace, workspace.roster.get(drive)))
  },

  power: ({ drive, state }, { live }) =>
    live.act(({ bench, roster }) => {
      if (state !== 'on') bench.power(roster.get(drive).drive, false)
      if (state !== 'off') bench.power(roster.get(drive).drive, true)
    }),
  jumpers: ({ drive, changes }, { live }) =>
    live.act(({ bench, roster }) => bench.setJumpers(roster.get(drive).drive, changes)),
  quirks: ({ drive, changes }, { live }) =>
    live.act(({ bench, roster }) => bench.setQuirks(roster.get(drive).drive, changes)),
  inject: ({ drive, fault }, { live }) => live.act(({ bench, roster }) => bench.inject(roster.get(drive).drive, fault)),
  reset: ({ port }, { live }) => live.act(({ bench }) => bench.resetBus(port)),
  pace: ({ pace }, { live }) => live.setPace(pace),

  snapshots: (_args, { store }) => store.snapshots.list(),
  takeSnapshot: ({ drive, name }, { live }) =>
    live.act((workspace) => takeSnapshot(workspace, workspace.roster.get(drive), name)),
  renameSnapshot: ({ snapshot, name }, { store }) => store.snapshots.rename(snapshot, name),
  restoreSnapshot: ({ snapshot }, { live }) => live.act((workspace) => restoreSnapshot(workspace, snapshot)),
  deleteSnapshot({ snapshot }, { store }) {
    store.snapshots.delete(snapshot)
    store.collect()
  },
}
