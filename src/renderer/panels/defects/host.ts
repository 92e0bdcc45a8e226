import type { CommandRequest } from '../../../engine/bus/request.ts'
import { InputError } from '../../../engine/errors.ts'
import { senseFacts } from '../../../engine/scsi/decode/index.ts'
import { SENSE_KEY } from '../../../engine/scsi/sense.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { client } from '../../client.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { addressOf } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { useSelection } from '../../stores/selection.ts'
import { useSnapshots } from '../bench/snapshots.ts'
import EntryDialog from '../history/EntryDialog.vue'

/** A drive can hold several unit attentions. */
const MOST_TRIES = 8

export type Bytes = Pick<CommandRequest, 'cdb' | 'out'>

/** The drive as it is now; a dialog outlives the view that it was opened with. */
export function driveNow(key: number): BenchDrive {
  const drive = useBench().drives.find((each) => each.key === key)
  if (!drive) throw new InputError('That drive is no longer on the bench.')
  return drive
}

/** Sends as a host's driver does: again after a unit attention. Every try is in History. */
export async function sendAsHost(drive: number, bytes: Bytes): Promise<CommandEntry> {
  for (let tries = 1; ; tries++) {
    const entry = await client.call('command.send', { request: { ...addressOf(driveNow(drive).view), ...bytes } })
    useSelection().command = entry
    const { sense } = entry.result
    if (!sense || senseFacts(sense)?.key !== SENSE_KEY.unitAttention || tries === MOST_TRIES) return entry
  }
}

export async function snapshotBefore(drive: number, what: string): Promise<void> {
  await client.call('bench.takeSnapshot', { drive, name: `Before ${what}` })
  await useSnapshots().refresh()
}

export function showAnswer(entry: CommandEntry): Promise<void> {
  return openDialog(EntryDialog, { entry })
}
