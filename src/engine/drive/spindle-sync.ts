import { DEFAULT_INITIATOR } from '../bus/request.ts'
import { MODE_PAGE } from '../scsi/mode-pages.ts'
import type { Drive } from './drive.ts'

/** The RPL field of page 04h. */
export const RPL = { off: 0, slave: 1, master: 2, masterControl: 3 } as const

/** Sync cables are the vendor's own, so the drives of one family on a bench are taken to share one. */
function onCable(drive: Drive): Drive[] {
  return drive.bench.filter((other) => other.family === drive.family)
}

export function rplOf({ modes }: Drive): number {
  return modes.value(DEFAULT_INITIATOR, MODE_PAGE.geometry, 'rpl') ?? RPL.off
}

export function atSpeed({ power }: Drive): boolean {
  return power.motorStage === 'ready' || power.motorStage === 'initialising'
}

/** The other drives that are putting a sync signal on this one's cable. */
export function mastersOf(drive: Drive): Drive[] {
  return onCable(drive).filter((other) => other !== drive && atSpeed(other) && rplOf(other) >= RPL.master)
}

export function announceSpindle(drive: Drive): void {
  for (const other of onCable(drive)) other.firmware.spindlesChanged?.()
}
