import { Bench } from '../../../engine/bench.ts'
import type { Medium } from '../../../engine/media/medium.ts'
import { MemoryMedium } from '../../../engine/media/memory-medium.ts'
import type { RecordedEvent } from '../../../engine/script/recording.ts'
import type { Checkpoint } from '../../store/drive-state.ts'
import type { Profiles } from '../../store/profiles.ts'

const PIECE = 2048

/** A scratch copy of a medium that fetches the original's bytes as they are needed, and remembers which. */
export class BorrowingMedium extends MemoryMedium {
  readonly borrowed: { offset: number; data: Uint8Array }[] = []
  private original: Medium | undefined
  private readonly settled = new Set<number>()

  constructor(original: Medium) {
    super()
    super.erase(original.fill)
    this.original = original
    for (const key of original.keys()) this.save(key, () => original.load(key))
  }

  override read(offset: number, length: number): Uint8Array {
    this.borrow(offset, length, false)
    return super.read(offset, length)
  }

  override write(offset: number, data: Uint8Array): void {
    this.borrow(offset, data.length, true)
    super.write(offset, data)
  }

  override erase(fill: number): void {
    this.original = undefined
    super.erase(fill)
  }

  private borrow(offset: number, length: number, overwriting: boolean): void {
    const { original } = this
    for (let start = offset - (offset % PIECE); original && start < offset + length; start += PIECE) {
      const replaced = overwriting && start >= offset && start + PIECE <= offset + length
      const data = this.settled.has(start) || replaced ? undefined : original.read(start, PIECE)
      this.settled.add(start)
      if (!data?.some((byte) => byte !== original.fill)) continue
      this.borrowed.push({ offset: start, data })
      super.write(start, data)
    }
  }
}

/** Plays the events through on these media, which then know what a script must bring along. Yields at each event. */
export function* rehearse(
  profiles: Profiles,
  { bench: state, drives }: Checkpoint,
  media: readonly BorrowingMedium[],
  names: readonly string[],
  events: Iterable<RecordedEvent>,
): Generator<string> {
  const bench = new Bench()
  bench.restore(state)
  const attached = drives.map(({ profile, setup, volatile }, index) => {
    const drive = bench.attach({ ...setup, profile: profiles.get(profile), medium: media[index] })
    drive.restore(volatile)
    return drive
  })
  for (const event of events) {
    bench.advance(Math.max(event.atNs - bench.clock.now, 0))
    if (event.kind === 'command') bench.submit(event.request)
    else if (event.kind === 'reset') bench.resetBus(event.port)
    else {
      const drive = attached[names.indexOf(event.drive)]
      if (event.kind === 'power') bench.power(drive, event.on)
      else if (event.kind === 'jumpers') bench.setJumpers(drive, event.changes)
      else if (event.kind === 'quirks') bench.setQuirks(drive, event.changes)
      else bench.inject(drive, event.fault)
    }
    yield ''
  }
  bench.settle()
}
