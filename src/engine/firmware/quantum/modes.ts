import { DEFAULT_INITIATOR } from '../../bus/request.ts'
import { badModeValue, type ModeSelection, type SelectedPage } from '../../drive/commands/mode-selection.ts'
import type { Drive } from '../../drive/drive.ts'
import { fillGeometryPage } from '../../drive/geometry-pages.ts'
import type { Task } from '../../drive/task.ts'
import type { Zone } from '../../media/layout/types.ts'
import { packPresent, unpack, type Values } from '../../scsi/fields.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'
import type { Firmware } from '../firmware.ts'
import { CONTROL_PARAMETERS_PAGE, DRIVE_CONTROL_PAGE } from './tables.ts'

const NOTCHES = 8

/** The values that a field may take, where its width allows others. */
const RANGES = [
  { code: MODE_PAGE.errorRecovery, key: 'correctionSpan', name: 'The correction span', least: 8, most: 24 },
  { code: MODE_PAGE.verifyRecovery, key: 'correctionSpan', name: 'The correction span', least: 0, most: 24 },
  { code: MODE_PAGE.notch, key: 'activeNotch', name: 'The active notch', least: 0, most: NOTCHES - 1 },
  { code: CONTROL_PARAMETERS_PAGE.code, key: 'segments', name: 'The number of cache segments', least: 1, most: 2 },
]

function valuesOf({ page, bytes }: SelectedPage): Values {
  return unpack(page.layout, bytes)
}

function checkRanges(selection: ModeSelection): void {
  for (const { code, key, name, least, most } of RANGES) {
    const selected = selection.pages.get(code)
    const value = selected && valuesOf(selected)[key]
    if (selected && value !== undefined && (value < least || value > most)) {
      throw badModeValue(selected, key, `${name} must be from ${least} to ${most}, not ${value}.`)
    }
  }
}

/** Adds a change that follows from the list to the list itself, so that it is applied and saved with the rest. */
function alsoSet({ modes }: Drive, selection: ModeSelection, code: number, values: Values): void {
  const page = modes.pages.get(code)
  if (!page) return
  const current = modes.bytes(DEFAULT_INITIATOR, page)
  const selected = selection.pages.get(code) ?? { page, sent: current, offset: 0, bytes: current.slice() }
  packPresent(page.layout, values, selected.bytes)
  selection.pages.set(code, selected)
}

/** Pages 08h and 37h are two views of the read cache. Where a list has both, the one that changes it decides. */
function mirrorCache(drive: Drive, selection: ModeSelection): void {
  const caching = selection.pages.get(MODE_PAGE.caching)
  const control = selection.pages.get(CONTROL_PARAMETERS_PAGE.code)
  const rcd = caching && valuesOf(caching).rcd
  if (rcd !== undefined && (!control || rcd !== drive.modes.value(DEFAULT_INITIATOR, MODE_PAGE.caching, 'rcd'))) {
    alsoSet(drive, selection, CONTROL_PARAMETERS_PAGE.code, { pe: 1 - rcd, ce: 1 - rcd })
  } else if (control) {
    const { pe, ce } = valuesOf(control)
    alsoSet(drive, selection, CONTROL_PARAMETERS_PAGE.code, { pe: pe & ce })
    alsoSet(drive, selection, MODE_PAGE.caching, { rcd: 1 - ce })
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

    checkSelection(_, selection) {
      checkRanges(selection)
      mirrorCache(drive, selection)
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
