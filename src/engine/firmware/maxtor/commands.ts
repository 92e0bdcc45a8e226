import { listFormatOf } from '../../drive/commands/defect-list-in.ts'
import { formatUnit } from '../../drive/commands/format-unit.ts'
import { longSector, readLongSector, writeLongSector } from '../../drive/commands/long.ts'
import { sendCapacity } from '../../drive/commands/read-capacity.ts'
import { requestSense } from '../../drive/commands/request-sense.ts'
import { seek } from '../../drive/commands/seek.ts'
import type { Handler, Handlers } from '../../drive/task.ts'
import { READ_CAPACITY_DATA } from '../../scsi/capacity.ts'
import { pack } from '../../scsi/fields.ts'

/** Only the next READ or WRITE finds out that the heads are in the wrong place (10.8). */
const unconfirmedSeek: Handler = (task, drive) => seek(task, drive, false)

export const commands: Handlers = {
  'SEEK(6)': unconfirmedSeek,
  'SEEK(10)': unconfirmedSeek,

  // Sense is kept for the host (10.3), so LUN 0 also gives what a command for another LUN has left.
  *'REQUEST SENSE'(task, drive) {
    const held = drive.initiators.of(task.initiator).sense.at(0)
    if (held && task.lun === 0) drive.initiators.holdSense(task.initiator, { ...held, lun: 0 })
    yield* requestSense(task, drive)
  },

  // The other list formats are ruled out even when no list follows (10.4).
  *'FORMAT UNIT'(task, drive) {
    listFormatOf(task, drive.surface)
    yield* formatUnit(task, drive)
  },

  // The address counts only with PMI, and need not be zero without it (11.1).
  *'READ CAPACITY'(task, drive) {
    const { blocks, blockSize } = drive.surface.reportedCapacity
    if (task.fields.pmi) yield* sendCapacity(task, drive)
    else yield* task.send(pack(READ_CAPACITY_DATA, { lastLba: blocks - 1, blockLength: blockSize }))
  },

  *'READ LONG'(task, drive) {
    const { record, complaint } = yield* readLongSector(task, drive, yield* longSector(task, drive, 'read'), false)
    yield* task.send(record)
    if (complaint) throw complaint
  },

  *'WRITE LONG'(task, drive) {
    yield* writeLongSector(task, drive, yield* longSector(task, drive, 'write'))
  },
}
