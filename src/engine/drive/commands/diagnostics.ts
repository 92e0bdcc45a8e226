import { code, concat } from '../../bytes.ts'
import { DIAGNOSTIC_HEADER, DIAGNOSTIC_PAGE } from '../../scsi/diagnostic-pages.ts'
import { fieldOf, pack, unpack } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'
import type { Drive } from '../drive.ts'
import { badParameter } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'
import { requireReservedClear } from './defect-list-in.ts'
import { translateAddress } from './translate-address.ts'

/** Runs a page of SEND DIAGNOSTIC and returns what RECEIVE DIAGNOSTIC RESULTS will give. */
export type DiagnosticRoutine = (page: Uint8Array, drive: Drive) => Uint8Array

function routines(drive: Drive): Record<number, DiagnosticRoutine | undefined> {
  return {
    [DIAGNOSTIC_PAGE.supportedPages]: () => supportedPages(drive),
    [DIAGNOSTIC_PAGE.translateAddress]: translateAddress,
    ...drive.firmware.diagnosticPages,
  }
}

function supportedPages(drive: Drive): Uint8Array {
  const codes = Uint8Array.from(Object.keys(routines(drive)), Number)
  return concat([pack(DIAGNOSTIC_HEADER, { pageLength: codes.length }), codes])
}

/** Page 00h, for a drive that looks at its reserved byte. */
export const checkedSupportedPages: DiagnosticRoutine = (page, drive) => {
  requireReservedClear(DIAGNOSTIC_HEADER, page)
  return supportedPages(drive)
}

export function* selfTest(task: Task, drive: Drive): Work {
  yield* task.disconnect()
  yield task.spend('overhead', fromMs(drive.profile.startup.diagnosticMs))
  drive.runSelfTest()
  if (drive.failedTest !== undefined) throw drive.selfTestFailure()
}

/** Runs the first page of the parameter list. */
export function* runDiagnosticPage(task: Task, drive: Drive): Work {
  const length = task.fields.parameterListLength
  const cutShort = (): unknown => task.badField('parameterListLength', 'The parameter list length cuts the page short.')
  if (length < DIAGNOSTIC_HEADER.length) throw cutShort()
  const list = yield* task.receive(length)
  const { pageCode, pageLength } = unpack(DIAGNOSTIC_HEADER, list)
  const routine = routines(drive)[pageCode]
  const layout = drive.dialect.diagnosticPages.get(pageCode)?.send
  if (!routine || !layout) {
    throw badParameter(
      fieldOf(DIAGNOSTIC_HEADER, 'pageCode'),
      0,
      `This drive has no diagnostic page ${code(pageCode)}.`,
    )
  }
  const expected = layout.length - DIAGNOSTIC_HEADER.length
  if (pageLength !== expected) {
    const why = `Diagnostic page ${code(pageCode)} has length ${expected}, not ${pageLength}.`
    throw badParameter(fieldOf(DIAGNOSTIC_HEADER, 'pageLength'), 0, why)
  }
  if (length < layout.length) throw cutShort()
  drive.diagnosticResult = routine(list.slice(0, layout.length), drive)
}

export function* sendDiagnostic(task: Task, drive: Drive): Work {
  const { selfTest: wantsSelfTest, parameterListLength, pf } = task.fields
  if (wantsSelfTest && parameterListLength !== 0) {
    throw task.badField('parameterListLength', 'The self-test takes no parameter list.')
  }
  if (parameterListLength !== 0 && !pf && !task.command.spec.ignores.includes('pf')) {
    throw task.badField('pf', 'This drive takes diagnostic parameters only as pages, so PF must be set.')
  }
  drive.diagnosticResult = undefined
  if (wantsSelfTest) yield* selfTest(task, drive)
  else if (parameterListLength !== 0) yield* runDiagnosticPage(task, drive)
}

export const diagnosticCommands: Handlers = {
  'SEND DIAGNOSTIC': sendDiagnostic,
  'RECEIVE DIAGNOSTIC RESULTS': (task, drive) => task.reply(drive.diagnosticResult ?? pack(DIAGNOSTIC_HEADER, {})),
}
