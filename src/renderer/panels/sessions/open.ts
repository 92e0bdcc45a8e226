import type { FileHandle } from '../../../shared/files.ts'
import { client } from '../../client.ts'
import { toast } from '../../kit/toasts.ts'
import { useLayout } from '../../stores/layout.ts'
import { useSelection } from '../../stores/selection.ts'

export async function openSessionFile(file: FileHandle): Promise<void> {
  const { key, name } = await client.call('sessions.open', { file: file.ticket })
  useSelection().session = key
  useLayout().show('history')
  toast(`Opened “${name}” in History`)
}
