import { Binary, CircuitBoard, Cpu, FolderOpen, HardDrive, Import } from '@lucide/vue'
import { type Action, type Feature, lazy } from '../../frame/features.ts'
import { useBench } from '../../stores/bench.ts'
import {
  cloneDrive,
  decodeBytes,
  downloadMicrocode,
  importForeign,
  loadOntoDrive,
  loadProfileFile,
  openDropped,
} from './verbs.ts'

function actions(): Action[] {
  const onDrive = { menu: 'drive', disabled: !useBench().drive } as const
  return [
    { id: 'load-profile', title: 'Load a profile…', icon: FolderOpen, menu: 'workspace', run: loadProfileFile },
    { id: 'clone-drive', title: 'Clone a real drive from its dumps…', icon: HardDrive, run: cloneDrive },
    { id: 'import-profiles', title: 'Import profiles from PiSCSI or SCSI2Pi…', icon: Import, run: importForeign },
    { id: 'decode-bytes', title: 'Decode bytes from a real drive…', icon: Binary, run: () => decodeBytes() },
    {
      id: 'load-firmware',
      title: 'Load another firmware profile…',
      icon: CircuitBoard,
      ...onDrive,
      run: () => loadOntoDrive(),
    },
    { id: 'download-microcode', title: 'Download microcode…', icon: Cpu, ...onDrive, run: downloadMicrocode },
  ]
}

export default {
  panels: [
    {
      id: 'profiles',
      title: 'Profiles',
      area: 'main',
      order: 70,
      component: lazy(() => import('./ProfilesPanel.vue')),
    },
  ],
  actions,
  drops: [{ extensions: ['yaml', 'yml', 'json', 'properties', 'conf'], open: openDropped }],
} satisfies Feature
