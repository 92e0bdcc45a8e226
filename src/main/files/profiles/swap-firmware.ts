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

/** The values that decide where a block lies and what is recorded with it. The others here are rules of the firmware. */
const ON_MEDIA = /^(geometry|ecc)\./
const OF_FIRMWARE =
  /\.(selectable|untilFormatted|partialMedium|sectorSizes?|sectorsPerBlock|onTheFlyBytes|followsSpan|correctBits)\b/

/** The size that a model ships with may change, as long as its zones are still reckoned for the same one. */
function withZoneSectorSize({ geometry, ...profile }: Profile): Profile {
  return { ...profile, geometry: { ...geometry, zoneSectorSize: geometry.zoneSectorSize ?? geometry.sectorSize } }
}

function requireSameGeometry(present: Profile, wanted: Profile): void {
  const differences = compareProfiles(withZoneSectorSize(present), withZoneSectorSize(wanted)).filter(
    ({ where }) => ON_MEDIA.test(where) && !OF_FIRMWARE.test(where),
  )
  if (differences.length === 0) return
  const isEcc = ({ where }: { where: string }): number => Number(where.startsWith('ecc.'))
  // Heads and zones say more about a drive than its check bytes do.
  const told = differences
    .toSorted((a, b) => isEcc(a) - isEcc(b))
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
    "The drive's pending sense, reservations and unsaved mode pages",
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
