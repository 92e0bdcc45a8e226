import { feasible, type FormatParameters } from '../../media/layout/parameters.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'
import type { Drive } from '../drive.ts'

/** The format that the block descriptor and pages 03h and 04h ask for, in the fields that this drive heeds. */
function selectedFormat({ profile, modes, surface }: Drive, initiator: number): FormatParameters {
  const { geometry } = profile
  const present = surface.parameters
  const chosen = (name: (typeof geometry.selectable)[number], value: number | undefined): number | undefined =>
    geometry.selectable.includes(name) ? value : undefined
  const format = (key: string): number | undefined => modes.value(initiator, MODE_PAGE.format, key)
  const drive = (key: string): number | undefined => modes.value(initiator, MODE_PAGE.geometry, key)

  // Where blocks are built from sectors, the descriptor gives the block and only page 03h the sector.
  const sectorSize = geometry.sectorsPerBlock.length > 0 ? format('bytesPerSector') : modes.blockLength
  const tracksPerZone = chosen('tracksPerZone', format('tracksPerZone'))
  return feasible(geometry, {
    sectorSize: chosen('sectorSize', sectorSize) || present.sectorSize,
    heads: chosen('heads', drive('heads')) ?? present.heads,
    cylinders: chosen('cylinders', drive('cylinders')) ?? present.cylinders,
    sparesPer: tracksPerZone === undefined ? present.sparesPer : tracksPerZone === 1 ? 'track' : 'cylinder',
    spareSectors: chosen('spareSectors', format('alternateSectorsPerZone')) ?? present.spareSectors,
    alternateTracks: chosen('alternateTracks', format('alternateTracksPerUnit')) ?? present.alternateTracks,
    sectorsPerTrack: chosen('sectorsPerTrack', format('sectorsPerTrack')) ?? present.sectorsPerTrack,
    cylinderSkew: chosen('cylinderSkew', format('cylinderSkew')) ?? present.cylinderSkew,
    blockCount: chosen('blockCount', modes.blockCount) ?? present.blockCount,
  })
}

/** Tells the surface of the current mode values. To be called whenever they may have changed. */
export function followModes(drive: Drive, initiator: number): void {
  const { surface, modes } = drive
  surface.select(selectedFormat(drive, initiator), modes.blockLength ?? surface.sectorSize)
}
