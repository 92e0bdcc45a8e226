import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import { MS } from '../../../engine/time/units.ts'
import { passThrough } from '../gateway/pass-through.ts'
import { type HostCommand, joinNotes, outcomeOf, type Plan } from '../gateway/plan.ts'
import type { Unit } from './unit.ts'

const TEST_UNIT_READY = buildCdb('TEST UNIT READY')
const POLL_NS = 50 * MS

/** For a drive without the command, TEST UNIT READY stands in, so that its own errors still reach the host. */
export function* synchronizeCache({ drive }: Unit, command: HostCommand, note?: string): Plan {
  if (drive.dialect.commands.byName.has('SYNCHRONIZE CACHE')) return yield* passThrough(drive, command, note)
  const probe = { ...command, cdb: TEST_UNIT_READY }
  const why = joinNotes(note, 'Stands in for SYNCHRONIZE CACHE, which the drive lacks.')
  let cached = drive.dataPath.dirty
  let outcome = yield* passThrough(drive, probe, why)
  while (cached && outcome.status === STATUS.good) {
    cached = drive.dataPath.dirty
    outcome = outcomeOf(yield { ...probe, note: `${why} It is repeated until the cache is empty.`, delayNs: POLL_NS })
  }
  return outcome
}
