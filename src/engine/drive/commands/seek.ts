import { checkedAccess } from '../../media/block-range.ts'
import { Run } from '../../media/layout/types.ts'
import type { MediaAccess, Operation } from '../../media/media-seams.ts'
import { Recoverer } from '../../media/recovery/recoverer.ts'
import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'

/** Decodes a command that goes to the medium, and lets the firmware have the heads first. */
export function* approach(task: Task, drive: Drive, access: MediaAccess): Work {
  drive.dataPath.cache.stopReadAhead()
  yield task.spend('overhead', fromMs(drive.profile.timing.commandOverheadMs))
  if (drive.firmware.beforeMedia) yield* drive.firmware.beforeMedia(task, access)
}

/** Moves the heads to a block's track, off the bus. Unless told not to, it waits for them and confirms their place. */
export function* seekToBlock(task: Task, drive: Drive, block: number, waits = true, confirms = true): Work {
  const { surface, dataPath, clock } = drive
  const { heads } = dataPath
  const sector = block * surface.sectorsPerBlock
  yield* dataPath.claimHeads(task)
  dataPath.recordSeek(sector)
  const run = surface.run(sector, 1, new Run())
  const pass = heads.plan(run, sector, false)
  pass.sectors = 0
  pass.startNs = pass.arriveNs
  const recoverer = new Recoverer(drive, 'seek', dataPath.settings(task.initiator).recovery.read)
  if (waits && confirms && surface.nextSuspect(run.index, 1) >= 0) recoverer.reach(pass, run.index, sector)
  heads.follow(pass)
  if (!waits) return
  const fromNs = clock.now
  yield* task.disconnect()
  yield* dataPath.awaitPass(task, pass, fromNs)
  if (recoverer.report) throw recoverer.report
}

/** A length of 0 is no error. Returns whether this drive takes it for a seek. */
export function* zeroLength(task: Task, drive: Drive, operation: Operation, access: MediaAccess): Work<boolean> {
  const { commandOverheadMs, seeksOnZeroLength } = drive.profile.timing
  if (!seeksOnZeroLength.includes(operation)) {
    yield task.spend('overhead', fromMs(commandOverheadMs))
    return false
  }
  yield* approach(task, drive, { ...access, operation: 'seek' })
  yield* seekToBlock(task, drive, access.block)
  return true
}

export function* seek(task: Task, drive: Drive, confirms = true): Work {
  const access = checkedAccess(task, drive, 'seek', task.fields.lba, 0)
  const endsEarly = drive.profile.timing.seekEndsEarly && !task.mayDisconnect && !task.linked
  yield* approach(task, drive, access)
  yield* seekToBlock(task, drive, access.block, !endsEarly, confirms)
}

/** Goes to block 0, on some drives by way of a recalibration. A firmware that calibrates here wraps this handler. */
export function* rezeroUnit(task: Task, drive: Drive): Work {
  const { dataPath } = drive
  const { commandOverheadMs, rezeroRecalibrates } = drive.profile.timing
  dataPath.cache.stopReadAhead()
  yield task.spend('overhead', fromMs(commandOverheadMs))
  yield* task.disconnect()
  if (rezeroRecalibrates) {
    yield* dataPath.occupy(task, 'seek', dataPath.heads.recalibrateNs)
    dataPath.heads.cylinder = 0
  }
  yield* seekToBlock(task, drive, 0)
}

export const seekCommands: Handlers = { 'SEEK(6)': seek, 'SEEK(10)': seek, 'REZERO UNIT': rezeroUnit }
