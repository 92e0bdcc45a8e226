import {
  alsoSelect,
  badModeValue,
  refuseReservedBits,
  requireWithin,
  valuesOf,
  type ModeSelection,
} from '../../drive/commands/mode-selection.ts'
import type { Drive } from '../../drive/drive.ts'
import { badParameter, refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import { factoryParameters } from '../../media/layout/parameters.ts'
import { TrackLayout } from '../../media/layout/track-layout.ts'
import { fieldOf } from '../../scsi/fields.ts'
import { BLOCK_DESCRIPTOR } from '../../scsi/mode-data.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'

function checkRecovery({ pages }: ModeSelection): void {
  const selected = pages.get(MODE_PAGE.errorRecovery)
  if (!selected) return
  const { per, dte, dcr, tb } = valuesOf(selected)
  if (!per || !dte || dcr || tb) return
  const why = 'With PER and DTE, a corrected block must be sent, so TB must be set too.'
  throw badModeValue(selected, 'tb', why, 'invalid-mode-combination')
}

function checkBlockLength(drive: Drive, { descriptor, pages }: ModeSelection, blockLength: number): void {
  const format = pages.get(MODE_PAGE.format)
  if (format && valuesOf(format).bytesPerSector !== blockLength) {
    throw badModeValue(format, 'bytesPerSector', `The sector size must equal the block length, ${blockLength}.`)
  }
  if (!format && descriptor && blockLength !== (drive.modes.blockLength ?? drive.surface.sectorSize)) {
    const why = 'A new block length must come with page 03h in the same list.'
    throw badParameter(fieldOf(BLOCK_DESCRIPTOR, 'blockLength'), descriptor.offset, why)
  }
}

function checkTrack(task: Task, drive: Drive, selection: ModeSelection, sectorSize: number, heads: number): void {
  const format = selection.pages.get(MODE_PAGE.format)
  if (!format) return
  const { geometry } = drive.profile
  const most = new TrackLayout(geometry, { ...factoryParameters(geometry), sectorSize }).zones[0].sectorsPerTrack
  if (valuesOf(format).sectorsPerTrack === 0 && drive.quirks.zeroAsksForMostSectors) {
    alsoSelect(task, drive, selection, MODE_PAGE.format, { sectorsPerTrack: most })
  }
  requireWithin(selection, MODE_PAGE.format, 'sectorsPerTrack', 1, most)
  const { tracksPerZone: asked, sectorsPerTrack } = valuesOf(format)
  const tracksPerZone = asked - 1 < heads - asked ? 1 : heads
  requireWithin(selection, MODE_PAGE.format, 'alternateSectorsPerZone', 0, tracksPerZone * sectorsPerTrack - 1)
  alsoSelect(task, drive, selection, MODE_PAGE.format, { tracksPerZone })
  // A host that lowers the head count may still send the old one to mean a cylinder.
  if (asked === tracksPerZone || asked === geometry.heads) return
  const why = `A zone is 1 track or a cylinder of ${heads}, not ${asked}; ${tracksPerZone} is now the current value.`
  selection.report = badModeValue(format, 'tracksPerZone', why)
}

/** The rules of sections 10.10 to 10.10.4 that the changeable masks cannot say. */
export function checkSelection(task: Task, drive: Drive, selection: ModeSelection): void {
  const { modes, surface, profile } = drive
  if (task.fields.sp && drive.writeProtected) {
    throw refusal('write-protected', 'The drive is write protected, so it cannot save pages on its disk.')
  }
  // The header's reserved bytes are let through, because hosts send back what MODE SENSE put there.
  refuseReservedBits(selection, ['descriptor', 'page-headers'])
  checkRecovery(selection)
  const factory = factoryParameters(profile.geometry)
  requireWithin(selection, MODE_PAGE.geometry, 'cylinders', 1, factory.cylinders)
  requireWithin(selection, MODE_PAGE.geometry, 'heads', 1, factory.heads)
  const geometry = selection.pages.get(MODE_PAGE.geometry)
  const heads = geometry
    ? valuesOf(geometry).heads
    : (modes.value(task.initiator, MODE_PAGE.geometry, 'heads') ?? factory.heads)
  const blockLength = selection.descriptor?.blockLength ?? modes.blockLength ?? surface.sectorSize
  checkBlockLength(drive, selection, blockLength)
  checkTrack(task, drive, selection, blockLength, heads)
  const zoneIsCylinder = modes.value(task.initiator, MODE_PAGE.format, 'tracksPerZone') !== 1
  if (geometry && zoneIsCylinder && !selection.pages.has(MODE_PAGE.format)) {
    alsoSelect(task, drive, selection, MODE_PAGE.format, { tracksPerZone: heads })
  }
}
