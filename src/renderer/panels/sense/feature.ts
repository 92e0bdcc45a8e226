import type { Feature } from '../../frame/features.ts'
import SensePanel from './SensePanel.vue'

export default {
  panels: [{ id: 'sense', title: 'Sense', area: 'inspector', order: 10, needsDrive: true, component: SensePanel }],
} satisfies Feature
