import { code } from '../../bytes.ts'
import { checkedSupportedPages, sendDiagnostic } from '../../drive/commands/diagnostics.ts'
import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import { DIAGNOSTIC_HEADER, DIAGNOSTIC_PAGE } from '../../scsi/diagnostic-pages.ts'
import { unpack } from '../../scsi/fields.ts'
import { either } from '../../text/wording.ts'
import type { Work } from '../../time/process.ts'
import type { Firmware } from '../firmware.ts'

export const diagnosticPages: Firmware['diagnosticPages'] = {
  [DIAGNOSTIC_PAGE.supportedPages]: checkedSupportedPages,
}

/** The parameter list must be exactly one page. */
export function* sendOnePage(task: Task, drive: Drive): Work {
  const { parameterListLength: length } = task.fields
  const pages = drive.dialect.diagnosticPages
  const lengths = [...pages.values()].map(({ send }) => send.length)
  if (length !== 0 && !lengths.includes(length)) {
    const why = `A diagnostic page has ${either(lengths.map(String))} bytes on this drive, not ${length}.`
    throw task.badField('parameterListLength', why)
  }
  yield* sendDiagnostic(task, drive)
  if (!drive.diagnosticResult) return
  const { pageCode } = unpack(DIAGNOSTIC_HEADER, drive.diagnosticResult)
  const expected = pages.get(pageCode)?.send.length ?? length
  if (length === expected) return
  drive.diagnosticResult = undefined
  throw task.badField('parameterListLength', `Diagnostic page ${code(pageCode)} has ${expected} bytes, not ${length}.`)
}
