import { inWireOrder, type Structure } from './command-layout.ts'
import { definedBits, fieldEnd, fieldMask, type Field, type Layout } from './fields.ts'

/** A mode, VPD or diagnostic page. Its offsets and length count from the first byte of its header. */
export interface PageLayout extends Structure {
  readonly code: number
}

/** The layout at another length, less the fields that no longer fit. Text and raw fields are shortened instead. */
export function resized<T extends Layout>(layout: T, length: number): T {
  const fields = layout.fields.flatMap((field): Field[] => {
    if (fieldEnd(field) <= length) return [field]
    const divisible = field.kind === 'ascii' || field.kind === 'bytes'
    return divisible && field.byte < length ? [{ ...field, bits: (length - field.byte) * 8 }] : []
  })
  return { ...layout, length, fields }
}

/** The layout with further fields, which displace those of the same key or on the same bits. It grows to hold them. */
export function withFields<T extends Layout>(layout: T, added: readonly Field[]): T {
  const length = Math.max(layout.length, ...added.map(fieldEnd))
  const taken = definedBits({ name: layout.name, length, fields: added })
  const kept = layout.fields.filter(
    (field) =>
      !added.some(({ key }) => key === field.key) && !taken.some((mask, index) => mask & fieldMask(field, index)),
  )
  return { ...layout, length, fields: inWireOrder([...kept, ...added]) }
}

export function withoutFields<T extends Layout>(layout: T, keys: readonly string[]): T {
  return { ...layout, fields: layout.fields.filter(({ key }) => !keys.includes(key)) }
}

export function byCode<T extends { readonly code: number }>(pages: readonly T[]): Map<number, T> {
  return new Map(pages.map((page) => [page.code, page]))
}
