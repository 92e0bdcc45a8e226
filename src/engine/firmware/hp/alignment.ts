import { z } from 'zod'
import { rezeroUnit } from '../../drive/commands/seek.ts'
import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import { Run } from '../../media/layout/types.ts'
import type { MediaAccess } from '../../media/media-seams.ts'
import type { Work } from '../../time/process.ts'
import { fromMs, MINUTE } from '../../time/units.ts'
import type { Log } from './log.ts'
import { option } from './options.ts'
import { DERROR } from './status-tables.ts'

type AlignmentState = 'aligned' | 'needed' | 'critical'

/** When each head was last aligned, and how warm the drive was. It is empty while the motor is stopped. */
const headsSchema = z.array(z.object({ atNs: z.number(), celsius: z.number() })).max(256)

const WRITE_FAULT_CODE = 0x03

const ALIGNMENT_CODES: Record<AlignmentState, number> = {
  aligned: 0,
  needed: DERROR.alignmentNeeded,
  critical: DERROR.alignmentCritical,
}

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

  /** The state of the head that is worst off, as a code of Appendix C. */
  get derror(): number {
    return ALIGNMENT_CODES[this.worst]
  }

  private get worst(): AlignmentState {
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

  /** Aligns the heads that a command will use, if they are due and the mode allows. */
  *beforeMedia(task: Task, access: MediaAccess): Work {
    const { drive } = this
    if (drive.clock.now < this.soundUntil) return
    const hostAligns = option(drive, 'hostAligns')
    const used = this.headsUsed(access)
    const faulting = access.operation === 'write' ? used.filter(({ head }) => this.stateOf(head) === 'critical') : []
    const due = hostAligns ? faulting : used.filter(({ head }) => this.stateOf(head) !== 'aligned')
    if (due.length === 0) return
    yield* this.align(
      task,
      due.map(({ head }) => head),
    )
    if (faulting.length === 0) return
    const [{ head, index }] = faulting
    this.log.addHardwareError(index, {
      asc: WRITE_FAULT_CODE,
      derror: DERROR.alignmentCritical,
      recovered: !hostAligns,
    })
    if (!hostAligns) return
    const why = `Head ${head} had gone too long or grown too warm without an alignment. It is aligned now; write again.`
    throw new Refusal('alignment-critical', why, { information: access.block })
  }

  *rezero(task: Task): Work {
    const { drive } = this
    const { head } = drive.dataPath.heads
    yield* rezeroUnit(task, drive)
    if (option(drive, 'rezeroAlignsAll')) yield* this.alignAll(task)
    else if (!option(drive, 'hostAligns') || this.stateOf(head) === 'critical') yield* this.align(task, [head])
  }

  /** In order, each with the first physical sector that it meets. */
  private headsUsed({ block, blocks }: MediaAccess): { head: number; index: number }[] {
    const { surface } = this.drive
    const first = block * surface.sectorsPerBlock
    const end = first + Math.max(1, blocks * surface.sectorsPerBlock)
    const used = new Map<number, number>()
    const run = new Run()
    for (let sector = first; sector < end && used.size < this.heads.length; sector += run.sectors) {
      surface.run(sector, end - sector, run)
      if (!used.has(run.head)) used.set(run.head, run.index)
    }
    return [...used].map(([head, index]) => ({ head, index }))
  }

  /** One by one, unless the alignment of all heads is quicker. */
  private *align(task: Task, heads: readonly number[]): Work {
    const { alignOneHeadMs = 0, alignAllHeadsMs = Infinity } = this.settings
    yield* task.disconnect()
    if (heads.length * alignOneHeadMs > alignAllHeadsMs) return yield* this.alignAll(task)
    for (const head of heads) {
      yield* this.drive.dataPath.occupy(task, 'seek', fromMs(alignOneHeadMs))
      if (head < this.heads.length) this.heads[head] = this.present
      this.review()
    }
  }

  private *alignAll(task: Task): Work {
    yield* this.drive.dataPath.occupy(task, 'seek', fromMs(this.settings.alignAllHeadsMs ?? 0))
    this.markAllAligned()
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
