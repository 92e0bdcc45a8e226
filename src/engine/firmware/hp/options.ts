import { DEFAULT_INITIATOR } from '../../bus/request.ts'
import type { Drive } from '../../drive/drive.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'

/** One of the drive's own bits in page 09h. */
export function option({ modes }: Drive, key: 'ccs' | 'logInRam' | 'hostAligns' | 'rezeroAlignsAll'): boolean {
  return modes.value(DEFAULT_INITIATOR, MODE_PAGE.peripheral, key) === 1
}

export function inCcsMode(drive: Drive): boolean {
  return drive.jumpers.seen('SCSI_1') || option(drive, 'ccs')
}
