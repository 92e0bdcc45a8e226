import type { MODE_VALUE_RULES } from '../../profile/protocol-schema.ts'
import { unpack, type Layout, type Values } from '../../scsi/fields.ts'
import { MODE_HEADER_10, MODE_HEADER_6 } from '../../scsi/mode-data.ts'
import type { Work } from '../../time/process.ts'
import { notReady } from '../checks.ts'
import type { Condition } from '../conditions.ts'
import type { Drive } from '../drive.ts'
import { initiatorName } from '../initiators.ts'
import { refusal } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'
import { writeSystemArea } from './system-area.ts'
import { badModeValue, readSelection, type ModeSelection } from './mode-selection.ts'

interface ValueRule {
  readonly key: string
  readonly why: string
  readonly condition?: Condition
  breaks(values: Values): boolean
}

const VALUE_RULES: Readonly<Record<(typeof MODE_VALUE_RULES)[number], ValueRule>> = {
  'dte-without-per': {
    key: 'dte',
    why: 'DTE stops a transfer at an error that only PER would report, so it needs PER.',
    breaks: ({ dte, per }) => dte === 1 && per === 0,
  },
  'eer-with-dcr': {
    key: 'eer',
    why: 'EER asks for early correction and DCR forbids correction; they cannot both be set.',
    breaks: ({ eer, dcr }) => eer === 1 && dcr === 1,
  },
  'reserved-dtdc': { key: 'dtdc', why: 'A DTDC of 2 is reserved.', breaks: ({ dtdc }) => dtdc === 2 },
  'dtdc-with-burst-size': {
    key: 'dtdc',
    why: 'DTDC and a maximum burst size cannot both be set.',
    condition: 'invalid-parameter',
    breaks: ({ dtdc, maximumBurstSize }) => dtdc > 0 && maximumBurstSize > 0,
  },
}

function checkValues(drive: Drive, selection: ModeSelection): void {
  for (const selected of selection.pages.values()) {
    const values = unpack(selected.page.layout, selected.bytes)
    const broken = drive.profile.modeRules.refusesValues
      .map((name) => VALUE_RULES[name])
      .find((rule) => rule.breaks(values))
    if (broken) throw badModeValue(selected, broken.key, broken.why, broken.condition ?? 'invalid-mode-combination')
  }
}

function* modeSelect(task: Task, drive: Drive, header: Layout): Work {
  const { modes, firmware, initiators, profile } = drive
  const saving = task.fields.sp === 1
  const unreachable = saving && profile.modeRules.needsDisk !== 'no' ? notReady(drive) : undefined
  if (unreachable) throw unreachable
  const list = yield* task.receive(task.fields.parameterListLength)
  const selection = readSelection(task, drive, header, list)
  checkValues(drive, selection)
  // Cached writes were accepted under the old block size and caching rules.
  yield* drive.dataPath.flush(task)
  firmware.checkSelection?.(task, selection)
  const changedForAll = modes.select(task.initiator, selection.pages.values(), selection.descriptor)
  if (saving) modes.save(task.initiator, profile.modeRules.saves === 'sent' ? selection.pages.keys() : undefined)
  firmware.selectionApplied?.(task, selection)
  if (changedForAll) {
    const why = `MODE SELECT from ${initiatorName(task.initiator)} changed values that all initiators share.`
    initiators.alertOthers(task.initiator, refusal('mode-changed', why))
  }
  if (saving) yield* writeSystemArea(task, drive)
  if (selection.report) throw selection.report
}

export const modeSelectCommands: Handlers = {
  'MODE SELECT(6)': (task, drive) => modeSelect(task, drive, MODE_HEADER_6),
  'MODE SELECT(10)': (task, drive) => modeSelect(task, drive, MODE_HEADER_10),
}
