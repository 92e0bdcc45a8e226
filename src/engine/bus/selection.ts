import type { Clock, Timer } from '../time/clock.ts'
import type { Bus, BusTarget, Contender } from './bus.ts'
import { Connection } from './connection.ts'
import type { Exchange } from './exchange.ts'
import { SELECTION_TIMEOUT_DELAY } from './phases.ts'
import { DEFAULT_INITIATOR, type CommandRequest } from './request.ts'

/** A host's try at reaching a drive: arbitration, then selection until it is answered or times out. */
export class Selection implements Contender {
  readonly id: number
  readonly exchange: Exchange
  private readonly clock: Clock
  private readonly bus: Bus
  private readonly targets: readonly BusTarget[]
  private timer: Timer | undefined

  constructor(clock: Clock, bus: Bus, targets: readonly BusTarget[], exchange: Exchange) {
    this.id = exchange.request.initiator ?? DEFAULT_INITIATOR
    this.clock = clock
    this.bus = bus
    this.targets = targets
    this.exchange = exchange
  }

  win(): void {
    const { clock, exchange } = this
    const connection = new Connection(clock, this.bus, this, exchange)
    const found = this.find(exchange.request)
    const answered = typeof found !== 'string'
    const delay = answered ? Math.max(found.deafUntil - connection.busyUntil, 0) : SELECTION_TIMEOUT_DELAY
    connection.address('selection', delay).badParity = exchange.request.host?.badParity?.phase === 'selection'
    if (answered) {
      found.select(connection)
      return
    }
    exchange.reason = { condition: 'no-answer', text: found }
    connection.onReset = () => {
      clock.cancel(this.timer)
      connection.release()
      exchange.end('cleared')
    }
    this.timer = clock.at(connection.busyUntil, () => {
      connection.release()
      exchange.end('no-answer')
    })
  }

  /** The drive that will answer, or why none will. */
  private find({ target: id, host }: CommandRequest): BusTarget | string {
    if (id === this.id) return `Initiator ${id} cannot select its own ID: choose another initiator, or move the drive.`
    let found: BusTarget | undefined
    for (const target of this.targets) {
      if (target.idOn(this.bus.port) !== id) continue
      if (found) return `Two drives have SCSI ID ${id}, so the host cannot get a clean answer from either.`
      found = target
    }
    if (!found) return `No powered drive has SCSI ID ${id}, so the selection timed out.`
    if (found.offline) return 'The drive is running its offline diagnostics and does not answer.'
    if (found.deafUntil > this.clock.now + SELECTION_TIMEOUT_DELAY) {
      return 'The drive is in its self-test and does not answer selections yet.'
    }
    if (this.id >= found.busWidth) return `An 8-bit drive cannot see initiator ${this.id} on the upper data lines.`
    if (host?.extraId !== undefined && host.extraId !== id && host.extraId !== this.id && !host.anonymous) {
      return 'A drive ignores a selection with more than two ID bits on the bus.'
    }
    if (host?.badParity?.phase === 'selection' && found.checksParity) {
      return 'A drive that checks parity ignores a selection with bad parity.'
    }
    return found
  }
}
