import { certify } from '../../media/defects/certify.ts'
import type { Defect } from '../../media/defects/defect.ts'
import { planFormat, SPARING_FAILURES, type FormatRequest } from '../../media/defects/format-plan.ts'
import type { Pattern } from '../../media/layout/fills.ts'
import { FORMAT_HEADER, INITIALIZATION_PATTERN } from '../../scsi/defect-lists.ts'
import { fieldOf, type Values } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import { badParameter, refusal, type Refusal } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'
import { listFormatOf, receiveDefects, receiveListHeader } from './defect-list-in.ts'
import { followModes } from './format-parameters.ts'

const OPTION_BITS = ['dpry', 'dcrt', 'stpf', 'ip', 'dsp', 'immed', 'vs'] as const

/** How far a format gets before a `power-loss-in-format` fault that names no fraction. */
const USUAL_POWER_LOSS = 0.5

export interface FormatOrder extends Omit<FormatRequest, 'parameters'> {
  readonly certify: boolean
  readonly fill: number
  /** Written to the user space in place of `fill`; `block` is repeated to the length of a block. */
  readonly pattern?: Pattern
  /** Save every current mode page, and not only those of the format. */
  readonly saveAllPages: boolean
}

/** Formats the medium with the selected parameters. If the defects cannot be mapped out, it is not touched. */
export function* formatMedium(task: Task, drive: Drive, order: FormatOrder): Work {
  const { surface, dataPath, clock } = drive
  const plan = planFormat(surface.profile, { ...order, parameters: surface.selected })
  if (plan.failure) {
    throw refusal(
      plan.failure,
      `${plan.mapped.length} defects cannot be mapped out: ${SPARING_FAILURES[plan.failure]}.`,
    )
  }
  yield* task.disconnect()
  yield* dataPath.seekTo(task, 0, 0)
  dataPath.invalidate()

  surface.beginFormat(plan, order.fill)
  const duration = dataPath.formatNs(order.certify ? 2 : 1)
  drive.formatting = { startNs: clock.now, endNs: clock.now + duration }
  try {
    const powerLoss = drive.faults.take('power-loss-in-format')
    const fraction = powerLoss ? (powerLoss.fraction ?? USUAL_POWER_LOSS) : 1
    yield* dataPath.occupy(task, 'transfer', Math.round(duration * fraction))
    if (powerLoss) {
      drive.cutPower()
      return
    }
  } finally {
    drive.formatting = undefined
  }

  const failure = order.certify ? certify(surface, plan.mapped) : undefined
  if (failure) {
    throw refusal(failure, `Certification found defects that cannot be mapped out: ${SPARING_FAILURES[failure]}.`)
  }
  surface.finishFormat()
  drive.modes.saveForFormat(task.initiator, order.saveAllPages)
  followModes(drive, task.initiator)
  if (!order.pattern) return
  const { block, stamp } = order.pattern
  surface.fill(
    0,
    surface.blocks,
    Uint8Array.from({ length: surface.blockSize }, (_, at) => block[at % block.length]),
    stamp,
  )
}

/** The initialization pattern descriptor, which comes between the header and the defects. */
function* receivePattern(task: Task, { surface }: Drive, fill: number): Work<Pattern> {
  const { ipModifier, patternType, patternLength } = yield* receiveListHeader(
    task,
    INITIALIZATION_PATTERN,
    FORMAT_HEADER.length,
  )
  const bad = (key: string, why: string): Refusal =>
    badParameter(fieldOf(INITIALIZATION_PATTERN, key), FORMAT_HEADER.length, why)
  if (ipModifier > 2) throw bad('ipModifier', 'IP modifier 3 is reserved.')
  if (patternType > 1) throw bad('patternType', 'The pattern type must be 0 or 1.')
  const { sectorSize } = surface.selected
  if (patternType === 0 ? patternLength > 0 : patternLength === 0 || patternLength > sectorSize) {
    throw bad('patternLength', `A pattern of type 0 has no bytes, and one of type 1 has 1 to ${sectorSize}.`)
  }
  const block = patternType === 0 ? Uint8Array.of(fill) : new Uint8Array(yield* task.receive(patternLength))
  return { block, stamp: ipModifier > 0 ? 'block' : undefined }
}

/** The options that the header sets and the drive heeds. Without FOV there are none, and its defaults hold. */
function optionsOf(header: Values, { profile }: Drive): Partial<Values> {
  const { options, ignoredOptions } = profile.defects.format
  for (const key of OPTION_BITS) {
    if (!header[key] || ignoredOptions.some((option) => option === key)) continue
    const field = fieldOf(FORMAT_HEADER, key)
    if (!options.some((option) => option === key))
      throw badParameter(field, 0, `This drive has no ${field.name} option.`)
    if (!header.fov) throw badParameter(field, 0, `${field.name} may be set only together with FOV.`)
  }
  return header.fov ? Object.fromEntries(options.map((key) => [key, header[key]])) : {}
}

function fillByte(task: Task, { profile, modes }: Drive): number {
  const { fill, fillFromCdb } = profile.defects.format
  const enabled =
    typeof fillFromCdb === 'boolean'
      ? fillFromCdb
      : modes.value(task.initiator, fillFromCdb.page, fillFromCdb.field) !== 0
  return (enabled && task.fields.vendorSpecific) || fill
}

/** The refusal for a list that the drive cannot read from its reserved area. */
export function unreadableList(list: 'P' | 'G'): Refusal {
  return refusal(
    list === 'P' ? 'primary-list-unreadable' : 'defect-list-unreadable',
    `The ${list} list cannot be read.`,
  )
}

export function* formatUnit(task: Task, drive: Drive): Work {
  const { surface, faults } = drive
  const rules = drive.profile.defects.format
  const { fmtData, cmpLst, interleave } = task.fields
  if (interleave > rules.maxInterleave) {
    throw task.badField('interleave', `The interleave must not be above ${rules.maxInterleave}.`)
  }
  if (cmpLst && !fmtData && rules.completeNeedsList) throw task.badField('cmpLst', 'CmpLst needs FmtData.')
  followModes(drive, task.initiator)

  let options: Partial<Values> = {}
  let supplied: Defect[] = []
  let pattern: Pattern | undefined
  const fill = fillByte(task, drive)
  if (fmtData) {
    const format = listFormatOf(task, surface)
    const header = yield* receiveListHeader(task, FORMAT_HEADER)
    options = optionsOf(header, drive)
    if (options.ip) pattern = yield* receivePattern(task, drive, fill)
    supplied = yield* receiveDefects(task, surface, format, header.defectListLength)
  }

  const grownUse = fmtData ? (cmpLst ? 'erased' : 'mapped') : rules.grownWithoutList
  const hostManagesDefects = drive.profile.defects.needsSpareSectors && surface.selected.spareSectors === 0 && !fmtData
  const lists = [
    { name: 'P', defects: surface.primary, wanted: !options.dpry, unreadable: faults.has('primary-list') },
    { name: 'G', defects: surface.grown, wanted: grownUse === 'mapped', unreadable: faults.has('grown-list') },
  ] as const
  const used = hostManagesDefects ? [] : lists.filter((list) => list.wanted)
  const skipped = used.find((list) => list.unreadable)
  if (skipped && (options.stpf ?? rules.stopsAtUnreadableList)) throw unreadableList(skipped.name)

  yield* formatMedium(task, drive, {
    primary: surface.primary,
    grown: grownUse === 'erased' ? supplied : [...surface.grown, ...supplied],
    mapped: [...used.flatMap((list) => (list.unreadable ? [] : [...list.defects])), ...supplied],
    certify: options.dcrt === undefined ? rules.certifies : !options.dcrt,
    fill,
    pattern,
    saveAllPages: rules.savesAllPages && !options.dsp,
  })
  // A G list that has been written anew can be read again.
  if (grownUse === 'erased' && surface.state !== 'interrupted') faults.take('grown-list')
  if (skipped) {
    throw refusal('defect-list-skipped', `The ${skipped.name} list could not be read, so the format went without it.`)
  }
}

export const formatUnitCommands: Handlers = { 'FORMAT UNIT': formatUnit }
