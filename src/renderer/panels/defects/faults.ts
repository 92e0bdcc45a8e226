import type { DriveFault, FaultCause, SectorFault } from '../../../engine/drive/faults.ts'
import { counted } from '../../../engine/text/wording.ts'

interface Wording {
  label: string
  effect: string
}

export const SECTOR_FAULTS: Readonly<Record<SectorFault['kind'], Wording>> = {
  unrecoverable: { label: 'Unrecoverable', effect: 'Every read fails, beyond retries and the ECC.' },
  'retry-recoverable': { label: 'Needs retries', effect: 'The first tries of each read fail, and then it is clean.' },
  'ecc-correctable': { label: 'Needs the ECC', effect: "The shortest burst that takes this drive's slow correction." },
  burst: { label: 'Burst', effect: "These bits flip on every read. The drive's decoder decides what comes of it." },
  'id-field': { label: 'Bad ID field', effect: 'The drive cannot find the sector, to read it or to write it.' },
  'write-fault': { label: 'Write fault', effect: 'Writes fail. What the sector holds can still be read.' },
  'seek-error': { label: 'Seek error', effect: 'The heads do not settle on the track for this sector.' },
}

export const DRIVE_FAULTS: Readonly<Record<DriveFault['kind'], Wording>> = {
  'primary-list': { label: 'P list unreadable', effect: 'Commands that need the P list fail, or go without it.' },
  'grown-list': { label: 'G list unreadable', effect: 'Lasts until a format replaces the G list.' },
  'saved-pages': { label: 'Saved mode pages lost', effect: 'The drive cannot read its saved pages back.' },
  'self-test': { label: 'Self-test fails', effect: 'Shows at the next power-on or SEND DIAGNOSTIC.' },
  hardware: { label: 'Hardware failure', effect: 'It matters only to drives that have sense codes for it.' },
  temperature: { label: 'Temperature', effect: 'It matters only to drives that measure it.' },
  'power-loss-in-write': { label: 'Power cut in a write', effect: 'Happens once, and tears the sector being written.' },
  'power-loss-in-format': { label: 'Power cut in a format', effect: 'Happens once, and leaves the drive unformatted.' },
}

export const CAUSE_LABELS: Readonly<Record<FaultCause, string>> = {
  'no-sync': 'No sync byte',
  'wrong-block': 'Names another block',
  'wrong-cylinder': 'Wrong cylinder',
  timeout: 'Seek never ends',
  'off-track': 'Heads leave the track',
  damaged: 'Found, but damaged',
  electronics: 'Drive electronics',
  index: 'No index signal',
  calibration: 'Calibration fails',
  'motor-start': 'Motor does not start',
  'motor-speed': 'Motor speed is off',
  'motor-current': 'Motor overcurrent',
  actuator: 'Actuator overcurrent',
  supply: 'Supply voltage too low',
}

export function faultText(fault: SectorFault): string {
  const cause = 'cause' in fault && fault.cause ? ` (${CAUSE_LABELS[fault.cause]})` : ''
  const label = SECTOR_FAULTS[fault.kind].label + cause
  if (fault.kind === 'burst') return `${label} of ${counted(fault.bits, 'bit')} at ${fault.bit}`
  return 'failures' in fault && fault.failures ? `${label}, fails ${counted(fault.failures, 'time')}` : label
}
