import { z } from 'zod'
import type { Pace } from '../bus/connection.ts'
import { unpack } from '../scsi/fields.ts'
import { SDTR, sdtrMessage, WDTR, wdtrMessage } from '../scsi/messages.ts'
import type { Drive } from './drive.ts'

const termsSchema = z.object({
  periodFactor: z.int().min(0).max(255),
  offset: z.int().min(0).max(255),
  wide: z.boolean(),
  /** An SDTR has been exchanged or refused, so the drive does not open another. */
  negotiated: z.boolean(),
})

type Terms = z.infer<typeof termsSchema>

export interface Agreement extends Terms {
  readonly dataIn: Pace
  readonly dataOut: Pace
}

const DEFAULT_TERMS: Terms = { periodFactor: 0, offset: 0, wide: false, negotiated: false }

function asynchronous(megabytesPerSecond: number, width: 1 | 2): Pace {
  return { periodNs: 1000 / megabytesPerSecond, width, syncOffset: 0 }
}

/** The data transfer agreement with each initiator. */
export class Transfers {
  /** Commands, messages and status always go narrow and asynchronously. */
  readonly control: Pace
  private readonly bus: Drive['profile']['bus']
  private readonly unagreed: Agreement
  private readonly agreements = new Map<number, Agreement>()

  constructor(drive: Drive) {
    this.bus = drive.profile.bus
    this.control = asynchronous(this.bus.asyncMBps, 1)
    this.unagreed = this.agreement(DEFAULT_TERMS)
    drive.keep(
      'transfers',
      z.array(z.tuple([z.int(), termsSchema])),
      () => [...this.agreements].map(([initiator, terms]): [number, Terms] => [initiator, termsSchema.parse(terms)]),
      (saved) => saved.forEach(([initiator, terms]) => this.agree(initiator, terms)),
    )
  }

  of(initiator: number): Agreement {
    return this.agreements.get(initiator) ?? this.unagreed
  }

  forget(which: (initiator: number) => boolean): void {
    for (const initiator of [...this.agreements.keys()].filter(which)) this.agreements.delete(initiator)
  }

  /** The drive's best terms, with which it opens a negotiation. Until the host answers, transfers are asynchronous. */
  offerSdtr(initiator: number): Uint8Array | undefined {
    const { sync } = this.bus
    if (!sync || this.of(initiator).negotiated) return undefined
    this.goAsynchronous(initiator)
    return sdtrMessage(sync.fastestFactor, sync.maxOffset)
  }

  answerSdtr(initiator: number, request: Uint8Array): Uint8Array {
    const { periodFactor, offset } = this.nearestTerms(request)
    this.agree(initiator, { periodFactor, offset, negotiated: true })
    return sdtrMessage(periodFactor, offset)
  }

  /** Takes the host's answer to an offer, if it asks no more than the drive can do. */
  acceptSdtr(initiator: number, answer: Uint8Array): boolean {
    const asked = unpack(SDTR, answer)
    const { periodFactor, offset } = this.nearestTerms(answer)
    const acceptable = asked.offset === 0 || (periodFactor === asked.periodFactor && offset === asked.offset)
    if (acceptable) this.agree(initiator, { periodFactor, offset })
    return acceptable
  }

  /** SCSI-2 has a width negotiation cancel the synchronous terms. */
  answerWdtr(initiator: number, request: Uint8Array): Uint8Array {
    const wide = this.bus.width === 16 && unpack(WDTR, request).widthExponent > 0
    this.agree(initiator, { wide, offset: 0 })
    return wdtrMessage(wide ? 1 : 0)
  }

  goAsynchronous(initiator: number): void {
    this.agree(initiator, { offset: 0, negotiated: true })
  }

  goNarrow(initiator: number): void {
    this.agree(initiator, { wide: false })
  }

  private nearestTerms(message: Uint8Array): Pick<Terms, 'periodFactor' | 'offset'> {
    const { periodFactor, offset } = unpack(SDTR, message)
    const { sync } = this.bus
    if (!sync || periodFactor > sync.slowestFactor) return { periodFactor, offset: 0 }
    return { periodFactor: Math.max(periodFactor, sync.fastestFactor), offset: Math.min(offset, sync.maxOffset) }
  }

  private agree(initiator: number, changes: Partial<Terms>): void {
    this.agreements.set(initiator, this.agreement({ ...this.of(initiator), ...changes }))
  }

  private agreement(terms: Terms): Agreement {
    const { asyncMBps, asyncOutMBps = asyncMBps, sync } = this.bus
    const width = terms.wide ? 2 : 1
    if (terms.offset === 0) {
      return { ...terms, dataIn: asynchronous(asyncMBps, width), dataOut: asynchronous(asyncOutMBps, width) }
    }
    const step = sync?.rates.find(([lastFactor]) => terms.periodFactor <= lastFactor)
    const pace: Pace = { periodNs: step ? 1000 / step[1] : terms.periodFactor * 4, width, syncOffset: terms.offset }
    return { ...terms, dataIn: pace, dataOut: pace }
  }
}
