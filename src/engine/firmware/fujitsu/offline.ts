import { DEFAULT_INITIATOR } from '../../bus/request.ts'
import { sameBytes } from '../../bytes.ts'
import type { Drive } from '../../drive/drive.ts'
import { isRecovered } from '../../media/defects/sector-read.ts'
import { CE_BASE } from '../../media/layout/types.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'
import { failedPart } from './hardware.ts'
import { ceBlocks, seekTestCylinders, testBlock } from './self-test.ts'

/** The numbers under which the tests fail. Fujitsu does not disclose its own. */
const OFFLINE_TEST = { seek: 1, writeRead: 2 }

interface Step {
  readonly name: string
  readonly cylinder: number
  readonly head: number
  readonly ns: number
}

/** Whether a block of the CE space passes, with the retries and the correction of the default page 01h. */
function passes({ surface, profile }: Drive, block: number, pattern: Uint8Array | undefined, retries: number): boolean {
  const { index } = surface.placeOfBlock(block)
  const tries = retries + profile.recovery.extraRetries
  if (pattern && surface.writeFailure(index, tries)) return false
  if (pattern) surface.write(block, pattern)
  const read = surface.readSuspect(index, tries)
  return isRecovered(read, { correct: true }) && (!pattern || sameBytes(read.data, pattern))
}

/** Every round leaves the disk as the first does, so only that one is carried out. Returns the test that failed. */
export function runOfflineRound(drive: Drive): number | undefined {
  const { surface, modes } = drive
  const part = failedPart(drive)
  if (part && part !== 'motor-start') return OFFLINE_TEST.seek
  if (surface.state !== 'formatted') return undefined
  const pattern = drive.writeProtected ? undefined : testBlock(drive)
  const retries = modes.value(DEFAULT_INITIATOR, MODE_PAGE.errorRecovery, 'readRetryCount', 'default') ?? 0
  for (const block of ceBlocks(drive)) if (!passes(drive, block, pattern, retries)) return OFFLINE_TEST.writeRead
  return undefined
}

function stepsOfRound(drive: Drive): Step[] {
  const { surface, dataPath } = drive
  const { heads } = dataPath
  const ce = surface.placeOfBlock(CE_BASE).cylinder
  const seeks = [0, ...seekTestCylinders(drive), ce].map((cylinder, at, all): Step => {
    const from = at > 0 ? all[at - 1] : ce
    return { name: 'seek test', cylinder, head: 0, ns: heads.seekNs(Math.abs(cylinder - from)) }
  })
  const passesOverCe = (drive.writeProtected ? ['read test'] : ['write test', 'read test']).flatMap((name) =>
    Array.from({ length: surface.layout.heads }, (_, head): Step => ({
      name,
      cylinder: ce,
      head,
      ns: heads.revolutionNs,
    })),
  )
  return [...seeks, ...passesOverCe]
}

/** How far the endless rounds have got, worked out from the time at which the drive became ready. */
export function offlineProgress(drive: Drive): Step & { round: number } {
  const steps = stepsOfRound(drive)
  const roundNs = steps.reduce((sum, { ns }) => sum + ns, 0)
  const elapsed = drive.clock.now - (drive.power.readyAt ?? 0)
  let left = elapsed % roundNs
  const step = steps.find(({ ns }) => (left -= ns) < 0) ?? steps[0]
  return { ...step, round: Math.floor(elapsed / roundNs) + 1 }
}
