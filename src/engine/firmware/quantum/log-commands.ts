import { code, concat, toHex } from '../../bytes.ts'
import { writeSystemArea } from '../../drive/commands/system-area.ts'
import type { Drive } from '../../drive/drive.ts'
import { initiatorName } from '../../drive/initiators.ts'
import { badParameter, refusal, type Refusal } from '../../drive/refusal.ts'
import type { Handlers, Task } from '../../drive/task.ts'
import { fieldOf, pack, unpack, type Layout, type Values } from '../../scsi/fields.ts'
import { LOG_PAGE_CONTROL, LOG_PAGE_HEADER, LOG_PARAMETER_HEADER, SUPPORTED_LOG_PAGES } from '../../scsi/log-pages.ts'
import type { Work } from '../../time/process.ts'
import { controlSchema, type LogParameter } from './log-parameter.ts'
import type { Log } from './log.ts'

interface Change {
  readonly parameter: LogParameter
  readonly header: Values
  readonly value: bigint
}

function pageBody(task: Task, log: Log): Uint8Array {
  const { pageCode, pageControl, parameterPointer } = task.fields
  const parameters = log.pages.get(pageCode)
  if (!parameters && pageCode !== SUPPORTED_LOG_PAGES) {
    throw task.badField('pageCode', `This drive has no log page ${code(pageCode)}.`)
  }
  const last = parameters?.at(-1)?.code ?? 0
  if (parameterPointer > last) throw task.badField('parameterPointer', `The last parameter of this page is ${last}.`)
  if (!parameters) return Uint8Array.of(SUPPORTED_LOG_PAGES, ...log.pages.keys())
  return concat(parameters.filter((one) => one.code >= parameterPointer).map((one) => one.bytes(pageControl)))
}

function* logSense(task: Task, drive: Drive, log: Log): Work {
  log.countHours()
  const body = pageBody(task, log)
  if (task.fields.sp) {
    log.save()
    yield* writeSystemArea(task, drive)
  }
  yield* task.reply(concat([pack(LOG_PAGE_HEADER, { pageCode: task.fields.pageCode, pageLength: body.length }), body]))
}

/** Checks the whole list, so that a refused one changes nothing. */
function readChanges(task: Task, log: Log, list: Uint8Array): Change[] {
  const changes: Change[] = []
  let offset = 0
  const bad = (layout: Layout, key: string, why: string): Refusal => badParameter(fieldOf(layout, key), offset, why)
  const next = (length: number): Uint8Array => {
    if (offset + length <= list.length) return list.subarray(offset, offset + length)
    throw task.badField('parameterListLength', 'The parameter list length cuts a log parameter short.')
  }
  for (let lastPage = -1; offset < list.length;) {
    const { pageCode, pageLength } = unpack(LOG_PAGE_HEADER, next(LOG_PAGE_HEADER.length))
    const parameters = log.pages.get(pageCode)
    if (!parameters) throw bad(LOG_PAGE_HEADER, 'pageCode', `This drive has no log page ${code(pageCode)} to set.`)
    if (pageCode <= lastPage) throw bad(LOG_PAGE_HEADER, 'pageCode', 'Log pages must come in ascending order.')
    const overrun = bad(LOG_PAGE_HEADER, 'pageLength', 'The page length ends inside a parameter.')
    lastPage = pageCode
    offset += LOG_PAGE_HEADER.length
    for (let lastCode = -1, end = offset + pageLength; offset < end;) {
      const header = unpack(LOG_PARAMETER_HEADER, next(LOG_PARAMETER_HEADER.length))
      const parameter = parameters.find((one) => one.code === header.parameterCode)
      const badField = (key: string, why: string): Refusal => bad(LOG_PARAMETER_HEADER, key, why)
      if (!parameter)
        throw badField('parameterCode', `Page ${code(pageCode)} has no parameter ${header.parameterCode}.`)
      if (parameter.code <= lastCode) throw badField('parameterCode', 'Log parameters must come in ascending order.')
      if (header.lp) throw badField('lp', 'This drive has no list parameters.')
      if (header.parameterLength !== parameter.length) {
        throw badField(
          'parameterLength',
          `This parameter has ${parameter.length} bytes, not ${header.parameterLength}.`,
        )
      }
      lastCode = parameter.code
      offset += LOG_PARAMETER_HEADER.length
      changes.push({ parameter, header, value: BigInt(`0x${toHex(next(parameter.length))}`) })
      offset += parameter.length
      if (offset > end) throw overrun
    }
  }
  return changes
}

function apply({ parameter, header, value }: Change, pageControl: number): void {
  const cumulative = pageControl === LOG_PAGE_CONTROL.cumulative
  parameter.control = controlSchema.parse({ ...header, du: cumulative ? header.du : parameter.control.du })
  parameter[cumulative ? 'value' : 'threshold'] = value
}

function reset(parameter: LogParameter, { pcr, pageControl }: Values): void {
  if (pcr) parameter.load()
  else if (pageControl === LOG_PAGE_CONTROL.defaultThreshold) parameter.threshold = parameter.most
  else if (pageControl === LOG_PAGE_CONTROL.defaultCumulative) {
    parameter.value = 0n
    parameter.control = { ...parameter.control, du: 0 }
  }
}

function* logSelect(task: Task, drive: Drive, log: Log): Work {
  const { pcr, sp, pageControl, parameterListLength } = task.fields
  if (parameterListLength > 0 && pcr) throw task.badField('pcr', 'PCR resets every parameter and takes no list.')
  if (parameterListLength > 0 && pageControl >= LOG_PAGE_CONTROL.defaultThreshold) {
    throw task.badField('pageControl', 'The default values cannot be set by a list.')
  }
  const changes = readChanges(task, log, yield* task.receive(parameterListLength))
  const states = (): string => JSON.stringify(log.parameters.map(({ state }) => state))
  log.countHours()
  const before = states()
  for (const change of changes) apply(change, pageControl)
  if (parameterListLength === 0) for (const parameter of log.parameters) reset(parameter, task.fields)
  if (states() !== before) {
    const why = `LOG SELECT from ${initiatorName(task.initiator)} changed the log, which all initiators share.`
    drive.initiators.alertOthers(task.initiator, refusal('log-changed', why))
  }
  if (!sp) return
  log.save()
  yield* writeSystemArea(task, drive)
}

export function logCommands(log: Log): Handlers {
  return {
    'LOG SENSE': (task, drive) => logSense(task, drive, log),
    'LOG SELECT': (task, drive) => logSelect(task, drive, log),
  }
}
