import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import { fromMs } from '../../time/units.ts'
import type { AccessSettings } from '../access-settings.ts'

/** When a transfer that has been waiting since `leftNs`, and could go on at `readyNs`, does so. */
export function returnNs(task: Task, drive: Drive, settings: AccessSettings, leftNs: number, readyNs = 0): number {
  const soonestNs = Math.max(readyNs, drive.clock.now)
  if (task.connected) return soonestNs
  const overheadNs = fromMs(drive.profile.timing.reconnectMs)
  task.book('overhead', overheadNs)
  return Math.max(soonestNs + overheadNs, leftNs + settings.disconnectNs)
}
