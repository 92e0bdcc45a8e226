import { MODE_PAGE } from '../scsi/mode-pages.ts'
import { DEFAULT_INITIATOR } from '../bus/request.ts'
import type { Drive } from './drive.ts'

/** What jumpers and mode pages have decided, gathered so that the core need not know which decided it. */
export interface Switches {
  id: number
  idPortB: number | undefined
  start: 'at-power-on' | 'delayed' | 'on-command'
  /** False if START STOP UNIT has no hold on the motor. */
  controlsMotor: boolean
  /** False keeps it off the bus, as in an offline test. RST still reaches it. */
  answersSelection: boolean
  writeProtected: boolean
  checksParity: boolean
  reportsAttention: boolean
  /** False leaves out only the unit attention for power-on and reset. */
  reportsReset: boolean
  opensSdtr: boolean
  /** Negotiated transfer terms outlive a reset. */
  keepsTerms: boolean
  tagged: boolean
  reorders: boolean
  /** The queue is emptied when a contingent allegiance ends. */
  abortsQueueOnError: boolean
  disconnectsWithoutIdentify: boolean
  disconnectsInData: boolean
  identifiesOnReselection: boolean
  reselectionTimesOut: boolean
  reselectionAttempts: number
}

function startMode({ jumpers }: Drive): Switches['start'] {
  const autoStart = jumpers.role('auto-start')
  if (jumpers.role('wait-for-start')) return 'on-command'
  if (autoStart) return 'at-power-on'
  if (jumpers.role('delayed-start')) return 'delayed'
  return autoStart === undefined ? 'at-power-on' : 'on-command'
}

export function readSwitches(drive: Drive): Switches {
  const { jumpers, modes, profile } = drive
  const control = (key: string): boolean => modes.value(DEFAULT_INITIATOR, MODE_PAGE.control, key) === 1
  const switches: Switches = {
    id: jumpers.id('id'),
    idPortB: profile.bus.ports === 2 ? jumpers.id('id-port-b') : undefined,
    start: startMode(drive),
    controlsMotor: true,
    answersSelection: true,
    writeProtected: jumpers.role('write-protect') ?? false,
    checksParity: jumpers.role('parity') ?? true,
    reportsAttention: jumpers.role('report-attention') ?? !jumpers.role('inhibit-attention'),
    reportsReset: true,
    opensSdtr: jumpers.role('open-sdtr') ?? false,
    keepsTerms: false,
    tagged: !control('dQue'),
    reorders: profile.queue.reorder,
    abortsQueueOnError: control('qErr'),
    disconnectsWithoutIdentify: false,
    disconnectsInData: true,
    identifiesOnReselection: true,
    reselectionTimesOut: true,
    reselectionAttempts: jumpers.role('reselect-unlimited') ? Infinity : (profile.bus.reselection.attempts ?? Infinity),
  }
  drive.firmware.adjustSwitches?.(switches)
  return switches
}
