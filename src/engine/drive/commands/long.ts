import { concat, NO_BYTES, sameBytes } from '../../bytes.ts'
import type { RecoveryRules } from '../../media/access-settings.ts'
import { addressedBlock, checkedAccess } from '../../media/block-range.ts'
import { sectorHeader, SECTOR_HEADER } from '../../media/defects/sector-header.ts'
import { isRecovered, type SectorRead } from '../../media/defects/sector-read.ts'
import type { Recovery } from '../../media/media-seams.ts'
import { recoverySense } from '../../media/recovery/recovery-sense.ts'
import type { Surface } from '../../media/surface.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Refusal } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'

function headerBytes(surface: Surface): number {
  return surface.profile.defects.long.header ? SECTOR_HEADER.length : 0
}

/** The retries for a sector that is read with no early correction and no reallocation. */
export function plainRetries(
  { firmware }: Drive,
  rules: RecoveryRules,
  trouble: Pick<Recovery, 'index' | 'fault'>,
): number {
  return firmware.retryLimit?.(trouble) ?? (trouble.fault === 'seek-error' ? rules.seekRetries : rules.retries)
}

/** The bytes of a sector with its check bytes and, on drives that send it, its header. */
export function longLength(surface: Surface): number {
  return headerBytes(surface) + surface.sectorSize + surface.code.checkBytes
}

/** The sector that a long command works on: the first of the CDB's block. */
export function* longSector(task: Task, drive: Drive, operation: 'read' | 'write'): Work<number> {
  const access = checkedAccess(task, drive, operation, addressedBlock(task), 1)
  if (drive.firmware.beforeMedia) yield* drive.firmware.beforeMedia(task, access)
  task.chain.lastBlock = access.block
  return drive.surface.placeOfBlock(access.block).index
}

function longRecord(surface: Surface, index: number, read: SectorRead, corrected: boolean): Uint8Array {
  const header = headerBytes(surface) > 0 ? sectorHeader(surface, index) : NO_BYTES
  return concat(corrected ? [header, read.data, read.correctedCheck] : [header, read.raw, read.check])
}

export interface LongRead {
  readonly record: Uint8Array
  /** To be thrown once the record has been sent. */
  readonly complaint: Refusal | undefined
}

/**
 * Reads a physical sector. Without `correct` it is found by its position and its data is not checked, so only damage
 * that keeps the drive from finding it can fail the read. With `correct`, ECC is used whatever DCR and EER say.
 */
export function* readLongSector(task: Task, drive: Drive, index: number, correct: boolean): Work<LongRead> {
  const { surface, dataPath } = drive
  const rules = dataPath.settings(task.initiator).recovery.read
  yield* task.disconnect()
  let fault: Recovery['fault'] = 'data'
  for (let retries = 0; ; retries++) {
    yield* dataPath.passOver(task, index, 1, 'read')
    const mark = surface.store.markOf(index)
    const read = surface.readSuspect(
      index,
      retries,
      rules.correctionSpan,
      correct ? mark : { ...mark, header: undefined },
    )
    const { outcome, burstBits } = read
    const lost = outcome === 'id-field' || outcome === 'seek-error'
    const failed = lost || (correct && !isRecovered(read, { correct }))
    if (failed) fault = lost ? outcome : 'data'
    if (failed && retries < plainRetries(drive, rules, { index, fault })) continue

    const corrected = correct && outcome === 'correctable'
    let complaint: Refusal | undefined
    if (failed || corrected || retries > 0) {
      const recovery: Recovery = {
        kind: 'recovery',
        operation: 'read',
        block: surface.placeOf(index).block,
        index,
        fault: corrected ? 'data' : fault,
        retries,
        outcome: failed ? 'unrecovered' : corrected ? 'early-ecc' : 'retry',
        burstBits,
      }
      drive.record(recovery)
      if (failed || rules.post) complaint = recoverySense(drive, recovery, undefined)
    }
    if (lost && complaint) throw complaint
    return { record: longRecord(surface, index, read, correct), complaint }
  }
}

/** Takes `longLength` bytes from the host and writes them to a physical sector just as they are. */
export function* writeLongSector(task: Task, { surface, dataPath }: Drive, index: number): Work {
  const record = yield* task.receive(longLength(surface))
  yield* task.disconnect()
  yield* dataPath.claimHeads(task)
  dataPath.invalidate()
  // The sector is found by its position, so an ID field that was written wrong is no obstacle.
  const { store } = surface
  store.setMark(index, { ...store.markOf(index), header: undefined })
  const { failed, report } = yield* dataPath.reachSector(task, index)
  if (!failed) {
    const dataStart = headerBytes(surface)
    const checkStart = dataStart + surface.sectorSize
    surface.writeRaw(index, record.subarray(dataStart, checkStart), record.subarray(checkStart))
    const header = new Uint8Array(record.subarray(0, dataStart))
    if (dataStart > 0 && !sameBytes(header, sectorHeader(surface, index))) {
      store.setMark(index, { ...store.markOf(index), header })
    }
  }
  if (report) throw report
}

/** Tells the host, through the information bytes, by how much its length is off. */
export function requireLongLength(task: Task, surface: Surface, key: string): void {
  const [asked, length] = [task.fields[key], longLength(surface)]
  if (asked === length) return
  const why = `The transfer length is ${asked}, but a long sector has ${length} bytes.`
  throw task.badField(key, why, { ili: true, information: (asked - length) >>> 0 })
}

/** What a long command with a length of zero does. */
export function* seekOnly(task: Task, { dataPath }: Drive, index: number): Work {
  yield* task.disconnect()
  yield* dataPath.passOver(task, index, 0, 'read')
}

function* readLong(task: Task, drive: Drive): Work {
  const { surface } = drive
  const { byteLength, corrct } = task.fields
  if (byteLength > 0 && !surface.profile.defects.long.truncatesRead) requireLongLength(task, surface, 'byteLength')
  const index = yield* longSector(task, drive, 'read')
  if (byteLength === 0) return yield* seekOnly(task, drive, index)
  const { record, complaint } = yield* readLongSector(task, drive, index, corrct === 1)
  yield* task.send(record.subarray(0, byteLength))
  if (complaint) throw complaint
}

function* writeLong(task: Task, drive: Drive): Work {
  const { byteLength } = task.fields
  if (byteLength > 0) requireLongLength(task, drive.surface, 'byteLength')
  const index = yield* longSector(task, drive, 'write')
  yield* byteLength === 0 ? seekOnly(task, drive, index) : writeLongSector(task, drive, index)
}

export const longCommands: Handlers = { 'READ LONG': readLong, 'WRITE LONG': writeLong }
