import { z } from 'zod'
import { InputError, messageOf } from '../../engine/errors.ts'
import { quote } from '../../engine/text/wording.ts'
import { areas } from '../../shared/api/index.ts'
import type { Calls } from '../../shared/call.ts'
import {
  type Answer,
  type Arguments,
  type CallName,
  type Failure,
  MESSAGE_LIMIT,
  type Reply,
} from '../../shared/protocol.ts'
import { decode, encode } from '../../shared/wire.ts'
import { StorageError } from '../store/file/storage-error.ts'
import { handlers } from './areas/index.ts'
import { Context } from './context.ts'
import type { FileTickets } from './file-tickets.ts'
import { Cancelled } from './jobs.ts'
import { dataFolder, UserData } from './user-data.ts'

export interface WorkbenchOptions {
  /** Made, with a drive of each family, if it is not there. Default: the one last chosen. */
  workspace?: string
  /** Default: the platform's. */
  dataFolder?: string
}

type Handler = (args: unknown, context: Context) => unknown

const requestSchema = z.object({ name: z.string(), args: z.unknown() })

const routes = new Map<string, { args: z.ZodType; handler: Handler }>(
  Object.entries<Calls>(areas).flatMap(([area, calls]) => {
    const ofArea = handlers[area as keyof typeof handlers] as unknown as Record<string, Handler>
    return Object.entries(calls).map(
      ([name, { args }]) => [`${area}.${name}`, { args, handler: ofArea[name] }] as const,
    )
  }),
)

function checked<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues
  throw new InputError(path.length > 0 ? `${path.map(String).join('.')}: ${message}` : message)
}

/** The service behind the API, for either transport. */
export class Workbench {
  private readonly context: Context
  private closing: Promise<void> | undefined

  /** Throws an `InputError` if the workspace that was asked for cannot be used. */
  static open(options: WorkbenchOptions = {}): Workbench {
    return new Workbench(new Context(new UserData(options.dataFolder ?? dataFolder()), options.workspace))
  }

  private constructor(context: Context) {
    this.context = context
  }

  get files(): FileTickets {
    return this.context.files
  }

  /** Takes an encoded `Request` and gives an encoded `Reply`. It never rejects. */
  async answer(message: Uint8Array): Promise<Uint8Array> {
    try {
      if (message.length > MESSAGE_LIMIT) throw new InputError(`A call may have at most ${MESSAGE_LIMIT} bytes.`)
      const { name, args } = checked(requestSchema, decode(message))
      return encode({ value: await this.dispatch(name, args) } satisfies Reply)
    } catch (error) {
      return encode({ failure: this.failureOf(error) } satisfies Reply)
    }
  }

  /** A call from within this process. */
  call<Name extends CallName>(name: Name, ...[args]: Arguments<Name>): Promise<Answer<Name>> {
    return this.dispatch(name, args ?? {}) as Promise<Answer<Name>>
  }

  /** Each message is an encoded list of events. */
  onEvents(listener: (message: Uint8Array) => void): () => void {
    return this.context.frames.listen(listener)
  }

  /** Told when another workspace has been opened. */
  onOpened(listener: () => void): () => void {
    this.context.openingListeners.add(listener)
    return () => this.context.openingListeners.delete(listener)
  }

  /** Cancels jobs and stores the bench as it stands. Rejects if that could not be stored. */
  close(): Promise<void> {
    this.closing ??= this.context.jobs.cancelAll().then(() => {
      try {
        this.context.live.close()
      } finally {
        this.context.files.releaseAll()
      }
    })
    return this.closing
  }

  private async dispatch(name: string, args: unknown): Promise<unknown> {
    const route = routes.get(name)
    if (!route) throw new InputError(`There is no call ${quote(name)}.`)
    if (this.closing) throw new InputError('Disk Lab is closing.')
    const { context } = this
    const { live, store } = context
    const usable = !store.failure
    try {
      const value = await route.handler(checked(route.args, args), context)
      if (usable && live.failure) throw live.failure
      if (store.changed) store.commit()
      return value
    } catch (error) {
      if (store.failure) context.recover(live, store.failure)
      throw error
    }
  }

  private failureOf(error: unknown): Failure {
    const message = this.files.inUsersTerms(messageOf(error))
    if (error instanceof Cancelled) return { kind: 'cancelled', message }
    if (error instanceof StorageError) return { kind: 'storage', message }
    if (error instanceof InputError) {
      return { kind: 'input', message, file: error.file && this.files.inUsersTerms(error.file), line: error.line }
    }
    console.error(error)
    return { kind: 'internal', message }
  }
}
