import { LIMITS } from '../limits.ts'

/** What a login has agreed. */
export interface Terms {
  headerDigest: boolean
  dataDigest: boolean
  initialR2t: boolean
  immediateData: boolean
  /** The longest data segment that the host takes. */
  segmentBytes: number
  burstBytes: number
  firstBurstBytes: number
}

export function defaultTerms(): Terms {
  return {
    headerDigest: false,
    dataDigest: false,
    initialR2t: true,
    immediateData: true,
    segmentBytes: 8192,
    burstBytes: 262_144,
    firstBurstBytes: 65_536,
  }
}

export const REJECT = 'Reject'

/** Takes the host's offer and gives our answer, or nothing for a key that is only declared. */
type Rule = (offer: string, terms: Terms) => string | undefined

function numeric(least: number, most: number, settle: (offer: number, terms: Terms) => number | undefined): Rule {
  return (offer, terms) => {
    const value = /^(\d+|0x[\da-f]+)$/i.test(offer) ? Number(offer) : NaN
    return value >= least && value <= most ? settle(value, terms)?.toString() : REJECT
  }
}

function length(settle: (offer: number, terms: Terms) => number | undefined): Rule {
  return numeric(512, 2 ** 24 - 1, settle)
}

function boolean(settle: (offer: boolean, terms: Terms) => boolean): Rule {
  return (offer, terms) => {
    if (offer !== 'Yes' && offer !== 'No') return REJECT
    return settle(offer === 'Yes', terms) ? 'Yes' : 'No'
  }
}

/** The first of the host's list that we have. */
export function choose(offer: string, ours: readonly string[]): string {
  return offer.split(',').find((value) => ours.includes(value)) ?? REJECT
}

function digest(term: 'headerDigest' | 'dataDigest'): Rule {
  return (offer, terms) => {
    const chosen = choose(offer, ['None', 'CRC32C'])
    terms[term] = chosen === 'CRC32C'
    return chosen
  }
}

/** The operational keys of RFC 7143, section 13. */
const RULES = new Map<string, Rule>(
  Object.entries({
    HeaderDigest: digest('headerDigest'),
    DataDigest: digest('dataDigest'),
    MaxConnections: numeric(1, 65_535, () => 1),
    InitialR2T: boolean((offer, terms) => (terms.initialR2t = offer)),
    ImmediateData: boolean((offer, terms) => (terms.immediateData = offer)),
    MaxRecvDataSegmentLength: length((offer, terms) => void (terms.segmentBytes = offer)),
    MaxBurstLength: length((offer, terms) => (terms.burstBytes = Math.min(offer, LIMITS.burstBytes))),
    FirstBurstLength: length(
      (offer, terms) => (terms.firstBurstBytes = Math.min(offer, LIMITS.firstBurstBytes, terms.burstBytes)),
    ),
    DefaultTime2Wait: numeric(0, 3600, (offer) => offer),
    DefaultTime2Retain: numeric(0, 3600, () => 0),
    MaxOutstandingR2T: numeric(1, 65_535, () => 1),
    DataPDUInOrder: boolean(() => true),
    DataSequenceInOrder: boolean(() => true),
    ErrorRecoveryLevel: numeric(0, 2, () => 0),
    TaskReporting: (offer: string) => choose(offer, ['RFC3720']),
    iSCSIProtocolLevel: numeric(0, 31, (offer) => Math.min(offer, 1)),
    InitiatorAlias: () => undefined,
    // Markers are obsolete, but must not be called unknown.
    IFMarker: () => 'No',
    OFMarker: () => 'No',
    IFMarkInt: () => REJECT,
    OFMarkInt: () => REJECT,
  }),
)

/** The keys that may be sent again once the login is over. */
const AT_ANY_TIME = ['MaxRecvDataSegmentLength', 'InitiatorAlias']

export function negotiate(key: string, offer: string, terms: Terms): string | undefined {
  const rule = RULES.get(key)
  return rule ? rule(offer, terms) : 'NotUnderstood'
}

export function renegotiate(key: string, offer: string, terms: Terms): string | undefined {
  return RULES.has(key) && !AT_ANY_TIME.includes(key) ? REJECT : negotiate(key, offer, terms)
}
