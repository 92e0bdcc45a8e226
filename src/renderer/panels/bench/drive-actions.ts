import { counted } from '../../../engine/text/wording.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { client } from '../../client.ts'
import { confirm, promptText } from '../../kit/dialogs.ts'
import { clockText } from '../../kit/format.ts'
import { toast } from '../../kit/toasts.ts'
import { useBench } from '../../stores/bench.ts'
import { useSnapshots } from './snapshots.ts'

/** A power cut is an experiment in itself, so it is not asked about; what it cost is told afterwards. */
export async function power({ key, name, view }: BenchDrive, state: 'on' | 'off' | 'cycle'): Promise<void> {
  await client.call('bench.power', { drive: key, state })
  const lost = view.dataPath.dirtyBlocks
  if (lost > 0) toast(`${name} lost power with ${counted(lost, 'block')} still in its write cache.`, { tone: 'warn' })
}

export function togglePower(drive: BenchDrive): Promise<void> {
  return power(drive, drive.view.stage === 'off' ? 'on' : 'off')
}

export function rename(drive: BenchDrive): Promise<void> {
  return promptText({
    title: 'Rename the drive',
    label: 'Name',
    initial: drive.name,
    action: 'Rename',
    submit: (name) => client.call('bench.rename', { drive: drive.key, name }),
  })
}

export async function duplicate(drive: BenchDrive): Promise<void> {
  useBench().selectedKey = await client.call('bench.duplicate', { drive: drive.key })
  toast(`Copied ${drive.name} with its data. The copy is powered off.`)
}

export async function remove(drive: BenchDrive): Promise<void> {
  const snapshots = (await client.call('bench.snapshots')).filter((snapshot) => snapshot.drive === drive.key)
  const agreed = await confirm({
    title: `Remove ${drive.name}?`,
    text: 'Its rows stay in the history. This cannot be undone.',
    loses: [
      'All data on it',
      'Its defect lists, saved mode pages and logs',
      ...(snapshots.length > 0 ? [`Its ${counted(snapshots.length, 'snapshot')}`] : []),
    ],
    action: 'Remove',
  })
  if (agreed) await client.call('bench.remove', { drive: drive.key })
}

export function takeSnapshot(drive: BenchDrive): Promise<void> {
  return promptText({
    title: `Take a snapshot of ${drive.name}`,
    label: 'Name',
    initial: `At ${clockText(useBench().nowNs)}`,
    hint: 'It holds the media, saved state, defect lists and jumpers. Unchanged media is not copied.',
    action: 'Take snapshot',
    async submit(name) {
      await client.call('bench.takeSnapshot', { drive: drive.key, name })
      await useSnapshots().refresh()
    },
  })
}
