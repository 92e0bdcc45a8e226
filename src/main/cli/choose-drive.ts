import { InputError } from '../../engine/errors.ts'
import { counted, quote } from '../../engine/text/wording.ts'
import type { StoredDrive } from '../store/drives.ts'
import type { Workspace } from '../store/workspace.ts'

/** The drive that `--drive` names by SCSI ID or name, or else the only one. */
export function chooseDrive({ drives }: Workspace, wanted: string | undefined): StoredDrive {
  if (drives.length === 0) throw new InputError('the workspace has no drive; add one with image import --model')
  const matches = drives.filter(
    ({ drive, name }) =>
      wanted === undefined || wanted === String(drive.id) || wanted.toLowerCase() === name.toLowerCase(),
  )
  if (matches.length === 1) return matches[0]
  const cause =
    wanted === undefined ? 'choose a drive with --drive' : `${quote(wanted)} names ${counted(matches.length, 'drive')}`
  throw new InputError(
    `${cause}; the workspace has ${drives.map(({ drive, name }) => `${drive.id} (${name})`).join(', ')}`,
  )
}
