import { DEFAULT_INITIATOR } from '../../bus/request.ts'
import type { Drive } from '../../drive/drive.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { atSpeed, mastersOf, RPL, rplOf } from '../../drive/spindle-sync.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'

const OFFSET_STEPS = 256

/** The drive whose signal is on this one's slave line, or what keeps it from having one. */
function reference(drive: Drive): Drive | string {
  const anyShorted = (pinSet: string): boolean => drive.bench.some(({ jumpers }) => jumpers.seen(pinSet))
  if (!atSpeed(drive)) return 'the motor is not up to speed'
  if (anyShorted('PIN29_SYNC') && anyShorted('PIN29_GROUND')) return 'the signal is on pin 29, which is grounded'
  const senders = mastersOf(drive)
  // A master control feeds the slaves only where there is no master to feed instead.
  const masters = senders.filter((other) => rplOf(other) === RPL.master)
  const sources = masters.length === 0 && rplOf(drive) === RPL.slave ? senders : masters
  if (sources.length === 1) return sources[0]
  return sources.length === 0 ? 'no drive sends a signal' : 'several drives send a signal'
}

function follows(drive: Drive): boolean {
  const rpl = rplOf(drive)
  return rpl === RPL.slave || rpl === RPL.masterControl
}

function offsetOf({ modes }: Drive): number {
  return modes.value(DEFAULT_INITIATOR, MODE_PAGE.geometry, 'rotationalOffset') ?? 0
}

/** A locked spindle lags its reference by the rotational offset. The reference itself is never shifted. */
export function lockSpindle(drive: Drive): void {
  const locked = follows(drive) && typeof reference(drive) !== 'string'
  drive.dataPath.heads.indexPhase = locked ? offsetOf(drive) / OFFSET_STEPS : 0
}

/** A command does not queue behind a START UNIT that waits for the motor: it is told NOT READY, or answered. */
export function answersDuringSpinUp(io: IoProcess): true | undefined {
  const { power } = io.drive
  const starting = power.motorStage === 'spinning-up' || power.motorStage === 'initialising'
  const changesNothing = !io.has('while-not-ready') || io.has('ignores-attention')
  return starting && !power.selfTesting && changesNothing ? true : undefined
}

export function describeSpindle(drive: Drive): string {
  if (!follows(drive)) return rplOf(drive) === RPL.master ? 'Master' : 'Stand-alone'
  const role = rplOf(drive) === RPL.slave ? 'Slave' : 'Master control'
  const source = reference(drive)
  if (typeof source === 'string') return `${role}, not locked: ${source}`
  return `${role}, locked ${offsetOf(drive)}/${OFFSET_STEPS} of a turn behind ID ${source.id}`
}
