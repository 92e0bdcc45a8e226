import { LUN } from '../scsi/command-layout.ts'
import { readField } from '../scsi/fields.ts'
import { MESSAGE } from '../scsi/messages.ts'
import { STATUS } from '../scsi/status.ts'
import type { Work } from '../time/process.ts'
import { fromMs } from '../time/units.ts'
import { Declined, Dropped, Hung } from './endings.ts'
import type { IoProcess } from './io-process.ts'
import { attend, hostError, repeatPhase, sendMessage } from './message-phases.ts'
import { disconnect, reconnect } from './reconnection.ts'
import { refusal, Refusal } from './refusal.ts'
import { reasonFor } from './sense-data.ts'

type Failure = Refusal | Declined

const ONE_BYTE = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte))

/** One I/O process from selection to its end: messages, command, queue, checks, handler, status. */
export function* serve(io: IoProcess): Work {
  try {
    yield io.path.busyUntil
    for (;;) {
      let failure: Failure | undefined
      try {
        if (io.atn) yield* attend(io, { phase: io.chain.position === 0 ? 'selection' : 'command' })
        if (io.continues) return yield* handOver(io, io.continues)
        yield* receiveCommand(io)
        io.drive.queue.admit(io)
        if (io.drive.queue.running !== io && !io.atOnce) yield* awaitTurn(io)
        yield* execute(io)
      } catch (thrown) {
        failure = asFailure(io, thrown)
      }
      if (!(yield* conclude(io, failure)) || !(yield* io.path.nextCommand())) break
      io.advanceChain()
    }
    io.end('status')
  } catch (thrown) {
    if (thrown instanceof Hung) return yield* hang(io, thrown)
    const dropped = thrown instanceof Refusal ? new Dropped(thrown) : thrown
    if (!(dropped instanceof Dropped)) {
      // A fault of ours must not leave the bus stuck as well.
      io.end('bus-free')
      throw thrown
    }
    if (io.connection) yield io.connection.busyUntil
    drop(io, dropped)
  }
}

/** CHECK CONDITION needs a LUN to belong to; without one the drive can only let go of the bus. */
function asFailure(io: IoProcess, thrown: unknown): Failure {
  if (thrown instanceof Declined || (thrown instanceof Refusal && (io.lunKnown || io.cdb.length > 0))) return thrown
  throw thrown
}

function* receiveCommand(io: IoProcess): Work {
  const { drive } = io
  const { bus, rules } = drive.profile
  const opens = drive.switches.opensSdtr && io.usesMessages && io.chain.position === 0
  if (opens && bus.sync?.opens === 'before-command') yield* openSdtr(io)
  const opcode = io.exchange.initiator.cdb.at(0) ?? 0
  const known = drive.dialect.commands.byOpcode.get(opcode)
  for (let retries = 0; ; retries++) {
    const { bytes, badParity } = io.path.receiveCommand(
      known?.layout.length ?? rules.cdbLengths[opcode >> 5],
      drive.transfers.control,
    )
    yield io.path.busyUntil
    io.cdb = bytes
    const spoiled = badParity && drive.checksParity
    if (!spoiled) takeLun(io)
    const repeat = io.atn && (yield* attend(io, { phase: 'command' })) === 'repeat'
    if (!spoiled && !repeat) break
    const error = spoiled ? refusal('parity-error', 'A CDB byte had bad parity.') : hostError('COMMAND')
    try {
      yield* repeatPhase(io, retries, error)
    } catch (thrown) {
      throw io.lunKnown || bus.parity.phaseRetries === 0 ? thrown : new Dropped(error)
    }
  }
  io.known = known
  if (known) io.fields = known.parse(io.cdb)
  if (io.earlyError) throw io.earlyError
  if (opens && bus.sync?.opens === 'after-command') yield* openSdtr(io)
}

function takeLun(io: IoProcess): void {
  const counts = !io.lunKnown || (io.lun === 0 && io.drive.profile.rules.lun === 'either')
  if (counts) io.lun = readField(io.cdb, LUN)
  io.lunKnown = true
}

function* openSdtr(io: IoProcess): Work {
  const offer = io.drive.transfers.offerSdtr(io.initiator)
  if (!offer) return
  io.path.sendMessage(offer, io.drive.transfers.control)
  yield io.path.busyUntil
  yield* attend(io, { phase: 'message-in', message: offer, offer: true })
}

function* awaitTurn(io: IoProcess): Work {
  const { clock, queue } = io.drive
  if (!(yield* disconnect(io, false))) throw queue.cannotWait()
  releaseSense(io)
  const since = clock.now
  while (queue.running !== io) yield io.signal
  io.book('queue', clock.now - since)
}

function releaseSense(io: IoProcess): void {
  const keeps = io.has('keeps-sense') || io.known?.name === 'REQUEST SENSE'
  if (!keeps) io.drive.initiators.takeSense(io.initiator, io.lun)
}

function* execute(io: IoProcess): Work {
  const { drive } = io
  const overhead = fromMs(drive.profile.timing.commandOverheadMs)
  if (io.connected) releaseSense(io)
  try {
    for (const check of drive.checks) check(io)
  } catch (thrown) {
    yield io.spend('overhead', overhead)
    throw thrown
  }
  const { handler, timesItself } = drive.dispatch[io.command.opcode]
  drive.counters.counts.commands++
  drive.firmware.commandStarting?.(io)
  if (!timesItself) yield io.spend('overhead', overhead)
  if (io.has('empties-cache')) {
    yield* drive.dataPath.flush(io)
    drive.dataPath.invalidate()
  }
  const began = drive.clock.now
  try {
    const work = handler(io, drive)
    if (work) yield* work
  } catch (thrown) {
    // Refusing a command takes as long as decoding it.
    if (timesItself && thrown instanceof Refusal && drive.clock.now === began) yield io.spend('overhead', overhead)
    throw thrown
  }
}

/** Sends status and the closing message. Returns whether a linked command follows. */
function* conclude(io: IoProcess, outcome: Failure | undefined): Work<boolean> {
  let failure = outcome
  try {
    if (!io.connection) yield* reconnect(io)
  } catch (thrown) {
    failure = asFailure(io, thrown)
  }
  failure ??= io.lateError
  const links = !failure && io.linked
  let status: number = links ? STATUS.intermediate : STATUS.good
  if (failure instanceof Declined) {
    status = failure.status
    io.exchange.reason = failure.reason
  } else if (failure) {
    status = STATUS.checkCondition
    holdSense(io, failure)
    io.drive.counters.counts.checkConditions++
    io.drive.queue.beginAllegiance(io)
  }
  io.statusBegun = true
  for (let retries = 0; ; retries++) {
    io.path.sendStatus(ONE_BYTE[status], io.drive.transfers.control)
    yield io.path.busyUntil
    if (!io.atn || (yield* attend(io, { phase: 'status' })) !== 'repeat') break
    yield* repeatPhase(io, retries, hostError('STATUS'))
  }
  const linkedComplete = io.fields.flag === 1 ? MESSAGE.linkedCommandCompleteWithFlag : MESSAGE.linkedCommandComplete
  const accepted = yield* sendMessage(io, ONE_BYTE[links ? linkedComplete : MESSAGE.commandComplete])
  if (links && !accepted)
    throw refusal('message-rejected', 'The host rejected LINKED COMMAND COMPLETE, which ends the chain.')
  return links
}

function holdSense(io: IoProcess, cause: Refusal, kept = true): void {
  const held = { refusal: cause, lun: io.identifiedLun ?? io.lun, cdb: io.cdb }
  io.exchange.reason = reasonFor(io.drive, held)
  io.drive.firmware.commandFailed?.(held)
  if (kept) io.drive.initiators.holdSense(io.initiator, held)
}

function* hang(io: IoProcess, { reason }: Hung): Work {
  io.exchange.reason = reason
  for (;;) yield io.signal
}

function drop(io: IoProcess, { cause }: Dropped): void {
  if (cause instanceof Refusal) holdSense(io, cause, io.lunKnown || io.drive.profile.bus.senseBeforeLun)
  else io.exchange.reason = { condition: 'bus-free', text: cause, section: io.drive.profile.bus.section }
  io.end(io.statusBegun ? 'status' : io.connected ? 'bus-free' : 'cleared')
}

/** CONTINUE I/O PROCESS gives this connection to the command that it names, or ends it if that is not ready. */
function* handOver(io: IoProcess, earlier: IoProcess): Work {
  const connection = io.path
  const ready = earlier.awaitsHost
  if (!ready) yield* sendMessage(io, ONE_BYTE[MESSAGE.disconnect])
  connection.rejoin(earlier.exchange)
  io.connection = undefined
  io.drive.queue.remove(io)
  if (!ready) {
    connection.release()
    return
  }
  earlier.connection = connection
  earlier.signal.fire()
}
