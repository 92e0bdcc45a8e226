import { type Feature, lazy } from '../../frame/features.ts'

export default {
  panels: [
    {
      id: 'modes',
      title: 'Mode pages',
      area: 'main',
      order: 40,
      needsDrive: true,
      component: lazy(() => import('./ModesPanel.vue')),
    },
  ],
} satisfies Feature
