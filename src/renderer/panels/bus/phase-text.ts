import type { Phase } from '../../../engine/bus/phases.ts'
import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { toHex } from '../../../engine/bytes.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import { summarizeCommand, summarizeMessages, summarizeSense } from '../../../engine/scsi/decode/index.ts'
import { statusName } from '../../../engine/scsi/status.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { PlacedPhase } from './traffic.ts'

const SHOWN_BYTES = 16

export const PHASE_STYLES: Readonly<Record<Phase, { name: string; short: string; colour: string }>> = {
  arbitration: { name: 'ARBITRATION', short: 'ARB', colour: '--series-7' },
  selection: { name: 'SELECTION', short: 'SEL', colour: '--series-6' },
  reselection: { name: 'RESELECTION', short: 'RESEL', colour: '--series-6' },
  'message-out': { name: 'MESSAGE OUT', short: 'MSG', colour: '--series-4' },
  'message-in': { name: 'MESSAGE IN', short: 'MSG', colour: '--series-4' },
  command: { name: 'COMMAND', short: 'CMD', colour: '--series-1' },
  'data-out': { name: 'DATA OUT', short: 'OUT', colour: '--series-3' },
  'data-in': { name: 'DATA IN', short: 'IN', colour: '--series-3' },
  status: { name: 'STATUS', short: 'ST', colour: '--series-2' },
}

export function phaseName({ wire }: PlacedPhase): string {
  return PHASE_STYLES[wire.event.phase].name
}

/** What a phase carried, decoded. */
export function phaseMeaning({ entry, wire, autosense }: PlacedPhase, dialect?: Dialect): string {
  const { phase, owner, length, released } = wire.event
  const { target, initiator = DEFAULT_INITIATOR } = entry.request
  const answer = released ? ', with no answer' : ''
  if (phase === 'arbitration') return `ID ${owner} wins the bus`
  if (phase === 'selection') return `ID ${initiator} selects ID ${target}${answer}`
  if (phase === 'reselection') return `ID ${target} reselects ID ${initiator}${answer}`
  if (length === 0) return 'broken off before its first byte'
  if (phase === 'status') return statusName(wire.bytes[0])
  if (phase === 'command') return summarizeCommand(wire.bytes, dialect)
  if (phase === 'message-in' || phase === 'message-out') return summarizeMessages(wire.bytes)
  return autosense && wire.bytes.length === length ? summarizeSense(wire.bytes, dialect) : counted(length, 'byte')
}

/** How a phase went over the cable. */
export function phaseRemarks({ wire, autosense }: PlacedPhase): string[] {
  const { phase, periodNs, width, syncOffset, atn, badParity, released } = wire.event
  const mode = syncOffset > 0 ? `synchronous, offset ${syncOffset}` : 'asynchronous'
  const rate = `${((width * 1000) / periodNs).toFixed(2)} MB/s, ${width * 8} bits, ${mode}`
  return [
    phase.startsWith('data') && rate,
    atn && 'ATN asserted',
    badParity && 'bad parity',
    released && 'then BUS FREE',
    autosense && 'autosense',
  ].filter((remark) => remark !== false)
}

export function phaseBytes({ wire }: PlacedPhase): string {
  const head = wire.bytes.subarray(0, Math.min(wire.event.length, SHOWN_BYTES))
  return toHex(head, ' ') + (head.length < wire.event.length ? ' …' : '')
}
