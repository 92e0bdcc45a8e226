import type { HistoryEntry, RecordedDrive } from '../../../shared/api/history.ts'
import type { SessionSource } from './source.ts'
import { summarize } from './summary.ts'

export const JSON_VERSION = 1

function bytesAsHex(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key]
  if (!(original instanceof Uint8Array)) return value
  return Buffer.from(original.buffer, original.byteOffset, original.length).toString('hex')
}

function entryJson(entry: HistoryEntry, source: SessionSource, drive: number | undefined): string {
  const decoded = entry.kind === 'command' ? summarize(entry, source.dialectOf(entry)) : undefined
  // Keys and checkpoints mean nothing outside this workspace.
  return JSON.stringify(
    { ...entry, key: undefined, session: undefined, checkpoint: undefined, drive, decoded },
    bytesAsHex,
  )
}

/** One entry a line, so that line tools can work on a long session too. */
export function* jsonText(source: SessionSource): Generator<string> {
  const { name, startedAt } = source.session
  const drives: RecordedDrive[] = []
  const indexOf = (drive: RecordedDrive): number => {
    const index = drives.findIndex(
      (known) => known.key === drive.key && known.name === drive.name && known.profile === drive.profile,
    )
    return index >= 0 ? index : drives.push(drive) - 1
  }
  const heading = { disklabSession: JSON_VERSION, name, startedAt: new Date(startedAt).toISOString() }
  yield `${JSON.stringify(heading).slice(0, -1)},\n"entries":[`
  let separator = '\n'
  for (const entry of source.entries()) {
    yield separator + entryJson(entry, source, entry.drive && indexOf(entry.drive))
    separator = ',\n'
  }
  const described = drives.map((drive) =>
    JSON.stringify({ ...drive, profile: source.store.profiles.get(drive.profile) }),
  )
  yield `\n],\n"drives":[\n${described.join(',\n')}\n]}\n`
}
