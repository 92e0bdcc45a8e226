import type { ModePageView } from '../../../engine/drive/drive-view.ts'
import { inWireOrder } from '../../../engine/scsi/command-layout.ts'
import {
  bits,
  definedBits,
  type Field,
  fieldEnd,
  fieldMask,
  findField,
  type Layout,
} from '../../../engine/scsi/fields.ts'
import { MODE_PAGE_HEADER } from '../../../engine/scsi/mode-data.ts'

/** A field for each run of bits in a byte that the table does not name. */
function unnamedFields(byte: number, defined: number): Field[] {
  const free = [...(~defined & 0xff).toString(2).padStart(8, '0').matchAll(/1+/g)]
  return free.map(({ 0: run, index }) => {
    const bit = 7 - index
    const place = run.length === 8 ? '' : run.length === 1 ? `, bit ${bit}` : `, bits ${bit}–${bit - run.length + 1}`
    return bits(`byte${byte}bit${bit}`, `Byte ${byte}${place}`, byte, bit, run.length)
  })
}

function touches(field: Field, test: (index: number) => number): boolean {
  for (let index = field.byte; index < fieldEnd(field); index++) if (test(index) & fieldMask(field, index)) return true
  return false
}

export function isChangeable(field: Field, page: ModePageView): boolean {
  return touches(field, (index) => page.changeable[index])
}

export function differs(field: Field, a: Uint8Array, b: Uint8Array): boolean {
  return touches(field, (index) => a[index] ^ b[index])
}

/** The fields of a page past its header. Bits with no name get a field too, if they are set or changeable. */
export function pageFields(layout: Layout, page: ModePageView): Field[] {
  const defined = definedBits(layout)
  const inUse = (index: number): number =>
    page.current[index] | page.saved[index] | page.default[index] | page.changeable[index]
  const unnamed = Array.from(page.current, (_, byte) => unnamedFields(byte, defined.at(byte) ?? 0)).flat()
  const named = layout.fields.filter(
    (field) => !findField(MODE_PAGE_HEADER, field.key) && fieldEnd(field) <= page.current.length,
  )
  return inWireOrder([...named, ...unnamed.filter((field) => touches(field, inUse))])
}
