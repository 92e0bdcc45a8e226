import { z } from 'zod'
import type { BenchEvent, DriveOptions } from './bench-types.ts'
import type { Exchange } from './bus/exchange.ts'
import { HostAdapter } from './bus/host-adapter.ts'
import type { Port } from './bus/phases.ts'
import { DEFAULT_INITIATOR, type CommandRequest, type CommandResult } from './bus/request.ts'
import { Drive } from './drive/drive.ts'
import type { Fault } from './drive/faults.ts'
import type { JumperSettings } from './drive/jumpers.ts'
import { InputError } from './errors.ts'
import { Clock } from './time/clock.ts'

export const benchStateSchema = z.object({
  now: z.int().min(0),
  busFreeAt: z.object({ A: z.int(), B: z.int() }).optional(),
})
export type BenchState = z.infer<typeof benchStateSchema>

const MAX_ID = 15
const MAX_LUN = 7

function checkRequest({ target, initiator = DEFAULT_INITIATOR, lun = 0 }: CommandRequest): void {
  const within = (value: number, most: number): boolean => Number.isInteger(value) && value >= 0 && value <= most
  if (!within(target, MAX_ID)) throw new InputError(`The target must be a SCSI ID from 0 to ${MAX_ID}, not ${target}`)
  if (!within(initiator, MAX_ID))
    throw new InputError(`The initiator must be a SCSI ID from 0 to ${MAX_ID}, not ${initiator}`)
  if (!within(lun, MAX_LUN)) throw new InputError(`The LUN must be from 0 to ${MAX_LUN}, not ${lun}`)
}

/** Drives and host adapters on a bus, in virtual time. Everything that is done to a drive goes through here. */
export class Bench {
  readonly clock = new Clock()
  private readonly attached: Drive[] = []
  private readonly host = new HostAdapter(this.clock, this.attached)
  private listeners: ((event: BenchEvent) => void)[] = []
  private readonly settleListeners = new Set<() => void>()
  private order = 0

  get drives(): readonly Drive[] {
    return this.attached
  }

  /** No command is under way and no write cache holds anything. */
  get idle(): boolean {
    return this.host.idle && this.attached.every(({ queue, dataPath }) => queue.all.length === 0 && !dataPath.dirty)
  }

  onEvent(listener: (event: BenchEvent) => void): () => void {
    this.listeners = [...this.listeners, listener]
    return () => (this.listeners = this.listeners.filter((other) => other !== listener))
  }

  /** The drive comes without power. */
  attach(options: DriveOptions): Drive {
    const drive = new Drive(this.clock, options, this.attached)
    this.attached.push(drive)
    return drive
  }

  detach(drive: Drive): void {
    drive.cutPower()
    if (this.attached.includes(drive)) this.attached.splice(this.attached.indexOf(drive), 1)
  }

  /** A drive that has power is preferred to one that has none. */
  driveAt(id: number, port: Port = 'A'): Drive | undefined {
    return (
      this.attached.find((drive) => drive.idOn(port) === id) ??
      this.attached.find(({ switches }) => (port === 'A' ? switches.id : switches.idPortB) === id)
    )
  }

  /** Starts a request. It gets on as the clock runs. */
  submit(request: CommandRequest, onDone?: (result: CommandResult) => void): Exchange {
    checkRequest(request)
    const atNs = this.clock.now
    const order = this.order++
    const drive = this.listeners.length > 0 ? this.driveAt(request.target, request.port) : undefined
    return this.host.submit(request, (result) => {
      for (const listener of this.listeners) listener({ kind: 'command', atNs, order, drive, request, result })
      onDone?.(result)
    })
  }

  /** Runs the clock until the request is over, or up to `limitNs`. One that can never end is ended as `stalled`. */
  pursue(exchange: Exchange, limitNs: number): boolean {
    return this.runUntil(exchange, limitNs, () => exchange.result !== undefined)
  }

  wait(exchange: Exchange): CommandResult {
    for (;;) {
      if (exchange.result) return exchange.result
      this.pursue(exchange, Infinity)
    }
  }

  send(request: CommandRequest): CommandResult {
    return this.wait(this.submit(request))
  }

  /** Runs the clock until the request has been on the bus and has left it. */
  waitBusFree(exchange: Exchange, limitNs = Infinity): boolean {
    return this.runUntil(exchange, limitNs, () => exchange.leftBus)
  }

  advance(ns: number): void {
    this.clock.run(this.clock.now + ns)
  }

  /** Lets time pass until no drive is in self-test, reset or spin-up. */
  waitReady(): void {
    const settledAt = (): number => Math.max(0, ...this.attached.map(({ power }) => power.settledAt))
    while (settledAt() > this.clock.now) this.clock.run(settledAt())
  }

  /** Powers the drives and starts those that START UNIT could, but without a command, so every unit attention stays. */
  spinUp(drives = this.drives): void {
    for (const drive of drives) this.power(drive, true)
    for (const { power, switches } of drives)
      if (power.readyAt === undefined && switches.controlsMotor) power.startMotor()
    this.waitReady()
  }

  /** Also clears the unit attention of initiator 7. */
  startReady(drives = this.drives): void {
    this.spinUp(drives)
    for (const { initiators } of drives) while (initiators.takeAttention(DEFAULT_INITIATOR));
  }

  /** Tells whatever keeps the bench supplied with commands to stop, because `settle` would otherwise run them all. */
  onSettle(listener: () => void): () => void {
    this.settleListeners.add(listener)
    return () => this.settleListeners.delete(listener)
  }

  /** Finishes every command and flushes every write cache. */
  settle(): void {
    for (const listener of this.settleListeners) listener()
    for (const exchange of this.host.pending) this.wait(exchange)
    this.host.endChains()
    this.clock.run(Infinity, () => this.idle)
  }

  power(drive: Drive, on: boolean): void {
    if (drive.power.on === on) return
    const begun = this.begin()
    if (on) drive.applyPower()
    else drive.cutPower()
    this.tell({ kind: 'power', drive, on, ...begun })
  }

  resetBus(port: Port = 'A'): void {
    const begun = this.begin()
    this.host.reset(port)
    this.tell({ kind: 'reset', port, ...begun })
  }

  setJumpers(drive: Drive, changes: JumperSettings): void {
    drive.moveJumpers(changes)
    this.tell({ kind: 'jumpers', drive, changes, ...this.begin() })
  }

  setQuirks(drive: Drive, changes: Readonly<Record<string, boolean>>): void {
    drive.setQuirks(changes)
    this.tell({ kind: 'quirks', drive, changes, ...this.begin() })
  }

  inject(drive: Drive, fault: Fault): void {
    drive.inject(fault)
    this.tell({ kind: 'fault', drive, fault, ...this.begin() })
  }

  capture(): BenchState {
    const { A, B } = this.host.buses
    return { now: this.clock.now, busFreeAt: { A: A.freeAt, B: B.freeAt } }
  }

  /** For a new bench, before its drives are attached. */
  restore(state: unknown): void {
    const { data } = benchStateSchema.safeParse(state)
    if (!data) throw new InputError("The bench's saved state is damaged")
    const { A, B } = this.host.buses
    this.clock.now = data.now
    A.freeAt = data.busFreeAt?.A ?? 0
    B.freeAt = data.busFreeAt?.B ?? 0
  }

  private begin(): { atNs: number; order: number } {
    return { atNs: this.clock.now, order: this.order++ }
  }

  private tell(event: BenchEvent): void {
    for (const listener of this.listeners) listener(event)
  }

  private runUntil(exchange: Exchange, limitNs: number, reached: () => boolean): boolean {
    const { clock, host } = this
    const interrupted = (): boolean => reached() || exchange.awaitsContinue
    while (!reached()) {
      if (exchange.awaitsContinue || clock.nextAt === Infinity) host.unblock(exchange)
      else if (!clock.runEvents(limitNs, interrupted) && clock.nextAt !== Infinity) return clock.run(limitNs)
    }
    return true
  }
}
