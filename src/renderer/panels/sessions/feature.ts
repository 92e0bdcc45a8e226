import { Download, FolderOpen } from '@lucide/vue'
import { client } from '../../client.ts'
import type { Action, Feature } from '../../frame/features.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { chooseFile } from '../../kit/files.ts'
import { useSelection } from '../../stores/selection.ts'
import ExportDialog from './ExportDialog.vue'
import { openSessionFile } from './open.ts'

/** Exports the test session that History has open. */
async function exportSession(selectedOnly: boolean): Promise<void> {
  const shown = useSelection().session
  const sessions = await client.call('history.sessions', {})
  const session = sessions.find(({ key, current }) => (shown === undefined ? current : key === shown))
  if (session) await openDialog(ExportDialog, { session, selectedOnly })
}

async function openSession(): Promise<void> {
  const file = await chooseFile({ name: 'Exported test sessions', extensions: ['json'] })
  if (file) await openSessionFile(file)
}

function actions(): Action[] {
  return [
    {
      id: 'export-session',
      title: 'Export the test session…',
      icon: Download,
      menu: 'session',
      run: () => exportSession(false),
    },
    {
      id: 'open-session',
      title: 'Open an exported test session…',
      icon: FolderOpen,
      menu: 'session',
      run: openSession,
    },
    {
      id: 'export-rows',
      title: 'Export the selected rows…',
      icon: Download,
      menu: 'history',
      disabled: !useSelection().rows?.indexes.length,
      run: () => exportSession(true),
    },
  ]
}

export default { actions } satisfies Feature
