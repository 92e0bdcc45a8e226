import type { TextFile } from '../../../shared/api/texts.ts'
import type { FileFilter } from '../../../shared/files.ts'
import { client } from '../../client.ts'
import { chooseText, readText } from '../../editor/text-files.ts'
import { lazy } from '../../frame/features.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { acceptFile } from '../../kit/files.ts'
import { useBench } from '../../stores/bench.ts'
import { useScriptDocument } from '../scripts/document.ts'
import { openSessionFile } from '../sessions/open.ts'
import { kindOfText } from './file-kinds.ts'
import { useShelf } from './shelf.ts'

export const PROFILE_FILTER: FileFilter = { name: 'Drive profiles', extensions: ['yaml', 'yml', 'json'] }
const FOREIGN_FILTER: FileFilter = { name: 'PiSCSI and SCSI2Pi files', extensions: [] }
const HEAD_BYTES = 64 * 1024

const CloneDialog = lazy(() => import('./CloneDialog.vue'))
const DecodeDialog = lazy(() => import('./DecodeDialog.vue'))
const FirmwareDialog = lazy(() => import('./FirmwareDialog.vue'))
const ImportDialog = lazy(() => import('./ImportDialog.vue'))
const MicrocodeDialog = lazy(() => import('./MicrocodeDialog.vue'))

async function importText({ name, text }: TextFile): Promise<void> {
  const listing = await client.call('profiles.listForeign', { text, file: name })
  await openDialog(ImportDialog, { file: name, text, listing })
}

async function openText(file: TextFile): Promise<void> {
  const kind = kindOfText(file.name, file.text.slice(0, HEAD_BYTES))
  if (kind === 'script') await useScriptDocument().open(file)
  else await (kind === 'foreign' ? importText(file) : useShelf().load(file))
}

/** Scripts, profiles, test sessions and other tools' files share extensions, so a file goes where its content belongs. */
export async function openDropped(file: File): Promise<void> {
  const isSession = kindOfText(file.name, await file.slice(0, HEAD_BYTES).text()) === 'session'
  const handle = await acceptFile(file)
  await (isSession ? openSessionFile(handle) : openText(await readText(handle)))
}

export async function loadProfileFile(): Promise<void> {
  const file = await chooseText(PROFILE_FILTER)
  if (file) await openText(file)
}

export async function importForeign(): Promise<void> {
  const file = await chooseText(FOREIGN_FILTER)
  if (file) await importText(file)
}

export function cloneDrive(): Promise<void> {
  return openDialog(CloneDialog)
}

export function decodeBytes(model = useBench().drive?.model): Promise<void> {
  return openDialog(DecodeDialog, { model })
}

export function loadOntoDrive(model?: string): Promise<void> {
  return openDialog(FirmwareDialog, { model })
}

export function downloadMicrocode(): Promise<void> {
  const { drive, profile } = useBench()
  return drive && profile ? openDialog(MicrocodeDialog, { drive, profile }) : Promise.resolve()
}
