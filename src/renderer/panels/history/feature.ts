import { MessageSquareText, PencilLine, Repeat2, ScanSearch } from '@lucide/vue'
import type { Action, Feature } from '../../frame/features.ts'
import { useSelection } from '../../stores/selection.ts'
import HistoryPanel from './HistoryPanel.vue'
import { annotate, editInComposer, inspect, resend } from './row-actions.ts'

function actions(): Action[] {
  const count = useSelection().rows?.indexes.length ?? 0
  const one = { menu: 'history' as const, disabled: count !== 1 }
  return [
    { ...one, id: 'inspect-row', title: 'Inspect the selected row', icon: ScanSearch, run: inspect },
    {
      ...one,
      id: 'resend-rows',
      title: 'Resend the selected rows',
      icon: Repeat2,
      shortcut: 'Alt+R',
      disabled: count === 0,
      run: resend,
    },
    { ...one, id: 'edit-row', title: 'Edit the selected row in the composer', icon: PencilLine, run: editInComposer },
    { ...one, id: 'annotate-row', title: 'Annotate the selected row…', icon: MessageSquareText, run: annotate },
  ]
}

export default {
  panels: [{ id: 'history', title: 'History', area: 'bottom', order: 10, component: HistoryPanel }],
  actions,
} satisfies Feature
