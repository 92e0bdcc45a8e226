/** `bits` bits in a row from bit `bit` of the data field, most significant first. */
export interface Burst {
  readonly bit: number
  readonly bits: number
}

export type Outcome = 'clean' | 'on-the-fly' | 'corrected' | 'uncorrectable'

/** The mathematics of one kind of code. A record is a sector's data followed by its check bytes. */
export interface Corrector {
  readonly checkBytes: number
  readonly reportableBurst: Burst
  encode(data: Uint8Array): Uint8Array
  /** Repairs `record` in place, within `span` bits. An uncorrectable record may be left in any state. */
  correct(record: Uint8Array, span: number): Outcome
}
