import { existsSync } from 'node:fs'
import { InputError } from '../../engine/errors.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { withVariant } from '../../engine/profile/variant.ts'
import type { ChapSettings, Credentials } from '../iscsi/login/chap.ts'
import { Portal } from '../iscsi/portal.ts'
import { loadProfile } from '../resources.ts'
import type { StoredDrive } from '../store/drives.ts'
import { Workspace } from '../store/workspace.ts'
import { addDrive } from '../workbench/areas/bench.ts'
import { Pacer } from '../workbench/pacer.ts'
import { dataFolder, UserData } from '../workbench/user-data.ts'
import { print, warn } from './output.ts'
import { untilSignalled } from './signals.ts'

export interface ShareOptions {
  model?: string[]
  variant?: string
  workspace?: string
  port?: number
  pace: 'real' | 'none'
  raw?: boolean
  address?: string
  chapUser?: string
  chapTarget?: string
}

/** Secrets come from the environment, since other users of the machine can read a command line. */
function credentials(user: string, variable: string): Credentials {
  const secret = process.env[variable]
  if (secret === undefined)
    throw new InputError(`Put the CHAP secret of ${user} in the environment variable ${variable}.`)
  return { user, secret }
}

function chapSettings({ chapUser, chapTarget }: ShareOptions): ChapSettings | undefined {
  if (chapUser === undefined && chapTarget !== undefined) throw new InputError('--chap-target needs --chap-user.')
  if (chapUser === undefined) return undefined
  const target = chapTarget === undefined ? undefined : credentials(chapTarget, 'DISKLAB_CHAP_TARGET_SECRET')
  return { host: credentials(chapUser, 'DISKLAB_CHAP_SECRET'), target }
}

/** Models alone get a workspace of their own, which keeps what hosts write and leaves the user's bench as it is. */
function workspacePath({ workspace }: ShareOptions, models: readonly Profile[]): string {
  if (workspace !== undefined) return workspace
  const userData = new UserData(dataFolder())
  const path = models.length > 0 ? userData.pathOf(`iSCSI ${models[0].id}`) : userData.usual()
  if (path === undefined) throw new InputError('There is no workspace yet. Give --model or --workspace.')
  return path
}

/** Adds the models that are missing and spins everything up. The drives that were asked for come first. */
function prepareDrives(workspace: Workspace, models: readonly Profile[], variant: string | undefined): StoredDrive[] {
  const asked = models.map((model) => {
    const present = workspace.drives.find(
      ({ drive }) => drive.profile.id === model.id && drive.variant === (variant ?? drive.variant),
    )
    return present ?? workspace.roster.get(addDrive(workspace, model, { variant }))
  })
  if (workspace.drives.length === 0) throw new InputError('The workspace has no drive. Add one with --model.')
  if (workspace.drives.some(({ drive }) => drive.power.stage !== 'ready')) {
    workspace.edit('Spun up the drives for iSCSI', undefined, () => workspace.bench.spinUp())
  }
  workspace.commit()
  return [...new Set([...asked, ...workspace.drives])]
}

async function share(
  portal: Portal,
  workspace: Workspace,
  drives: StoredDrive[],
  options: ShareOptions,
): Promise<void> {
  const pacer = new Pacer(workspace.bench.clock, options.pace === 'real' ? 'real' : 'unpaced')
  const failure = Promise.withResolvers<never>()
  pacer.onError = workspace.store.onFailure = (error: unknown): void => {
    workspace.store.connection.fail(error)
    failure.reject(error)
  }
  const signalled = untilSignalled()
  const gateway = { workspace, pacer, raw: options.raw ?? false, besideWorkbench: false }
  workspace.source = 'iscsi'
  portal.onNotice = warn
  print(drives.map((stored) => portal.url(portal.share(gateway, stored))).join('\n'))
  try {
    await Promise.race([signalled, failure.promise])
  } finally {
    pacer.stop()
  }
}

/** Prints a URL for each drive, and serves them until the process is told to stop. */
export async function shareDrives(options: ShareOptions): Promise<void> {
  const models = (options.model ?? []).map((model) => loadProfile(model))
  if (models.length === 0 && options.variant !== undefined) throw new InputError('--variant needs --model.')
  for (const model of models) withVariant(model, options.variant)
  // The port comes first, so that no workspace is made for a server that cannot start.
  const portal = await Portal.open({ address: options.address, port: options.port, chap: chapSettings(options) })
  let workspace: Workspace | undefined
  try {
    const path = workspacePath(options, models)
    if (models.length === 0 && !existsSync(path))
      throw new InputError(`There is no workspace ${path}. Add --model to make one.`)
    workspace = Workspace.open(path, { create: true })
    if (options.workspace === undefined) warn(`Workspace: ${workspace.store.path}`)
    await share(portal, workspace, prepareDrives(workspace, models, options.variant), options)
  } finally {
    portal.close()
    workspace?.close()
  }
}
