import { messageOf } from '../engine/errors.ts'
import type { Events } from './api/index.ts'
import type { FileFilter } from './files.ts'
import type { Answer, ApiEvent, Arguments, CallName, EventName, Failure, Reply } from './protocol.ts'
import type { Transport } from './transport.ts'
import { decode, encode } from './wire.ts'

export class CallError extends Error {
  override name = 'CallError'
  readonly failure: Failure

  constructor(failure: Failure) {
    super(failure.message)
    this.failure = failure
  }
}

/** The typed API over either transport. Arguments may be Vue proxies. */
export class Client {
  readonly transport: Transport
  private readonly listeners = new Set<(event: ApiEvent) => void>()

  constructor(transport: Transport) {
    this.transport = transport
    transport.onEvents((message) => {
      for (const event of decode(message) as ApiEvent[]) for (const listener of this.listeners) listener(event)
    })
  }

  /** Rejects with a `CallError`. */
  async call<Name extends CallName>(name: Name, ...[args]: Arguments<Name>): Promise<Answer<Name>> {
    const message = await this.transport.request(encode({ name, args: args ?? {} })).catch((error: unknown) => {
      throw new CallError({ kind: 'disconnected', message: messageOf(error) })
    })
    const reply = decode(message) as Reply
    if (reply.failure) throw new CallError(reply.failure)
    return reply.value as Answer<Name>
  }

  on<Name extends EventName>(name: Name, listener: (payload: Events[Name]) => void): () => void {
    const filtered = (event: ApiEvent): void => {
      if (event.name === name) listener(event.payload as Events[Name])
    }
    this.listeners.add(filtered)
    return () => this.listeners.delete(filtered)
  }

  /** Asks where to save, has `write` make the call that fills the file, and hands it over. Undefined if cancelled. */
  async save<Result>(
    name: string,
    filter: FileFilter,
    write: (ticket: string) => Promise<Result>,
  ): Promise<{ result: Result } | undefined> {
    const file = await this.transport.chooseDestination(name, filter)
    if (!file) return undefined
    const result = await write(file.ticket)
    await this.transport.deliver(file)
    return { result }
  }
}
