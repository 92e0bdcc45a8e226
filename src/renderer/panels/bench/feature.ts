import { Camera, Copy, Pencil, Plus, Power, RefreshCw, Trash2 } from '@lucide/vue'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { client } from '../../client.ts'
import { type Action, type Feature, lazy } from '../../frame/features.ts'
import { PACE_CHOICES } from '../../frame/paces.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { useBench } from '../../stores/bench.ts'
import BenchPanel from './BenchPanel.vue'
import { duplicate, power, remove, rename, takeSnapshot, togglePower } from './drive-actions.ts'

const AddDriveDialog = lazy(() => import('./AddDriveDialog.vue'))

function driveActions(drive: BenchDrive): Action[] {
  const isOff = drive.view.stage === 'off'
  return [
    { id: 'power', title: isOff ? 'Power on' : 'Power off', icon: Power, run: () => togglePower(drive) },
    {
      id: 'power-cycle',
      title: 'Power-cycle',
      icon: RefreshCw,
      shortcut: 'Alt+Shift+P',
      run: () => power(drive, 'cycle'),
    },
    { id: 'snapshot', title: 'Take a snapshot…', icon: Camera, run: () => takeSnapshot(drive) },
    { id: 'rename-drive', title: 'Rename drive…', icon: Pencil, run: () => rename(drive) },
    { id: 'duplicate-drive', title: 'Duplicate drive', icon: Copy, run: () => duplicate(drive) },
    { id: 'remove-drive', title: 'Remove drive…', icon: Trash2, run: () => remove(drive) },
  ].map((action) => ({ ...action, menu: 'drive' }))
}

function selecting(): Action[] {
  const bench = useBench()
  const step = (by: number): void => {
    const from = bench.drives.findIndex(({ key }) => key === bench.drive?.key)
    bench.selectedKey = bench.drives.at((from + by) % bench.drives.length)?.key ?? bench.selectedKey
  }
  return [
    { id: 'next-drive', title: 'Select the next drive', shortcut: 'Alt+J', run: () => step(1) },
    { id: 'previous-drive', title: 'Select the previous drive', shortcut: 'Alt+K', run: () => step(-1) },
    ...bench.drives.map(({ key, name, view }) => ({
      id: `drive-${key}`,
      title: `Select ID ${view.id}: ${name}`,
      run: () => (bench.selectedKey = key),
    })),
  ]
}

function actions(): Action[] {
  const { drive, drives, view } = useBench()
  const pauseToggle = view.pace === 'paused' ? 'real' : 'paused'
  const hasPortB = drives.some((each) => each.view.idPortB !== undefined)
  return [
    { id: 'add-drive', title: 'Add a drive…', icon: Plus, shortcut: 'Alt+N', run: () => openDialog(AddDriveDialog) },
    ...(drive ? driveActions(drive) : []),
    ...selecting(),
    { id: 'bus-reset', title: 'Reset the bus', shortcut: 'Alt+Shift+R', run: () => client.call('bench.reset') },
    {
      id: 'bus-reset-b',
      title: 'Reset the bus of port B',
      disabled: !hasPortB,
      run: () => client.call('bench.reset', { port: 'B' }),
    },
    ...PACE_CHOICES.map(({ value: pace, title }) => ({
      id: `pace-${pace}`,
      title,
      shortcut: pace === pauseToggle ? 'Alt+P' : undefined,
      run: () => client.call('bench.pace', { pace }),
    })),
  ]
}

export default {
  panels: [{ id: 'bench', title: 'Bench', area: 'bench', order: 0, component: BenchPanel }],
  actions,
} satisfies Feature
