import type { Pace } from '../bus/connection.ts'
import { BUS_SETTLE_DELAY } from '../bus/phases.ts'
import { concat, NO_BYTES } from '../bytes.ts'
import { MESSAGE } from '../scsi/messages.ts'
import type { Work } from '../time/process.ts'
import type { IoProcess } from './io-process.ts'
import { attend, hostError, repeatPhase, sendMessage } from './message-phases.ts'
import { awaitHost, reconnect } from './reconnection.ts'
import { refusal } from './refusal.ts'

const IGNORE_WIDE_RESIDUE = Uint8Array.of(MESSAGE.ignoreWideResidue, 1)

/** A drive looks at ATN between blocks, not between bytes. */
function nextPiece(io: IoProcess, phase: 'data-in' | 'data-out', length: number): number {
  const { initiator, request } = io.exchange
  if (!request.host) return length
  const { blockSize } = io.drive.surface
  return Math.min(
    Math.ceil(initiator.bytesBeforeAtn(phase, initiator.dataPointer, length) / blockSize) * blockSize,
    length,
  )
}

function bookStretch(io: IoProcess, pace: Pace, length: number, notBefore: number): void {
  const stretch = notBefore - io.drive.clock.now - BUS_SETTLE_DELAY - (length * pace.periodNs) / pace.width
  if (stretch > 0) io.book('transfer', Math.floor(stretch))
}

export function* sendData(io: IoProcess, data: Uint8Array, notBefore: number): Work {
  if (data.length === 0) return
  if (io.transferDisabled) yield* awaitHost(io, 'in')
  else if (!io.connection) yield* reconnect(io)
  const pace = io.drive.transfers.of(io.initiator).dataIn
  io.dataMoved = true
  for (let rest = data, retries = 0; rest.length > 0;) {
    const length = nextPiece(io, 'data-in', rest.length)
    const last = length === rest.length
    const piece = last ? rest : rest.subarray(0, length)
    rest = last ? NO_BYTES : rest.subarray(length)
    if (last) bookStretch(io, pace, length, notBefore)
    io.unsavedIn.push(piece)
    io.path.sendData(piece, pace, last ? notBefore : 0)
    yield io.path.busyUntil
    if (io.atn && (yield* attend(io, { phase: 'data-in' })) === 'repeat') {
      rest = concat([...io.unsavedIn, rest])
      yield* repeatPhase(io, retries++, hostError('DATA IN'))
    } else if (length % pace.width !== 0) {
      yield* sendMessage(io, IGNORE_WIDE_RESIDUE)
    }
  }
}

export function* receiveData(io: IoProcess, length: number, notBefore: number): Work<Uint8Array> {
  if (length === 0) return NO_BYTES
  if (io.transferDisabled) yield* awaitHost(io, 'out')
  else if (!io.connection) yield* reconnect(io)
  const pace = io.drive.transfers.of(io.initiator).dataOut
  const wanted = io.unsavedOut + length
  let pieces: Uint8Array[] = []
  io.dataMoved = true
  for (let retries = 0; io.unsavedOut < wanted;) {
    const rest = wanted - io.unsavedOut
    const size = nextPiece(io, 'data-out', rest)
    if (size === rest) bookStretch(io, pace, size, notBefore)
    const { bytes, badParity } = io.path.receiveData(size, pace, size === rest ? notBefore : 0)
    pieces.push(bytes)
    io.unsavedOut += size
    yield io.path.busyUntil
    const repeat = io.atn && (yield* attend(io, { phase: 'data-out' })) === 'repeat'
    const spoiled = badParity && io.drive.checksParity
    if (!repeat && !spoiled) continue
    const error = spoiled ? refusal('data-out-parity', 'A DATA OUT byte had bad parity.') : hostError('DATA OUT')
    yield* repeatPhase(io, retries++, error)
    pieces = []
  }
  const data = concat(pieces)
  return data.length === length ? data : data.subarray(data.length - length)
}
