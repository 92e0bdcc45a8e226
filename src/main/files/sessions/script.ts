import { NO_BYTES } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import type { Medium } from '../../../engine/media/medium.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { defaultVariant, withVariant } from '../../../engine/profile/variant.ts'
import { recordingText } from '../../../engine/script/record.ts'
import type { RecordedDrive, RecordedEvent } from '../../../engine/script/recording.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { HistoryEntry } from '../../../shared/api/history.ts'
import { builtInCatalogue } from '../../resources.ts'
import type { Checkpoint } from '../../store/drive-state.ts'
import { BorrowingMedium, rehearse } from './needed-sectors.ts'
import type { SessionSource } from './source.ts'
import { dataInLength } from './summary.ts'

/** Below what `disklab run` reads, so that no script is written that cannot be run. */
export const MAX_SCRIPT_STEPS = 20_000
export const MAX_SCRIPT_CHARACTERS = 60 * 1024 * 1024
/** The rehearsal holds what is written in memory. */
export const MAX_SCRIPT_DATA_BYTES = 128 * 1024 * 1024

/** The entries from one checkpoint to the next. A change made past the bus begins another. */
interface Part {
  readonly checkpoint: number | undefined
  readonly keys: number[]
}

function tooLarge(what: string): InputError {
  return new InputError(`A script holds at most ${what}. Select earlier rows, or export another format.`)
}

/** Selected rows need the steps that came before them, and those that began while they ran. */
function partsOf(source: SessionSource): Part[] {
  const parts: (Part & { needed: number; untilNs: number })[] = []
  const begin = (checkpoint: number | undefined): number => parts.push({ checkpoint, keys: [], needed: 0, untilNs: -1 })
  begin(source.session.checkpoint ?? undefined)
  for (const key of source.store.history.keysAsBegun(source.session.key)) {
    const entry = source.entry(key, 0)
    const part = parts[parts.length - 1]
    if (entry.kind === 'edit') begin(entry.checkpoint)
    // What a gateway answered by itself never reached the bus.
    else if (entry.kind !== 'command' || !entry.bridge || entry.result.phases.length > 0) {
      part.keys.push(key)
      if (!source.includes(key) && entry.atNs >= part.untilNs) continue
      part.needed = part.keys.length
      if (part.needed > MAX_SCRIPT_STEPS) throw tooLarge(counted(MAX_SCRIPT_STEPS, 'step'))
      if (entry.kind === 'command') part.untilNs = Math.max(part.untilNs, entry.result.endNs)
    }
  }
  const needed = parts
    .filter((part) => part.needed > 0)
    .map(({ checkpoint, keys, needed }) => ({ checkpoint, keys: keys.slice(0, needed) }))
  if (needed.reduce((sum, { keys }) => sum + keys.length, 0) > MAX_SCRIPT_STEPS)
    throw tooLarge(counted(MAX_SCRIPT_STEPS, 'step'))
  return needed.length > 0 ? needed : parts.slice(-1).map(({ checkpoint }) => ({ checkpoint, keys: [] }))
}

function uniqueNames({ drives }: Checkpoint): string[] {
  const shared = (name: string): boolean => drives.filter((drive) => drive.name === name).length > 1
  return drives.map(({ name, key }) => (shared(name) ? `${name} #${key}` : name))
}

function* eventsOf(
  source: SessionSource,
  { keys }: Part,
  nameOf: (entry: HistoryEntry) => string,
): Generator<RecordedEvent> {
  let writesUnknown = false
  let dataBytes = 0
  for (const key of keys) {
    const entry = source.entry(key)
    if (entry.kind === 'edit') continue
    if (entry.kind === 'reset') yield entry
    else if (entry.kind !== 'command') yield { ...entry, drive: nameOf(entry) }
    else {
      const { atNs, request, result, truncated, note } = entry
      dataBytes += result.dataOutLength + dataInLength(entry)
      if (dataBytes > MAX_SCRIPT_DATA_BYTES) throw tooLarge('128 MiB of data between two changes made past the bus')
      // History keeps only the head of streamed data, so what is read after such a write cannot be expected.
      writesUnknown ||= truncated !== undefined && (request.out?.length ?? 0) < result.dataOutLength
      const known = writesUnknown ? { ...result, data: NO_BYTES } : result
      yield { kind: 'command', atNs, request, result: known, length: dataInLength(entry), note }
    }
  }
}

function modelOf(profile: Profile): string | Profile {
  const catalogue = builtInCatalogue()
  const variant = defaultVariant(profile)
  const builtIn = catalogue.has(profile.id) ? catalogue.get(profile.id) : undefined
  const same = builtIn?.variants[variant] && JSON.stringify(withVariant(builtIn, variant)) === JSON.stringify(profile)
  return same ? profile.id : profile
}

function* partText(
  source: SessionSource,
  part: Part,
  name: string,
  checkpoint: Checkpoint,
  media: Medium[],
): Generator<string> {
  const { profiles } = source.store
  const names = uniqueNames(checkpoint)
  const nameOf = ({ drive }: HistoryEntry): string =>
    names[checkpoint.drives.findIndex(({ key }) => key === drive?.key)]
  const copies = media.map((medium) => new BorrowingMedium(medium))
  yield* rehearse(profiles, checkpoint, copies, names, eventsOf(source, part, nameOf))
  const drives = checkpoint.drives.map(({ profile: hash, setup, volatile }, index): RecordedDrive => {
    const profile = profiles.get(hash)
    const medium = media[index]
    const records = Object.fromEntries(medium.keys().map((key) => [key, medium.load(key)]))
    const sectors = copies[index].borrowed.sort((a, b) => a.offset - b.offset)
    const { jumpers, quirks, softErrorRate = 0 } = setup
    const settings = {
      name: names[index],
      model: modelOf(profile),
      variant: defaultVariant(profile),
      jumpers,
      quirks,
      softErrorRate,
    }
    return { ...settings, medium: { fill: medium.fill, records, sectors }, state: volatile }
  })
  yield* recordingText({ name, start: { bench: checkpoint.bench, drives }, events: eventsOf(source, part, nameOf) })
}

export function* scriptText(source: SessionSource): Generator<string> {
  const parts = partsOf(source)
  let characters = 0
  for (const [index, part] of parts.entries()) {
    if (part.checkpoint === undefined) {
      throw new InputError(
        'This test session was opened from a file, which lacks the state that a script must begin from.',
      )
    }
    const checkpoint = source.store.sessions.checkpoint(part.checkpoint)
    const name = parts.length > 1 ? `${source.session.name}, part ${index + 1}` : source.session.name
    if (index > 0) yield '---\n'
    for (const text of source.withMedia(checkpoint, (media) => partText(source, part, name, checkpoint, media))) {
      characters += text.length
      if (characters > MAX_SCRIPT_CHARACTERS) throw tooLarge('60 MiB of text')
      yield text
    }
  }
}
