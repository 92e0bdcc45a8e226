import { NO_BYTES } from '../../bytes.ts'
import type { Work } from '../../time/process.ts'
import { invalidLun, notReady } from '../checks.ts'
import type { Drive } from '../drive.ts'
import { refusal, type Refusal } from '../refusal.ts'
import { senseData } from '../sense-data.ts'
import type { Handlers, Task } from '../task.ts'

/** What the drive has to say when no command of this initiator has left sense. */
function standingCondition({ initiator, lun }: Task, drive: Drive): Refusal {
  const { initiators, profile, firmware } = drive
  if (lun !== 0) return invalidLun(lun)
  return (
    firmware.standingSense?.(initiator) ??
    (profile.rules.requestSenseReportsAttention ? initiators.takeAttention(initiator) : undefined) ??
    initiators.takeDeferred(initiator) ??
    (profile.rules.requestSenseReportsState ? notReady(drive) : undefined) ??
    refusal('no-sense', 'There is nothing to report.')
  )
}

export function* requestSense(task: Task, drive: Drive, zeroAllocation = drive.profile.sense.zeroAllocation): Work {
  const { initiator, lun, fields } = task
  const held = drive.initiators.takeSense(initiator, lun) ?? {
    refusal: standingCondition(task, drive),
    lun,
    cdb: NO_BYTES,
  }
  yield* task.send(senseData(drive, held).slice(0, fields.allocationLength || zeroAllocation))
}

export const requestSenseCommands: Handlers = { 'REQUEST SENSE': requestSense }
