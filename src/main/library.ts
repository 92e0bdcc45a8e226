import { z } from 'zod'
import { Bench as EngineBench } from '../engine/bench.ts'
import { InputError } from '../engine/errors.ts'
import { byte, count } from '../engine/profile/values.ts'
import { scsiId, switches } from '../engine/script/values.ts'
import { parseBytes } from '../engine/text/byte-text.ts'
import { readTree } from '../engine/text/document.ts'
import { MAX_DURATION } from '../engine/text/durations.ts'
import { treeOf } from '../engine/text/tree.ts'
import { builtInCatalogue, loadProfile } from './resources.ts'

// Everything exported here is a promise to other people's code, so the types are its own and none is the engine's.

/** Bytes, or a byte string as in lab scripts: `"a5*512"`. */
export type Bytes = Uint8Array | readonly number[] | string

export interface AttachOptions {
  /** The SCSI ID. Default 0. */
  id?: number
  /** The board or interface. Default: the model's first. */
  variant?: string
  /** Changes from the factory setting; true is fitted. */
  jumpers?: Readonly<Record<string, boolean>>
  /** `ready` (default) spins the drive up and clears initiator 7's unit attention. `off` leaves it without power. */
  start?: 'ready' | 'off'
}

export interface SendOptions {
  /** DATA OUT. */
  out?: Bytes
  /** Default 7. */
  initiator?: number
  /** Goes into IDENTIFY. Default 0. */
  lun?: number
  /** All MESSAGE OUT bytes after selection, in place of IDENTIFY. None selects without ATN. */
  messages?: Bytes
  /** Fetch sense after CHECK CONDITION. Default true. */
  autosense?: boolean
}

export interface Result {
  /** The status byte; null if the drive did not answer or left the bus without one. */
  status: number | null
  /** DATA IN. */
  data: Uint8Array
  sense: Uint8Array | null
  messagesIn: Uint8Array
  /** Why the drive refused, in words for people. */
  reason: string | null
  /** Virtual time of the arbitration and of the command's end. */
  startNs: number
  endNs: number
}

export interface Drive {
  readonly id: number
  /** Runs one command over the bus to its end. A CDB that the drive refuses is a result, not an error. */
  send(cdb: Bytes, options?: SendOptions): Result
  power(on: boolean): void
}

/** A SCSI bus in virtual time, which passes only in `send`, `attach` and `advance`. */
export interface Bench {
  readonly nowNs: number
  /** Adds a factory-formatted drive, by a model's ID or the path of a profile. */
  attach(model: string, options?: AttachOptions): Drive
  advance(ns: number): void
  /** Pulses RST. */
  reset(): void
}

const attachSchema = z.strictObject({
  model: z.string(),
  id: scsiId.default(0),
  variant: z.string().optional(),
  jumpers: switches.optional(),
  start: z.enum(['ready', 'off']).default('ready'),
})
const sendSchema = z.strictObject({
  initiator: scsiId.optional(),
  lun: count.max(7).optional(),
  autosense: z.boolean().optional(),
})
const advanceSchema = z.strictObject({ ns: count.max(MAX_DURATION) })

/** Always a copy, so that the caller may use its buffer again. */
function bytesOf(name: string, bytes: Bytes): Uint8Array {
  if (typeof bytes === 'string') return parseBytes(bytes)
  if (bytes instanceof Uint8Array || z.array(byte).safeParse(bytes).success) return new Uint8Array(bytes)
  throw new InputError(`${name}: must be a Uint8Array, a list of numbers from 0 to 255 or a byte string`)
}

function send(bench: EngineBench, target: number, cdbBytes: Bytes, { out, messages, ...rest }: SendOptions): Result {
  const cdb = bytesOf('cdb', cdbBytes)
  if (cdb.length === 0) throw new InputError('cdb: has no bytes')
  const { status, data, sense, messagesIn, reason, startNs, endNs } = bench.send({
    ...readTree(treeOf(rest), sendSchema),
    target,
    cdb,
    out: out === undefined ? out : bytesOf('out', out),
    messages: messages === undefined ? messages : bytesOf('messages', messages),
  })
  const copies = { data: data.slice(), sense: sense && sense.slice(), messagesIn: messagesIn.slice() }
  return { status, ...copies, reason: reason?.text ?? null, startNs, endNs }
}

function attach(bench: EngineBench, given: unknown): Drive {
  const { model, start, ...options } = readTree(treeOf(given), attachSchema)
  if (bench.drives.some(({ id }) => id === options.id)) throw new InputError(`another drive has ID ${options.id}`)
  const drive = bench.attach({ ...options, profile: loadProfile(model) })
  if (start === 'ready') bench.startReady([drive])
  return {
    id: options.id,
    send: (cdb, sendOptions = {}) => send(bench, options.id, cdb, sendOptions),
    power: (on) => bench.power(drive, on),
  }
}

/** The IDs of the built-in models. */
export function listModels(): string[] {
  return [...builtInCatalogue().ids]
}

export function createBench(): Bench {
  const bench = new EngineBench()
  return {
    get nowNs() {
      return bench.clock.now
    },
    attach: (model, options) => attach(bench, { ...options, model }),
    advance: (ns) => bench.advance(readTree(treeOf({ ns }), advanceSchema).ns),
    reset: () => bench.resetBus(),
  }
}
