import { vpdPageOf } from '../../drive/commands/inquiry.ts'
import type { Drive } from '../../drive/drive.ts'
import { VPD_PAGE } from '../../scsi/inquiry.ts'
import { LATER_COMMANDS } from '../../scsi/later/commands.ts'
import type { Family, Firmware } from '../firmware.ts'
import { fillGeometryPage } from '../../drive/geometry-pages.ts'

function create(drive: Drive): Firmware {
  const { identity, modeRules } = drive.profile
  const serial = Uint8Array.from(identity.serial, (character) => character.charCodeAt(0))
  return {
    vpdPages: { [VPD_PAGE.serialNumber]: () => vpdPageOf(VPD_PAGE.serialNumber, serial) },
    fillDefaultPage(page, bytes) {
      if (!modeRules.verbatim) fillGeometryPage(drive, page, bytes)
    },
  }
}

const WIDENED = ['INQUIRY', 'MODE SENSE(6)', 'MODE SENSE(10)']

/** SCSI-2 as written, for users' own profiles. It knows the later CDB fields that a cloned drive is asked with. */
export const generic: Family = {
  tables: { commands: LATER_COMMANDS.filter(({ name }) => WIDENED.includes(name)) },
  create,
}
