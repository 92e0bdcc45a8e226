import { FileDown, FileUp } from '@lucide/vue'
import { type Feature, lazy } from '../../frame/features.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { useBench } from '../../stores/bench.ts'
import { driveShownIn } from '../defects/selected-drive.ts'

const ImportImageDialog = lazy(() => import('./ImportImageDialog.vue'))
const ExportImageDialog = lazy(() => import('./ExportImageDialog.vue'))

const importImage = (dropped?: File): Promise<void> =>
  openDialog(ImportImageDialog, { drive: driveShownIn('media'), dropped })
const exportImage = (): Promise<void> => openDialog(ExportImageDialog, { drive: driveShownIn('media') })

export default {
  panels: [
    {
      id: 'media',
      title: 'Media',
      area: 'main',
      order: 50,
      needsDrive: true,
      component: lazy(() => import('./MediaPanel.vue')),
    },
  ],
  actions: () =>
    [
      { id: 'import-image', title: 'Import an image…', icon: FileUp, run: () => importImage() },
      { id: 'export-image', title: 'Export an image…', icon: FileDown, run: exportImage },
    ].map((action) => ({ ...action, menu: 'drive', disabled: !useBench().drive })),
  drops: [{ extensions: ['img', 'hda', 'hds', 'hd1', 'raw', 'dsk'], open: importImage }],
} satisfies Feature
