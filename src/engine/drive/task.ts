import type { TimingPart } from '../bus/request.ts'
import type { Command } from '../profile/dialect.ts'
import type { Values } from '../scsi/fields.ts'
import type { Work } from '../time/process.ts'
import type { Drive } from './drive.ts'
import type { Detail, Refusal } from './refusal.ts'

/** Carries out one command. It returns for GOOD and throws a `Refusal` for CHECK CONDITION. */
export type Handler = (task: Task, drive: Drive) => Work | void

/** Handlers by the name of their command's layout, such as `READ(10)`. */
export type Handlers = Readonly<Record<string, Handler>>

/** What linked commands share. An unlinked command has a chain to itself. */
export interface Chain {
  /** Commands of the chain that came before this one. */
  position: number
  /** The last block that the chain read or wrote, for relative addressing. */
  lastBlock: number | undefined
}

/**
 * A command as its handler sees it. A reset, an abort or a power cut ends the handler where it waits: only its
 * `finally` blocks run, and they must not wait.
 */
export interface Task {
  readonly command: Command
  readonly cdb: Uint8Array
  /** The CDB by field key. A field that this drive refuses or ignores reads 0. */
  readonly fields: Values
  /** The initiator's ID, plus 16 on port B. */
  readonly initiator: number
  /** It selected without giving its ID. */
  readonly anonymous: boolean
  readonly lun: number
  readonly chain: Chain
  /** The Link bit is set. */
  readonly linked: boolean
  readonly connected: boolean
  readonly mayDisconnect: boolean
  /** What a data byte takes on the bus, as negotiated with this initiator. */
  readonly dataInByteNs: number
  readonly dataOutByteNs: number

  /**
   * One DATA IN phase, after reselecting if need be. `notBefore` stretches it, for data that is still coming off the
   * medium; the extra time counts as `transfer`. The host keeps `data`, so do not change it afterwards.
   */
  send(data: Uint8Array, notBefore?: number): Work
  /** Sends as much of `data` as the CDB's `allocationLength` allows. */
  reply(data: Uint8Array): Work
  /** One DATA OUT phase, like `send`. The bytes are the host's own: copy them before changing or keeping them. */
  receive(length: number, notBefore?: number): Work<Uint8Array>
  /**
   * Frees the bus if the host allows it, and returns whether the task is now off the bus.
   * `moreData` says that the data transfer has begun and is not over, on which some drives' messages depend.
   */
  disconnect(moreData?: boolean): Work<boolean>
  /** Gets back on the bus. Sending, receiving and status do this by themselves. */
  reconnect(): Work
  /** Books `ns` to a part of the command's time and returns the time to yield: `yield task.spend('seek', ns)`. */
  spend(part: TimingPart, ns: number): number
  /** Books time without waiting, to split up one wait. */
  book(part: TimingPart, ns: number): void
  /** An invalid-field refusal that points at this CDB field. */
  badField(key: string, why: string, detail?: Detail): Refusal
}
