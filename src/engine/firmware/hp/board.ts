import type { DriveView } from '../../drive/drive-view.ts'
import type { Drive } from '../../drive/drive.ts'

function terminatorPower({ jumpers }: Drive): string {
  const [fromDrive, joined] = [jumpers.seen('TERMPWR_DRIVE'), jumpers.seen('TERMPWR_BUS')]
  if (!jumpers.role('termination')) return joined ? 'The drive feeds the bus' : 'External'
  if (fromDrive) return joined ? 'The drive feeds its terminators and the bus' : 'The drive feeds its terminators'
  return joined ? "The bus feeds the drive's terminators" : 'None: the terminators have no power'
}

function pin29({ jumpers }: Drive): string {
  const sync = jumpers.seen('PIN29_SYNC')
  if (sync === jumpers.seen('PIN29_GROUND')) return 'Not allowed: exactly one of its two pin-sets must be shorted'
  return sync ? 'Spindle sync' : 'Ground'
}

/** What the pin-sets that only route wires have been set to do, and the second LED of the dual-port board. */
export function boardDetails(drive: Drive): DriveView['details'] {
  const { profile, queue } = drive
  const details = [{ name: 'Terminator power', value: terminatorPower(drive) }]
  if ('PIN29_SYNC' in profile.jumpers) details.push({ name: 'Bus pin 29', value: pin29(drive) })
  if (profile.bus.ports === 2) details.push({ name: 'Port LED lit', value: queue.running?.bus.port ?? 'Neither' })
  return details
}
