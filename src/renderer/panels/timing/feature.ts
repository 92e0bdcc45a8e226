import { Play } from '@lucide/vue'
import { type Feature, lazy } from '../../frame/features.ts'
import { useBench } from '../../stores/bench.ts'
import { openWorkload } from './open-workload.ts'

export default {
  panels: [
    { id: 'timing', title: 'Timing', area: 'bottom', order: 30, component: lazy(() => import('./TimingPanel.vue')) },
  ],
  actions: () => [
    {
      id: 'run-workload',
      title: 'Run a workload…',
      icon: Play,
      menu: 'drive',
      disabled: !useBench().profile,
      run: () => openWorkload(),
    },
  ],
  drops: [{ extensions: ['trace'], open: (file) => openWorkload('trace', file) }],
} satisfies Feature
