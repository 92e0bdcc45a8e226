import { code } from '../../bytes.ts'
import {
  fieldAt,
  fieldOf,
  findField,
  packPresent,
  readField,
  unpack,
  type Layout,
  type Values,
} from '../../scsi/fields.ts'
import { BLOCK_DESCRIPTOR, MODE_PAGE_HEADER } from '../../scsi/mode-data.ts'
import { either } from '../../text/wording.ts'
import type { Condition } from '../conditions.ts'
import type { Drive } from '../drive.ts'
import type { ModePage } from '../mode-pages.ts'
import { badParameter, pointerTo, refusal, type Refusal } from '../refusal.ts'
import type { Task } from '../task.ts'
import { requireReservedClear } from './defect-list-in.ts'
import { presentedPage } from './mode-sense.ts'

export interface SelectedPage {
  readonly page: ModePage
  /** As the host sent it, perhaps in a shorter form, at this offset of the parameter list. */
  readonly sent: Uint8Array
  readonly offset: number
  /** What will become current: the sent changeable bits over the present values. A firmware may round them. */
  readonly bytes: Uint8Array
}

/** A MODE SELECT parameter list that has been read and not yet applied. */
export interface ModeSelection {
  /** As it was sent. */
  readonly list: Uint8Array
  readonly header: Layout
  descriptor: { blockLength: number; blockCount: number; readonly offset: number } | undefined
  readonly pages: Map<number, SelectedPage>
  /** Reported after the list has been applied, as for a value that was rounded. */
  report: Refusal | undefined
}

export function valuesOf({ page, bytes }: SelectedPage): Values {
  return unpack(page.layout, bytes)
}

/** Adds a change that follows from the list to the list itself, so that it is applied and saved with the rest. */
export function alsoSelect(
  task: Task,
  { modes }: Drive,
  selection: ModeSelection,
  pageCode: number,
  values: Values,
): void {
  const page = modes.pages.get(pageCode)
  if (!page) return
  const current = modes.bytes(task.initiator, page)
  const selected = selection.pages.get(pageCode) ?? { page, sent: current, offset: 0, bytes: current.slice() }
  packPresent(page.layout, values, selected.bytes)
  selection.pages.set(pageCode, selected)
}

/** Refuses a reserved bit in these parts of the list. Those within a page are fixed fields, and have been checked. */
export function refuseReservedBits(
  { list, header, descriptor, pages }: ModeSelection,
  parts: readonly ('header' | 'descriptor' | 'page-headers')[],
): void {
  if (parts.includes('header') && list.length > 0) requireReservedClear(header, list)
  if (parts.includes('descriptor') && descriptor) {
    requireReservedClear(BLOCK_DESCRIPTOR, list.subarray(descriptor.offset), descriptor.offset)
  }
  if (!parts.includes('page-headers')) return
  for (const { sent, offset } of pages.values()) requireReservedClear(MODE_PAGE_HEADER, sent, offset)
}

/** Refuses a field of a page, if the list has that page, unless its value lies in a range. */
export function requireWithin(
  selection: ModeSelection,
  pageCode: number,
  key: string,
  least: number,
  most: number,
): void {
  const selected = selection.pages.get(pageCode)
  const field = selected && findField(selected.page.layout, key)
  if (!selected || !field) return
  const value = readField(selected.bytes, field)
  if (value < least || value > most) {
    throw badModeValue(selected, key, `${field.name} must be from ${least} to ${most}, not ${value}.`)
  }
}

/** Refuses the value of a page's field. */
export function badModeValue(
  { page, offset }: SelectedPage,
  key: string,
  why: string,
  condition: Condition = 'invalid-mode-value',
): Refusal {
  return refusal(condition, why, {
    pointer: pointerTo('parameters', fieldOf(page.layout, key), offset),
    section: page.spec.section,
  })
}

function cutShort(task: Task, what: string): Refusal {
  const pointer = pointerTo('cdb', fieldOf(task.command.layout, 'parameterListLength'))
  return refusal('parameter-list-length', `The parameter list length cuts ${what} short.`, { pointer })
}

function requireZero(layout: Layout, bytes: Uint8Array, offset: number, keys: string[]): void {
  for (const field of keys.map((key) => fieldOf(layout, key))) {
    if (readField(bytes, field) !== 0) throw badParameter(field, offset, `${field.name} must be zero in MODE SELECT.`)
  }
}

/** Checks the whole list, so that a refused one changes nothing. */
export function readSelection(task: Task, drive: Drive, header: Layout, list: Uint8Array): ModeSelection {
  const selection: ModeSelection = { list, header, descriptor: undefined, pages: new Map(), report: undefined }
  if (list.length === 0) return selection
  if (list.length < header.length) throw cutShort(task, 'the header')
  if (drive.profile.modeRules.checksHeader) requireZero(header, list, 0, ['mediumType'])
  const { blockDescriptorLength } = unpack(header, list)
  if (blockDescriptorLength !== 0 && blockDescriptorLength !== BLOCK_DESCRIPTOR.length) {
    const why = `The block descriptor length is ${blockDescriptorLength}; it must be 0 or 8.`
    throw badParameter(fieldOf(header, 'blockDescriptorLength'), 0, why)
  }
  let offset = header.length + blockDescriptorLength
  if (list.length < offset) throw cutShort(task, 'the block descriptor')
  if (blockDescriptorLength > 0)
    selection.descriptor = readDescriptor(drive, list.subarray(header.length), header.length)
  while (offset < list.length) {
    if (list.length < offset + MODE_PAGE_HEADER.length) throw cutShort(task, 'a page header')
    const page = pageNamed(task, drive, list.subarray(offset), offset)
    const end = offset + MODE_PAGE_HEADER.length + unpack(MODE_PAGE_HEADER, list.subarray(offset)).pageLength
    if (list.length < end) throw cutShort(task, 'the last page')
    if (page?.spec.select === 'apply') {
      selection.pages.set(page.code, mergePage(task, drive, page, list.slice(offset, end), offset))
    }
    offset = end
  }
  return selection
}

function readDescriptor(drive: Drive, bytes: Uint8Array, offset: number): ModeSelection['descriptor'] {
  const { checksHeader, selectBlockCount, blockLengths } = drive.profile.modeRules
  const { blockLength, blockCount } = unpack(BLOCK_DESCRIPTOR, bytes)
  if (checksHeader) requireZero(BLOCK_DESCRIPTOR, bytes, offset, ['densityCode'])
  if (selectBlockCount === 'zero') requireZero(BLOCK_DESCRIPTOR, bytes, offset, ['blockCount'])
  if (blockLengths && !blockLengths.includes(blockLength)) {
    const why = `The block length is ${blockLength}; this drive takes ${either(blockLengths.map(String))}.`
    throw badParameter(fieldOf(BLOCK_DESCRIPTOR, 'blockLength'), offset, why)
  }
  return { blockLength, blockCount: selectBlockCount === 'keep' ? blockCount : 0, offset }
}

/** Undefined for an unknown page that this drive passes over. */
function pageNamed(task: Task, drive: Drive, bytes: Uint8Array, offset: number): ModePage | undefined {
  const { ps, pageCode, pageLength } = unpack(MODE_PAGE_HEADER, bytes)
  const { refusesPs, unknownPage } = drive.profile.modeRules
  const bad = (key: string, why: string): Refusal => badParameter(fieldOf(MODE_PAGE_HEADER, key), offset, why)
  const page = drive.modes.pages.get(pageCode)
  if (ps && refusesPs) throw bad('ps', 'The PS bit must be zero in MODE SELECT.')
  if (!page && pageLength === 0 && unknownPage === 'empty') return undefined
  if (!page) throw bad('pageCode', `This drive has no mode page ${code(pageCode)}.`)
  if (page.spec.select === 'refuse') throw bad('pageCode', `Page ${code(pageCode)} can only be read.`)
  const shown = presentedPage(drive, task.initiator, page, 'current').length - MODE_PAGE_HEADER.length
  const lengths = [...new Set([shown, ...page.spec.otherLengths])]
  if (!lengths.includes(pageLength)) {
    const why = `Page ${code(pageCode)} has length ${either(lengths.map(code))}, not ${code(pageLength)}.`
    const pointer = pointerTo('parameters', fieldOf(MODE_PAGE_HEADER, 'pageLength'), offset)
    throw refusal('mode-page-length', why, { pointer, section: page.spec.section })
  }
  return page
}

function mergePage(task: Task, drive: Drive, page: ModePage, sent: Uint8Array, offset: number): SelectedPage {
  const { fixedFields } = drive.profile.modeRules
  const bytes = drive.modes.bytes(task.initiator, page).slice()
  const shown = presentedPage(drive, task.initiator, page, 'current')
  for (let byte = MODE_PAGE_HEADER.length; byte < Math.min(sent.length, bytes.length); byte++) {
    const changeable = page.changeable[byte]
    const expected = byte < shown.length ? shown[byte] : bytes[byte]
    const differing = fixedFields === 'ignore' ? 0 : (sent[byte] ^ expected) & ~changeable & ~page.ignored[byte]
    for (let bit = 7; bit >= 0; bit--) {
      if ((differing & (1 << bit)) === 0) continue
      const field = fieldAt(page.layout, byte, 1 << bit)
      const isZero = field ? readField(sent, field) === 0 : (sent[byte] & (1 << bit)) === 0
      if (fixedFields === 'same-or-zero' && isZero) continue
      const why = `${field?.name ?? `Bit ${bit} of byte ${byte}`} in page ${code(page.code)} cannot be changed.`
      const pointer = pointerTo('parameters', field ?? { byte, bit, bits: 1 }, offset)
      throw refusal('invalid-mode-value', why, { pointer, section: page.spec.section })
    }
    bytes[byte] = (bytes[byte] & ~changeable) | (sent[byte] & changeable)
  }
  return { page, sent, offset, bytes }
}
