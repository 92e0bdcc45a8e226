import { concat } from '../../bytes.ts'
import { longLength, longSector, readLongSector, writeLongSector } from '../../drive/commands/long.ts'
import type { Drive } from '../../drive/drive.ts'
import { refusal } from '../../drive/refusal.ts'
import type { Handlers, Task } from '../../drive/task.ts'
import { SECTOR_HEADER, sectorHeader } from '../../media/defects/sector-header.ts'
import type { SectorAddress } from '../../media/layout/types.ts'
import type { Surface } from '../../media/surface.ts'
import { fieldEnd, fieldOf, pack, unpack } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import { FIELD_KIND, PHYSICAL_ADDRESS, READ_FULL_HEADER } from './command-tables.ts'

const LENGTH_FIELD_BYTES = fieldEnd(fieldOf(READ_FULL_HEADER, 'availableLength'))

export function physicalAddress({ cdb }: Task): SectorAddress {
  const { cylinder, head, sector } = unpack(PHYSICAL_ADDRESS, cdb)
  return { cylinder, head, sector }
}

function requireOnDisk(task: Task, { layout }: Surface, address: SectorAddress): SectorAddress {
  const problem = layout.outside(address)
  if (problem) throw task.badField('lba', `${problem}.`)
  return address
}

/** The track that a physical address names; its sector is ignored. */
function physicalTrack(task: Task, surface: Surface): SectorAddress {
  return requireOnDisk(task, surface, { ...physicalAddress(task), sector: 0 })
}

function* addressedSector(task: Task, drive: Drive, operation: 'read' | 'write'): Work<number> {
  const { surface } = drive
  if (!task.fields.phys) return yield* longSector(task, drive, operation)
  return surface.layout.indexOf(requireOnDisk(task, surface, physicalAddress(task)))
}

/** The drive finds a full sector by counting on from the header before it. */
function* passPreviousHeader(task: Task, { surface, dataPath }: Drive, index: number): Work {
  const { layout } = surface
  const { cylinder, head, sector, block } = surface.placeOf(index)
  const { sectorsPerTrack } = layout.zoneOfCylinder(cylinder)
  const previous = layout.indexOf({ cylinder, head, sector: (sector + sectorsPerTrack - 1) % sectorsPerTrack })
  const { retries } = dataPath.settings(task.initiator).recovery.read
  if (surface.nextSuspect(previous, 1) < 0 || surface.readSuspect(previous, retries).outcome !== 'id-field') return
  yield* task.disconnect()
  yield* dataPath.passOver(task, previous, 1, 'read')
  const why = 'The header of the sector before this one cannot be read, and the drive needs it to find this one.'
  throw refusal('id-error', why, { information: block, section: task.command.spec.section })
}

function* readFull(task: Task, drive: Drive): Work {
  const { surface } = drive
  const index = yield* addressedSector(task, drive, 'read')
  yield* passPreviousHeader(task, drive, index)
  const { record, complaint } = yield* readLongSector(task, drive, index, false)
  const header = pack(READ_FULL_HEADER, {
    availableLength: READ_FULL_HEADER.length - LENGTH_FIELD_BYTES + record.length,
    headerKind: FIELD_KIND.header,
    headerLength: record.length - surface.sectorSize - surface.code.checkBytes,
    dataKind: FIELD_KIND.data,
    dataLength: surface.sectorSize,
    checkKind: FIELD_KIND.check,
    checkLength: surface.code.checkBytes,
    endKind: FIELD_KIND.end,
  })
  yield* task.reply(concat([header, record]))
  if (complaint) throw complaint
}

function* writeFull(task: Task, drive: Drive): Work {
  const [asked, length] = [task.fields.byteLength, longLength(drive.surface)]
  if (asked !== length) {
    throw task.badField('byteLength', `The transfer length is ${asked}, but a full sector has ${length} bytes.`)
  }
  const index = yield* addressedSector(task, drive, 'write')
  yield* passPreviousHeader(task, drive, index)
  yield* writeLongSector(task, drive, index)
}

/** A header on a damaged ID field comes back with a CRC that does not fit. */
function headerAsRead(surface: Surface, index: number): Uint8Array {
  const header = sectorHeader(surface, index)
  if (!surface.damage.at(index).some(({ fault }) => fault.kind === 'id-field')) return header
  const crc = header.subarray(fieldOf(SECTOR_HEADER, 'crc').byte).map((byte) => ~byte)
  return pack(SECTOR_HEADER, { crc }, header.slice())
}

function* readHeaders(task: Task, drive: Drive): Work {
  const { surface, dataPath } = drive
  const { layout } = surface
  const track = task.fields.phys
    ? physicalTrack(task, surface)
    : surface.placeOf(yield* longSector(task, drive, 'read'))
  const { cylinder, head } = track
  const { sectorsPerTrack } = layout.zoneOfCylinder(cylinder)
  const indexes = Array.from({ length: sectorsPerTrack }, (_, sector) => layout.indexOf({ cylinder, head, sector }))
  yield* task.disconnect()
  yield* dataPath.passOver(task, indexes[0], sectorsPerTrack, 'read')
  yield* task.reply(concat(indexes.map((index) => headerAsRead(surface, index))))
}

export function* reformatTrack(
  task: Task,
  { surface, dataPath }: Drive,
  { cylinder, head }: Omit<SectorAddress, 'sector'>,
): Work {
  const first = surface.layout.trackIndex(cylinder, head)
  const { sectorsPerTrack } = surface.layout.zoneOfCylinder(cylinder)
  yield* task.disconnect()
  yield* dataPath.passOver(task, first, sectorsPerTrack, 'write')
  surface.store.reformat(first, sectorsPerTrack)
}

/** The vendor commands that work on one physical sector or track. */
export const sectorCommands: Handlers = {
  'READ FULL': readFull,
  'WRITE FULL': writeFull,
  'READ HEADERS': readHeaders,
  'REFORMAT TRACK': (task, drive) => reformatTrack(task, drive, physicalTrack(task, drive.surface)),
}
