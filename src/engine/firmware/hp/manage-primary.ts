import { listFormatOf, receiveDefects, receiveListHeader } from '../../drive/commands/defect-list-in.ts'
import { formatMedium, unreadableList } from '../../drive/commands/format-unit.ts'
import { writeSystemArea } from '../../drive/commands/system-area.ts'
import type { Drive } from '../../drive/drive.ts'
import { refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { Defect } from '../../media/defects/defect.ts'
import { planFormat, SPARING_FAILURES } from '../../media/defects/format-plan.ts'
import { FORMAT_HEADER } from '../../scsi/defect-lists.ts'
import { fieldOf, type Layout } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import { reformatTrack } from './sector-commands.ts'

/** That of FORMAT UNIT, with none of its options. */
const LIST_HEADER: Layout = { ...FORMAT_HEADER, fields: [fieldOf(FORMAT_HEADER, 'defectListLength')] }

function* receiveList(task: Task, { surface }: Drive): Work<Defect[]> {
  const format = listFormatOf(task, surface)
  const { defectListLength } = yield* receiveListHeader(task, LIST_HEADER)
  return yield* receiveDefects(task, surface, format, defectListLength)
}

/** Only the listed tracks are formatted. The others keep their bytes, which now belong to other blocks. */
function* append(task: Task, drive: Drive, added: readonly Defect[]): Work {
  const { surface, faults } = drive
  if (faults.has('primary-list')) throw unreadableList('P')
  surface.requireFormatted()
  const primary = [...surface.primary, ...added]
  const plan = planFormat(surface.profile, { parameters: surface.parameters, primary, grown: [] })
  if (plan.failure) throw refusal(plan.failure, `The defects cannot be added: ${SPARING_FAILURES[plan.failure]}.`)
  for (const track of added) yield* reformatTrack(task, drive, track)
  yield* writeSystemArea(task, drive)
  surface.remap(plan)
}

export function* managePrimary(task: Task, drive: Drive): Work {
  const { fmtData, cmpLst } = task.fields
  const supplied = fmtData ? yield* receiveList(task, drive) : []
  if (fmtData && !cmpLst) yield* append(task, drive, supplied)
  else {
    const { fill } = drive.profile.defects.format
    yield* formatMedium(task, drive, { primary: supplied, grown: [], certify: false, fill, saveAllPages: true })
    if (drive.surface.state === 'interrupted') return
  }
  // Lists that have been written anew can be read again.
  drive.faults.take('primary-list')
  drive.faults.take('grown-list')
}
