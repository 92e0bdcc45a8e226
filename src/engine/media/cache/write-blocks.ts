import type { Drive } from '../../drive/drive.ts'
import type { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'
import { connectionBytes, type AccessSettings } from '../access-settings.ts'
import type { MediaAccess } from '../media-seams.ts'
import { WriteJob, type Source } from './write-job.ts'

export interface WriteOptions {
  /** Status waits for the medium even with the write cache on. */
  forceMedium?: boolean
  /** Blocks stay where they are, whatever AWRE says. */
  keepsPlaces?: boolean
  /** Collects the host's data. */
  received?: Uint8Array[]
  /** Stands in for the data phase: one source for all the blocks. */
  source?: () => Work<Source>
}

/**
 * Takes one or more blocks from the host while the heads are on their way, and writes them.
 * Throws an error that stopped it, and returns a recovered one that is to be reported.
 */
export function* writeBlocks(
  task: Task,
  drive: Drive,
  access: MediaAccess,
  options: WriteOptions = {},
): Work<Refusal | undefined> {
  const { surface, dataPath, clock } = drive
  const { cache, writeBuffer } = dataPath
  const { commandOverheadMs, writeDataMs, writeStatusMs, writeDisconnectMs } = drive.profile.timing
  const { writeKilobytes, writtenData } = drive.profile.cache
  const settings = dataPath.settings(task.initiator)
  const cached = settings.writeCache && !options.forceMedium
  const first = access.block * surface.sectorsPerBlock
  const end = first + access.blocks * surface.sectorsPerBlock
  const { lastWriteEnd = access.block } = dataPath
  const pauseMs = lastWriteEnd === access.block ? undefined : writeDisconnectMs

  cache.stopReadAhead()
  yield task.spend('overhead', fromMs(commandOverheadMs))
  if (!cached && dataPath.dirty) yield* dataPath.flush(task)
  if (drive.firmware.beforeMedia) yield* drive.firmware.beforeMedia(task, access)
  if (writtenData !== 'update') cache.drop(first, end)
  const segment = writeKilobytes === undefined || writtenData === 'keep' ? cache.take(first) : undefined

  const asSet = options.keepsPlaces ? { ...settings.recovery.write, reallocate: false } : settings.recovery.write
  // Blocks that the host has been promised must all be written, so DTE cannot stop a cached write.
  const rules = cached && asSet.stop ? { ...asSet, stop: false } : asSet
  const job = new WriteJob(drive, task.initiator, rules, first, pauseMs === undefined ? 0 : fromMs(writeDataMs))
  try {
    if (writeDataMs > 0) yield task.spend('overhead', fromMs(writeDataMs))
    if (pauseMs !== undefined && (yield* task.disconnect())) yield task.spend('overhead', fromMs(pauseMs))
    if (options.source) {
      const source = yield* options.source()
      writeBuffer.add({ job, source, first, next: first, end, arrivedNs: clock.now, paceNs: 0 })
    } else yield* receive(task, drive, settings, job, end, cached, options.received)
    if (cached && !job.stopped) job.acknowledged = job.extents > 0
    else if (job.extents > 0) {
      const fromNs = clock.now
      if (settings.holdsBus !== 'command') yield* task.disconnect()
      const backNs = clock.now + (task.connected ? 0 : settings.disconnectNs)
      yield* writeBuffer.drainTo(0, task, fromNs, job)
      yield Math.max(backNs, task.spend('overhead', fromMs(writeStatusMs)))
    }
  } finally {
    if (!job.acknowledged && job.extents > 0) writeBuffer.cancel(job)
  }
  task.chain.lastBlock = access.block + access.blocks - 1
  dataPath.lastWriteEnd = access.block + access.blocks
  if (segment && writtenData === 'keep' && !job.stopped) cache.extend(segment, end)
  if (job.report && job.stopped) throw job.report
  return job.acknowledged ? undefined : job.report
}

/** Fills the buffer, leaving the bus whenever it is full until it has drained to the empty ratio. */
function* receive(
  task: Task,
  drive: Drive,
  settings: AccessSettings,
  job: WriteJob,
  end: number,
  cached: boolean,
  received: Uint8Array[] | undefined,
): Work {
  const { surface, dataPath, clock } = drive
  const { cache, writeBuffer } = dataPath
  const { sectorSize, sectorsPerBlock, blockSize } = surface
  const { writeKilobytes } = drive.profile.cache
  const capacity = writeKilobytes === undefined ? cache.window : cache.sectorsIn(writeKilobytes)
  const blocksOf = (sectors: number): number => Math.floor(sectors / sectorsPerBlock)
  const empty = Math.max(1, Math.ceil((blocksOf(capacity) * settings.emptyRatio) / 256)) * sectorsPerBlock
  const mostBytes = task.mayDisconnect ? connectionBytes(settings, task.dataOutByteNs) : Infinity
  const burst = Math.max(1, Math.floor(mostBytes / blockSize)) * sectorsPerBlock
  const paceNs = task.dataOutByteNs * sectorSize
  let burstEnd = job.first + burst
  for (let first = job.first; first < end && !job.stopped;) {
    const sectors = Math.min(blocksOf(capacity - writeBuffer.used) * sectorsPerBlock, end - first, burstEnd - first)
    if (sectors <= 0) {
      const fromNs = clock.now
      const begun = first > job.first
      const left = !(begun && settings.holdsBus !== 'no') && (yield* task.disconnect(begun))
      const backNs = clock.now + (left ? settings.disconnectNs : 0)
      // On the bus there is no reason to wait so long that the disk runs dry.
      const wanted = Math.min(left ? empty : Math.min(empty, capacity / 2), end - first, burst)
      yield* writeBuffer.drainTo(capacity - Math.max(wanted, sectorsPerBlock), task, fromNs, job)
      yield backNs
      burstEnd = first + burst
      continue
    }
    const bytes = yield* task.receive(sectors * sectorSize)
    if (job.stopped) return
    received?.push(bytes)
    const source = new HostData(drive, bytes, cached)
    writeBuffer.add({ job, source, first, next: first, end: first + sectors, arrivedNs: clock.now, paceNs })
    first += sectors
  }
}

/** Large buffers are slow to make and to collect, so those that held cached data are used again. */
const spareBuffers: ArrayBuffer[] = []
const MOST_SPARES = 32
const SPARE_BYTES = 64 * 1024

class HostData implements Source {
  private readonly drive: Drive
  private readonly data: Uint8Array
  private readonly borrowed: ArrayBuffer | undefined

  /** Data that outlives its command is copied, since the host may then change it. */
  constructor(drive: Drive, data: Uint8Array, copies: boolean) {
    const borrows = copies && data.length <= SPARE_BYTES && data.length * 8 > SPARE_BYTES
    this.drive = drive
    this.borrowed = borrows ? (spareBuffers.pop() ?? new ArrayBuffer(SPARE_BYTES)) : undefined
    this.data = this.borrowed ? new Uint8Array(this.borrowed, 0, data.length) : copies ? new Uint8Array(data) : data
    if (this.borrowed) this.data.set(data)
  }

  bytes(offset: number, sectors: number): Uint8Array {
    const length = sectors * this.drive.surface.sectorSize
    const start = offset * this.drive.surface.sectorSize
    return length === this.data.length ? this.data : this.data.subarray(start, start + length)
  }

  store(first: number, sectors: number): void {
    this.drive.surface.writeSectors(first, this.bytes(0, sectors))
    if (this.borrowed && spareBuffers.length < MOST_SPARES) spareBuffers.push(this.borrowed)
  }
}
