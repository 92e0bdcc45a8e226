import { InputError } from '../../errors.ts'
import type { Firmware } from '../../firmware/firmware.ts'
import type { Command } from '../../profile/dialect.ts'
import type { Handler, Handlers } from '../task.ts'
import { bufferCommands } from './buffer.ts'
import { diagnosticCommands } from './diagnostics.ts'
import { formatUnitCommands } from './format-unit.ts'
import { inquiryCommands } from './inquiry.ts'
import { longCommands } from './long.ts'
import { modeSelectCommands } from './mode-select.ts'
import { modeSenseCommands } from './mode-sense.ts'
import { readCapacityCommands } from './read-capacity.ts'
import { readDefectDataCommands } from './read-defect-data.ts'
import { readCommands } from './read.ts'
import { reassignBlocksCommands } from './reassign-blocks.ts'
import { requestSenseCommands } from './request-sense.ts'
import { reserveCommands } from './reserve.ts'
import { seekCommands } from './seek.ts'
import { startStopCommands } from './start-stop.ts'
import { synchronizeCacheCommands } from './synchronize-cache.ts'
import { verifyCommands } from './verify.ts'
import { writeSameCommands } from './write-same.ts'
import { writeCommands } from './write.ts'

/** These spend their own overhead, which depends on the cache and overlaps with the mechanics. */
const BLOCK_COMMANDS: Handlers = {
  ...readCommands,
  ...writeCommands,
  ...verifyCommands,
  ...seekCommands,
  ...writeSameCommands,
  ...synchronizeCacheCommands,
}

const STANDARD_HANDLERS: Handlers = {
  ...BLOCK_COMMANDS,
  ...bufferCommands,
  ...diagnosticCommands,
  ...formatUnitCommands,
  ...inquiryCommands,
  ...longCommands,
  ...modeSelectCommands,
  ...modeSenseCommands,
  ...readCapacityCommands,
  ...readDefectDataCommands,
  ...reassignBlocksCommands,
  ...requestSenseCommands,
  ...reserveCommands,
  ...startStopCommands,
}

export interface Dispatch {
  readonly handler: Handler
  readonly timesItself: boolean
}

/** The handler of each of a drive's commands, by opcode. */
export function dispatchTable(commands: readonly Command[], firmware: Firmware): Dispatch[] {
  const handlers: Partial<Handlers> = { ...STANDARD_HANDLERS, ...firmware.commands }
  const table: Dispatch[] = []
  for (const { name, opcode } of commands) {
    const handler = handlers[name]
    if (!handler) throw new InputError(`commands.${name}: this firmware cannot carry out that command`)
    table[opcode] = { handler, timesItself: name in BLOCK_COMMANDS }
  }
  return table
}
