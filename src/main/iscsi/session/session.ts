import { readField, writeField } from '../../../engine/scsi/fields.ts'
import type { Nexus } from '../gateway/nexus.ts'
import { LIMITS } from '../limits.ts'
import type { Applicant } from '../login/login.ts'
import type { Terms } from '../login/negotiation.ts'
import type { Connection, Phase } from '../wire/connection.ts'
import * as wire from '../wire/pdu.ts'
import { HEADER, NO_TAG, OPCODE, type Pdu, REJECT_REASON } from '../wire/pdu.ts'
import type { BufferBudget } from './buffer-budget.ts'
import { CommandOrder } from './command-order.ts'
import { ScsiTasks } from './scsi-tasks.ts'
import { manageTasks } from './task-management.ts'
import { TextRequests } from './text-requests.ts'

/** What a session needs of the portal. */
export interface SessionOwner {
  readonly budget: BufferBudget
  targetNames(): string[]
  /** Closes every connection to this session's drive. */
  disconnectAll(session: Session): void
  ended(session: Session): void
}

export interface SessionSetup {
  readonly connection: Connection
  readonly applicant: Applicant
  readonly terms: Terms
  readonly tsih: number
  /** None for a discovery session. */
  readonly nexus: Nexus | undefined
}

const NUMBERED: readonly number[] = [
  OPCODE.scsiCommand,
  OPCODE.nopOut,
  OPCODE.taskRequest,
  OPCODE.textRequest,
  OPCODE.logoutRequest,
]

/** The full feature phase. A session has one connection, and ends with it. */
export class Session implements Phase {
  readonly connection: Connection
  readonly applicant: Applicant
  readonly tsih: number
  readonly nexus: Nexus | undefined
  private readonly owner: SessionOwner
  private readonly terms: Terms
  private readonly order: CommandOrder
  private readonly text: TextRequests
  private readonly tasks: ScsiTasks | undefined
  private managing = 0
  private leaving: Promise<void> | undefined

  constructor(owner: SessionOwner, { connection, applicant, terms, tsih, nexus }: SessionSetup) {
    this.owner = owner
    this.connection = connection
    this.applicant = applicant
    this.terms = terms
    this.tsih = tsih
    this.nexus = nexus
    this.order = new CommandOrder(connection.window, (pdu) => this.deliver(pdu))
    this.text = new TextRequests(connection, terms, (asked) => this.targetNames(asked))
    this.tasks = nexus && new ScsiTasks(connection, terms, nexus, owner.budget)
  }

  get awaitsHost(): boolean {
    return this.tasks?.awaitsHost ?? false
  }

  receive(pdu: Pdu): void {
    const { connection, order } = this
    const opcode = readField(pdu.header, HEADER.opcode)
    if (pdu.damaged) connection.reject(pdu, REJECT_REASON.dataDigest)
    if (opcode === OPCODE.dataOut) {
      if (!order.holdData(pdu)) this.deliver(pdu)
    } else if (pdu.damaged) return
    else if (opcode === OPCODE.loginRequest) throw new wire.ProtocolError('it sent a login in mid-session')
    else if (!NUMBERED.includes(opcode)) connection.reject(pdu, REJECT_REASON.notSupported)
    else if (readField(pdu.header, HEADER.immediate)) this.deliver(pdu)
    else order.receive(pdu)
  }

  closed(): void {
    void this.leave()
    this.owner.ended(this)
  }

  /** Resolves when the drive has nothing left of this login. */
  leave(): Promise<void> {
    if (!this.leaving) this.tasks?.forget()
    return (this.leaving ??= this.nexus?.close() ?? Promise.resolve())
  }

  private deliver(pdu: Pdu): void {
    const { connection, tasks } = this
    const opcode = readField(pdu.header, HEADER.opcode)
    if (opcode === OPCODE.dataOut) return tasks?.receiveData(pdu)
    const objection = this.objection(opcode, pdu)
    // A rejected request does not count as received, so its number stays open.
    if (objection !== undefined) {
      connection.reject(pdu, objection)
      return
    }
    if (!readField(pdu.header, HEADER.immediate)) connection.window.advance()
    if (this.leaving) return
    if (opcode === OPCODE.scsiCommand) tasks?.begin(pdu)
    else if (opcode === OPCODE.nopOut) this.echo(pdu)
    else if (opcode === OPCODE.textRequest) this.text.receive(pdu)
    else {
      const work = opcode === OPCODE.taskRequest && tasks ? this.manage(pdu, tasks) : this.logOut(pdu)
      work.catch((error: unknown) => connection.fail(error))
    }
  }

  private objection(opcode: number, pdu: Pdu): number | undefined {
    const { tasks } = this
    if (opcode === OPCODE.scsiCommand) return tasks ? tasks.objection(pdu) : REJECT_REASON.protocolError
    if (opcode === OPCODE.taskRequest && !tasks) return REJECT_REASON.protocolError
    const badLogout =
      opcode === OPCODE.logoutRequest && readField(pdu.header, wire.LOGOUT.reason) > wire.LOGOUT_REASON.recovery
    return badLogout ? REJECT_REASON.invalidField : undefined
  }

  private echo(pdu: Pdu): void {
    if (readField(pdu.header, HEADER.taskTag) === NO_TAG) return
    const header = this.connection.beginAnswer(OPCODE.nopIn, pdu)
    writeField(header, HEADER.transferTag, NO_TAG)
    this.connection.sendStatus(header, pdu.data.subarray(0, this.terms.segmentBytes))
  }

  private targetNames(asked: string): string[] | undefined {
    const own = this.applicant.target?.name
    if (asked === 'All') return own === undefined ? this.owner.targetNames() : undefined
    return this.owner.targetNames().filter((name) => name === (asked.toLowerCase() || own))
  }

  private async manage(pdu: Pdu, tasks: ScsiTasks): Promise<void> {
    const { connection, order } = this
    if (this.managing >= LIMITS.immediateCommands) {
      connection.respond(OPCODE.taskResponse, pdu, wire.TASK_RESPONSE.rejected)
      return
    }
    this.managing++
    const response = await manageTasks({ connection, order, tasks }, pdu.header)
    this.managing--
    connection.respond(OPCODE.taskResponse, pdu, response)
    if (readField(pdu.header, wire.TASK.function) === wire.TASK_FUNCTION.targetColdReset) this.owner.disconnectAll(this)
  }

  private async logOut(pdu: Pdu): Promise<void> {
    const respond = (response: number): void => this.connection.respond(OPCODE.logoutResponse, pdu, response)
    const reason = readField(pdu.header, wire.LOGOUT.reason)
    const ours = readField(pdu.header, HEADER.connectionId) === this.applicant.connectionId
    if (reason === wire.LOGOUT_REASON.recovery) {
      respond(wire.LOGOUT_RESPONSE.recoveryNotSupported)
      return
    }
    if (reason === wire.LOGOUT_REASON.closeConnection && !ours) {
      respond(wire.LOGOUT_RESPONSE.noSuchConnection)
      return
    }
    await this.leave()
    respond(wire.LOGOUT_RESPONSE.closed)
    this.connection.close()
  }
}
