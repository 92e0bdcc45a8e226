import { z } from 'zod'
import { STATUS } from '../scsi/status.ts'
import type { Drive } from './drive.ts'
import { Declined } from './endings.ts'
import { initiatorName } from './initiators.ts'
import type { IoProcess } from './io-process.ts'

/** The holder may use the drive; the maker may end or replace the reservation. They differ for a third party. */
export const reservationSchema = z.object({ maker: z.int(), holder: z.int(), thirdParty: z.boolean() })
export type Reservation = z.infer<typeof reservationSchema>

export function conflict({ profile }: Drive, { maker, holder }: Reservation): Declined {
  const by = maker === holder ? '' : ` by ${initiatorName(maker)}`
  return new Declined(STATUS.reservationConflict, {
    condition: 'reservation-conflict',
    text: `The drive is reserved for ${initiatorName(holder)}${by}.`,
    section: profile.rules.sections['reservation-conflict'] ?? profile.commands.RESERVE?.section,
  })
}

export function checkReservation(io: IoProcess): void {
  const { reservation } = io.drive
  if (!reservation || io.initiator === reservation.holder || io.lun !== 0 || io.has('while-reserved')) return
  if (io.initiator === reservation.maker && /^(RESERVE|RELEASE)\b/.test(io.known?.name ?? '')) return
  throw conflict(io.drive, reservation)
}
