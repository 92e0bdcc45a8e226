import type { CommandRequest, CommandResult } from '../bus/request.ts'
import { identifyMessage } from '../scsi/messages.ts'
import { STATUS } from '../scsi/status.ts'
import { formatBytes } from '../text/byte-text.ts'
import { formatDuration } from '../text/durations.ts'
import { block, flow, listItem, listText } from '../text/yaml-text.ts'
import { type Expectation, statusWord } from './expectation-schema.ts'
import { convertHost } from './host-schema.ts'
import type { RecordedDrive, RecordedEvent, Recording } from './recording.ts'
import type { StepSpec } from './schema.ts'

function* driveText({ name, model, medium, state, ...settings }: RecordedDrive): Generator<string> {
  yield listItem({ name, ...(typeof model === 'string' ? { model } : { profile: model }), ...settings, state })
  yield `    medium:\n${block({ fill: medium.fill, records: medium.records }, '      ')}`
  let heading = '      sectors:\n'
  for (const { offset, data } of medium.sectors) {
    const first = data.findIndex((byte) => byte !== medium.fill)
    if (first < 0) continue
    const written = data.subarray(first, data.findLastIndex((byte) => byte !== medium.fill) + 1)
    yield `${heading}        - ${flow({ offset: offset + first, bytes: formatBytes(written) })}\n`
    heading = ''
  }
}

function textOf(bytes: Uint8Array | null | undefined): string | undefined {
  return bytes && bytes.length > 0 ? formatBytes(bytes) : undefined
}

/** The step that sends this request again. */
export function requestStep(request: CommandRequest): StepSpec {
  const { cdb, target, initiator, lun, port, messages, out, parityError, host, autosense } = request
  const identify = identifyMessage(lun ?? 0, true)
  return {
    cdb: cdb && formatBytes(cdb.length > 0 ? cdb : Uint8Array.of(0), Infinity),
    messages: cdb && !messages ? undefined : formatBytes(messages ?? identify, Infinity),
    ...{ target, initiator, lun, port, out: textOf(out), parityError, autosense },
    host: host && convertHost(host, (bytes) => formatBytes(bytes, Infinity)),
  }
}

/** Holds for these bytes and no others. */
export function bytesExpectation({ status, sense, data, messagesIn }: CommandResult): Expectation {
  const senseBytes = { senseLength: sense?.length, sense: textOf(sense) }
  return {
    status: statusWord(status),
    ...senseBytes,
    length: data.length,
    data: textOf(data),
    messagesIn: textOf(messagesIn),
  }
}

function stepOf(event: RecordedEvent): StepSpec {
  switch (event.kind) {
    case 'command':
      return requestStep(event.request)
    case 'power':
      return { power: event.on ? 'on' : 'off', drive: event.drive }
    case 'reset':
      return { reset: 'bus', port: event.port }
    case 'jumpers':
      return { jumpers: event.changes, drive: event.drive }
    case 'quirks':
      return { quirks: event.changes, drive: event.drive }
    case 'fault':
      return { inject: event.fault, drive: event.drive }
  }
}

/** When the host was done with a command. Never, if it took something else to end it: that must get its turn first. */
function doneAt({ autosense }: CommandRequest, { status, ending, endNs, sense, sensePhases }: CommandResult): number {
  const senseCutOff = status === STATUS.checkCondition && autosense !== false && sense === null
  return ending === 'cleared' || senseCutOff ? Infinity : Math.max(endNs, sensePhases.at(-1)?.endNs ?? 0)
}

function* withNext<T>(items: Iterable<T>): Generator<[T, T | undefined]> {
  let previous: [T] | undefined
  for (const item of items) {
    if (previous) yield [previous[0], item]
    previous = [item]
  }
  if (previous) yield [previous[0], undefined]
}

function comment(note: string | undefined): string {
  return note
    ? note
        .split(/[\p{Cc}\u2028\u2029]+/u)
        .map((line) => `  # ${line}\n`)
        .join('')
    : ''
}

function* stepsText(events: Iterable<RecordedEvent>): Generator<string> {
  /** Background commands, the first to end first. */
  const running: { name: string; doneNs: number }[] = []
  let count = 0
  for (const [event, next] of withNext(events)) {
    while (running.length > 0 && running[0].doneNs <= event.atNs) yield listItem({ await: running.shift()?.name })
    const step: StepSpec = { ...stepOf(event), at: formatDuration(event.atNs) }
    if (event.kind === 'command') {
      const { request, result } = event
      const doneNs = doneAt(request, result)
      count++
      if (next && next.atNs < doneNs) step.background = 'at-once'
      if (step.background && doneNs < Infinity) {
        step.as = `command-${count}`
        running.splice(running.findLastIndex((other) => other.doneNs <= doneNs) + 1, 0, { name: step.as, doneNs })
      }
      step.expect = {
        ...bytesExpectation(result),
        length: event.length ?? result.data.length,
        startsAt: formatDuration(result.startNs),
        endsAt: formatDuration(result.endNs),
      }
    }
    yield comment(event.note) + listItem(step)
  }
}

function* drivesText(drives: readonly RecordedDrive[]): Generator<string> {
  for (const drive of drives) yield* driveText(drive)
}

/** A script, piece by piece, that does the same again on a fresh bench and expects the same bytes and times. */
export function* recordingText({ name, start, events }: Recording): Generator<string> {
  yield block({ disklab: 1, name, state: start.bench }, '')
  yield* listText('drives', drivesText(start.drives))
  yield* listText('steps', stepsText(events))
}
