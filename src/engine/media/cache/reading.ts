import { NO_BYTES } from '../../bytes.ts'
import type { Drive } from '../../drive/drive.ts'
import type { RecoveryRules } from '../access-settings.ts'
import { Recoverer } from '../recovery/recoverer.ts'
import type { Sweep } from './sweep.ts'

/** A command is sent in many bursts, but fetching from the medium costs mostly by the call. */
const FETCH_BYTES = 2 * 1024 * 1024

/** The disk's side of a command that reads: a sweep that recovers what it meets and may end the command early. */
export class Reading {
  readonly sweep: Sweep
  /** Where the data to be sent ends. An error that stops the command moves it. */
  end: number
  /** The sector after the last block that had trouble. Only what follows it may be kept in the cache. */
  soundFrom = 0
  /** Made at the first suspect sector. */
  recoverer: Recoverer | undefined
  private readonly drive: Drive
  private readonly operation: 'read' | 'verify'
  private readonly rules: RecoveryRules
  /** What came of suspect sectors, which need not be what is stored. */
  private readonly recovered: { sector: number; data: Uint8Array }[] = []
  /** What has been fetched and not yet asked for. */
  private fetched: Uint8Array = NO_BYTES

  constructor(drive: Drive, operation: 'read' | 'verify', rules: RecoveryRules, sweep: Sweep, end: number) {
    this.drive = drive
    this.operation = operation
    this.rules = rules
    this.sweep = sweep
    this.end = end
  }

  get planned(): boolean {
    return this.sweep.next >= this.end || this.recoverer?.stopped === true
  }

  /** Plans one more pass, which ends by `limit`. */
  step(limit: number): void {
    if (!this.sweep.advance(Math.min(limit, this.end))) this.recover()
  }

  /** When all before `end` is in the buffer, or the drive has given up. `limit` is as far as the ring has room. */
  readyNs(end: number, limit: number): number {
    const { sweep } = this
    while (sweep.next < end && !this.planned) this.step(limit)
    return sweep.doneNs(this.recoverer?.stopped && end >= this.end ? Infinity : end)
  }

  /** Each range is asked for once, in order. */
  data(first: number, end: number): Uint8Array {
    const { surface } = this.drive
    const { recovered } = this
    const data = this.fetch(first, end)
    while (recovered.length > 0 && recovered[0].sector < end) {
      data.set(recovered[0].data, (recovered[0].sector - first) * surface.sectorSize)
      recovered.shift()
    }
    return data
  }

  /** No other command writes meanwhile, so what is newest now stays so. */
  private fetch(first: number, end: number): Uint8Array {
    const { surface, dataPath } = this.drive
    const length = (end - first) * surface.sectorSize
    if (this.fetched.length < length) {
      const ahead = Math.min(this.end - first, Math.floor(FETCH_BYTES / surface.sectorSize))
      this.fetched = surface.readSectors(first, Math.max(ahead, end - first))
      dataPath.writeBuffer.overlay(first, this.fetched)
    }
    const { fetched } = this
    const whole = fetched.length === length
    this.fetched = whole ? NO_BYTES : fetched.subarray(length)
    return whole ? fetched : fetched.subarray(0, length)
  }

  private recover(): void {
    const { drive, sweep, rules } = this
    const { sectorsPerBlock } = drive.surface
    const sector = sweep.next
    const blockStart = sector - (sector % sectorsPerBlock)
    const recoverer = (this.recoverer ??= new Recoverer(drive, this.operation, rules))
    this.recovered.push({ sector, data: sweep.recover(recoverer) })
    this.soundFrom = blockStart + sectorsPerBlock
    if (!recoverer.stopped) return
    const always = !recoverer.failed && drive.profile.recovery.stopSendsBlock === 'always'
    this.end = always || rules.transferBlock ? this.soundFrom : blockStart
  }
}
