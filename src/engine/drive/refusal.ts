import type { Pointer } from '../bus/request.ts'
import type { Field } from '../scsi/fields.ts'
import type { Condition, SenseCode } from './conditions.ts'

export interface Detail {
  /** For the information bytes, with the Valid bit: a block address, or a residue beside `ili`. */
  readonly information?: number
  readonly ili?: boolean
  /** For the command-specific bytes. */
  readonly specific?: number
  readonly retries?: number
  /** It belongs to an earlier command that has already had its status. */
  readonly deferred?: boolean
  readonly pointer?: Pointer
  /** Replaces parts of the code that the profile gives for the condition. */
  readonly code?: Partial<SenseCode>
  /** Replaces the manual section that the profile gives for the condition or the command. */
  readonly section?: string
}

/**
 * Ends a command with CHECK CONDITION when thrown; recovered errors too. It is an outcome of the emulated drive and
 * no fault of the program, so it is not an `Error` and takes no stack trace.
 */
export class Refusal {
  /** One of the core's conditions, or one that only a firmware and its profile know. */
  readonly condition: Condition | (string & {})
  /** A sentence for the user that names the field or state at fault. */
  readonly why: string
  readonly detail: Detail

  constructor(condition: Refusal['condition'], why: string, detail: Detail = {}) {
    this.condition = condition
    this.why = why
    this.detail = detail
  }
}

export function refusal(condition: Condition, why: string, detail?: Detail): Refusal {
  return new Refusal(condition, why, detail)
}

/** Points at a field of the CDB, or of a structure that starts at `offset` in the parameter list. */
export function pointerTo(where: Pointer['in'], field: Pick<Field, 'byte' | 'bit' | 'bits'>, offset = 0): Pointer {
  return { in: where, byte: offset + field.byte, bit: field.bit, bits: field.bits }
}

export function badParameter(field: Pick<Field, 'byte' | 'bit' | 'bits'>, offset: number, why: string): Refusal {
  return refusal('invalid-parameter', why, { pointer: pointerTo('parameters', field, offset) })
}
