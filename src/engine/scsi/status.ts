import { code } from '../bytes.ts'

export const STATUS = {
  good: 0x00,
  checkCondition: 0x02,
  conditionMet: 0x04,
  busy: 0x08,
  intermediate: 0x10,
  intermediateConditionMet: 0x14,
  reservationConflict: 0x18,
  commandTerminated: 0x22,
  queueFull: 0x28,
} as const

export const STATUS_NAMES: Readonly<Record<number, string>> = {
  [STATUS.good]: 'GOOD',
  [STATUS.checkCondition]: 'CHECK CONDITION',
  [STATUS.conditionMet]: 'CONDITION MET',
  [STATUS.busy]: 'BUSY',
  [STATUS.intermediate]: 'INTERMEDIATE',
  [STATUS.intermediateConditionMet]: 'INTERMEDIATE-CONDITION MET',
  [STATUS.reservationConflict]: 'RESERVATION CONFLICT',
  [STATUS.commandTerminated]: 'COMMAND TERMINATED',
  [STATUS.queueFull]: 'QUEUE FULL',
}

export function statusName(status: number): string {
  return STATUS_NAMES[status] ?? `Status ${code(status)}`
}
