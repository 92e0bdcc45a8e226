import { z } from 'zod'
import type { Drive } from '../../drive/drive.ts'
import type { MediaEvent, Recovery } from '../../media/media-seams.ts'
import { byte, count } from '../../profile/values.ts'
import { option } from './options.ts'
import { DERROR } from './status-tables.ts'

const RECORD = 'maintenance-log'
/** Of each kind. The oldest gives way. */
const MAX_ENTRIES = 64
const MAX_RETRY_COUNT = 0xffff
const MAX_OCCURRENCES = 0xff

/** `logical` is the logical sector, which outlasts a change of block size. A sector outside the user data has none. */
const placeSchema = z.object({ cylinder: count, head: count, sector: count, logical: count.optional() })
const hardwareFaultSchema = z.object({ asc: byte, derror: byte, recovered: z.boolean() })

const contentSchema = z.object({
  accesses: count,
  sectorsRead: count,
  firstRetries: count,
  multipleRetries: count,
  dataErrors: z.array(z.object({ place: placeSchema, flags: z.array(z.string()), occurrences: byte })).max(MAX_ENTRIES),
  hardwareErrors: z.array(hardwareFaultSchema.extend({ place: placeSchema, accesses: count })).max(MAX_ENTRIES),
})

export type LogPlace = z.infer<typeof placeSchema>
export type LogContent = z.infer<typeof contentSchema>

const empty = (): LogContent => ({
  accesses: 0,
  sectorsRead: 0,
  firstRetries: 0,
  multipleRetries: 0,
  dataErrors: [],
  hardwareErrors: [],
})

const HARDWARE_FAULTS: Partial<Record<Recovery['fault'], { asc: number; derror: number }>> = {
  'seek-error': { asc: 0x15, derror: DERROR.settleFailure },
  'write-fault': { asc: 0x03, derror: DERROR.writeFault },
}

/** Keys of the data error entry's flags. */
function flagsOf({ fault, outcome }: Recovery): string[] {
  const where = fault === 'id-field' ? 'inHeader' : fault === 'write-fault' ? 'writeFault' : 'inData'
  if (outcome === 'retry') return [where, 'byRetries']
  return [where, outcome === 'ecc' || outcome === 'early-ecc' ? 'byEcc' : 'unrecovered']
}

/** The maintenance log. It is kept in RAM, and goes to the disk only when an error is entered. */
export class Log {
  content = empty()
  private readonly drive: Drive

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      RECORD,
      contentSchema,
      () => this.content,
      (saved) => (this.content = saved),
    )
  }

  /** Leaves the copy on the disk as it is. */
  clear(): void {
    this.content = empty()
  }

  load(): void {
    this.content = contentSchema.catch(empty).parse(this.drive.medium.load(RECORD))
  }

  /** For a format, which clears the disk's copy too. */
  erase(): void {
    this.clear()
    this.drive.medium.save(RECORD, empty)
  }

  count(event: MediaEvent): void {
    if (event.kind === 'seek') this.content.accesses++
    else if (event.kind === 'recovery') this.countRecovery(event)
    else if (event.operation !== 'write') this.content.sectorsRead += event.sectors
  }

  addHardwareError(index: number, fault: z.infer<typeof hardwareFaultSchema>): void {
    const { content } = this
    const entry = { ...fault, place: this.placeOf(index), accesses: content.accesses }
    content.hardwareErrors = [...content.hardwareErrors, entry].slice(-MAX_ENTRIES)
    content.accesses = 0
    this.post()
  }

  private countRecovery(recovery: Recovery): void {
    const { operation, fault, outcome, retries, index } = recovery
    const hardware = HARDWARE_FAULTS[fault]
    const stubborn = outcome === 'unrecovered' || retries > 1
    if (hardware) this.addHardwareError(index, { ...hardware, recovered: outcome !== 'unrecovered' })
    else if (operation !== 'write' && (stubborn || retries === 1)) {
      const counter = !stubborn && outcome === 'retry' ? 'firstRetries' : 'multipleRetries'
      this.content[counter] = Math.min(this.content[counter] + 1, MAX_RETRY_COUNT)
    }
    if (stubborn && fault !== 'seek-error') this.addDataError(recovery)
  }

  private addDataError(recovery: Recovery): void {
    const { content } = this
    const place = this.placeOf(recovery.index)
    let entry = content.dataErrors.find(
      ({ place: { cylinder, head, sector } }) =>
        cylinder === place.cylinder && head === place.head && sector === place.sector,
    )
    if (!entry) {
      entry = { place, flags: [], occurrences: 0 }
      content.dataErrors = [...content.dataErrors, entry].slice(-MAX_ENTRIES)
    }
    entry.flags = [...new Set([...entry.flags, ...flagsOf(recovery)])]
    entry.occurrences = Math.min(entry.occurrences + 1, MAX_OCCURRENCES)
    this.post()
  }

  private placeOf(index: number): LogPlace {
    const { surface } = this.drive
    const { cylinder, head, sector } = surface.placeOf(index)
    return { cylinder, head, sector, logical: surface.map.logicalAt(index) }
  }

  private post(): void {
    if (option(this.drive, 'logInRam')) return
    const copy = contentSchema.parse(this.content)
    this.drive.medium.save(RECORD, () => copy)
  }
}
