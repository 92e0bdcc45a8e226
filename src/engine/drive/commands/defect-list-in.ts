import { NO_BYTES } from '../../bytes.ts'
import { middleOf, slotsOf, toDefect, type Defect, type DefectEntry } from '../../media/defects/defect.ts'
import {
  ADDRESS_FORMATS,
  decodeBlockAddress,
  decodePhysicalAddress,
  formatWithCode,
  isWholeTrack,
  nameFormats,
} from '../../media/defects/descriptors.ts'
import { SectorMap } from '../../media/defects/sector-map.ts'
import { TrackLayout } from '../../media/layout/track-layout.ts'
import { Run } from '../../media/layout/types.ts'
import type { Surface } from '../../media/surface.ts'
import type { AddressFormat } from '../../profile/medium-schema.ts'
import { BLOCK_DEFECT, FORMAT_HEADER } from '../../scsi/defect-lists.ts'
import { definedBits, fieldOf, unpack, type Layout, type Values } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import { badParameter, type Refusal } from '../refusal.ts'
import type { Task } from '../task.ts'

const LIST_LENGTH = fieldOf(FORMAT_HEADER, 'defectListLength')

/** Refuses a structure of the parameter list in which a bit outside every field is set. */
export function requireReservedClear(layout: Layout, bytes: Uint8Array, offset = 0): void {
  for (const [byte, defined] of definedBits(layout).entries()) {
    const reserved = bytes[byte] & ~defined
    if (reserved === 0) continue
    const bit = 31 - Math.clz32(reserved)
    throw badParameter({ byte, bit, bits: 1 }, offset, `${layout.name}: bit ${bit} of byte ${byte} is reserved.`)
  }
}

export function* receiveListHeader(task: Task, layout: Layout, offset = 0): Work<Values> {
  const header = yield* task.receive(layout.length)
  requireReservedClear(layout, header, offset)
  return unpack(layout, header)
}

/** The descriptors that follow a header with this list length. */
export function* receiveDescriptors(
  task: Task,
  length: number,
  descriptor: Layout,
  maxLength: number,
): Work<Uint8Array[]> {
  const size = descriptor.length
  if (length % size !== 0) {
    throw badParameter(LIST_LENGTH, 0, `The defect list length, ${length}, is not a multiple of ${size}.`)
  }
  if (length > maxLength) {
    throw badParameter(LIST_LENGTH, 0, `The defect list has ${length} bytes; this drive takes ${maxLength} at most.`)
  }
  const list = length > 0 ? yield* task.receive(length) : NO_BYTES
  return Array.from({ length: length / size }, (_, number) => list.subarray(number * size, (number + 1) * size))
}

/** Points at the descriptor with this number, counted from 0. */
export function badDescriptor(descriptor: Layout, number: number, why: string): Refusal {
  const offset = FORMAT_HEADER.length + number * descriptor.length
  return badParameter(descriptor.fields[0], offset, `Defect descriptor ${number + 1}: ${why}.`)
}

/** The D list's format, from the CDB's `defectListFormat`. */
export function listFormatOf(task: Task, surface: Surface): AddressFormat {
  const { listFormats } = surface.profile.defects.format
  const format = formatWithCode(['block', ...listFormats], task.fields.defectListFormat)
  if (format) return format
  throw task.badField('defectListFormat', `This drive takes a defect list only in format ${nameFormats(listFormats)}.`)
}

/** Receives a D list and places its defects, physical ones by the format that is about to be laid down. */
export function* receiveDefects(task: Task, surface: Surface, format: AddressFormat, length: number): Work<Defect[]> {
  if (length === 0) return []
  const { geometry, defects: rules } = surface.profile
  const { listFormats, maxListBytes, ascending } = rules.format
  if (!listFormats.includes(format)) {
    throw badParameter(LIST_LENGTH, 0, `A defect list must be empty, or in format ${nameFormats(listFormats)}.`)
  }
  const { descriptor } = ADDRESS_FORMATS[format]
  const descriptors = yield* receiveDescriptors(task, length, descriptor, maxListBytes)
  if (ascending) requireAscending(descriptor, descriptors)
  const layout = new TrackLayout(geometry, surface.selected)
  if (format === 'block') return blockDefects(task, surface, layout, descriptors.map(decodeBlockAddress))
  return descriptors.flatMap((bytes, number) => {
    const entry = decodePhysicalAddress(format, bytes)
    const noTracks = isWholeTrack(entry) && !rules.format.wholeTracks
    const problem = layout.outside(entry) ?? (noTracks ? 'this drive cannot map out a whole track' : undefined)
    if (problem) throw badDescriptor(descriptor, number, problem)
    return physicalDefects(layout, entry, rules.report.grownAtMiddle)
  })
}

/** Descriptors are big-endian with the most significant field first, so their bytes give their order. */
export function requireAscending(descriptor: Layout, descriptors: readonly Uint8Array[]): void {
  for (let number = 1; number < descriptors.length; number++) {
    const [previous, present] = [descriptors[number - 1], descriptors[number]]
    const at = present.findIndex((byte, index) => byte !== previous[index])
    if (at >= 0 && present[at] < previous[at]) {
      throw badDescriptor(descriptor, number, 'the list must be in ascending order')
    }
  }
}

/** A drive that records only sectors forgets where in one a defect was, and any defect between them. */
function physicalDefects(layout: TrackLayout, entry: DefectEntry, sectorsOnly: boolean): Defect[] {
  const defect = toDefect(layout, entry)
  if (!sectorsOnly || !defect.exact) return [defect]
  return slotsOf(layout, defect).map((slot) =>
    middleOf(layout, { ...defect, bytesFromIndex: slot * layout.rawSectorBytes }),
  )
}

function blockDefects(task: Task, surface: Surface, layout: TrackLayout, blocks: readonly number[]): Defect[] {
  const { parameters, selected, sectorsPerBlock } = surface
  const { physicalBlocks } = surface.profile.defects
  const physical = physicalBlocks && task.fields.cmpLst === 1
  const resized = selected.cylinders !== parameters.cylinders || selected.blockCount !== parameters.blockCount
  if (physicalBlocks && (resized || (!physical && selected.sectorSize !== parameters.sectorSize))) {
    throw task.badField('defectListFormat', 'Block addresses cannot name defects in a format that changes the blocks.')
  }
  const map = physical ? new SectorMap(layout) : surface.map
  return blocks.map((block, number) => {
    const logical = block * sectorsPerBlock
    if (!map.holds(logical)) throw badDescriptor(BLOCK_DEFECT, number, `there is no block ${block}`)
    const { index } = map.run(logical, 1, new Run())
    return physical ? middleOf(layout, layout.addressOf(index)) : surface.defectAt(index)
  })
}
