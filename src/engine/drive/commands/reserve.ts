import type { Drive } from '../drive.ts'
import { initiatorOn, portOf } from '../initiators.ts'
import { conflict, type Reservation } from '../reservation.ts'
import type { Handlers, Task } from '../task.ts'

/** A third party is on the same bus as the initiator that names it. */
function named({ initiator, fields }: Task): Reservation {
  const thirdParty = fields.thirdParty === 1
  return {
    maker: initiator,
    holder: thirdParty ? initiatorOn(portOf(initiator), fields.thirdPartyId) : initiator,
    thirdParty,
  }
}

/** Only its maker may replace a reservation, even where another initiator holds it. */
export function reserve(task: Task, drive: Drive): void {
  const { reservation } = drive
  if (reservation && reservation.maker !== task.initiator) throw conflict(drive, reservation)
  drive.reservation = named(task)
}

/** A RELEASE that does not match the reservation is no error and has no effect. */
export function release(task: Task, drive: Drive): void {
  const { reservation } = drive
  const { maker, holder, thirdParty } = named(task)
  if (reservation?.maker !== maker) return
  const matches = reservation.holder === holder && reservation.thirdParty === thirdParty
  if (matches || (!thirdParty && !drive.profile.rules.thirdPartyReleaseMustMatch)) drive.reservation = undefined
}

export const reserveCommands: Handlers = {
  RESERVE: reserve,
  RELEASE: release,
  'RESERVE(10)': reserve,
  'RELEASE(10)': release,
}
