import { release, reserve } from '../../drive/commands/reserve.ts'
import type { Drive } from '../../drive/drive.ts'
import { initiatorName } from '../../drive/initiators.ts'
import { Refusal, refusal } from '../../drive/refusal.ts'
import type { Handlers, Task } from '../../drive/task.ts'

function requireId({ anonymous, command }: Task): void {
  if (!anonymous) return
  const why = `${command.title} needs the initiator's ID, which was missing from the selection.`
  throw new Refusal('initiator-unknown', why, { section: command.spec.section })
}

function reserveUnit(task: Task, drive: Drive): void {
  const { initiator, fields } = task
  requireId(task)
  reserve(task, drive)
  if (!fields.thirdParty || fields.thirdPartyId === initiator) return
  drive.modes.copy(initiator, fields.thirdPartyId)
  const why = `This initiator has the mode pages of ${initiatorName(initiator)}, which reserved the drive for it.`
  drive.initiators.raiseAttention(fields.thirdPartyId, refusal('mode-changed', why))
}

function releaseUnit(task: Task, drive: Drive): void {
  requireId(task)
  release(task, drive)
}

/** Those who lose a command get no status. They learn of it only if they ask for sense next. */
function priorityReserve(task: Task, drive: Drive): void {
  const { queue, initiators, quirks } = drive
  requireId(task)
  const why = `PRIORITY RESERVE from ${initiatorName(task.initiator)} cleared the command.`
  const cleared = new Refusal(quirks.priorityReserveAborts ? 'aborted-by-priority' : 'cleared-by-priority', why)
  for (const { initiator, lun, cdb } of queue.clear((io) => io !== task, why)) {
    initiators.holdSense(initiator, { refusal: cleared, lun, cdb })
  }
  drive.dataPath.invalidate()
  drive.reservation = { maker: task.initiator, holder: task.initiator, thirdParty: false }
  while (initiators.takeAttention(task.initiator));
}

export const reservationCommands: Handlers = {
  RESERVE: reserveUnit,
  RELEASE: releaseUnit,
  'PRIORITY RESERVE': priorityReserve,
}
