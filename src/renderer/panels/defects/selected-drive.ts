import { InputError } from '../../../engine/errors.ts'
import { useBench } from '../../stores/bench.ts'
import { useLayout } from '../../stores/layout.ts'

/** Shows a panel, and gives the key of the drive that it is about. */
export function driveShownIn(panel: string): number {
  const { drive } = useBench()
  if (!drive) throw new InputError('Add a drive to the bench first.')
  useLayout().show(panel)
  return drive.key
}
