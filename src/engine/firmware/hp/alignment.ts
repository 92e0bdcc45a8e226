import { z } from 'zod'
import { rezeroUnit } from '../../drive/commands/seek.ts'
import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { MediaAccess } from '../../media/media-seams.ts'
import type { Work } from '../../time/process.ts'
import { fromMs, MINUTE } from '../../time/units.ts'
import type { Log } from './log.ts'
import { option } from './options.ts'
import { DERROR } from './status-tables.ts'

export type AlignmentState = 'aligned' | 'needed' | 'critical'

/** When each head was last aligned, and how warm the drive was. It is empty while the motor is stopped. */
const headsSchema = z.array(z.object({ atNs: z.number(), celsius: z.number() })).max(256)

const WRITE_FAULT_CODE = 0x03

/** Data head alignment. A head's state follows from the clock and the temperature, so nothing is scheduled. */
export class Alignment {
  private readonly drive: Drive
  private readonly log: Log
  private readonly settings: Partial<Record<string, number>>
  private heads: z.infer<typeof headsSchema> = []
  /** Until then every head is aligned, which spares a read or write the look at its own. */
  private soundUntil = Infinity

  constructor(drive: Drive, log: Log) {
    this.drive = drive
    this.log = log
    this.settings = drive.profile.settings
    drive.keep(
      'alignment',
      headsSchema,
      () => this.heads,
      (saved) => {
        this.heads = saved
        this.soundUntil = 0
      },
    )
  }

  get worst(): AlignmentState {
    return (['critical', 'needed'] as const).find((state) => this.headsIn(state).length > 0) ?? 'aligned'
  }

  describe(): string {
    const mode = option(this.drive, 'hostAligns') ? 'Host-controlled' : 'Automatic'
    const lists = (['needed', 'critical'] as const)
      .filter((state) => this.headsIn(state).length > 0)
      .map((state) => `${state} on heads ${this.headsIn(state).join(', ')}`)
    return [mode, ...lists].join('; ')
  }

  spindleChanged(): void {
    if (this.drive.power.readyAt === undefined) this.heads = []
  }

  /** The start of the motor ends with an alignment. A reset, after which the drive is ready again too, does not. */
  becameReady(): void {
    if (this.heads.length === 0) this.markAllAligned()
  }

  markAllAligned(): void {
    this.heads = Array.from({ length: this.drive.surface.layout.heads }, () => this.present)
    this.review()
  }

  review(): void {
    const oldest = Math.min(...this.heads.map(({ atNs }) => atNs))
    this.soundUntil =
      this.worst === 'aligned' ? oldest + (this.settings.alignmentNeededMinutes ?? Infinity) * MINUTE : 0
  }

  /** Aligns the head of a command's first block, if it is due and the mode allows. */
  *beforeMedia(task: Task, { operation, block }: MediaAccess): Work {
    const { drive } = this
    if (drive.clock.now < this.soundUntil) return
    const { head, index } = drive.surface.placeOfBlock(block)
    const state = this.stateOf(head)
    const faults = state === 'critical' && operation === 'write'
    const hostAligns = option(drive, 'hostAligns')
    if (state === 'aligned' || (hostAligns && !faults)) return
    yield* this.alignHead(task, head)
    if (!faults) return
    this.log.addHardwareError(index, {
      asc: WRITE_FAULT_CODE,
      derror: DERROR.alignmentCritical,
      recovered: !hostAligns,
    })
    if (!hostAligns) return
    const why = `Head ${head} had gone too long or grown too warm without an alignment. It is aligned now; write again.`
    throw new Refusal('alignment-critical', why, { information: block })
  }

  *rezero(task: Task): Work {
    const { drive } = this
    const { head } = drive.dataPath.heads
    yield* rezeroUnit(task, drive)
    if (option(drive, 'rezeroAlignsAll')) {
      yield* drive.dataPath.occupy(task, 'seek', fromMs(this.settings.alignAllHeadsMs ?? 0))
      this.markAllAligned()
    } else if (!option(drive, 'hostAligns') || this.stateOf(head) === 'critical') yield* this.alignHead(task, head)
  }

  private *alignHead(task: Task, head: number): Work {
    yield* task.disconnect()
    yield* this.drive.dataPath.occupy(task, 'seek', fromMs(this.settings.alignOneHeadMs ?? 0))
    if (head < this.heads.length) this.heads[head] = this.present
    this.review()
  }

  private get present(): { atNs: number; celsius: number } {
    const { clock, faults } = this.drive
    return { atNs: clock.now, celsius: faults.get('temperature')?.celsius ?? this.settings.ambientCelsius ?? 0 }
  }

  private stateOf(head: number): AlignmentState {
    const last = this.heads.at(head)
    if (!last) return 'aligned'
    const { settings, present } = this
    const beyond = (minutes = Infinity, rise = Infinity): boolean =>
      present.atNs - last.atNs >= minutes * MINUTE || present.celsius - last.celsius > rise
    if (beyond(settings.alignmentCriticalMinutes, settings.alignmentCriticalRise)) return 'critical'
    return beyond(settings.alignmentNeededMinutes, settings.alignmentNeededRise) ? 'needed' : 'aligned'
  }

  private headsIn(state: AlignmentState): number[] {
    return [...this.heads.keys()].filter((head) => this.stateOf(head) === state)
  }
}
