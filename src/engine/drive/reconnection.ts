import { MESSAGE } from '../scsi/messages.ts'
import type { Work } from '../time/process.ts'
import { fromMs } from '../time/units.ts'
import { Dropped } from './endings.ts'
import type { IoProcess } from './io-process.ts'
import { sendMessage } from './message-phases.ts'
import { refusal } from './refusal.ts'

const SAVE_DATA_POINTER = Uint8Array.of(MESSAGE.saveDataPointer)
export const DISCONNECT = Uint8Array.of(MESSAGE.disconnect)

function savesPointer(io: IoProcess, moreData: boolean): boolean {
  const when = io.drive.profile.bus.saveDataPointer
  if (when === 'always') return true
  return io.dataMoved && (when === 'after-data' || moreData || io.unsavedIn.length > 0)
}

export function* disconnect(io: IoProcess, moreData: boolean): Work<boolean> {
  if (!io.connection) return true
  if (!io.mayDisconnect || (moreData && io.dataMoved && !io.drive.switches.disconnectsInData)) return false
  if (savesPointer(io, moreData)) {
    if (!(yield* sendMessage(io, SAVE_DATA_POINTER))) return false
    io.pointersSaved()
  }
  if (!(yield* sendMessage(io, DISCONNECT))) return false
  io.releaseBus()
  return true
}

export function* reconnect(io: IoProcess): Work {
  if (io.connection) return
  const { drive } = io
  for (let attempt = 1; ; attempt++) {
    io.bus.request(io)
    while (!io.connected) yield io.signal
    if (io.exchange.initiator.answersReselection()) break
    yield* timeOut(io, attempt)
  }
  io.path.address('reselection')
  yield io.path.busyUntil
  io.exchange.initiator.restorePointers()
  io.pointersSaved()
  if (!drive.switches.identifiesOnReselection) return
  const accepted =
    (yield* sendMessage(io, Uint8Array.of(MESSAGE.identify | io.lun))) &&
    (!io.tag || (yield* sendMessage(io, Uint8Array.of(MESSAGE.simpleQueueTag, io.tag.value))))
  if (accepted) return
  const rejected = refusal('message-rejected', 'The host rejected the message that named the command on reselection.')
  throw drive.profile.bus.rejectEnds.identify === 'status' ? rejected : new Dropped(rejected)
}

function* timeOut(io: IoProcess, attempt: number): Work {
  const { clock, profile, switches } = io.drive
  const { timeoutMs, pauseMs } = profile.bus.reselection
  io.path.address('reselection', fromMs(timeoutMs))
  yield io.path.busyUntil
  while (!switches.reselectionTimesOut) yield io.signal
  io.releaseBus()
  if (attempt >= switches.reselectionAttempts) {
    throw new Dropped(refusal('reselection-failed', `The host answered none of ${attempt} reselections.`))
  }
  io.drive.firmware.busErrorRetried?.(io, refusal('reselection-failed', 'The host left a reselection unanswered.'))
  yield clock.now + fromMs(pauseMs)
}

/**
 * After TARGET TRANSFER DISABLE, data moves only in a connection that the host made. The drive tells it that the
 * time has come by reselecting and at once disconnecting; a host that rejects this gets the data there and then.
 */
export function* awaitHost(io: IoProcess, direction: 'in' | 'out'): Work {
  if (io.connected && (io.transferOpen === 'both' || io.transferOpen === direction)) return
  if (io.transferOpen === 'out' && !(yield* disconnect(io, false))) return
  yield* reconnect(io)
  if (yield* sendMessage(io, DISCONNECT)) {
    io.releaseBus()
    io.awaitsHost = io.exchange.awaitsContinue = true
    while (!io.connected) yield io.signal
    io.awaitsHost = false
  }
  io.transferOpen = 'both'
}
