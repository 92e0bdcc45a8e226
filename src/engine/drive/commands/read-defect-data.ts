import { concat } from '../../bytes.ts'
import { sectorsOf, slotsOf, type Defect, type DefectEntry } from '../../media/defects/defect.ts'
import {
  ADDRESS_FORMATS,
  encodeBlockAddress,
  encodePhysicalAddress,
  formatWithCode,
  nameFormats,
  type PhysicalFormat,
} from '../../media/defects/descriptors.ts'
import { SectorMap } from '../../media/defects/sector-map.ts'
import type { TrackLayout } from '../../media/layout/track-layout.ts'
import type { Surface } from '../../media/surface.ts'
import type { AddressFormat } from '../../profile/medium-schema.ts'
import { DEFECT_DATA_HEADER, WHOLE_TRACK } from '../../scsi/defect-lists.ts'
import { pack } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import { refusal } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'
import { unreadableList } from './format-unit.ts'

/** The most that the header's length field can count. */
const MAX_LIST_BYTES = 0xffff

function entriesOf(layout: TrackLayout, defect: Defect, format: PhysicalFormat, atMiddle: boolean): DefectEntry[] {
  const { cylinder, head, bytesFromIndex, exact } = defect
  if (bytesFromIndex === undefined || (exact && format === 'bytes-from-index')) return [defect]
  const slots = slotsOf(layout, defect)
  // A defect between the sectors has no number, but where tracks are spared it still costs one.
  if (slots.length === 0 && format === 'bytes-from-index') return [defect]
  if (slots.length === 0 && layout.parameters.sparesPer === 'zone') return [{ cylinder, head }]
  const size = layout.rawSectorBytes
  return slots.map((slot) =>
    format === 'bytes-from-index'
      ? { cylinder, head, bytesFromIndex: slot * size + (atMiddle ? size >> 1 : 0) }
      : { cylinder, head, sector: layout.sectorNumber(cylinder, head, slot) },
  )
}

function compare(a: DefectEntry, b: DefectEntry): number {
  const within = (entry: DefectEntry): number => entry.sector ?? entry.bytesFromIndex ?? WHOLE_TRACK
  return a.cylinder - b.cylinder || a.head - b.head || within(a) - within(b)
}

/** Ascending, each once. A block address is the one that the sector would have on a disk with no defects. */
function descriptorsOf(surface: Surface, lists: readonly Iterable<Defect>[], format: AddressFormat): Uint8Array[] {
  const { layout, sectorsPerBlock } = surface
  if (format === 'block') {
    const flawless = new SectorMap(layout)
    const indexes = lists.flatMap((list) => [...list].flatMap((defect) => sectorsOf(layout, defect)))
    const logicals = indexes.flatMap((index) => flawless.logicalAt(index) ?? [])
    const blocks = new Set(logicals.map((logical) => Math.floor(logical / sectorsPerBlock)))
    return [...blocks].sort((a, b) => a - b).map(encodeBlockAddress)
  }
  const { grownAtMiddle } = surface.profile.defects.report
  return lists
    .flatMap((list) =>
      [...list].flatMap((defect) => entriesOf(layout, defect, format, grownAtMiddle && list === surface.grown)),
    )
    .sort(compare)
    .filter((entry, position, all) => position === 0 || compare(entry, all[position - 1]) !== 0)
    .map((entry) => encodePhysicalAddress(format, entry))
}

/** The whole reply of READ DEFECT DATA, before the allocation length cuts it. */
export function defectData(surface: Surface, pList: boolean, gList: boolean, format: AddressFormat): Uint8Array {
  const { merged, bareHeaderCountsBoth } = surface.profile.defects.report
  const bare = !pList && !gList
  const both = bare && bareHeaderCountsBoth
  const lists = [...(pList || both ? [surface.primary] : []), ...(gList || both ? [surface.grown] : [])]
  const { code, descriptor } = ADDRESS_FORMATS[format]
  const descriptors = (merged ? [lists] : lists.map((list) => [list]))
    .flatMap((part) => descriptorsOf(surface, part, format))
    .slice(0, Math.floor(MAX_LIST_BYTES / descriptor.length))
  const defectListLength = descriptors.length * descriptor.length
  const header = pack(DEFECT_DATA_HEADER, { pList, gList, defectListFormat: code, defectListLength })
  return bare ? header : concat([header, ...descriptors])
}

function* readDefectData(task: Task, { surface, faults, dataPath }: Drive): Work {
  const { pList, gList, defectListFormat } = task.fields
  const { formats } = surface.profile.defects.report
  if (pList || gList) {
    // The lists are on the disk, at its outer edge.
    yield* task.disconnect()
    yield* dataPath.passOver(task, 0, 1, 'read')
  }
  if (pList && faults.has('primary-list')) throw unreadableList('P')
  if (gList && faults.has('grown-list')) throw unreadableList('G')
  const asked = formatWithCode(formats, defectListFormat)
  yield* task.reply(defectData(surface, pList === 1, gList === 1, asked ?? formats[0]))
  if (asked) return
  const why = `This drive has no defect list format ${defectListFormat}, and sent format ${nameFormats([formats[0]])}.`
  throw refusal('defect-format-substituted', why)
}

export const readDefectDataCommands: Handlers = { 'READ DEFECT DATA': readDefectData }
