import { Send } from '@lucide/vue'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Action, Feature } from '../../frame/features.ts'
import { fullTitle } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { useLayout } from '../../stores/layout.ts'
import CommandPanel from './CommandPanel.vue'
import { useComposer } from './composer.ts'
import { sendComposed, sendComposedToAll } from './sending.ts'

function actions(): Action[] {
  const { profile } = useBench()
  if (!profile) return []
  const compose = (name: string): Promise<void> => {
    useComposer().pick(name)
    return useLayout().focus('command')
  }
  return [
    { id: 'send', title: 'Send the command', icon: Send, shortcut: 'Mod+Enter', panel: 'command', run: sendComposed },
    {
      id: 'send-to-all',
      title: 'Send to every drive',
      shortcut: 'Mod+Shift+Enter',
      panel: 'command',
      run: sendComposedToAll,
    },
    ...dialectOf(profile).commands.all.map((command) => ({
      id: `compose-${command.name}`,
      title: `Compose ${fullTitle(command)}`,
      run: () => compose(command.name),
    })),
  ]
}

export default {
  panels: [{ id: 'command', title: 'Command', area: 'main', order: 10, needsDrive: true, component: CommandPanel }],
  actions,
} satisfies Feature
