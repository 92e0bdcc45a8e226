import { InputError } from '../../../engine/errors.ts'
import type { DefectEntry as SurfaceEntry } from '../../../engine/media/defects/defect.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import { counted } from '../../../engine/text/wording.ts'
import {
  type DefectForm,
  describeDefect,
  formOf,
  isTrack,
  type ListedDefect,
  type ListEntry,
  physicalDefect,
  WHOLE_TRACK,
} from './entry.ts'

/** Throws for the first entry that is not on this drive. */
export function checkInside(entries: readonly ListEntry[], surface: Surface, file?: string): void {
  const problems = entries.map(({ defect }) => outside(defect, surface))
  const first = problems.findIndex((problem) => problem !== undefined)
  const cause = problems[first]
  if (cause === undefined) return
  const more = problems.filter((problem) => problem !== undefined).length - 1
  const others = more === 0 ? '' : ` (and ${counted(more, 'more defect')} outside it)`
  throw refusal(entries[first], first, `is outside the drive. ${cause}${others}`, file)
}

/** The entries as `factoryEdit` and a drive's `primaryDefects` take them. A block becomes the sector that holds it. */
export function surfaceEntries(entries: readonly ListEntry[], surface: Surface): SurfaceEntry[] {
  return entries.map(({ defect }) => {
    if (!('block' in defect)) return isTrack(defect) ? { cylinder: defect.cylinder, head: defect.head } : defect
    const { cylinder, head, sector } = surface.placeOfBlock(defect.block)
    return { cylinder, head, sector }
  })
}

/** The other way round, for exporting a drive's own lists. */
export function listedDefect({ cylinder, head, sector, bytesFromIndex }: SurfaceEntry): ListedDefect {
  if (bytesFromIndex !== undefined) return { cylinder, head, bytesFromIndex }
  return { cylinder, head, sector: sector ?? WHOLE_TRACK }
}

/** Gives every entry in one form, as the drive is formatted now. A whole track becomes all the blocks on it. */
export function convertEntries(
  entries: readonly ListEntry[],
  form: DefectForm,
  surface: Surface,
  file?: string,
): ListEntry[] {
  return entries.flatMap((entry, index) => {
    const defects = convert(entry.defect, form, surface)
    if (defects.length === 0) throw refusal(entry, index, `lies in no ${form} of this drive`, file)
    return defects.map((defect) => ({ ...entry, defect }))
  })
}

function convert(defect: ListedDefect, form: DefectForm, surface: Surface): ListedDefect[] {
  if (formOf(defect) === form) return [defect]
  const { layout } = surface
  if ('block' in defect) {
    const { cylinder, head, sector, bytesFromIndex } = surface.placeOfBlock(defect.block)
    return [form === 'sector' ? { cylinder, head, sector } : { cylinder, head, bytesFromIndex }]
  }
  const { cylinder, head } = defect
  if (isTrack(defect)) {
    return form === 'block'
      ? blocksOfTrack(cylinder, head, surface)
      : [physicalDefect(cylinder, head, WHOLE_TRACK, form)]
  }
  const position = 'sector' in defect ? layout.positionOf(defect) : defect
  if (form === 'bfi') return [position]
  const index = layout.indexAt(position)
  if (index < 0) return []
  const { sector, block } = surface.placeOf(index)
  if (form === 'sector') return [{ cylinder, head, sector }]
  return block === undefined ? [] : [{ block }]
}

function blocksOfTrack(cylinder: number, head: number, surface: Surface): ListedDefect[] {
  const { layout } = surface
  if (head >= layout.heads) return []
  const first = layout.trackIndex(cylinder, head)
  const { sectorsPerTrack } = layout.zoneOfCylinder(cylinder)
  const blocks = Array.from({ length: sectorsPerTrack }, (_, sector) => surface.placeOf(first + sector).block)
  return [...new Set(blocks)].flatMap((block) => (block === undefined ? [] : [{ block }]))
}

function outside(defect: ListedDefect, surface: Surface): string | undefined {
  if (!('block' in defect)) {
    return surface.layout.outside(isTrack(defect) ? { cylinder: defect.cylinder, head: defect.head } : defect)
  }
  return defect.block < surface.spaceEnd(defect.block) ? undefined : `Its last block is ${surface.blocks - 1}`
}

function refusal({ defect, line }: ListEntry, index: number, cause: string, file: string | undefined): InputError {
  const described = describeDefect(defect)
  return new InputError(`${line === undefined ? `entry ${index + 1} (${described})` : described} ${cause}`, {
    file,
    line,
  })
}
