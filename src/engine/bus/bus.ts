import { removeItem } from '../lists.ts'
import type { Clock, Timer } from '../time/clock.ts'
import type { Connection } from './connection.ts'
import { BUS_FREE_DELAY, BUS_SETTLE_DELAY, RESET_HOLD_TIME, type Port } from './phases.ts'

/** A device that wants the bus. */
export interface Contender {
  readonly id: number
  /** Called at the start of the arbitration that it wins. It holds the bus until `release`. */
  win(): void
}

/** A drive, as the bus sees it. */
export interface BusTarget {
  /** Undefined if it is not on this bus or has no power. */
  idOn(port: Port): number | undefined
  /** It answers no selection before this time. */
  readonly deafUntil: number
  readonly offline: boolean
  readonly checksParity: boolean
  readonly busWidth: number
  select(connection: Connection): void
  busReset(port: Port): void
}

/** ID 7 wins over all, down to 0; the wide IDs 15 to 8 come after them. */
function priority(id: number): number {
  return id < 8 ? id + 8 : id - 8
}

/** Decides who has one SCSI bus. */
export class Bus {
  readonly port: Port
  /** The connection now on the bus, from arbitration on. */
  connection: Connection | undefined
  /** When it last went free; the next arbitration keeps its distance from that. */
  freeAt = 0
  private readonly clock: Clock
  private readonly contenders: Contender[] = []
  private owner: Contender | undefined
  private arbitration: Timer | undefined

  constructor(clock: Clock, port: Port) {
    this.clock = clock
    this.port = port
  }

  get free(): boolean {
    return this.owner === undefined
  }

  /** Among equal IDs, the order of asking holds; `first` jumps it. */
  request(contender: Contender, first = false): void {
    if (first) this.contenders.unshift(contender)
    else this.contenders.push(contender)
    this.schedule()
  }

  withdraw(contender: Contender): void {
    removeItem(this.contenders, contender)
  }

  /** Frees the bus, if the contender has it. */
  release(contender: Contender): void {
    if (this.owner !== contender) return
    this.owner = undefined
    this.connection = undefined
    this.freeAt = Math.max(this.freeAt, this.clock.now)
    this.schedule()
  }

  /** Nobody arbitrates while RST is asserted. */
  holdReset(): void {
    this.freeAt = this.clock.now + RESET_HOLD_TIME
    this.clock.cancel(this.arbitration)
    this.arbitration = undefined
    this.schedule()
  }

  private schedule(): void {
    if (this.owner || this.arbitration || this.contenders.length === 0) return
    this.arbitration = this.clock.at(this.freeAt + BUS_SETTLE_DELAY + BUS_FREE_DELAY, this.arbitrate)
  }

  private readonly arbitrate = (): void => {
    this.arbitration = undefined
    const { contenders } = this
    if (contenders.length === 0) return
    let best = 0
    for (let index = 1; index < contenders.length; index++) {
      if (priority(contenders[index].id) > priority(contenders[best].id)) best = index
    }
    this.owner = contenders[best]
    removeItem(contenders, this.owner)
    this.owner.win()
  }
}
