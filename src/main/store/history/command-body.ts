import type { Phase, PhaseEvent } from '../../../engine/bus/phases.ts'
import type { CommandRequest, CommandResult, HostBehaviour, Reason } from '../../../engine/bus/request.ts'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { decode, encode } from '../../../shared/wire.ts'
import { Packer, Unpacker } from './packing.ts'

/** A command without its CDB and data, which have columns of their own. */
export interface CommandBody {
  atNs: number
  request: CommandRequest
  result: CommandResult
  bridge?: string
  /** The true lengths of the request's DATA OUT and the result's DATA IN. */
  lengths: { out: number; data: number }
}

interface Rarities {
  host?: HostBehaviour
  reason: Reason | null
  bridge?: string
}

// The order of these lists, and of the fields below, is part of the file format.
const PHASES: readonly Phase[] = [
  'arbitration',
  'selection',
  'reselection',
  'message-out',
  'command',
  'data-out',
  'data-in',
  'status',
  'message-in',
]
const PORTS = [undefined, 'A', 'B'] as const
const SWITCH = [undefined, false, true] as const
const PARITY_ERRORS = [undefined, 'message-out', 'command', 'data-out'] as const
const ENDINGS = ['status', 'no-answer', 'bus-free', 'cleared', 'stalled'] as const
const FLAG = { wide: 1, atn: 2, badParity: 4, released: 8 }

const packer = new Packer()

function packPhases(phases: readonly PhaseEvent[], startNs: number): void {
  packer.number(phases.length)
  let lastNs = startNs
  for (const event of phases) {
    packer.choice(PHASES, event.phase)
    packer.number(
      (event.width === 2 ? FLAG.wide : 0) |
        (event.atn ? FLAG.atn : 0) |
        (event.badParity ? FLAG.badParity : 0) |
        (event.released ? FLAG.released : 0),
    )
    packer.number(event.startNs - lastNs)
    packer.number(event.endNs - event.startNs)
    packer.number(event.owner)
    packer.number(event.length)
    packer.number(event.offset)
    packer.bytes(event.bytes)
    packer.number(event.periodNs)
    packer.number(event.syncOffset)
    lastNs = event.endNs
  }
}

function unpackPhases(packed: Unpacker, from: number): PhaseEvent[] {
  const phases: PhaseEvent[] = []
  for (let left = packed.number(); left > 0; left--) {
    const phase = packed.choice(PHASES)
    const flags = packed.number()
    const startNs = (phases.at(-1)?.endNs ?? from) + packed.number()
    phases.push({
      phase,
      startNs,
      endNs: startNs + packed.number(),
      owner: packed.number(),
      length: packed.number(),
      offset: packed.number(),
      bytes: packed.bytes(),
      periodNs: packed.number(),
      syncOffset: packed.number(),
      width: flags & FLAG.wide ? 2 : 1,
      atn: (flags & FLAG.atn) !== 0,
      badParity: (flags & FLAG.badParity) !== 0,
      released: (flags & FLAG.released) !== 0,
    })
  }
  return phases
}

/** The bytes are valid until the next call. */
export function packCommand({ atNs, request, result, bridge, lengths }: CommandBody): Uint8Array {
  const { host } = request
  const { reason, startNs, timing } = result
  packer.number(atNs)
  packer.number(startNs - atNs)
  packer.number(lengths.out)
  packer.number(lengths.data)
  packer.bytes(host || reason || bridge ? encode({ host, reason, bridge } satisfies Rarities) : undefined)

  packer.number(request.target)
  packer.optional(request.initiator)
  packer.optional(request.lun)
  packer.choice(PORTS, request.port)
  packer.bytes(request.messages)
  packer.choice(SWITCH, request.autosense)
  packer.choice(PARITY_ERRORS, request.parityError)

  packer.optional(result.status)
  packer.choice(ENDINGS, result.ending)
  packer.number(result.dataOutLength)
  packer.number(result.dataOutPadded)
  packer.bytes(result.sense)
  packer.bytes(result.messagesIn)
  packer.bytes(result.messagesOut)
  packer.number(result.endNs - startNs)
  packer.number(timing.queue)
  packer.number(timing.overhead)
  packer.number(timing.seek)
  packer.number(timing.rotation)
  packer.number(timing.transfer)
  packer.number(timing.recovery)
  packer.number(timing.bus)
  packPhases(result.phases, startNs)
  packPhases(result.sensePhases, startNs)
  return packer.take()
}

export function unpackCommand(body: Uint8Array): CommandBody {
  const packed = new Unpacker(body)
  const atNs = packed.number()
  const startNs = atNs + packed.number()
  const lengths = { out: packed.number(), data: packed.number() }
  const rarities = packed.bytes()
  const { host, reason, bridge }: Rarities = rarities ? (decode(rarities) as Rarities) : { reason: null }
  const request: CommandRequest = {
    target: packed.number(),
    initiator: packed.optional(),
    lun: packed.optional(),
    port: packed.choice(PORTS),
    messages: packed.bytes(),
    autosense: packed.choice(SWITCH),
    parityError: packed.choice(PARITY_ERRORS),
    host,
  }
  const result: CommandResult = {
    status: packed.optional() ?? null,
    ending: packed.choice(ENDINGS),
    dataOutLength: packed.number(),
    dataOutPadded: packed.number(),
    sense: packed.bytes() ?? null,
    messagesIn: packed.bytes() ?? NO_BYTES,
    messagesOut: packed.bytes() ?? NO_BYTES,
    startNs,
    endNs: startNs + packed.number(),
    timing: {
      queue: packed.number(),
      overhead: packed.number(),
      seek: packed.number(),
      rotation: packed.number(),
      transfer: packed.number(),
      recovery: packed.number(),
      bus: packed.number(),
    },
    phases: unpackPhases(packed, startNs),
    sensePhases: unpackPhases(packed, startNs),
    data: NO_BYTES,
    reason,
  }
  return { atNs, request, result, bridge, lengths }
}
