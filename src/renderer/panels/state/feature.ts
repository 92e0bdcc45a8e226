import type { Feature } from '../../frame/features.ts'
import StatePanel from './StatePanel.vue'

export default {
  panels: [{ id: 'state', title: 'State', area: 'inspector', order: 30, needsDrive: true, component: StatePanel }],
} satisfies Feature
