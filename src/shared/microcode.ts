import { dialectOf } from '../engine/profile/dialect.ts'
import type { Profile } from '../engine/profile/schema.ts'
import { BUFFER_MODE } from '../engine/scsi/buffer.ts'

/** The ways in which a model's WRITE BUFFER takes microcode: until the power goes, and for good. */
export function microcodeModes(profile: Profile): { unsaved: boolean; saved: boolean } {
  const modes = dialectOf(profile).commands.byName.has('WRITE BUFFER') ? profile.buffer.writeModes : []
  return { unsaved: modes.includes(BUFFER_MODE.download), saved: modes.includes(BUFFER_MODE.downloadAndSave) }
}
