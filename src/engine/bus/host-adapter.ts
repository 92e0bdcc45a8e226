import { removeItem } from '../lists.ts'
import { MESSAGE } from '../scsi/messages.ts'
import { STATUS } from '../scsi/status.ts'
import type { Clock } from '../time/clock.ts'
import { Bus, type BusTarget } from './bus.ts'
import { Exchange } from './exchange.ts'
import type { Port } from './phases.ts'
import { DEFAULT_INITIATOR, type CommandRequest, type CommandResult } from './request.ts'
import { Selection } from './selection.ts'

const REQUEST_SENSE = 0x03
const AUTOSENSE_LENGTH = 255

function isIdentify(byte: number | undefined): byte is number {
  return byte !== undefined && byte >= MESSAGE.identify
}

function senderOf({ initiator = DEFAULT_INITIATOR, host }: CommandRequest): number | undefined {
  return host?.anonymous ? undefined : initiator
}

/** Reaches the same LUN in the same way as the request that failed: by IDENTIFY, or without ATN by the CDB. */
function senseRequest({ target, initiator, port, lun = 0, cdb, messages, host }: CommandRequest): CommandRequest {
  const withoutAtn = messages?.length === 0
  const cdbLun = cdb && cdb.length > 1 ? cdb[1] >> 5 : 0
  const identified = isIdentify(messages?.[0]) ? messages[0] & 7 : lun
  return {
    target,
    initiator,
    port,
    lun: identified,
    cdb: Uint8Array.of(REQUEST_SENSE, withoutAtn || host?.anonymous ? cdbLun << 5 : 0, 0, 0, AUTOSENSE_LENGTH, 0),
    messages: withoutAtn ? messages : undefined,
    host: host?.anonymous ? { anonymous: true } : undefined,
  }
}

/** Plays every initiator on both buses. */
export class HostAdapter {
  readonly buses: Readonly<Record<Port, Bus>>
  /** Requests that have no result yet. */
  private readonly open: Exchange[] = []
  private readonly clock: Clock
  private readonly targets: readonly BusTarget[]

  constructor(clock: Clock, targets: readonly BusTarget[]) {
    this.clock = clock
    this.targets = targets
    this.buses = { A: new Bus(clock, 'A'), B: new Bus(clock, 'B') }
  }

  get idle(): boolean {
    return this.open.length === 0
  }

  get pending(): Exchange[] {
    return [...this.open]
  }

  submit(request: CommandRequest, onDone: (result: CommandResult) => void): Exchange {
    const done = (result: CommandResult): void => {
      removeItem(this.open, exchange)
      exchange.result = result
      onDone(result)
    }
    const exchange: Exchange = new Exchange(this.clock, request, (result) => {
      if (result.status !== STATUS.checkCondition || request.autosense === false) {
        done(result)
        return
      }
      exchange.leftBus = false
      const fetch = new Exchange(this.clock, senseRequest(request), (fetched) => {
        exchange.leftBus = true
        done({ ...result, sense: fetched.status === STATUS.good ? fetched.data : null, sensePhases: fetched.phases })
      })
      exchange.selection = this.select(fetch, true)
    })
    this.open.push(exchange)
    if (!this.continueChain(exchange)) exchange.selection = this.select(exchange, false)
    return exchange
  }

  /** Does what a host must when nothing more will happen by itself to a request that it is waiting for. */
  unblock(exchange: Exchange): void {
    const ready = exchange.awaitsContinue ? exchange : this.pending.find((other) => other.awaitsContinue)
    if (ready) this.continueProcess(ready)
    else if (!this.endChains()) this.abandon(exchange)
  }

  /** Comes back for a command whose drive was told TARGET TRANSFER DISABLE and is now ready. */
  private continueProcess(exchange: Exchange): void {
    const { target, initiator, port, messages } = exchange.request
    const nexus = messages?.slice(0, messages.lastIndexOf(MESSAGE.targetTransferDisable)) ?? []
    const request = { target, initiator, port, messages: Uint8Array.of(...nexus, MESSAGE.continueIoProcess) }
    exchange.awaitsContinue = false
    const comeback = new Exchange(this.clock, request, () => {
      // The drive can no longer be reached, so the command will never have its data.
      if (!exchange.followers?.includes(comeback)) exchange.end('stalled')
    })
    this.select(comeback, false)
  }

  /** Gives up on a request that nothing will ever finish. */
  private abandon(exchange: Exchange): void {
    const { selection } = exchange
    const bus = this.busOf(exchange.request)
    const stuck = selection?.exchange ?? exchange
    if (selection) bus.withdraw(selection)
    stuck.reason ??= {
      condition: 'stalled',
      text: bus.free
        ? 'The drive holds this command and is waiting for something that has not come, such as a REQUEST SENSE.'
        : 'A drive is holding the bus and will not let go until it is reset.',
    }
    stuck.end('stalled')
  }

  /** The host has no further command for an open linked chain. Returns whether there was one. */
  endChains(): boolean {
    return Object.values(this.buses).filter((bus) => this.link(bus, null)).length > 0
  }

  reset(port: Port): void {
    const bus = this.buses[port]
    bus.holdReset()
    bus.connection?.onReset?.()
    for (const target of this.targets) target.busReset(port)
  }

  private busOf(request: CommandRequest): Bus {
    return this.buses[request.port ?? 'A']
  }

  private select(exchange: Exchange, first: boolean): Selection {
    const bus = this.busOf(exchange.request)
    const selection = new Selection(this.clock, bus, this.targets, exchange)
    bus.request(selection, first)
    return selection
  }

  /** A request for another drive or from another initiator needs the bus, so it ends an open chain. */
  private continueChain(exchange: Exchange): boolean {
    const bus = this.busOf(exchange.request)
    if (!bus.connection?.link) return false
    const chain = bus.connection.exchange.request
    const same = chain.target === exchange.request.target && senderOf(chain) === senderOf(exchange.request)
    if (!this.link(bus, same ? exchange : null) || !same) return false
    exchange.initiator.joinChain()
    return true
  }

  private link({ connection }: Bus, next: Exchange | null): boolean {
    const link = connection?.link
    if (!link || link.next !== undefined) return false
    link.next = next
    link.signal.fire()
    return true
  }
}
