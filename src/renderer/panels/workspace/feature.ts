import { CirclePlus, Database, FilePlus, FolderOpen, Pencil, Save } from '@lucide/vue'
import { type FileHandle, WORKSPACE_EXTENSION, WORKSPACE_FILTER } from '../../../shared/files.ts'
import { client } from '../../client.ts'
import { type Feature, lazy } from '../../frame/features.ts'
import { openDialog, promptText } from '../../kit/dialogs.ts'
import { acceptFile, chooseFile, saveFile } from '../../kit/files.ts'
import { useConnection } from '../../stores/connection.ts'

const NewWorkspaceDialog = lazy(() => import('./NewWorkspaceDialog.vue'))
const StorageDialog = lazy(() => import('./StorageDialog.vue'))

async function open(file: FileHandle | undefined): Promise<void> {
  if (file) await client.call('workspace.open', { file: file.ticket })
}

function saveCopy(): Promise<boolean> {
  const name = `${useConnection().workspace?.name ?? 'Workspace'} copy.${WORKSPACE_EXTENSION}`
  return saveFile(name, WORKSPACE_FILTER, (file) => client.call('workspace.saveCopy', { file }))
}

function beginSession(): Promise<void> {
  return promptText({
    title: 'New test session',
    label: 'Name',
    hint: 'The drives stay as they are. Earlier sessions reopen in History.',
    action: 'Begin',
    optional: true,
    submit: (name) => client.call('history.beginSession', { name: name || undefined }),
  })
}

async function renameSession(): Promise<void> {
  const { session } = useConnection()
  if (!session) return
  await promptText({
    title: 'Rename the test session',
    label: 'Name',
    initial: session.name,
    action: 'Rename',
    submit: (name) => client.call('history.renameSession', { session: session.key, name }),
  })
}

export default {
  actions: () => [
    {
      id: 'new-workspace',
      title: 'New workspace…',
      icon: FilePlus,
      menu: 'workspace',
      run: () => openDialog(NewWorkspaceDialog),
    },
    {
      id: 'open-workspace',
      title: 'Open workspace…',
      icon: FolderOpen,
      menu: 'workspace',
      run: async () => open(await chooseFile(WORKSPACE_FILTER)),
    },
    { id: 'save-copy', title: 'Save a copy…', icon: Save, menu: 'workspace', run: saveCopy },
    {
      id: 'storage',
      title: 'Size and pruning…',
      icon: Database,
      menu: 'workspace',
      run: () => openDialog(StorageDialog),
    },
    { id: 'new-session', title: 'New test session…', icon: CirclePlus, menu: 'session', run: beginSession },
    { id: 'rename-session', title: 'Rename test session…', icon: Pencil, menu: 'session', run: renameSession },
  ],
  drops: [{ extensions: [WORKSPACE_EXTENSION], open: async (file) => open(await acceptFile(file)) }],
} satisfies Feature
