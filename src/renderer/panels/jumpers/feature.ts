import { type Feature, lazy } from '../../frame/features.ts'

export default {
  panels: [
    {
      id: 'jumpers',
      title: 'Jumpers',
      area: 'main',
      order: 20,
      needsDrive: true,
      component: lazy(() => import('./JumpersPanel.vue')),
    },
  ],
} satisfies Feature
