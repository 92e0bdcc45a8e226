import { DEFAULT_INITIATOR } from '../../bus/request.ts'
import { formatUnitCommands } from '../../drive/commands/format-unit.ts'
import { refuseReservedBits, requireWithin, valuesOf, type ModeSelection } from '../../drive/commands/mode-selection.ts'
import type { Drive } from '../../drive/drive.ts'
import { fillGeometryPage } from '../../drive/geometry-pages.ts'
import type { ModePage, PageControl } from '../../drive/mode-pages.ts'
import { refusal } from '../../drive/refusal.ts'
import { RPL, rplOf } from '../../drive/spindle-sync.ts'
import type { Task } from '../../drive/task.ts'
import { capacityOf, factoryParameters, type FormatParameters } from '../../media/layout/parameters.ts'
import { TrackLayout } from '../../media/layout/track-layout.ts'
import { fieldOf, pack, packPresent, readField, type Values } from '../../scsi/fields.ts'
import { MODE_PAGE_HEADER } from '../../scsi/mode-data.ts'
import { ERROR_RECOVERY_PAGE, MODE_PAGE } from '../../scsi/mode-pages.ts'
import type { Work } from '../../time/process.ts'
import type { Firmware } from '../firmware.ts'
import { reconcileFormat } from './format-selection.ts'
import type { Health } from './health.ts'
import { inCcsMode } from './identity.ts'
import type { Spindle } from './spindle.ts'
import { ADDITIONAL_RECOVERY_PAGE } from './tables.ts'

/** Whole pages, header included. */
const CCS_LENGTHS: Readonly<Record<number, number | undefined>> = {
  [MODE_PAGE.errorRecovery]: 8,
  [MODE_PAGE.disconnect]: 12,
  [MODE_PAGE.geometry]: 20,
}
const NOT_IN_CCS: readonly number[] = [MODE_PAGE.verifyRecovery, MODE_PAGE.caching]
const ALL_CHANGEABLE = 0xff_ffff
const WRITE_RETRY_COUNT = fieldOf(ERROR_RECOVERY_PAGE, 'writeRetryCount')
const READ_RETRY_COUNT = fieldOf(ERROR_RECOVERY_PAGE, 'readRetryCount')

/** Current values describe the format that has been asked for; the others the one on the disk. */
function formatShown({ surface }: Drive, control: PageControl): FormatParameters {
  return control === 'current' ? surface.selected : surface.parameters
}

/** The fields that the drive works out from the block length. */
function derivedValues({ profile }: Drive, pageCode: number, format: FormatParameters): Values {
  if (pageCode === MODE_PAGE.caching) {
    const segmentBytes = (profile.cache.kilobytes * 1024) / profile.cache.segments
    return { maximumPrefetch: Math.floor(segmentBytes / format.sectorSize) }
  }
  if (pageCode !== MODE_PAGE.format) return {}
  const { zones } = new TrackLayout(profile.geometry, format)
  const means = (['sectorsPerTrack', 'trackSkew', 'cylinderSkew'] as const).map((key): [string, number] => [
    key,
    Math.round(zones.reduce((sum, zone) => sum + zone[key], 0) / zones.length),
  ])
  return { ...Object.fromEntries(means), bytesPerSector: format.sectorSize }
}

function presentPage(drive: Drive, { code, layout }: ModePage, bytes: Uint8Array, control: PageControl): Uint8Array {
  if (control !== 'changeable') packPresent(layout, derivedValues(drive, code, formatShown(drive, control)), bytes)
  const shown = bytes.slice(0, inCcsMode(drive) ? CCS_LENGTHS[code] : undefined)
  return pack(MODE_PAGE_HEADER, { pageLength: shown.length - MODE_PAGE_HEADER.length }, shown)
}

function fillDefaultPage(drive: Drive, page: ModePage, bytes: Uint8Array): void {
  const { cylinders, heads } = factoryParameters(drive.profile.geometry)
  if (page.code === MODE_PAGE.format) fillGeometryPage(drive, page, bytes)
  else if (page.code === MODE_PAGE.geometry) packPresent(page.layout, { cylinders, heads }, bytes)
  else if (drive.jumpers.seen('PER_DEFAULT')) packPresent(page.layout, { per: true }, bytes)
}

function checkSelection(task: Task, drive: Drive, selection: ModeSelection): void {
  refuseReservedBits(selection, ['header', 'descriptor'])
  requireWithin(selection, MODE_PAGE.geometry, 'rpl', RPL.off, RPL.master)
  const recovery = selection.pages.get(MODE_PAGE.errorRecovery)
  if (recovery && recovery.sent.length <= WRITE_RETRY_COUNT.byte) {
    packPresent(recovery.page.layout, { writeRetryCount: readField(recovery.sent, READ_RETRY_COUNT) }, recovery.bytes)
  }
  const rounded = reconcileFormat(task, drive, selection)
  const { code } = ADDITIONAL_RECOVERY_PAGE
  const additional = selection.pages.get(code)
  const reports = additional ? valuesOf(additional).rpr : drive.modes.value(task.initiator, code, 'rpr')
  if (reports && rounded.length > 0) {
    selection.report = refusal('parameter-rounded', `The list was applied, after rounding ${rounded.join(', ')}.`)
  }
}

function saveRpl({ modes }: Drive, rpl: number): void {
  modes.set(DEFAULT_INITIATOR, MODE_PAGE.geometry, { rpl }, 'saved')
}

/** A format saves page 04h except for RPL, which only SP saves. */
export function* formatKeepingRpl(task: Task, drive: Drive): Work {
  const rpl = drive.modes.value(task.initiator, MODE_PAGE.geometry, 'rpl', 'saved') ?? RPL.off
  const work = formatUnitCommands['FORMAT UNIT'](task, drive)
  if (work) yield* work
  saveRpl(drive, rpl)
}

export function modeSeams(drive: Drive, spindle: Spindle, health: Health): Firmware {
  return {
    fillDefaultPage: (page, bytes) => fillDefaultPage(drive, page, bytes),
    presentPage: (page, bytes, { control }) => presentPage(drive, page, bytes, control),
    presentDescriptor(_, control) {
      if (control === 'changeable') return { blockLength: ALL_CHANGEABLE, blockCount: ALL_CHANGEABLE }
      const format = formatShown(drive, control)
      const blockCount = control === 'default' ? 0 : capacityOf(drive.profile.geometry, format)
      return { blockLength: format.sectorSize, blockCount }
    },
    listsPage: ({ code }) => !(inCcsMode(drive) && NOT_IN_CCS.includes(code)),
    checkSelection: (task, selection) => checkSelection(task, drive, selection),
    selectionApplied(task, { pages }) {
      health.modesSelected()
      // A page that the firmware added to the list has no offset in it.
      if (!pages.get(MODE_PAGE.geometry)?.offset) return
      if (task.fields.sp) saveRpl(drive, rplOf(drive))
      spindle.retry()
    },
    adjustSettings({ recovery }, initiator) {
      const retries = drive.modes.value(initiator, ADDITIONAL_RECOVERY_PAGE.code, 'seekRetryCount')
      for (const rules of Object.values(recovery)) rules.seekRetries = retries ?? rules.seekRetries
    },
  }
}
