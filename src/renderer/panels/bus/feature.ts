import { type Feature, lazy } from '../../frame/features.ts'

export default {
  panels: [{ id: 'bus', title: 'Bus', area: 'bottom', order: 20, component: lazy(() => import('./BusPanel.vue')) }],
} satisfies Feature
