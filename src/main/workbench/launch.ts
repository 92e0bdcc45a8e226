import { existsSync } from 'node:fs'
import { seededDefects } from '../../engine/media/defects/factory.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { withVariant } from '../../engine/profile/variant.ts'
import { builtInCatalogue } from '../resources.ts'
import { StorageError } from '../store/file/storage-error.ts'
import { Workspace } from '../store/workspace.ts'
import { type UserData, workspaceName } from './user-data.ts'

const FIRST_WORKSPACE = 'My bench'
const FIRST_MODELS = ['quantum-xp34301s', 'hp-c3010', 'fujitsu-m2624s', 'maxtor-xt-3280']

function terminators(profile: Profile, fitted: boolean): Record<string, boolean> {
  const jumpers = Object.entries(profile.jumpers).filter(([, { role }]) => role === 'termination')
  return Object.fromEntries(jumpers.map(([name]) => [name, fitted]))
}

/** A drive of each family, properly cabled and spun up, with its power-on unit attention still to be reported. */
function stock(workspace: Workspace): void {
  workspace.edit('Added a drive of each family', undefined, () => {
    FIRST_MODELS.forEach((model, id) => {
      const profile = withVariant(builtInCatalogue().get(model))
      const jumpers = terminators(profile, id === FIRST_MODELS.length - 1)
      workspace.attach({ profile, id, jumpers, primaryDefects: seededDefects(profile, id + 1) })
    })
    workspace.bench.spinUp()
  })
  workspace.commit()
}

export function openNew(path: string, stocked: boolean): Workspace {
  const workspace = Workspace.open(path, { create: true })
  try {
    if (stocked) stock(workspace)
    return workspace
  } catch (error) {
    workspace.store.close()
    throw error
  }
}

/**
 * Opens the workspace that was asked for, or else the usual one. If that cannot be used, the workbench must still
 * come up to say so, and does with another.
 */
export function launch(userData: UserData, asked: string | undefined): { workspace: Workspace; notice?: string } {
  const opened = (path: string, usual: boolean): Workspace => {
    const workspace = existsSync(path) ? Workspace.open(path) : openNew(path, true)
    userData.noteOpened(workspace.store.path, { usual })
    return workspace
  }
  if (asked !== undefined) return { workspace: opened(asked, false) }
  const usual = userData.usual()
  if (usual === undefined) return { workspace: opened(userData.freePath(FIRST_WORKSPACE), true) }

  const refusals: string[] = []
  const standIn = (workspace: Workspace): { workspace: Workspace; notice?: string } => {
    const instead = `"${workspaceName(workspace.store.path)}" has been opened instead.`
    return { workspace, notice: refusals.length > 0 ? `${refusals[0]}. ${instead}` : undefined }
  }
  for (const path of new Set([usual, ...userData.recent().map((recent) => recent.path)])) {
    try {
      return standIn(opened(path, false))
    } catch (error) {
      if (!(error instanceof StorageError)) throw error
      refusals.push(error.message)
    }
  }
  return standIn(opened(userData.freePath(FIRST_WORKSPACE), false))
}
