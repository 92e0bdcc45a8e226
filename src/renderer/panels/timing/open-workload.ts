import type { Workload } from '../../../shared/api/timing.ts'
import { lazy } from '../../frame/features.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { useBench } from '../../stores/bench.ts'
import { driveShownIn } from '../defects/selected-drive.ts'

const WorkloadDialog = lazy(() => import('./WorkloadDialog.vue'))

/** Asks what to run on the selected drive. */
export function openWorkload(initial?: Workload['kind'], dropped?: File): Promise<void> {
  driveShownIn('timing')
  const { drive, profile } = useBench()
  return openDialog(WorkloadDialog, { drive, profile, initial, dropped })
}
