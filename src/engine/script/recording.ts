import type { BenchEvent } from '../bench-types.ts'
import type { Bench, BenchState } from '../bench.ts'
import type { Drive } from '../drive/drive.ts'
import type { Medium } from '../media/medium.ts'
import type { Profile } from '../profile/schema.ts'

/** Written bytes go into the script in pieces of this size, so that no line and no buffer grows with the disk. */
const PIECE = 64 * 1024

export interface RecordedDrive {
  /** Unique on the bench. Events name their drive by it. */
  readonly name: string
  /** A built-in model's ID, or a whole profile, which is then written out. */
  readonly model: string | Profile
  readonly variant: string
  readonly jumpers: Readonly<Record<string, boolean>>
  readonly quirks: Readonly<Record<string, boolean>>
  readonly softErrorRate: number
  readonly medium: {
    readonly fill: number
    readonly records: Readonly<Record<string, unknown>>
    readonly sectors: Iterable<{ readonly offset: number; readonly data: Uint8Array }>
  }
  /** From `drive.capture()`. */
  readonly state: unknown
}

export interface StartingState {
  readonly bench: BenchState
  readonly drives: readonly RecordedDrive[]
}

type ByName<Event> = Event extends { drive: Drive }
  ? Omit<Event, 'drive' | 'order'> & { drive: string }
  : Omit<Event, 'drive' | 'order'>

/** A bench event whose drive is given by name. A command needs none: its request has the ID. */
export type RecordedEvent = ByName<BenchEvent> & {
  readonly note?: string
  /** The length of a command's DATA IN, where `result.data` holds only the part of it that is known. */
  readonly length?: number
}

export interface Recording {
  readonly name: string
  readonly start: StartingState
  /** In the order in which they were begun. */
  readonly events: Iterable<RecordedEvent>
}

/** Reads the medium as it is when the script is written, so that must come before anything changes it. */
export function* sectorsOf(medium: Medium): Generator<{ offset: number; data: Uint8Array }> {
  for (const extent of medium.extents()) {
    const end = extent.offset + extent.length
    for (let offset = extent.offset; offset < end; offset += PIECE) {
      yield { offset, data: medium.read(offset, Math.min(PIECE, end - offset)) }
    }
  }
}

/** A copy of all that a drive holds. Its bench must be settled. */
export function captureDrive(drive: Drive, name: string, model: RecordedDrive['model'] = drive.profile): RecordedDrive {
  const { medium, variant, softErrorRate } = drive
  const { jumpers, quirks } = drive.view()
  const records = Object.fromEntries(medium.keys().map((key) => [key, medium.load(key)]))
  return {
    name,
    model,
    variant,
    jumpers: Object.fromEntries(jumpers.map((jumper) => [jumper.name, jumper.fitted])),
    quirks,
    softErrorRate,
    medium: { fill: medium.fill, records, sectors: [...sectorsOf(medium)] },
    state: drive.capture(),
  }
}

/** Settles a bench and records from there on, in memory. The function that it returns ends the recording. */
export function startRecording(bench: Bench, name: string): () => Recording {
  bench.settle()
  const names = new Map(bench.drives.map((drive, index) => [drive, `drive-${index + 1}`]))
  const start = { bench: bench.capture(), drives: [...names].map(([drive, label]) => captureDrive(drive, label)) }
  const events: BenchEvent[] = []
  const stop = bench.onEvent((event) => events.push(event))
  return () => {
    stop()
    const begun = events.toSorted((a, b) => a.order - b.order)
    const byName = (event: BenchEvent): RecordedEvent =>
      event.kind === 'command' || event.kind === 'reset' ? event : { ...event, drive: names.get(event.drive) ?? '' }
    return { name, start, events: begun.map(byName) }
  }
}
