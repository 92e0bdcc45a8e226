import { bits, type Field, fieldEnd, fieldMask } from '../../engine/scsi/fields.ts'
import type { Span } from './types.ts'

const asField = (span: Span): Field => bits('', '', span.byte, span.bit, span.bits)

/** The bits of byte `index` that lie in the span. */
export function spanMask(span: Span | undefined, index: number): number {
  return span && index >= span.byte && index < spanEnd(span) ? fieldMask(asField(span), index) : 0
}

/** The offset just past the span's last byte. */
export function spanEnd(span: Span): number {
  return fieldEnd(asField(span))
}

export function byteSpan(byte: number, length = 1): Span {
  return { byte, bit: 7, bits: length * 8 }
}

export function overlaps(a: Span | undefined, b: Span | undefined): boolean {
  if (!a || !b) return false
  const start = (span: Span): number => span.byte * 8 + 7 - span.bit
  return start(a) < start(b) + b.bits && start(b) < start(a) + a.bits
}

/** Where a span lies, as the manuals say it: `byte 1, bits 7–5`. */
export function spanText(span: Span): string {
  const last = spanEnd(span) - 1
  if (last > span.byte) return `bytes ${span.byte}–${last}`
  if (span.bits === 8) return `byte ${span.byte}`
  return `byte ${span.byte}, ${span.bits === 1 ? `bit ${span.bit}` : `bits ${span.bit}–${span.bit - span.bits + 1}`}`
}
