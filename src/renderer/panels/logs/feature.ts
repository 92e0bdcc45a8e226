import type { Feature } from '../../frame/features.ts'
import LogsPanel from './LogsPanel.vue'

export default {
  panels: [{ id: 'logs', title: 'Logs', area: 'inspector', order: 20, needsDrive: true, component: LogsPanel }],
} satisfies Feature
