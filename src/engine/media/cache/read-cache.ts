import type { Drive } from '../../drive/drive.ts'
import type { Sweep } from './sweep.ts'

/** Consecutive logical sectors that need no trip to the medium. Their bytes stay with the surface. */
export interface Segment {
  first: number
  end: number
}

export interface ReadAhead {
  readonly segment: Segment
  readonly sweep: Sweep
  /** A new command lets it get as far as `least`; left alone it goes on to `limit`. */
  readonly least: number
  readonly limit: number
}

/** The buffer's segments, and the read-ahead that may be filling one. Its progress is worked out when asked for. */
export class ReadCache {
  /** The most recently used is first. */
  segments: Segment[] = []
  ahead: ReadAhead | undefined
  private readonly drive: Drive

  constructor(drive: Drive) {
    this.drive = drive
    this.divide(drive.profile.cache.segments)
  }

  /** Sectors that a segment holds. */
  get capacity(): number {
    return this.sectorsIn(this.drive.profile.cache.kilobytes / this.segments.length)
  }

  /** Sectors of one read that may be in the buffer at a time. */
  get window(): number {
    return Math.min(this.capacity, this.sectorsIn(this.drive.profile.cache.transferKilobytes ?? Infinity))
  }

  /** In whole blocks, and two at least, so that disk and bus can work at once. */
  sectorsIn(kilobytes: number): number {
    const { blockSize, sectorsPerBlock } = this.drive.surface
    return Math.max(2, Math.floor((kilobytes * 1024) / blockSize)) * sectorsPerBlock
  }

  /** A change empties the cache. */
  divide(count: number): void {
    if (count === this.segments.length) return
    this.stopReadAhead()
    this.segments = Array.from({ length: count }, () => ({ first: 0, end: 0 }))
  }

  /** Brings the read-ahead up to now. */
  catchUp(): void {
    if (this.ahead) this.readOn(this.ahead, this.drive.clock.now)
  }

  /** Takes back what the read-ahead has planned but not yet read, which goes on if it is left alone. */
  pause(): void {
    this.catchUp()
    this.ahead?.sweep.cutAt(this.drive.clock.now)
  }

  stopReadAhead(): void {
    const { ahead, drive } = this
    if (!ahead) return
    const { sweep, least } = ahead
    let stopNs = drive.clock.now
    this.readOn(ahead, stopNs)
    if (ahead.segment.end < least) {
      while (sweep.next < least && sweep.advance(least));
      stopNs = Math.max(stopNs, sweep.doneNs(least))
    }
    sweep.cutAt(stopNs)
    this.extend(ahead.segment, sweep.next)
    this.ahead = undefined
    drive.dataPath.softErrors.redraw()
  }

  /** The segment that has the most from `sector` on, or that the read-ahead is about to put it in. */
  find(sector: number): Segment | undefined {
    let best: Segment | undefined
    for (const segment of this.segments) {
      const holds = sector < segment.end || (sector === segment.end && segment === this.ahead?.segment)
      if (holds && sector >= segment.first && segment.end > (best?.end ?? -1)) best = segment
    }
    return best
  }

  touch(segment: Segment): void {
    const { segments } = this
    for (let index = segments.indexOf(segment); index > 0; index--) segments[index] = segments[index - 1]
    segments[0] = segment
  }

  /** Empties a segment for a new transfer at `sector`: the least recently used, unless an empty one may go first. */
  take(sector: number): Segment {
    const { segments } = this
    const empty = this.drive.profile.cache.strictLru ? undefined : segments.find(({ first, end }) => first === end)
    const segment = empty ?? segments[segments.length - 1]
    segment.first = segment.end = sector
    this.touch(segment)
    return segment
  }

  /** The ring keeps the newest. */
  extend(segment: Segment, end: number): void {
    segment.end = end
    segment.first = Math.max(segment.first, end - this.capacity)
  }

  /** Forgets these sectors, and the smaller part of a segment that they cut in two. No read-ahead may be running. */
  drop(first: number, end: number): void {
    for (const segment of this.segments) {
      if (first >= segment.end || end <= segment.first) continue
      if (first - segment.first > segment.end - end) segment.end = Math.max(first, segment.first)
      else segment.first = Math.min(end, segment.end)
    }
  }

  clear(): void {
    this.stopReadAhead()
    this.drop(0, Infinity)
  }

  /** It stops for good at a suspect sector, which is left for a command that asks for it. */
  private readOn({ segment, sweep, limit }: ReadAhead, time: number): void {
    const { heads } = this.drive.dataPath
    while (sweep.next < limit && heads.freeAt <= time && sweep.advance(limit));
    sweep.forget(time)
    this.extend(segment, sweep.doneBy(time))
  }
}
