import { sameBytes } from '../../bytes.ts'
import { selfTest, sendDiagnostic } from '../../drive/commands/diagnostics.ts'
import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Handler, Task } from '../../drive/task.ts'
import type { SectorOutcome } from '../../media/data-path.ts'
import { CE_BASE } from '../../media/layout/types.ts'
import type { Work } from '../../time/process.ts'
import { requireMechanism } from './hardware.ts'
import type { Health } from './health.ts'

/** What section 5.3 recommends for finding bad blocks. */
const TEST_PATTERN = [0xbb, 0xba, 0x64, 0x5a, 0x27, 0xbb]

export function testBlock({ surface }: Drive): Uint8Array {
  return Uint8Array.from({ length: surface.blockSize }, (_, at) => TEST_PATTERN[at % TEST_PATTERN.length])
}

export function ceBlocks({ surface }: Drive): number[] {
  return Array.from({ length: surface.map.ceSectors }, (_, offset) => CE_BASE + offset)
}

/** Out and back over the full stroke, then over each half of the one before. */
export function seekTestCylinders({ surface }: Drive): number[] {
  const cylinders: number[] = []
  for (let cylinder = surface.layout.cylinders - 1; cylinder > 0; cylinder >>= 1) cylinders.push(cylinder, 0)
  return cylinders
}

/** Writes, reads and compares the CE space under page 01h, reallocating nothing. Write protection leaves the read. */
function* writeReadTest(task: Task, drive: Drive): Work {
  const { surface, dataPath } = drive
  const { stop } = dataPath.settings(task.initiator).recovery.read
  const pattern = drive.writeProtected ? undefined : testBlock(drive)
  let recovered: Refusal | undefined
  const note = ({ failed, report }: SectorOutcome): void => {
    if (report && (failed || stop)) throw report
    recovered = report ?? recovered
  }
  if (pattern) {
    for (const block of ceBlocks(drive)) {
      const outcome = yield* dataPath.reachSector(task, surface.placeOfBlock(block).index)
      if (!outcome.failed) surface.write(block, pattern)
      note(outcome)
    }
  }
  for (const block of ceBlocks(drive)) {
    const outcome = yield* dataPath.readSector(task, surface.placeOfBlock(block).index)
    note(outcome)
    if (pattern && !sameBytes(outcome.data, pattern)) {
      const why = `Block ${block - CE_BASE} of the CE space did not read back as it was written.`
      throw new Refusal('self-test-miscompare', why, { information: block })
    }
  }
  if (recovered) throw recovered
}

export function sendDiagnosticWith(health: Health): Handler {
  return function* (task, drive) {
    if (!task.fields.selfTest) return yield* sendDiagnostic(task, drive)
    drive.diagnosticResult = undefined
    try {
      yield* selfTest(task, drive)
    } finally {
      if (drive.failedTest !== undefined) health.halt()
    }
    if (!task.fields.unitOfL) return
    requireMechanism(drive)
    for (const cylinder of seekTestCylinders(drive)) yield* drive.dataPath.seekTo(task, cylinder, 0)
    health.requireFormatted()
    yield* writeReadTest(task, drive)
  }
}
