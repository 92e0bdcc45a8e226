import { type Feature, lazy } from '../../frame/features.ts'
import ExperimentList from './ExperimentList.vue'
import { scriptActions } from './verbs.ts'

export default {
  panels: [
    { id: 'scripts', title: 'Scripts', area: 'main', order: 60, component: lazy(() => import('./ScriptsPanel.vue')) },
  ],
  actions: scriptActions,
  places: { welcome: ExperimentList },
} satisfies Feature
