import { alsoSelect, type ModeSelection } from '../../drive/commands/mode-selection.ts'
import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import { capacityOf, factoryParameters, feasible, type FormatParameters } from '../../media/layout/parameters.ts'
import { TrackLayout } from '../../media/layout/track-layout.ts'
import type { GeometrySpec } from '../../profile/medium-schema.ts'
import { unpack, type Values } from '../../scsi/fields.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'

const BLOCK_LENGTHS = { least: 256, most: 4096 }
const MOST_SPARE_SECTORS = 32
const MOST_ALTERNATE_CYLINDERS = 7

/** The parts of a parameter list that describe the format, as the host sent them. */
interface Request {
  readonly descriptor: ModeSelection['descriptor']
  readonly format: Values | undefined
  readonly drive: Values | undefined
}

function sentValues({ pages }: ModeSelection, pageCode: number): Values | undefined {
  const selected = pages.get(pageCode)
  return selected && unpack(selected.page.layout, selected.sent)
}

function sectorSizeOf({ descriptor, format }: Request, current: FormatParameters): number {
  const asked = descriptor?.blockLength ?? (format?.bytesPerSector || current.sectorSize)
  return Math.min(Math.max(asked + (asked % 2), BLOCK_LENGTHS.least), BLOCK_LENGTHS.most)
}

function sparesOf(
  geometry: GeometrySpec,
  { format }: Request,
  current: FormatParameters,
): Pick<FormatParameters, 'spareSectors' | 'alternateTracks'> {
  const sectors = format?.alternateSectorsPerZone ?? current.spareSectors
  const tracks = format?.alternateTracksPerUnit ?? current.alternateTracks
  if (sectors === 0 && tracks === 0) {
    const { spareSectors, alternateTracks } = factoryParameters(geometry)
    return { spareSectors, alternateTracks }
  }
  const shortestTrack = Math.min(...new TrackLayout(geometry, current).zones.map((zone) => zone.sectorsPerTrack))
  return {
    spareSectors: Math.min(sectors, MOST_SPARE_SECTORS, shortestTrack - 1),
    alternateTracks: Math.min(Math.ceil(tracks / geometry.heads), MOST_ALTERNATE_CYLINDERS) * geometry.heads,
  }
}

function resolve(geometry: GeometrySpec, request: Request, current: FormatParameters): FormatParameters {
  const sectorSize = sectorSizeOf(request, current)
  const spares = sparesOf(geometry, request, { ...current, sectorSize })
  const cylinders = request.drive?.cylinders ?? current.cylinders
  const wanted = { ...current, sectorSize, ...spares, cylinders }
  // Without a descriptor, a change to the pages fills the cylinders; pages sent back as they were keep the count.
  const unchanged = (['sectorSize', 'spareSectors', 'alternateTracks', 'cylinders'] as const).every(
    (key) => wanted[key] === current[key],
  )
  const blockCount = request.descriptor?.blockCount ?? (unchanged || cylinders === 0 ? current.blockCount : 0)
  return feasible(geometry, { ...wanted, blockCount })
}

/** Each value that the drive did not take as sent, in words. */
function roundings(geometry: GeometrySpec, { descriptor, format, drive }: Request, taken: FormatParameters): string[] {
  // `|| undefined` is for the fields in which zero leaves the choice to the drive.
  const fields: [name: string, sent: number | undefined, taken: number][] = [
    ['the block length', descriptor?.blockLength, taken.sectorSize],
    ['the block count', descriptor?.blockCount || undefined, capacityOf(geometry, taken)],
    ['the tracks per zone', format?.tracksPerZone || undefined, taken.heads],
    ['the alternate sectors per zone', format?.alternateSectorsPerZone, taken.spareSectors],
    ['the alternate tracks per zone', format?.alternateTracksPerZone, 0],
    ['the alternate tracks per drive', format?.alternateTracksPerUnit, taken.alternateTracks],
    ['the bytes per sector', format?.bytesPerSector || undefined, taken.sectorSize],
    ['the cylinder count', drive?.cylinders || undefined, taken.cylinders],
    ['the head count', drive?.heads || undefined, taken.heads],
  ]
  return fields.flatMap(([name, sent, value]) =>
    sent === undefined || sent === value ? [] : `${name} from ${sent} to ${value}`,
  )
}

/**
 * The block descriptor and pages 03h and 04h describe one format, so whichever of them a list has, all three are set.
 * Returns what was rounded on the way.
 */
export function reconcileFormat(task: Task, drive: Drive, selection: ModeSelection): string[] {
  const { geometry } = drive.profile
  const request = {
    descriptor: selection.descriptor,
    format: sentValues(selection, MODE_PAGE.format),
    drive: sentValues(selection, MODE_PAGE.geometry),
  }
  if (!request.descriptor && !request.format && !request.drive) return []
  const taken = resolve(geometry, request, drive.surface.selected)
  selection.descriptor = {
    offset: 0,
    ...request.descriptor,
    blockLength: taken.sectorSize,
    blockCount: taken.blockCount,
  }
  alsoSelect(task, drive, selection, MODE_PAGE.format, {
    alternateSectorsPerZone: taken.spareSectors,
    alternateTracksPerUnit: taken.alternateTracks,
    bytesPerSector: taken.sectorSize,
  })
  alsoSelect(task, drive, selection, MODE_PAGE.geometry, { cylinders: taken.cylinders })
  return roundings(geometry, request, taken)
}
