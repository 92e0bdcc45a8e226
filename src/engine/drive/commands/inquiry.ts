import { code, concat } from '../../bytes.ts'
import { pack, packPresent } from '../../scsi/fields.ts'
import { NO_LOGICAL_UNIT, VPD_HEADER, VPD_PAGE } from '../../scsi/inquiry.ts'
import { parseBytes } from '../../text/byte-text.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'

export function vpdPageOf(pageCode: number, body: Uint8Array): Uint8Array {
  return concat([pack(VPD_HEADER, { pageCode, pageLength: body.length }), body])
}

function standardData(task: Task, { profile, dialect, firmware }: Drive): Uint8Array {
  const { inquiry, vendor, product, revision, verbatim } = profile.identity
  const bytes = parseBytes(inquiry)
  if (verbatim) return bytes
  packPresent(dialect.inquiry, { vendor, product, revision }, bytes)
  firmware.finishInquiry?.(bytes, task)
  return bytes
}

/** The profile's own pages come before the firmware's, and the list of pages is made from both. */
export function vpdPages({ profile, firmware }: Drive): Map<number, (task: Task) => Uint8Array> {
  const { vpd, verbatim } = profile.identity
  const built = verbatim ? [] : Object.entries(firmware.vpdPages ?? {})
  const pages = new Map(built.map(([key, build]) => [Number(key), build]))
  for (const [key, text] of Object.entries(vpd)) pages.set(parseInt(key, 16), () => parseBytes(text))
  if (pages.size > 0 && !pages.has(VPD_PAGE.supportedPages)) {
    pages.set(VPD_PAGE.supportedPages, () => vpdPageOf(VPD_PAGE.supportedPages, Uint8Array.from(pages.keys()).sort()))
  }
  return pages
}

function* inquiry(task: Task, drive: Drive): Work {
  const { evpd, pageCode } = task.fields
  if (!evpd && pageCode !== 0) throw task.badField('pageCode', 'A page code has no meaning without EVPD.')
  const build = evpd ? vpdPages(drive).get(pageCode) : () => standardData(task, drive)
  if (!build) throw task.badField('pageCode', `This drive has no vital product data page ${code(pageCode)}.`)
  const data = build(task)
  yield* task.reply(task.lun === 0 ? data : pack(VPD_HEADER, NO_LOGICAL_UNIT, data))
}

export const inquiryCommands: Handlers = { INQUIRY: inquiry }
