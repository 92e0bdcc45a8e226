import { standardCommand } from '../../../engine/scsi/commands/index.ts'
import { READ_CAPACITY_16 } from '../../../engine/scsi/later/commands.ts'
import { passThrough } from '../gateway/pass-through.ts'
import type { HostCommand, Outcome, Plan } from '../gateway/plan.ts'
import { accessBlocks, LONGER_FORMS, readCapacity16, shortened } from './blocks.ts'
import { synchronizeCache } from './cache.ts'
import { inquiry, reportLuns } from './identity.ts'
import { modeSelect, modeSense } from './modes.ts'
import { laterCommand, type Translation, type Unit } from './unit.ts'

/** Commands that today's hosts use in ways that the drives do not know. */
const ADAPTED = new Map<string, Translation>([
  ['INQUIRY', inquiry],
  ['MODE SENSE(6)', modeSense],
  ['MODE SENSE(10)', modeSense],
  ['MODE SELECT(6)', modeSelect],
  ['MODE SELECT(10)', modeSelect],
  ['READ(10)', accessBlocks],
  ['WRITE(10)', accessBlocks],
  ['VERIFY', accessBlocks],
  ['WRITE AND VERIFY', accessBlocks],
])

/** Commands that a drive may lack altogether, by opcode. */
const SUPPLIED = new Map<number, Translation>([
  [standardCommand('SYNCHRONIZE CACHE').opcode, synchronizeCache],
  [laterCommand('REPORT LUNS').opcode, reportLuns],
  [READ_CAPACITY_16.opcode, readCapacity16],
  ...LONGER_FORMS.map(([longer, shorter]) => [longer.opcode, shortened(longer, shorter)] as const),
])

/** A drive's own command comes first, so a vendor's use of an opcode is never taken for the standard's. */
export function bridged(unit: Unit, command: HostCommand): Plan | Outcome {
  const [opcode] = command.cdb
  const known = unit.drive.dialect.commands.byOpcode.get(opcode)
  const translation = known ? ADAPTED.get(known.name) : SUPPLIED.get(opcode)
  return translation ? translation(unit, command) : passThrough(unit.drive, command)
}
