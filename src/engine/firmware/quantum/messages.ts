import { STANDARD_MESSAGES } from '../../drive/host-messages.ts'
import { MESSAGE } from '../../scsi/messages.ts'
import type { Firmware } from '../firmware.ts'

/** The messages that end a contingent allegiance in more cases than SCSI-2 asks for. */
export const messages: Firmware['messages'] = {
  /** Section 6.2.9.2 does not ask for an IDENTIFY first. */
  [MESSAGE.abort](io, message, moment) {
    if (!io.lunKnown) {
      io.drive.initiators.takeSense(io.initiator, 0)
      io.drive.queue.endAllegiance(io)
    }
    return STANDARD_MESSAGES.ABORT(io, message, moment)
  },

  /** It counts as an ABORT from every initiator (section 6.3.4.11). */
  [MESSAGE.clearQueue](io, message, moment) {
    const { initiators, queue } = io.drive
    if (io.lun === 0) {
      for (const initiator of initiators.all) initiators.takeSense(initiator, 0)
      queue.dropAllegiances(() => true)
    }
    return STANDARD_MESSAGES['CLEAR QUEUE'](io, message, moment)
  },
}
