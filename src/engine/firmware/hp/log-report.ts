import { code, concat } from '../../bytes.ts'
import type { LogView } from '../../drive/drive-view.ts'
import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import { buildCdb } from '../../scsi/build-cdb.ts'
import { pack, packPresent } from '../../scsi/fields.ts'
import { counted } from '../../text/wording.ts'
import type { Work } from '../../time/process.ts'
import {
  ACCESS_LIMITS,
  DATA_ERROR_ENTRY,
  DATA_ERROR_FLAGS,
  ENTRY_HEADER,
  HARDWARE_ERROR_ENTRY,
  LOG_HEADER,
  physicalForm,
  USAGE_ENTRY,
  type EntryLayout,
} from './log-tables.ts'
import type { Log, LogContent, LogPlace } from './log.ts'
import { DERROR_NAMES } from './status-tables.ts'

const WHOLE_DRIVE = 0xff
const NO_BLOCK = 0xffff_ffff
/** Room for a full log. */
const ALLOCATION_LENGTH = 2048

type EntryValues = Parameters<typeof pack>[1]

function entryBytes(layout: EntryLayout, values: EntryValues): Uint8Array {
  const header = pack(layout, { type: layout.type, entryLength: layout.length - ENTRY_HEADER.length })
  return packPresent(layout, values, header)
}

function accessCode(accesses: number): number {
  return ACCESS_LIMITS.findIndex((limit) => accesses <= limit)
}

function blockOf({ surface }: Drive, { logical }: LogPlace): number | undefined {
  return logical === undefined ? undefined : Math.floor(logical / surface.sectorsPerBlock)
}

/** The log has an entry for each sector. A block of several gets one, with all their flags and the highest count. */
function perBlock(drive: Drive, dataErrors: LogContent['dataErrors']): LogContent['dataErrors'] {
  const merged = new Map<number | LogPlace, LogContent['dataErrors'][number]>()
  for (const { place, flags, occurrences } of dataErrors) {
    const key = blockOf(drive, place) ?? place
    const earlier = merged.get(key) ?? { flags: [], occurrences: 0 }
    merged.set(key, {
      place,
      flags: [...earlier.flags, ...flags],
      occurrences: Math.max(earlier.occurrences, occurrences),
    })
  }
  return [...merged.values()]
}

function logData(drive: Drive, content: LogContent, physical: boolean): Uint8Array {
  const { accesses, sectorsRead, firstRetries, multipleRetries, dataErrors, hardwareErrors } = content
  const errorBytes = (layout: EntryLayout, place: LogPlace, values: EntryValues): Uint8Array =>
    entryBytes(physical ? physicalForm(layout) : layout, {
      ...place,
      block: blockOf(drive, place) ?? NO_BLOCK,
      ...values,
    })
  const entries = concat([
    entryBytes(USAGE_ENTRY, {
      reportingArea: WHOLE_DRIVE,
      accessCount: accessCode(accesses),
      blocksRead: physical ? sectorsRead : Math.floor(sectorsRead / drive.surface.sectorsPerBlock),
      firstRetries,
      multipleRetries,
    }),
    ...(physical ? dataErrors : perBlock(drive, dataErrors)).map(({ place, flags, occurrences }) =>
      errorBytes(DATA_ERROR_ENTRY, place, { ...Object.fromEntries(flags.map((key) => [key, true])), occurrences }),
    ),
    ...hardwareErrors.map(({ place, accesses: before, ...fault }) =>
      errorBytes(HARDWARE_ERROR_ENTRY, place, { ...fault, accessCount: accessCode(before) }),
    ),
  ])
  return concat([pack(LOG_HEADER, { availableLength: entries.length }), entries])
}

export function* accessLog(task: Task, drive: Drive, log: Log): Work {
  yield* task.reply(logData(drive, log.content, task.fields.phys === 1))
  if (task.fields.clear) log.clear()
}

function errorLines(drive: Drive, { dataErrors, hardwareErrors }: LogContent): string[] {
  const where = (place: LogPlace): string => {
    const block = blockOf(drive, place)
    const address = `cylinder ${place.cylinder}, head ${place.head}, sector ${place.sector}`
    return block === undefined ? address : `block ${block} (${address})`
  }
  return [
    ...dataErrors.map(({ place, flags, occurrences }) => {
      const names = DATA_ERROR_FLAGS.filter(({ key }) => flags.includes(key)).map(({ name }) => name)
      return `Data error at ${where(place)}, ${counted(occurrences, 'time')}: ${names.join('; ')}`
    }),
    ...hardwareErrors.map(({ place, asc, derror, recovered }) => {
      const cause = `${drive.dialect.codeName(asc, 0)}; DERROR ${code(derror)}, ${DERROR_NAMES[derror]}`
      return `${recovered ? 'Recovered' : 'Unrecovered'} hardware error at ${where(place)}: ${cause}`
    }),
  ]
}

/** The log as the inspector shows it, with the exact number of accesses that ACCESS LOG gives only as a range. */
export function logViews(drive: Drive, { content }: Log): LogView[] {
  const { dialect, surface } = drive
  const name = 'ACCESS LOG'
  if (!dialect.commands.byName.has(name)) return []
  const counters = [
    { key: 'accesses', name: 'Accesses since the last hardware error', value: content.accesses },
    { key: 'blocksRead', name: 'Blocks read', value: Math.floor(content.sectorsRead / surface.sectorsPerBlock) },
    { key: 'firstRetries', name: 'Recovered at the first retry', value: content.firstRetries },
    { key: 'multipleRetries', name: 'Not recovered at the first retry', value: content.multipleRetries },
  ]
  const cdb = buildCdb(name, { allocationLength: ALLOCATION_LENGTH }, dialect)
  return [{ source: 'drive', name: 'Maintenance log', cdb, counters, entries: errorLines(drive, content) }]
}
