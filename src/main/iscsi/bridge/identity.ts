import { code, concat } from '../../../engine/bytes.ts'
import { vpdPageOf, vpdPages } from '../../../engine/drive/commands/inquiry.ts'
import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { senseFacts } from '../../../engine/scsi/decode/sense.ts'
import { type Layout, pack, unpack, type Values } from '../../../engine/scsi/fields.ts'
import { INQUIRY_DATA, NO_LOGICAL_UNIT, VPD_HEADER, VPD_PAGE } from '../../../engine/scsi/inquiry.ts'
import { LUN_LIST } from '../../../engine/scsi/later/commands.ts'
import {
  BLOCK_CHARACTERISTICS,
  BLOCK_LIMITS,
  DESIGNATOR_HEADER,
  DEVICE_IDENTIFICATION,
} from '../../../engine/scsi/later/inquiry.ts'
import { SENSE_KEY } from '../../../engine/scsi/sense.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import { HIGHEST_LUN, passThrough } from '../gateway/pass-through.ts'
import { answered, CONDITION, type HostCommand, type Outcome, type Plan, refused } from '../gateway/plan.ts'
import { LIMITS } from '../limits.ts'
import { MOST_BLOCKS } from './blocks.ts'
import { laterCommand, type Unit } from './unit.ts'

const INQUIRY = laterCommand('INQUIRY')
const REPORT_LUNS = laterCommand('REPORT LUNS')
const LONGEST_ALLOCATION = 255
const CHARACTERISTICS_BYTES = 64
const ASCII = 2
const T10_VENDOR_ID = 1
const SELECT_REPORT = { wellKnownOnly: 1, all: 2 }

function serialNumber({ name }: Unit): string {
  return name.slice(name.indexOf(':') + 1)
}

function bodyOf(page: Layout, values: Values, length = page.length): Uint8Array {
  return pack(page, values, new Uint8Array(length)).subarray(VPD_HEADER.length)
}

/** The bodies of the pages that hosts look for. A drive's own page of the same code comes first. */
const SUPPLIED_PAGES = new Map<number, (unit: Unit) => Uint8Array>([
  [VPD_PAGE.serialNumber, (unit) => Buffer.from(serialNumber(unit))],
  [
    DEVICE_IDENTIFICATION.code,
    (unit) => {
      const designator = Buffer.from(`DISKLAB ${serialNumber(unit)}`)
      const header = { codeSet: ASCII, designatorType: T10_VENDOR_ID, designatorLength: designator.length }
      return concat([pack(DESIGNATOR_HEADER, header), designator])
    },
  ],
  [
    BLOCK_LIMITS.code,
    ({ drive }) => {
      const maximumTransfer = Math.min(MOST_BLOCKS, Math.floor(LIMITS.transferBytes / drive.surface.blockSize))
      return bodyOf(BLOCK_LIMITS, { maximumTransfer })
    },
  ],
  [
    BLOCK_CHARACTERISTICS.code,
    ({ drive }) =>
      bodyOf(BLOCK_CHARACTERISTICS, { rotationRate: Math.round(drive.profile.timing.rpm) }, CHARACTERISTICS_BYTES),
  ],
])

function isIllegal({ sense }: Outcome): boolean {
  return sense !== null && senseFacts(sense)?.key === SENSE_KEY.illegalRequest
}

/** The drive is asked only for a page that it may have, and can still refuse it, as one jumpered for SCSI-1 does. */
function* askDrive(
  { drive }: Unit,
  command: HostCommand,
  pageCode: number,
  allocationLength: number,
): Plan<Outcome | undefined> {
  if (!vpdPages(drive).has(pageCode)) return undefined
  const cdb = buildCdb('INQUIRY', { evpd: true, pageCode, allocationLength })
  const changed = allocationLength !== unpack(INQUIRY, command.cdb).allocationLength
  const outcome = yield* passThrough(
    drive,
    { ...command, cdb },
    changed ? `Asks for ${allocationLength} bytes.` : undefined,
  )
  return isIllegal(outcome) ? undefined : outcome
}

function* supportedPages(unit: Unit, command: HostCommand, allocationLength: number): Plan {
  const own = yield* askDrive(unit, command, VPD_PAGE.supportedPages, LONGEST_ALLOCATION)
  if (own && own.status !== STATUS.good) return own
  const codes = new Set([
    VPD_PAGE.supportedPages,
    ...SUPPLIED_PAGES.keys(),
    ...(own?.data.subarray(VPD_HEADER.length) ?? []),
  ])
  const why = own ? "with the gateway's pages added to its list" : 'which has no vital product data'
  return answered(vpdPageOf(VPD_PAGE.supportedPages, Uint8Array.from(codes).sort()), allocationLength, why)
}

export function* inquiry(unit: Unit, command: HostCommand): Plan {
  const { evpd, pageCode, allocationLength } = unpack(INQUIRY, command.cdb)
  const shortLength = Math.min(allocationLength, LONGEST_ALLOCATION)
  if (command.lun > HIGHEST_LUN && !evpd) {
    const data = pack(INQUIRY_DATA, { ...NO_LOGICAL_UNIT, additionalLength: INQUIRY_DATA.length - 5 })
    return answered(data, allocationLength, 'whose bus has no such LUN')
  }
  if (evpd && command.lun === 0) {
    if (pageCode === VPD_PAGE.supportedPages) return yield* supportedPages(unit, command, allocationLength)
    const supply = SUPPLIED_PAGES.get(pageCode)
    const own = supply && (yield* askDrive(unit, command, pageCode, shortLength))
    if (supply)
      return own ?? answered(vpdPageOf(pageCode, supply(unit)), allocationLength, `which has no page ${code(pageCode)}`)
  }
  if (allocationLength === shortLength) return yield* passThrough(unit.drive, command)
  const cdb = pack(INQUIRY, { allocationLength: shortLength }, command.cdb.slice())
  const note = `The host asked for ${allocationLength} bytes, and the drive's length field has only one byte.`
  return yield* passThrough(unit.drive, { ...command, cdb }, note)
}

export function reportLuns(_unit: Unit, { cdb }: HostCommand): Outcome {
  const { selectReport, allocationLength } = unpack(REPORT_LUNS, cdb)
  if (selectReport > SELECT_REPORT.all) return refused(CONDITION.invalidField, 'there is no such kind of LUN report')
  const luns = selectReport === SELECT_REPORT.wellKnownOnly ? [] : [pack(LUN_LIST.entry, { lun: 0 })]
  const header = pack(LUN_LIST, { listLength: luns.length * LUN_LIST.entry.length })
  return answered(concat([header, ...luns]), allocationLength, 'which has no REPORT LUNS')
}
