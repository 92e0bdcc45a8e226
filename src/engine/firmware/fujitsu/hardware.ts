import { startStopUnit } from '../../drive/commands/start-stop.ts'
import type { Drive } from '../../drive/drive.ts'
import type { FaultCause } from '../../drive/faults.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'

type Part = FaultCause<'hardware'>

const FAILURES: Record<Part, { asc?: number; ascq: number; why: string }> = {
  index: { asc: 0x01, ascq: 0x00, why: 'No index or sector signal comes from the disk.' },
  'motor-speed': { ascq: 0x01, why: 'The spindle is turning at the wrong speed.' },
  actuator: { ascq: 0x02, why: 'The voice coil motor draws too much current.' },
  'motor-start': { ascq: 0x03, why: 'The spindle did not come up to speed in time.' },
  'motor-current': { ascq: 0x04, why: 'The spindle motor draws too much current.' },
  supply: { ascq: 0x05, why: 'A supply voltage is too low.' },
  electronics: { ascq: 0x09, why: 'The drive electronics have failed.' },
  calibration: { ascq: 0x0a, why: 'The servo could not be calibrated.' },
}

export function failedPart({ faults }: Drive): Part | undefined {
  const fault = faults.get('hardware')
  return fault && (fault.cause ?? 'electronics')
}

export function failureOf(part: Part): Refusal {
  const { why, ...code } = FAILURES[part]
  return new Refusal('drive-failure', why, { code })
}

/** For a command that needs the heads. A drive that is running needs neither to start nor to calibrate for that. */
export function requireMechanism(drive: Drive): void {
  const part = failedPart(drive)
  if (part && part !== 'motor-start' && part !== 'calibration') throw failureOf(part)
}

/** START/STOP UNIT. With Immed, a motor that will not start shows only in that the drive stays not ready. */
export function* startStopOrTimeOut(task: Task, drive: Drive): Work {
  const stuck = task.fields.start && drive.power.motorStage === 'stopped' && failedPart(drive) === 'motor-start'
  if (!stuck) return yield* startStopUnit(task, drive)
  if (task.fields.immed) return
  yield* task.disconnect()
  yield task.spend('overhead', fromMs(drive.profile.startup.spinUpMs))
  throw failureOf('motor-start')
}
