import type { Bus, Contender } from '../bus/bus.ts'
import { Connection } from '../bus/connection.ts'
import type { Exchange } from '../bus/exchange.ts'
import { DEFAULT_INITIATOR, type CommandResult, type Reason, type TimingPart } from '../bus/request.ts'
import { NO_BYTES } from '../bytes.ts'
import type { Aim } from '../media/mechanics/aim.ts'
import type { Command } from '../profile/dialect.ts'
import type { Trait } from '../profile/command-schema.ts'
import { fieldOf, type Values } from '../scsi/fields.ts'
import { Signal, type Process, type Work } from '../time/process.ts'
import { receiveData, sendData } from './data-phases.ts'
import type { Drive } from './drive.ts'
import { initiatorOn, NO_ID } from './initiators.ts'
import { disconnect, reconnect } from './reconnection.ts'
import { pointerTo, refusal, type Detail, type Refusal } from './refusal.ts'
import type { Chain, Task } from './task.ts'

export interface Tag {
  readonly kind: 'simple' | 'head' | 'ordered'
  readonly value: number
}

const NO_FIELDS: Values = {}

/** An I/O process on the drive's side: one command or linked chain, from selection to the last BUS FREE. */
export class IoProcess implements Task, Contender {
  readonly drive: Drive
  readonly bus: Bus
  readonly initiator: number
  readonly anonymous: boolean
  /** The host selected with ATN, and so knows more messages than COMMAND COMPLETE. */
  readonly usesMessages: boolean
  readonly chain: Chain = { position: 0, lastBlock: undefined }
  /** Fires when it gets the bus or its turn. */
  readonly signal = new Signal()
  exchange: Exchange
  connection: Connection | undefined
  process: Process | undefined

  lun = 0
  lunKnown = false
  /** The host will ask for its sense under this LUN, even where the CDB's has replaced it in `lun`. */
  identifiedLun: number | undefined
  identified = false
  disconnectAllowed = false
  tag: Tag | undefined
  /** TARGET TRANSFER DISABLE was sent, and which data may move in the present connection all the same. */
  transferDisabled = false
  transferOpen: 'out' | 'both' | 'none' = 'out'
  awaitsHost = false
  /** The earlier process that CONTINUE I/O PROCESS has named. */
  continues: IoProcess | undefined

  cdb: Uint8Array = NO_BYTES
  /** Undefined for an opcode that the drive does not have. */
  known: Command | undefined
  fields = NO_FIELDS
  /** Found before the command arrived, and reported in place of running it. */
  earlyError: Refusal | undefined
  /** Reported at the end, if nothing worse has happened. */
  lateError: Refusal | undefined
  /** It runs beside the queue, and so must keep the bus. */
  atOnce = false
  /** How often the queue has run a later command first. */
  passedOver = 0
  aim: Aim | undefined
  dataMoved = false
  /** What has moved since the data pointer was saved, and must move again after RESTORE POINTERS. */
  unsavedIn: Uint8Array[] = []
  unsavedOut = 0
  statusBegun = false
  private readonly ignoresAtn: boolean

  constructor(drive: Drive, connection: Connection) {
    const { request } = connection.exchange
    this.drive = drive
    this.bus = connection.bus
    this.connection = connection
    this.exchange = connection.exchange
    this.anonymous = request.host?.anonymous === true
    const asZero = this.anonymous && drive.profile.bus.anonymousHost === 'id-0-without-messages'
    const id = request.initiator ?? DEFAULT_INITIATOR
    this.initiator = asZero ? 0 : this.anonymous ? NO_ID : initiatorOn(this.bus.port, id)
    this.usesMessages = connection.atn && !asZero
    this.ignoresAtn = asZero
  }

  get id(): number {
    return this.drive.idOn(this.bus.port) ?? 0
  }

  get command(): Command {
    if (!this.known) throw new Error('A handler ran for an opcode that the drive does not have')
    return this.known
  }

  get linked(): boolean {
    return this.fields.link === 1
  }

  get connected(): boolean {
    return this.connection !== undefined
  }

  /** The connection, for code that runs only while there is one. */
  get path(): Connection {
    if (!this.connection) throw new Error('A bus phase was begun without the bus')
    return this.connection
  }

  get atn(): boolean {
    return !this.ignoresAtn && this.path.atn
  }

  get mayDisconnect(): boolean {
    if (this.anonymous || this.atOnce) return false
    return this.identified ? this.disconnectAllowed : this.drive.switches.disconnectsWithoutIdentify
  }

  get dataInByteNs(): number {
    const { periodNs, width } = this.drive.transfers.of(this.initiator).dataIn
    return periodNs / width
  }

  get dataOutByteNs(): number {
    const { periodNs, width } = this.drive.transfers.of(this.initiator).dataOut
    return periodNs / width
  }

  has(trait: Trait): boolean {
    return this.known?.traits.has(trait) ?? false
  }

  send(data: Uint8Array, notBefore = 0): Work {
    return sendData(this, data, notBefore)
  }

  reply(data: Uint8Array): Work {
    return sendData(this, data.slice(0, this.fields.allocationLength), 0)
  }

  receive(length: number, notBefore = 0): Work<Uint8Array> {
    return receiveData(this, length, notBefore)
  }

  disconnect(moreData = false): Work<boolean> {
    return disconnect(this, moreData)
  }

  reconnect(): Work {
    return reconnect(this)
  }

  spend(part: TimingPart, ns: number): number {
    const whole = Math.ceil(ns)
    this.exchange.timing[part] += whole
    return this.drive.clock.now + whole
  }

  book(part: TimingPart, ns: number): void {
    this.exchange.timing[part] += Math.round(ns)
  }

  badField(key: string, why: string, detail?: Detail): Refusal {
    const pointer = pointerTo('cdb', fieldOf(this.command.layout, key))
    return refusal('invalid-cdb-field', why, { pointer, ...detail })
  }

  /** Makes ready for the next command of a linked chain. */
  advanceChain(): void {
    this.exchange = this.path.exchange
    this.chain.position++
    this.cdb = NO_BYTES
    this.known = this.lateError = undefined
    this.fields = NO_FIELDS
    this.dataMoved = this.statusBegun = false
    this.pointersSaved()
  }

  pointersSaved(): void {
    if (this.unsavedIn.length > 0) this.unsavedIn = []
    this.unsavedOut = 0
  }

  win(): void {
    // A handler that cuts the power goes on to its next wait, and may have asked for the bus on the way.
    if (this.process?.finished) {
      this.bus.release(this)
      return
    }
    this.connection = new Connection(this.drive.clock, this.bus, this, this.exchange)
    this.signal.fire()
  }

  releaseBus(): void {
    this.connection?.release()
    this.connection = undefined
    this.transferOpen = 'none'
  }

  /** Leaves the bus and the drive for good. */
  end(ending: CommandResult['ending'], reason?: Reason): void {
    this.process?.kill()
    this.bus.withdraw(this)
    this.releaseBus()
    this.drive.queue.remove(this)
    if (reason) this.exchange.reason = reason
    this.exchange.end(ending)
  }
}
