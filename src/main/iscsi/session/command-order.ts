import { readField } from '../../../engine/scsi/fields.ts'
import { LIMITS } from '../limits.ts'
import type { CommandWindow } from '../wire/command-window.ts'
import { HEADER, type Pdu, ProtocolError } from '../wire/pdu.ts'

/** Passes numbered requests on in the order of their numbers. A gap follows a rejected PDU, until the host fills it. */
export class CommandOrder {
  private readonly window: CommandWindow
  private readonly deliver: (pdu: Pdu) => void
  /** By CmdSN: a request and any data that followed it, or nothing for a number that is to be passed over. */
  private readonly held = new Map<number, Pdu[]>()
  private heldBytes = 0

  constructor(window: CommandWindow, deliver: (pdu: Pdu) => void) {
    this.window = window
    this.deliver = deliver
  }

  /** Numbers outside the window, and repeats, are dropped in silence, as the RFC asks. */
  receive(pdu: Pdu): void {
    const cmdSn = readField(pdu.header, HEADER.cmdSn)
    if (!this.window.holds(cmdSn) || this.held.has(cmdSn)) return
    if (cmdSn !== this.window.expCmdSn) return void this.held.set(cmdSn, [this.counted(pdu)])
    this.deliver(pdu)
    this.drain()
  }

  /** Keeps a Data-Out PDU with its command, if that is being held. */
  holdData(pdu: Pdu): boolean {
    if (this.held.size === 0) return false
    const taskTag = readField(pdu.header, HEADER.taskTag)
    const owner = [...this.held.values()].find(
      ([first]) => first && readField(first.header, HEADER.taskTag) === taskTag,
    )
    owner?.push(this.counted(pdu))
    return owner !== undefined
  }

  /** Counts a number as received, and its command as gone. */
  passOver(cmdSn: number): void {
    this.held.set(cmdSn, [])
    this.drain()
  }

  private counted(pdu: Pdu): Pdu {
    this.heldBytes += pdu.header.length + pdu.data.length
    if (this.heldBytes <= LIMITS.heldBytes) return pdu
    throw new ProtocolError(`more than ${LIMITS.heldBytes} bytes wait behind a missing command number`)
  }

  private drain(): void {
    const { held, window } = this
    for (let pdus = held.get(window.expCmdSn); pdus; pdus = held.get(window.expCmdSn)) {
      held.delete(window.expCmdSn)
      if (pdus.length === 0) window.advance()
      for (const pdu of pdus) this.deliver(pdu)
    }
    if (held.size === 0) this.heldBytes = 0
  }
}
