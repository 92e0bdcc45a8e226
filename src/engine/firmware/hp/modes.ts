import { DEFAULT_INITIATOR } from '../../bus/request.ts'
import { code } from '../../bytes.ts'
import {
  badModeValue,
  refuseReservedBits,
  valuesOf,
  type ModeSelection,
  type SelectedPage,
} from '../../drive/commands/mode-selection.ts'
import { writeSystemArea } from '../../drive/commands/system-area.ts'
import type { Drive } from '../../drive/drive.ts'
import { fillGeometryPage } from '../../drive/geometry-pages.ts'
import { initiatorName } from '../../drive/initiators.ts'
import type { Descriptor, ModePage, PageControl } from '../../drive/mode-pages.ts'
import { badParameter, refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { AccessSettings } from '../../media/access-settings.ts'
import { allowsSectorSize } from '../../media/layout/parameters.ts'
import { fieldOf, findField, packPresent, readField } from '../../scsi/fields.ts'
import { BLOCK_DESCRIPTOR, MODE_PAGE_HEADER } from '../../scsi/mode-data.ts'
import { MODE_PAGE } from '../../scsi/mode-pages.ts'
import { either } from '../../text/wording.ts'
import type { Work } from '../../time/process.ts'
import type { Firmware } from '../firmware.ts'
import { inCcsMode, option } from './options.ts'

/** The pages that are shorter in CCS mode: their page length, and the SCSI-2 fields within it that CCS reserves. */
const CCS_PAGES: Readonly<Record<number, { pageLength: number; reserved: string[] } | undefined>> = {
  [MODE_PAGE.errorRecovery]: { pageLength: 0x06, reserved: [] },
  [MODE_PAGE.disconnect]: { pageLength: 0x0a, reserved: ['maximumBurstSize'] },
  [MODE_PAGE.geometry]: { pageLength: 0x12, reserved: ['rpl', 'rotationalOffset'] },
}
const CCS_TIME_LIMIT = 0xff
const CORRECTION_SPANS = [0, 24, 72]
const SEGMENT_COUNTS = [1, 2, 4]
const DEFINITION = { keep: 0, scsi2: 3 }

function fillDefaultPage(drive: Drive, page: ModePage, bytes: Uint8Array): void {
  fillGeometryPage(drive, page, bytes)
  if (page.code !== MODE_PAGE.format) return
  const { heads, zones } = drive.profile.geometry
  const [{ cylinders, reservedCylinders, reservedTracks, spareCylinders }] = zones
  const values = {
    tracksPerZone: (cylinders - reservedCylinders - spareCylinders) * heads - reservedTracks,
    alternateTracksPerZone: spareCylinders * heads,
    alternateTracksPerUnit: zones.reduce((sum, zone) => sum + zone.spareCylinders, 0) * heads,
    // The default stays the factory's, whatever format is on the disk now.
    trackSkew: zones[0].trackSkew,
    cylinderSkew: zones[0].cylinderSkew,
  }
  packPresent(page.layout, values, bytes)
}

function presentPage(drive: Drive, page: ModePage, bytes: Uint8Array, control: PageControl): Uint8Array {
  if (page.code === MODE_PAGE.format && (control === 'current' || control === 'saved')) {
    const { sectorsPerTrack, trackSkew } = drive.surface.layout.zones[0]
    return packPresent(page.layout, { sectorsPerTrack, trackSkew }, bytes)
  }
  const short = CCS_PAGES[page.code]
  if (!short || !inCcsMode(drive)) return bytes
  const { pageLength, reserved } = short
  const zeros = Object.fromEntries(reserved.map((key) => [key, 0]))
  const ccsTimeLimit = control === 'changeable' ? 0 : CCS_TIME_LIMIT
  return packPresent(page.layout, { ...zeros, ccsTimeLimit, pageLength }, bytes).slice(
    0,
    MODE_PAGE_HEADER.length + pageLength,
  )
}

function blockLengths({ profile }: Drive, sectorSize: number): number[] {
  return [1, ...profile.geometry.sectorsPerBlock].map((sectors) => sectors * sectorSize)
}

function sectorSizeIn({ modes, surface }: Drive, control: PageControl): number {
  return modes.value(DEFAULT_INITIATOR, MODE_PAGE.format, 'bytesPerSector', control) ?? surface.sectorSize
}

/** A block length that the sectors of page 03h cannot make has lapsed. */
function presentDescriptor(drive: Drive, descriptor: Descriptor, control: PageControl): Descriptor {
  if (control === 'default') return descriptor
  const { modes, surface } = drive
  const saved = control === 'saved'
  const selected = (saved ? modes.savedDescriptor?.blockLength : modes.blockLength) ?? 0
  if (blockLengths(drive, sectorSizeIn(drive, saved ? 'saved' : 'current')).includes(selected)) {
    return { ...descriptor, blockLength: selected }
  }
  return { ...descriptor, blockLength: saved ? surface.sectorSize : surface.blockSize }
}

function checkValues(drive: Drive, selected: SelectedPage): void {
  const values: Partial<Record<string, number>> = valuesOf(selected)
  const { correctionSpan, cacheSegments, bytesPerSector } = values
  const { geometry } = drive.profile
  if (correctionSpan !== undefined && !CORRECTION_SPANS.includes(correctionSpan)) {
    const rounded = drive.quirks.anyCorrectionSpan && correctionSpan < Math.max(...CORRECTION_SPANS)
    const why = `The correction span must be ${either(CORRECTION_SPANS.map(String))} bits, not ${correctionSpan}.`
    if (!rounded) throw badModeValue(selected, 'correctionSpan', why)
  }
  if (cacheSegments !== undefined && !SEGMENT_COUNTS.includes(cacheSegments)) {
    const why = `The cache can have ${either(SEGMENT_COUNTS.map(String))} segments, not ${cacheSegments}.`
    throw badModeValue(selected, 'cacheSegments', why)
  }
  if (bytesPerSector !== undefined && !allowsSectorSize(geometry, bytesPerSector)) {
    throw badModeValue(selected, 'bytesPerSector', `This drive cannot format sectors of ${bytesPerSector} bytes.`)
  }
}

/** What CCS reserves must be sent as zero, and keeps its SCSI-2 value. */
function keepReserved(drive: Drive, selected: SelectedPage): void {
  const { page, bytes, sent } = selected
  for (const key of CCS_PAGES[page.code]?.reserved ?? []) {
    const field = findField(page.layout, key)
    if (field && readField(sent, field) !== 0) {
      throw badModeValue(selected, key, `In CCS mode, page ${code(page.code)} has no ${field.name}.`)
    }
    packPresent(page.layout, { [key]: drive.modes.value(DEFAULT_INITIATOR, page.code, key) }, bytes)
  }
}

/** Blocks are made of the sectors on the disk, or of those that the next format will lay down. */
function checkBlockLength(drive: Drive, { descriptor, pages }: ModeSelection): void {
  if (!descriptor) return
  const format = pages.get(MODE_PAGE.format)
  const coming = format ? valuesOf(format).bytesPerSector : sectorSizeIn(drive, 'current')
  const lengths = new Set([drive.surface.sectorSize, coming].flatMap((size) => blockLengths(drive, size)))
  if (lengths.has(descriptor.blockLength)) return
  const why = `The block length is ${descriptor.blockLength}; the sectors can make ${either([...lengths].map(String))}.`
  throw badParameter(fieldOf(BLOCK_DESCRIPTOR, 'blockLength'), descriptor.offset, why)
}

/** CCS has one retry count, and none of SCSI-2's limits. */
function adjustSettings(drive: Drive, settings: AccessSettings): void {
  if (!inCcsMode(drive)) return
  const { recovery } = settings
  recovery.write.retries = recovery.read.retries
  for (const rules of Object.values(recovery)) rules.timeLimitNs = Infinity
  settings.burstBytes = Infinity
  settings.holdsBus = 'no'
}

export function modeSeams(drive: Drive): Firmware {
  return {
    fillDefaultPage: (page, bytes) => fillDefaultPage(drive, page, bytes),
    presentPage: (page, bytes, { control }) => presentPage(drive, page, bytes, control),
    presentDescriptor: (descriptor, control) => presentDescriptor(drive, descriptor, control),
    adjustSettings: (settings) => adjustSettings(drive, settings),
    checkSelection(_, selection) {
      refuseReservedBits(selection, ['header', 'descriptor', 'page-headers'])
      for (const selected of selection.pages.values()) {
        checkValues(drive, selected)
        if (inCcsMode(drive)) keepReserved(drive, selected)
      }
      checkBlockLength(drive, selection)
    },
  }
}

/** The operating definition is the CCS bit of page 09h, and is always saved. */
export function* changeDefinition(task: Task, drive: Drive): Work {
  const { definition } = task.fields
  if (definition > DEFINITION.scsi2) {
    throw task.badField('definition', `This drive has no operating definition ${definition}.`)
  }
  if (definition === DEFINITION.keep) return
  const ccs = definition !== DEFINITION.scsi2
  const changes = ccs !== option(drive, 'ccs')
  for (const table of ['current', 'saved'] as const) {
    drive.modes.set(task.initiator, MODE_PAGE.peripheral, { ccs: Number(ccs) }, table)
  }
  if (changes) {
    const why = `The operating definition was changed to ${ccs ? 'CCS' : 'SCSI-2'} by ${initiatorName(task.initiator)}.`
    drive.initiators.alertOthers(task.initiator, refusal('definition-changed', why))
  }
  yield* writeSystemArea(task, drive)
}
