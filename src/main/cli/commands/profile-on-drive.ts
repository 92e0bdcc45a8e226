import { toHex } from '../../../engine/bytes.ts'
import { statusWord } from '../../../engine/script/expectation-schema.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import { counted } from '../../../engine/text/wording.ts'
import { downloadMicrocode } from '../../files/profiles/microcode.ts'
import { planSwap, swapFirmware } from '../../files/profiles/swap-firmware.ts'
import { loadProfile } from '../../resources.ts'
import { Workspace } from '../../store/workspace.ts'
import { chooseDrive } from '../choose-drive.ts'
import { EXIT_FAILED } from '../exit-status.ts'
import { print, printJson, warn } from '../output.ts'

export interface LoadOptions {
  drive?: string
  variant?: string
  json?: boolean
}

export interface MicrocodeOptions {
  drive?: string
  save: boolean
  json?: boolean
}

export function load(path: string, model: string, options: LoadOptions): void {
  const profile = loadProfile(model)
  const workspace = Workspace.open(path)
  try {
    const stored = chooseDrive(workspace, options.drive)
    const swap = planSwap(workspace, stored, profile, options.variant)
    swapFirmware(workspace, stored, swap)
    workspace.commit()
    const { id, variant } = stored.drive
    if (options.json) printJson({ id, name: stored.name, profile: profile.id, variant, lost: swap.loses })
    else print([`The drive at ID ${id} now runs ${profile.id}, with its media kept. Lost:`, ...swap.loses].join('\n  '))
  } finally {
    workspace.close()
  }
}

export async function microcode(path: string, file: string, options: MicrocodeOptions): Promise<void> {
  const workspace = Workspace.open(path)
  try {
    const { drive, name } = chooseDrive(workspace, options.drive)
    const { result } = await downloadMicrocode(drive, file, options.save, (request) => ({
      result: workspace.bench.send(request),
    }))
    workspace.commit()
    const { status, sense, reason, dataOutLength: bytes } = result
    const taken = status === STATUS.good
    if (!taken) process.exitCode = EXIT_FAILED
    if (options.json)
      printJson({ status, bytes, saved: taken && options.save, sense: sense && toHex(sense), reason: reason?.text })
    else if (taken) print(`${name} took ${counted(bytes, 'byte')} of microcode${options.save ? ' and saved it' : ''}`)
    else warn(`${name} did not take the microcode: ${reason?.text ?? `its status was ${statusWord(status)}`}`)
  } finally {
    workspace.close()
  }
}
