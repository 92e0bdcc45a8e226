import type { BenchEvent } from '../../../engine/bench-types.ts'
import type { CommandRequest } from '../../../engine/bus/request.ts'
import type { Drive } from '../../../engine/drive/drive.ts'
import type { Fault } from '../../../engine/drive/faults.ts'
import { commandTitle as cdbTitle } from '../../../engine/scsi/decode/cdb.ts'
import { messageName, splitMessages } from '../../../engine/scsi/messages.ts'
import type { Happening } from '../../../shared/api/history.ts'

export function commandTitle({ cdb, messages }: CommandRequest, drive: Drive | undefined): string {
  if (!cdb?.length) return messages?.length ? splitMessages(messages).map(messageName).join(', ') : 'Selection'
  return cdbTitle(cdb, drive?.dialect)
}

function switched(changes: Readonly<Record<string, boolean>>, on: string, off: string): string {
  return Object.entries(changes)
    .map(([name, value]) => `${name} ${value ? on : off}`)
    .join(', ')
}

function faultTitle(fault: Fault): string {
  if ('clear' in fault && fault.clear) return `Fault cleared: ${fault.kind}`
  if ('lba' in fault && fault.lba !== undefined) return `Fault: ${fault.kind} at block ${fault.lba}`
  if (!('at' in fault && fault.at)) return `Fault: ${fault.kind}`
  const { cylinder, head, sector } = fault.at
  return `Fault: ${fault.kind} at cylinder ${cylinder}, head ${head}, sector ${sector}`
}

export function describeEvent(event: Exclude<BenchEvent, { kind: 'command' }>): [title: string, Happening] {
  switch (event.kind) {
    case 'power':
      return [event.on ? 'Power on' : 'Power off', { kind: 'power', on: event.on }]
    case 'reset':
      return [event.port === 'A' ? 'Bus reset' : 'Bus reset, port B', { kind: 'reset', port: event.port }]
    case 'jumpers':
      return [`Jumpers: ${switched(event.changes, 'fitted', 'removed')}`, { kind: 'jumpers', changes: event.changes }]
    case 'quirks':
      return [`Quirks: ${switched(event.changes, 'on', 'off')}`, { kind: 'quirks', changes: event.changes }]
    case 'fault':
      return [faultTitle(event.fault), { kind: 'fault', fault: event.fault }]
  }
}
