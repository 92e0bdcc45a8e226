import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'
import type { AccessSettings } from '../access-settings.ts'
import type { MediaAccess } from '../media-seams.ts'
import type { Segment } from './read-cache.ts'
import { Reading } from './reading.ts'
import { Sender } from './sender.ts'
import { Sweep } from './sweep.ts'

/** Sends one or more blocks to the host, from the cache as far as it has them, and reads ahead afterwards. */
export function* readBlocks(task: Task, drive: Drive, access: MediaAccess, forceMedium = false): Work {
  const { surface, dataPath, clock } = drive
  const { cache, writeBuffer, heads } = dataPath
  const { commandOverheadMs, readHitOverheadMs = commandOverheadMs, readStatusMs } = drive.profile.timing
  const settings = dataPath.settings(task.initiator)
  const first = access.block * surface.sectorsPerBlock
  const end = first + access.blocks * surface.sectorsPerBlock
  const usesCache = settings.readCache && !forceMedium

  cache.catchUp()
  let segment = usesCache ? cache.find(first) : undefined
  const cached = (segment !== undefined && segment.end >= end) || (usesCache && writeBuffer.covers(first, end))
  let hit = cached || (segment !== undefined && segment.end >= first + surface.sectorsPerBlock && !dataPath.dirty)
  if (!cached && (!segment || segment !== cache.ahead?.segment)) cache.stopReadAhead()
  yield task.spend('overhead', fromMs(hit ? readHitOverheadMs : commandOverheadMs))

  if (!cached && dataPath.dirty) yield* dataPath.flush(task)
  if (!hit && drive.firmware.beforeMedia) yield* drive.firmware.beforeMedia(task, access)
  cache.catchUp()
  if (segment && (segment.first > first || segment.end < first)) segment = undefined
  if (!cached && !segment) hit = false

  // A whole hit leaves the heads to whatever else they are doing.
  const elsewhere = dataPath.dirty || (heads.freeAt > clock.now && cache.ahead?.segment !== segment)
  const leavesHeads = cached && (elsewhere || !segment || segment.end < end)
  let sweep: Sweep
  if (leavesHeads) sweep = new Sweep(drive, end)
  else {
    sweep = takeOver(drive, segment) ?? new Sweep(drive, segment?.end ?? first)
    if (!segment) dataPath.recordSeek(first)
    segment ??= cache.take(first)
  }
  if (segment) cache.touch(segment)

  const reading = new Reading(drive, 'read', settings.recovery.read, sweep, end)
  const sender = new Sender(task, drive, settings, reading, first)
  try {
    yield* sender.send(hit)
  } finally {
    if (sender.sent < reading.end) sweep.cutAt(clock.now)
    dataPath.recordTransfer('read', sender.sent - first, cached)
  }
  task.chain.lastBlock = access.block + access.blocks - 1
  if (segment && !leavesHeads && settings.readCache && !reading.recoverer?.stopped) {
    segment.first = Math.max(segment.first, reading.soundFrom)
    readAhead(drive, settings, segment, sweep, access)
  }
  if (readStatusMs > 0) yield task.spend('overhead', fromMs(readStatusMs))
  if (reading.recoverer?.report) throw reading.recoverer.report
}

/** Claims the heads. A read-ahead into this very segment goes on as the command's own reading. */
function takeOver({ dataPath: { cache, heads }, clock }: Drive, segment: Segment | undefined): Sweep | undefined {
  const sweep = segment && cache.ahead?.segment === segment ? cache.ahead.sweep : undefined
  if (sweep) cache.ahead = undefined
  else cache.stopReadAhead()
  heads.idleUntil(clock.now)
  return sweep
}

/** Lets a sweep go on past a read. The blocks of a read of up to half a segment are not overwritten by that. */
export function readAhead(
  { surface, dataPath: { cache } }: Drive,
  settings: AccessSettings,
  segment: Segment,
  sweep: Sweep,
  { block, blocks }: MediaAccess,
): void {
  const { sectorsPerBlock } = surface
  const capacity = cache.capacity / sectorsPerBlock
  const room = Math.min(blocks * 2 <= capacity ? capacity - blocks : capacity, surface.spaceEnd(block) - block - blocks)
  const most = Math.min(settings.mostReadAhead, room)
  const sectorAfter = (ahead: number): number => (block + blocks + ahead) * sectorsPerBlock
  cache.ahead = {
    segment,
    sweep,
    least: sectorAfter(Math.min(settings.leastReadAhead, most)),
    limit: sectorAfter(most),
  }
  cache.catchUp()
  sweep.roomAt(Infinity, 0, 0)
}
