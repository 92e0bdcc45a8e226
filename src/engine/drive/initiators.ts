import { z } from 'zod'
import type { Port } from '../bus/phases.ts'
import type { Drive } from './drive.ts'
import { Refusal } from './refusal.ts'

const PORT_B = 16
/** The initiator that selects without giving its ID. */
export const NO_ID = 32

export function initiatorOn(port: Port, id: number): number {
  return port === 'B' ? PORT_B + id : id
}

export function portOf(initiator: number): Port {
  return initiator >= PORT_B && initiator !== NO_ID ? 'B' : 'A'
}

export function initiatorName(initiator: number): string {
  if (initiator === NO_ID) return 'the initiator with no ID'
  return portOf(initiator) === 'B' ? `initiator ${initiator - PORT_B} on port B` : `initiator ${initiator}`
}

/** Sense waiting to be fetched, with the command that caused it. */
export interface HeldSense {
  readonly refusal: Refusal
  readonly lun: number
  readonly cdb: Uint8Array
}

interface Pending {
  sense: HeldSense[]
  attentions: Refusal[]
  deferred: Refusal[]
}

const byte = z.int().min(0).max(255)

const refusalSchema = z.object({
  condition: z.string(),
  why: z.string(),
  detail: z.object({
    information: z.number().optional(),
    ili: z.boolean().optional(),
    specific: z.number().optional(),
    retries: z.number().optional(),
    deferred: z.boolean().optional(),
    pointer: z.object({ in: z.enum(['cdb', 'parameters']), byte: z.int(), bit: byte, bits: z.int() }).optional(),
    code: z.object({ key: byte, asc: byte, ascq: byte }).partial().optional(),
    section: z.string().optional(),
  }),
})

const savedSchema = z
  .array(
    z.object({
      sense: z.array(z.object({ refusal: refusalSchema, lun: byte, cdb: z.array(byte).max(16) })),
      attentions: z.array(refusalSchema),
      deferred: z.array(refusalSchema),
    }),
  )
  .length(NO_ID + 1)

function revived({ condition, why, detail }: z.infer<typeof refusalSchema>): Refusal {
  return new Refusal(condition, why, detail)
}

/** A write cache full of bad sectors must not grow the list without end. */
const MAX_DEFERRED = 256

/** What the drive has to tell each initiator: sense, unit attentions and deferred errors. */
export class Initiators {
  /** Every initiator that can reach this drive. */
  readonly all: readonly number[]
  private readonly drive: Drive
  private pending: Pending[] = Array.from({ length: NO_ID + 1 }, () => ({ sense: [], attentions: [], deferred: [] }))

  constructor(drive: Drive) {
    const { width, ports } = drive.profile.bus
    const ids = Array.from({ length: width }, (_, id) => id)
    this.drive = drive
    this.all = [...ids, ...(ports === 2 ? ids.map((id) => initiatorOn('B', id)) : []), NO_ID]
    drive.keep(
      'initiators',
      savedSchema,
      () => this.pending.map((one) => ({ ...one, sense: one.sense.map((held) => ({ ...held, cdb: [...held.cdb] })) })),
      (saved) => {
        this.pending = saved.map(({ sense, attentions, deferred }) => ({
          sense: sense.map(({ refusal, lun, cdb }) => ({ refusal: revived(refusal), lun, cdb: Uint8Array.from(cdb) })),
          attentions: attentions.map(revived),
          deferred: deferred.map(revived),
        }))
      },
    )
  }

  /** For looking only. */
  of(initiator: number): Readonly<Pending> {
    return this.pending[initiator]
  }

  forget(initiator: number): void {
    this.pending[initiator] = { sense: [], attentions: [], deferred: [] }
  }

  holdSense(initiator: number, held: HeldSense): void {
    this.takeSense(initiator, held.lun)
    this.pending[initiator].sense.push(held)
  }

  /** Returns the sense held for the LUN and clears it; a drive with one sense buffer an initiator clears any. */
  takeSense(initiator: number, lun: number): HeldSense | undefined {
    const pending = this.pending[initiator]
    if (pending.sense.length === 0) return undefined
    const held = pending.sense.find((sense) => sense.lun === lun)
    pending.sense = this.drive.profile.rules.sensePerLun ? pending.sense.filter((sense) => sense !== held) : []
    return held
  }

  raiseAttention(initiator: number, attention: Refusal): void {
    const { reportsAttention, reportsReset } = this.drive.switches
    if (!reportsAttention || (!reportsReset && attention.condition === 'reset')) return
    const pending = this.pending[initiator]
    const others = pending.attentions.filter(({ condition }) => condition !== attention.condition)
    if (this.drive.profile.rules.queuesAttentions) {
      if (others.length === pending.attentions.length) pending.attentions.push(attention)
    } else if (!others.some(({ condition }) => condition === 'reset' || condition === 'defaults-in-use')) {
      pending.attentions = [attention]
    }
  }

  /** For every initiator but the one that caused it. */
  alertOthers(cause: number | undefined, attention: Refusal): void {
    for (const initiator of this.all) if (initiator !== cause) this.raiseAttention(initiator, attention)
  }

  takeAttention(initiator: number): Refusal | undefined {
    return this.pending[initiator].attentions.shift()
  }

  /** Withdraws a unit attention from all who have not yet seen it. */
  dropAttention(condition: Refusal['condition']): void {
    for (const pending of this.pending) {
      pending.attentions = pending.attentions.filter((attention) => attention.condition !== condition)
    }
  }

  defer(initiator: number, { condition, why, detail }: Refusal): void {
    const { deferred } = this.pending[initiator]
    if (deferred.length < MAX_DEFERRED) deferred.push(new Refusal(condition, why, { ...detail, deferred: true }))
  }

  takeDeferred(initiator: number): Refusal | undefined {
    return this.pending[initiator].deferred.shift()
  }
}
