import { existsSync, rmSync } from 'node:fs'
import { Bench } from '../../engine/bench.ts'
import { DEFAULT_INITIATOR } from '../../engine/bus/request.ts'
import type { Drive } from '../../engine/drive/drive.ts'
import { InputError } from '../../engine/errors.ts'
import { counted } from '../../engine/text/wording.ts'
import { imageFacts } from '../files/images/image-facts.ts'
import { exportImageFiles, importImageFile } from '../files/images/image-files.ts'
import type { ImageImport } from '../files/images/import-image.ts'
import type { ImageTarget } from '../files/images/target-names.ts'
import { loadProfile } from '../resources.ts'
import { reworkDrive } from '../store/drive-edits.ts'
import type { NewDrive } from '../store/drives.ts'
import { Workspace } from '../store/workspace.ts'
import { cancellable } from './cancellable.ts'
import { chooseDrive } from './choose-drive.ts'
import { EXIT_FAILED } from './exit-status.ts'
import { print, printJson, warn } from './output.ts'

export interface ImportOptions {
  drive?: string
  model?: string
  variant?: string
  id?: number
  json?: boolean
}

export interface ExportOptions {
  out: string
  for: ImageTarget
  drive?: string
  id?: number
  json?: boolean
}

export async function runImport(path: string, file: string, options: ImportOptions): Promise<void> {
  const { model, variant, id } = options
  if (model === undefined && (variant ?? id) !== undefined) throw new InputError('--variant and --id need --model')
  const profile = model === undefined ? undefined : loadProfile(model)
  const created = profile !== undefined && !existsSync(path)
  const workspace = Workspace.open(path, { create: created })
  const title = `Imported the image ${file}`
  let result: ImageImport | undefined
  try {
    result = await cancellable((transfer) => {
      const load = (drive: Drive): Promise<ImageImport> => importImageFile(drive, file, transfer)
      return profile
        ? addFilledDrive(workspace, { profile, variant, id: freeId(workspace, id) }, title, load)
        : reworkDrive(workspace, chooseDrive(workspace, options.drive), title, load)
    })
  } finally {
    workspace.close()
    if (created && !result) rmSync(path)
  }
  if (!result) return
  for (const warning of result.warnings) warn(warning)
  if (options.json) printJson(result)
  else print(`Imported ${counted(result.bytes, 'byte')} into ${path}`)
}

export async function runExport(path: string, options: ExportOptions): Promise<void> {
  const workspace = Workspace.open(path, { readOnly: true })
  try {
    const { drive, name } = chooseDrive(workspace, options.drive)
    const to = { target: options.for, path: options.out, facts: imageFacts(drive, name, options.id) }
    const result = await cancellable((transfer) => exportImageFiles(drive, to, { ...transfer, inputs: [path] }))
    if (!result) return
    for (const warning of result.warnings) warn(warning)
    if (options.json) printJson(result)
    else for (const line of [...result.files.map((file) => `Wrote ${file}`), ...result.notes]) print(line)
    if (result.unreadable.length > 0) process.exitCode = EXIT_FAILED
  } finally {
    workspace.close()
  }
}

/** The drive joins the workspace only once its medium is whole. */
async function addFilledDrive<Result>(
  workspace: Workspace,
  options: NewDrive,
  title: string,
  fill: (drive: Drive) => Promise<Result>,
): Promise<Result> {
  const { store, roster, bench } = workspace
  const draft = store.media.create()
  try {
    const result = await fill(new Bench().attach({ ...options, medium: draft }))
    workspace.edit(title, undefined, () => {
      bench.spinUp([roster.add(options, options.profile.name, draft.freeze()).drive])
    })
    return result
  } finally {
    if (!store.failure) store.media.drop(draft)
  }
}

function freeId({ drives }: Workspace, wanted: number | undefined): number {
  const candidates = wanted === undefined ? Array.from({ length: DEFAULT_INITIATOR }, (_, id) => id) : [wanted]
  const free = candidates.find((id) => !drives.some(({ drive }) => drive.id === id))
  if (free !== undefined) return free
  throw new InputError(wanted === undefined ? 'IDs 0 to 6 are taken; give one with --id' : `ID ${wanted} is taken`)
}
