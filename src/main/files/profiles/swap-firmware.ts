import { Bench } from '../../../engine/bench.ts'
import type { Drive } from '../../../engine/drive/drive.ts'
import { InputError } from '../../../engine/errors.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { withVariant } from '../../../engine/profile/variant.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { DriveSetup } from '../../store/drive-state.ts'
import { attachStored, type StoredDrive } from '../../store/drives.ts'
import type { Workspace } from '../../store/workspace.ts'
import { compareProfiles } from './compare.ts'

const DIFFERENCES_TOLD = 3

/** What loading a profile onto a drive would come to. */
export interface FirmwareSwap {
  readonly board: Profile
  readonly setup: DriveSetup
  /** In words. */
  readonly loses: string[]
}

/** `base`, with only that part of another profile's geometry which decides where a block lies. */
function withLayoutOf(base: Profile, { geometry }: Profile): Profile {
  const { selectable, untilFormatted, partialMedium, sectorSize, sectorSizes, sectorsPerBlock } = base.geometry
  const firmwares = { selectable, untilFormatted, partialMedium, sectorSize, sectorSizes, sectorsPerBlock }
  const zoneSectorSize = geometry.zoneSectorSize ?? geometry.sectorSize
  return { ...base, geometry: { ...geometry, ...firmwares, zoneSectorSize } }
}

function requireSameGeometry(present: Profile, wanted: Profile): void {
  const differences = compareProfiles(withLayoutOf(present, present), withLayoutOf(present, wanted))
  if (differences.length === 0) return
  const told = differences
    .slice(0, DIFFERENCES_TOLD)
    .map(({ where, left = 'none', right = 'none' }) => `${where} is ${left} on the drive and ${right} in the profile`)
  const untold = differences.length - told.length
  if (untold > 0) told.push(`and ${counted(untold, 'more difference')}`)
  throw new InputError(`The geometry of ${wanted.id} differs, so the media cannot be kept: ${told.join('; ')}`)
}

/** Jumpers stay wherever the new board has one of the same name and role. Quirks are the new firmware's own. */
function setupFor({ drive, setup }: StoredDrive, board: Profile): Omit<FirmwareSwap, 'board'> {
  const { jumpers, quirks } = drive.profile
  const stays = (name: string): boolean =>
    Object.hasOwn(board.jumpers, name) && board.jumpers[name].role === jumpers[name].role
  const movable = Object.entries(setup.jumpers).filter(([name]) => jumpers[name].role !== 'id')
  const forId = new Bench().attach({ profile: board }).jumpers.forId(drive.id)
  const loses = [
    "The drive's cache, sense, reservations and unsaved mode pages, as in a power cycle",
    ...movable
      .filter(([name, fitted]) => !stays(name) && fitted !== jumpers[name].factory)
      .map(([name]) => `The setting of jumper ${name}, which the new board does not have`),
    ...Object.keys(quirks)
      .filter((name) => setup.quirks[name] !== quirks[name].on)
      .map((name) => `The setting of the quirk switch ${name}`),
  ]
  const kept = Object.fromEntries(movable.filter(([name]) => stays(name)))
  return { setup: { ...setup, jumpers: { ...kept, ...forId }, quirks: {} }, loses }
}

function capacityOf({ surface }: Drive): string {
  return `${counted(surface.blocks, 'block')} of ${surface.blockSize} bytes`
}

/** Changes nothing, and throws the reason if the profile does not fit. The variant defaults to the drive's own. */
export function planSwap({ store }: Workspace, stored: StoredDrive, profile: Profile, variant?: string): FirmwareSwap {
  const { drive } = stored
  const board = withVariant(
    profile,
    variant ?? (Object.hasOwn(profile.variants, drive.variant) ? drive.variant : undefined),
  )
  requireSameGeometry(drive.profile, board)
  const swap = { board, ...setupFor(stored, board) }
  const copy = store.media.create(stored.medium.freeze())
  try {
    const [before, after] = [
      attachStored(new Bench(), drive.profile, stored.setup, copy),
      attachStored(new Bench(), board, swap.setup, copy),
    ].map(capacityOf)
    if (before !== after)
      throw new InputError(`${profile.id} would read these media as ${after}, and they hold ${before}`)
  } finally {
    store.media.drop(copy)
  }
  return swap
}

/** Keeps the media, with their defect lists and saved pages. A drive that had power is spun up, with a unit attention. */
export function swapFirmware(workspace: Workspace, stored: StoredDrive, { board, setup }: FirmwareSwap): void {
  workspace.edit(`Loaded the profile ${board.id}`, stored, () => {
    const isNamedForModel = stored.name === stored.drive.profile.name
    workspace.roster.replace(stored, board, setup, stored.medium)
    if (isNamedForModel && !workspace.drives.some(({ name }) => name === board.name))
      workspace.roster.rename(stored, board.name)
    if (setup.powered) workspace.bench.spinUp([stored.drive])
  })
}
