import { DEFAULT_INITIATOR } from '../../bus/request.ts'
import {
  alsoSelect,
  refuseReservedBits,
  requireWithin,
  valuesOf,
  type ModeSelection,
} from '../../drive/commands/mode-selection.ts'
import type { Drive } from '../../drive/drive.ts'
import { fillGeometryPage } from '../../drive/geometry-pages.ts'
import type { Task } from '../../drive/task.ts'
import type { Zone } from '../../media/layout/types.ts'
import { packPresent, unpack } from '../../scsi/fields.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'
import type { Firmware } from '../firmware.ts'
import { CONTROL_PARAMETERS_PAGE, DRIVE_CONTROL_PAGE } from './tables.ts'

const NOTCHES = 8

/** The mode data length is let through, like PS, so that a host can send back what it has read. */
function checkReserved(selection: ModeSelection): void {
  const { header } = selection
  const fields = header.fields.filter(({ key }) => key !== 'wp' && key !== 'dpoFua')
  refuseReservedBits({ ...selection, header: { ...header, fields } }, ['header', 'descriptor', 'page-headers'])
}

function checkRanges(selection: ModeSelection): void {
  requireWithin(selection, MODE_PAGE.errorRecovery, 'correctionSpan', 8, 24)
  requireWithin(selection, MODE_PAGE.verifyRecovery, 'correctionSpan', 0, 24)
  requireWithin(selection, MODE_PAGE.notch, 'activeNotch', 0, NOTCHES - 1)
  requireWithin(selection, CONTROL_PARAMETERS_PAGE.code, 'segments', 1, 2)
}

/** Pages 08h and 37h are two views of the read cache. Where a list has both, the one that changes it decides. */
function mirrorCache(task: Task, drive: Drive, selection: ModeSelection): void {
  const caching = selection.pages.get(MODE_PAGE.caching)
  const control = selection.pages.get(CONTROL_PARAMETERS_PAGE.code)
  const rcd = caching && valuesOf(caching).rcd
  if (rcd !== undefined && (!control || rcd !== drive.modes.value(DEFAULT_INITIATOR, MODE_PAGE.caching, 'rcd'))) {
    alsoSelect(task, drive, selection, CONTROL_PARAMETERS_PAGE.code, { pe: 1 - rcd, ce: 1 - rcd })
  } else if (control) {
    const { pe, ce } = valuesOf(control)
    alsoSelect(task, drive, selection, CONTROL_PARAMETERS_PAGE.code, { pe: pe & ce })
    alsoSelect(task, drive, selection, MODE_PAGE.caching, { rcd: 1 - ce })
  }
}

/** Notch 0 is the whole drive. The zones are shared out evenly, and notch 1 has those of the missing notch 0 too. */
function zonesOfNotch({ surface }: Drive, notch: number): readonly Zone[] {
  const { zones } = surface.layout
  const edge = (index: number): number => Math.floor((index * zones.length) / NOTCHES)
  const first = notch === 1 ? 0 : edge(notch)
  return notch === 0 ? zones : zones.slice(first, Math.max(edge(notch + 1), first + 1))
}

function abortQueued({ queue }: Drive, { initiator }: Task): void {
  queue.clear((io) => io.initiator === initiator && io !== queue.running, 'Tagged queuing was switched off by DQue.')
}

/** Everything that follows from the Grand Prix's mode pages. */
export function modeSeams(drive: Drive): Firmware {
  const value = (code: number, key: string): number => drive.modes.value(DEFAULT_INITIATOR, code, key) ?? 0
  const control = (key: string): boolean => value(CONTROL_PARAMETERS_PAGE.code, key) === 1
  const driveControl = (key: string): boolean => value(DRIVE_CONTROL_PAGE.code, key) === 1
  return {
    fillDefaultPage(page, bytes) {
      const { trackSkew, cylinderSkew } = unpack(page.layout, bytes)
      fillGeometryPage(drive, page, bytes)
      // The manual prints these two, though they are not the skews that its switch times need.
      packPresent(page.layout, { trackSkew, cylinderSkew }, bytes)
    },

    presentPage({ code, layout }, bytes, asked) {
      if (asked.control === 'changeable') return bytes
      const notch = value(MODE_PAGE.notch, 'activeNotch')
      if (code === MODE_PAGE.format) {
        return packPresent(layout, { sectorsPerTrack: zonesOfNotch(drive, notch)[0].sectorsPerTrack }, bytes)
      }
      if (code !== MODE_PAGE.notch) return bytes
      const zones = zonesOfNotch(drive, unpack(layout, bytes).activeNotch)
      const last = zones[zones.length - 1]
      const endingCylinder = last.firstCylinder + last.cylinders - 1
      const bounds = {
        startingCylinder: zones[0].firstCylinder,
        endingCylinder,
        endingHead: drive.surface.layout.heads - 1,
      }
      return packPresent(layout, bounds, bytes)
    },

    checkSelection(task, selection) {
      checkReserved(selection)
      checkRanges(selection)
      mirrorCache(task, drive, selection)
    },

    selectionApplied(task, { pages }) {
      if (pages.has(MODE_PAGE.control) && !drive.switches.tagged) abortQueued(drive, task)
    },

    adjustSwitches(switches) {
      switches.keepsTerms = control('psm')
      switches.opensSdtr = control('ssm')
      switches.disconnectsWithoutIdentify = driveControl('dio')
      switches.identifiesOnReselection = !driveControl('dii')
      switches.reportsReset = !driveControl('dua')
      switches.reselectionTimesOut = !driveControl('drt')
      switches.checksParity &&= !driveControl('dpc')
      if (driveControl('ssid')) switches.id = value(DRIVE_CONTROL_PAGE.code, 'scsiAdr')
    },

    adjustSettings(settings) {
      settings.segments = value(CONTROL_PARAMETERS_PAGE.code, 'segments') || settings.segments
      if (!control('pe')) settings.mostReadAhead = 0
      if (driveControl('ddis') && settings.holdsBus === 'no') settings.holdsBus = 'data'
      settings.recovery.read.moveUnreadable = driveControl('ruee')
    },
  }
}
