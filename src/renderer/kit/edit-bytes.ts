import { concat } from '../../engine/bytes.ts'
import { type Field, fieldEnd, pack } from '../../engine/scsi/fields.ts'

/** A copy of `bytes` with one field changed, lengthened if it ends before the field does. */
export function withValue(bytes: Uint8Array, field: Field, value: number | boolean | string | Uint8Array): Uint8Array {
  const copy = new Uint8Array(Math.max(bytes.length, fieldEnd(field)))
  copy.set(bytes)
  return pack({ name: field.name, length: copy.length, fields: [field] }, { [field.key]: value }, copy)
}

/** `bytes` with `length` of them from `offset` on replaced by `insert`. */
export function spliced(bytes: Uint8Array, offset: number, length: number, insert: Uint8Array): Uint8Array {
  return concat([bytes.subarray(0, offset), insert, bytes.subarray(offset + length)])
}
