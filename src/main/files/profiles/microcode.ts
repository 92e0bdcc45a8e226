import type { CommandRequest, CommandResult } from '../../../engine/bus/request.ts'
import type { Drive } from '../../../engine/drive/drive.ts'
import { InputError } from '../../../engine/errors.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import { BUFFER_MODE } from '../../../engine/scsi/buffer.ts'
import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { senseFacts } from '../../../engine/scsi/decode/index.ts'
import { SENSE_KEY } from '../../../engine/scsi/sense.ts'
import { microcodeModes } from '../../../shared/microcode.ts'
import { readInputFile } from '../text/input-file.ts'

/** What the three bytes of WRITE BUFFER's length hold. */
const MAX_MICROCODE_BYTES = 0xff_ffff
/** A drive may have several unit attentions waiting, and each ends one command. */
const MOST_TRIES = 8

/** Whether the file's length suits is left to the drive, which says so as the real one would. */
function microcodeRequest({ profile, id }: Drive, path: string, save: boolean): CommandRequest {
  const { saved, unsaved } = microcodeModes(profile)
  if (!saved && !unsaved) throw new InputError(`${profile.name} cannot download microcode with WRITE BUFFER`)
  if (!(save ? saved : unsaved)) {
    throw new InputError(`${profile.name} ${save ? 'never' : 'always'} saves the microcode that it downloads`)
  }
  const out = readInputFile(path, MAX_MICROCODE_BYTES)
  if (out.length === 0) throw new InputError('the microcode file is empty')
  const mode = save ? BUFFER_MODE.downloadAndSave : BUFFER_MODE.download
  return {
    target: id,
    out,
    cdb: buildCdb('WRITE BUFFER', { mode, parameterListLength: out.length }, dialectOf(profile)),
  }
}

/** Sends a file with WRITE BUFFER, and again if a unit attention was in the way. Gives the last answer. */
export async function downloadMicrocode<Answer extends { result: CommandResult }>(
  drive: Drive,
  path: string,
  save: boolean,
  send: (request: CommandRequest) => Answer | Promise<Answer>,
): Promise<Answer> {
  const request = microcodeRequest(drive, path, save)
  // Without power it would not answer, but another drive at its ID might.
  if (!drive.power.on) throw new InputError('the drive is switched off, so it cannot download microcode')
  for (let tries = 1; ; tries++) {
    const answer = await send(request)
    const { sense } = answer.result
    if (!sense || senseFacts(sense)?.key !== SENSE_KEY.unitAttention || tries === MOST_TRIES) return answer
  }
}
