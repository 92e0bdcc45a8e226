import { concat } from '../bytes.ts'
import type { Clock } from '../time/clock.ts'
import { Signal, type Work } from '../time/process.ts'
import type { Bus, Contender } from './bus.ts'
import type { Exchange } from './exchange.ts'
import type { Received } from './initiator.ts'
import {
  ARBITRATION_DELAY,
  BUS_CLEAR_DELAY,
  BUS_SETTLE_DELAY,
  DESKEW_DELAY,
  leadTime,
  type InformationPhase,
  type Phase,
  type PhaseEvent,
} from './phases.ts'

/** How bytes move in an information phase. */
export interface Pace {
  readonly periodNs: number
  readonly width: 1 | 2
  readonly syncOffset: number
}

const NO_PACE: Pace = { periodNs: 0, width: 1, syncOffset: 0 }
const ARBITRATION_NS = ARBITRATION_DELAY + BUS_CLEAR_DELAY + BUS_SETTLE_DELAY
/** Both IDs settle, the other device answers with BSY, and SEL is released. */
const SELECTION_NS = 4 * DESKEW_DELAY + 2 * BUS_SETTLE_DELAY

/**
 * The bus from one arbitration to the next BUS FREE. The target chooses the phases, as on the wire.
 * Each transfer is recorded at once and ends at `busyUntil`, which the target then waits for.
 */
export class Connection {
  readonly bus: Bus
  exchange: Exchange
  busyUntil: number
  /** Set while the target waits for the next command of a linked chain. */
  link: { readonly signal: Signal; next?: Exchange | null } | undefined
  /** Lets go of the bus at RST, where no drive has answered that would. */
  onReset: (() => void) | undefined
  private readonly clock: Clock
  private readonly holder: Contender
  private readonly target: number

  /** Records the arbitration that `holder` has just won. */
  constructor(clock: Clock, bus: Bus, holder: Contender, exchange: Exchange) {
    this.clock = clock
    this.bus = bus
    this.holder = holder
    this.exchange = exchange
    this.target = exchange.request.target
    this.busyUntil = clock.now
    this.record('arbitration', holder.id, ARBITRATION_NS)
    bus.connection = this
  }

  get atn(): boolean {
    return this.exchange.initiator.atn
  }

  /** SELECTION or RESELECTION, which the other device takes `delay` to answer or is given that long to. */
  address(phase: 'selection' | 'reselection', delay = 0): PhaseEvent {
    return this.record(phase, this.holder.id, SELECTION_NS + delay)
  }

  receiveMessage(pace: Pace): Received {
    return this.received('message-out', pace, this.exchange.initiator.giveMessage())
  }

  receiveCommand(length: number, pace: Pace): Received {
    return this.received('command', pace, this.exchange.initiator.giveCommand(length))
  }

  receiveData(length: number, pace: Pace, notBefore: number): Received {
    const offset = this.exchange.initiator.dataPointer
    const received = this.exchange.initiator.giveData(length)
    const event = this.transfer('data-out', pace, length, undefined, offset, notBefore)
    if (received.badParity) event.badParity = true
    return received
  }

  sendData(data: Uint8Array, pace: Pace, notBefore: number): void {
    const offset = this.exchange.initiator.dataPointer
    this.exchange.initiator.takeData(data)
    this.transfer('data-in', pace, data.length, undefined, offset, notBefore)
  }

  sendStatus(status: Uint8Array, pace: Pace): void {
    this.exchange.status = status[0]
    this.exchange.initiator.takeStatus()
    this.transfer('status', pace, 1, status)
  }

  sendMessage(message: Uint8Array, pace: Pace): void {
    this.exchange.initiator.takeMessage(message)
    this.transfer('message-in', pace, message.length, message)
  }

  /** Ends this command of a chain and waits for the next. Returns false if the host has none. */
  *nextCommand(): Work<boolean> {
    const link: NonNullable<Connection['link']> = { signal: new Signal() }
    this.link = link
    this.exchange.end('status')
    while (link.next === undefined) yield link.signal
    this.link = undefined
    if (link.next) this.exchange = link.next
    return link.next !== null
  }

  /** Goes on with an earlier I/O process, for CONTINUE I/O PROCESS. */
  rejoin(earlier: Exchange): void {
    const { exchange } = this
    earlier.phases.push(...exchange.phases.splice(0))
    earlier.followers = [...(earlier.followers ?? []), exchange]
    earlier.awaitsContinue = false
    earlier.initiator.restorePointers()
    this.exchange = earlier
  }

  /** BUS FREE. */
  release(): void {
    const { exchange } = this
    const last = exchange.phases.at(-1)
    if (last) last.released = true
    exchange.leftBus = true
    for (const follower of exchange.followers ?? []) follower.leftBus = true
    this.link?.next?.end('cleared')
    this.bus.release(this.holder)
  }

  private received(phase: InformationPhase, pace: Pace, received: Received): Received {
    const event = this.transfer(phase, pace, received.bytes.length, received.bytes)
    if (received.badParity) event.badParity = true
    return received
  }

  private transfer(
    phase: InformationPhase,
    pace: Pace,
    length: number,
    bytes: Uint8Array | undefined,
    offset = 0,
    notBefore = 0,
  ): PhaseEvent {
    const { phases } = this.exchange
    const now = Math.max(this.clock.now, this.busyUntil)
    const handshakes = Math.ceil(Math.ceil(length / pace.width) * pace.periodNs)
    const last = phases.at(-1)
    if (last?.phase === phase && (bytes || last.offset + last.length === offset)) {
      this.busyUntil = last.endNs = Math.max(now + handshakes, Math.ceil(notBefore))
      last.length += length
      last.bytes = bytes && last.bytes && concat([last.bytes, bytes])
      last.atn = this.atn
      return last
    }
    const duration = Math.max(leadTime(phase, last?.phase) + handshakes, Math.ceil(notBefore) - now)
    return this.record(phase, this.target, duration, pace, length, bytes, offset)
  }

  private record(
    phase: Phase,
    owner: number,
    duration: number,
    { periodNs, width, syncOffset } = NO_PACE,
    length = 0,
    bytes?: Uint8Array,
    offset = 0,
  ): PhaseEvent {
    const startNs = Math.max(this.clock.now, this.busyUntil)
    const endNs = startNs + duration
    const atn = phase !== 'arbitration' && this.atn
    const event = {
      phase,
      startNs,
      endNs,
      owner,
      length,
      offset,
      bytes,
      periodNs,
      width,
      syncOffset,
      atn,
      badParity: false,
      released: false,
    }
    this.busyUntil = endNs
    this.exchange.phases.push(event)
    return event
  }
}
