import { Dices, Eraser, FileDown, FileUp, Plus, Replace, Zap } from '@lucide/vue'
import { type Action, type Feature, lazy } from '../../frame/features.ts'
import { useBench } from '../../stores/bench.ts'
import { driveShownIn } from './selected-drive.ts'

type Verbs = typeof import('./verbs.ts')

/** Shows the panel, and does something there with the selected drive. */
async function inPanel(act: (verbs: Verbs, drive: number) => unknown): Promise<void> {
  const drive = driveShownIn('defects')
  await act(await import('./verbs.ts'), drive)
}

const ACTIONS: (Omit<Action, 'run'> & { act: Parameters<typeof inPanel>[0] })[] = [
  { id: 'inject-fault', title: 'Inject a fault…', icon: Zap, act: (verbs, drive) => verbs.injectFault(drive) },
  { id: 'add-defect', title: 'Add a defect to a list…', icon: Plus, act: (verbs, drive) => verbs.addDefect(drive) },
  {
    id: 'reassign',
    title: 'Reassign the sector in hand…',
    icon: Replace,
    act: (verbs, drive) => verbs.reassign(drive),
  },
  {
    id: 'import-defects',
    title: 'Import a defect list…',
    icon: FileUp,
    act: (verbs, drive) => verbs.importList(drive),
  },
  { id: 'export-defects', title: 'Export defects…', icon: FileDown, act: (verbs, drive) => verbs.exportList(drive) },
  { id: 'seed-defects', title: 'Seed factory defects…', icon: Dices, act: (verbs, drive) => verbs.seedDefects(drive) },
  { id: 'format-unit', title: 'Format the drive…', icon: Eraser, act: (verbs, drive) => verbs.formatUnit(drive) },
  {
    id: 'apply-defects',
    title: 'Apply the pending defect changes…',
    shortcut: 'Mod+Enter',
    panel: 'defects',
    act: (verbs, drive) => verbs.applyPending(drive),
  },
]

export default {
  panels: [
    {
      id: 'defects',
      title: 'Defects',
      area: 'main',
      order: 30,
      needsDrive: true,
      component: lazy(() => import('./DefectsPanel.vue')),
    },
  ],
  actions: () =>
    ACTIONS.map(({ act, ...action }) => ({ ...action, disabled: !useBench().drive, run: () => inPanel(act) })),
  drops: [
    {
      extensions: ['csv', 'tsv', 'txt'],
      open: (dropped) => inPanel((verbs, drive) => verbs.importList(drive, { dropped })),
    },
  ],
} satisfies Feature
