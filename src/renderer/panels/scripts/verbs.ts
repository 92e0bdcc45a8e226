import { Columns3, FilePlus, FolderOpen, Play, Save, ScrollText, CircleStop, StepForward } from '@lucide/vue'
import { type Action, lazy } from '../../frame/features.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { useSelection } from '../../stores/selection.ts'
import { useScriptDocument } from './document.ts'
import { useScriptRun } from './run.ts'

export const RUN_SHORTCUT = 'Mod+Enter'
export const STEP_SHORTCUT = 'Mod+Shift+Enter'

const CompareDialog = lazy(() => import('./CompareDialog.vue'))

export function compareModels(): Promise<void> {
  const { text, line } = useScriptDocument()
  return openDialog(CompareDialog, { text, line })
}

export function scriptActions(): Action[] {
  const [script, run] = [useScriptDocument(), useScriptRun()]
  const panel = 'scripts'
  return [
    { id: 'run-script', title: 'Run the script', icon: Play, shortcut: RUN_SHORTCUT, panel, run: run.runAll },
    {
      id: 'step-script',
      title: 'Step through the script',
      icon: StepForward,
      shortcut: STEP_SHORTCUT,
      panel,
      run: run.step,
    },
    { id: 'stop-script', title: 'Stop the script', icon: CircleStop, disabled: !run.underWay, run: run.stop },
    { id: 'compare-models', title: 'Run the script on several models…', icon: Columns3, run: compareModels },
    { id: 'new-script', title: 'New script', icon: FilePlus, run: script.openNew },
    { id: 'open-script', title: 'Open a script…', icon: FolderOpen, run: script.openFile },
    { id: 'save-script', title: 'Save the script…', icon: Save, shortcut: 'Mod+S', panel, run: script.save },
    {
      id: 'rows-to-script',
      title: 'Turn the selected rows into a script',
      icon: ScrollText,
      menu: 'history',
      disabled: !useSelection().rows?.indexes.length,
      run: script.openRows,
    },
  ]
}
