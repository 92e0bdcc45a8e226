import type { FileFilter } from '../../../shared/files.ts'
import type { Answer, Args } from '../../../shared/protocol.ts'
import { client } from '../../client.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { saveFile } from '../../kit/files.ts'
import { sizeText } from '../../kit/format.ts'
import TransferReport, { type Companion } from './TransferReport.vue'

function filterFor(kind: string, name: string): FileFilter {
  return { name: kind, extensions: [name.slice(name.lastIndexOf('.') + 1)] }
}

function companion(kind: string, name: string, write: (file: string) => Promise<void>): Companion {
  return { name, save: () => saveFile(name, filterFor(kind, name), write) }
}

/** Saves the image, and then offers its settings and its list of unreadable blocks. */
export async function exportImage(to: Args<'media.planExport'>, plan: Answer<'media.planExport'>): Promise<void> {
  const { imageName, settings, notes } = plan
  const saved = await client.save(imageName, filterFor('Disk images', imageName), (file) =>
    client.call('media.exportImage', { drive: to.drive, file }),
  )
  if (!saved) return
  const { bytes, unreadable, warnings } = saved.result
  const companions: Companion[] = []
  if (settings) {
    companions.push(
      companion('Settings', settings.name, (file) => client.call('media.exportSettings', { ...to, file })),
    )
  }
  if (unreadable.length > 0) {
    const write = (file: string): Promise<void> =>
      client.call('media.exportUnreadable', { file, imageName, blocks: [...unreadable] })
    companions.push(companion('Block lists', `unreadable-${imageName}.txt`, write))
  }
  const summary = `${imageName} holds ${sizeText(bytes)}${unreadable.length > 0 ? '' : ', and every block could be read'}.`
  await openDialog(TransferReport, { title: 'The image has been exported', summary, warnings, notes, companions })
}
