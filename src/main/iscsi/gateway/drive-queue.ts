import type { CommandRequest, CommandResult } from '../../../engine/bus/request.ts'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { removeItem } from '../../../engine/lists.ts'
import { identifyMessage, MESSAGE } from '../../../engine/scsi/messages.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import type { Timer } from '../../../engine/time/clock.ts'
import { MS } from '../../../engine/time/units.ts'
import type { StoredDrive } from '../../store/drives.ts'
import type { Workspace } from '../../store/workspace.ts'
import { HIGHEST_LUN } from './pass-through.ts'
import { checkCondition, CONDITION, type Outcome, type Plan, type Step } from './plan.ts'

export type TagKind = 'simple' | 'ordered' | 'head'

const TAG_MESSAGES = { simple: MESSAGE.simpleQueueTag, ordered: MESSAGE.orderedQueueTag, head: MESSAGE.headOfQueueTag }
const TAG_COUNT = 256
const IDENTIFY = Array.from({ length: HIGHEST_LUN + 1 }, (_, lun) => identifyMessage(lun, true)[0])

/** The pause before a retry doubles. After about 16 s in all, the host gets the BUSY. */
const FIRST_PAUSE_NS = MS
const LONGEST_PAUSE_NS = 10_000 * MS

/** A plan on its way through the queue. */
export class Job {
  readonly initiator: number
  readonly kind: TagKind
  readonly plan: Plan<Outcome | undefined>
  /** Called exactly once: with nothing if the job was dropped. */
  done: (outcome: Outcome | undefined) => void
  place = 0
  step: Step | undefined
  tag: number | undefined
  notBeforeNs = 0
  pauseNs = 0
  dropped = false

  constructor(initiator: number, kind: TagKind, plan: Job['plan'], done: Job['done']) {
    this.initiator = initiator
    this.kind = kind
    this.plan = plan
    this.done = done
  }
}

/** Holds the commands of all logins to one drive, and gives it as many at a time as it can take. */
export class DriveQueue {
  private readonly workspace: Workspace
  private readonly stored: StoredDrive
  private waiting: Job[] = []
  private readonly atDrive: Job[] = []
  private readonly freeTags = Array.from({ length: TAG_COUNT }, (_, index) => TAG_COUNT - 1 - index)
  /** The job that has the drive to itself. */
  private alone: Job | undefined
  private timer: Timer | undefined
  private arrivals = 0
  private pumping = false

  constructor(workspace: Workspace, stored: StoredDrive) {
    this.workspace = workspace
    this.stored = stored
  }

  add(job: Job): void {
    job.place = job.kind === 'head' ? -++this.arrivals : ++this.arrivals
    this.insert(job)
    this.pump()
  }

  /** Drops jobs. Returns those of them that the drive has, which end when it lets go of them. */
  drop(which: (job: Job) => boolean): Job[] {
    const waiting = this.waiting.filter(which)
    const atDrive = this.atDrive.filter(which)
    this.waiting = this.waiting.filter((job) => !which(job))
    for (const job of atDrive) job.dropped = true
    for (const job of waiting) job.done(undefined)
    return atDrive
  }

  isAtDrive(initiator: number): boolean {
    return this.atDrive.some((job) => job.initiator === initiator)
  }

  /** The messages that name a job to the drive. */
  identify({ step, tag, kind }: Job): Uint8Array {
    const identify = IDENTIFY[step?.lun ?? 0]
    return tag === undefined ? Uint8Array.of(identify) : Uint8Array.of(identify, TAG_MESSAGES[kind], tag)
  }

  /** Another drive may have taken its ID since it left the bench or lost power, and must not get its commands. */
  get reachable(): boolean {
    const { drive } = this.stored
    return this.workspace.bench.driveAt(drive.id) === drive
  }

  submit(request: CommandRequest, note: string | undefined, onDone: (result: CommandResult) => void): void {
    const { workspace } = this
    if (note !== undefined || workspace.source !== 'iscsi') workspace.mark(request, { source: 'iscsi', bridge: note })
    workspace.bench.submit(request, onDone)
  }

  pump(): void {
    if (this.pumping) return
    this.pumping = true
    try {
      while (this.waiting.length > 0 && !this.alone && this.start(this.waiting[0]));
    } finally {
      this.pumping = false
    }
  }

  private get depth(): number {
    const { profile, switches } = this.stored.drive
    const takesTags = switches.tagged && profile.bus.messages.includes('SIMPLE QUEUE TAG')
    return takesTags ? Math.min(profile.queue.depth, TAG_COUNT) : 1
  }

  private insert(job: Job): void {
    const { waiting } = this
    const last = waiting.at(-1)
    if (!last || last.place < job.place) waiting.push(job)
    else
      waiting.splice(
        waiting.findIndex(({ place }) => place > job.place),
        0,
        job,
      )
  }

  /** Returns whether the job has left the head of the queue. */
  private start(job: Job): boolean {
    const { depth, atDrive } = this
    // An ORDERED job is not even planned until those before it have ended, and a retry cannot take it out of its turn.
    if (atDrive.length >= (job.kind === 'ordered' ? 1 : depth)) return false
    const step = job.step ?? this.follow(job, job.plan.next())
    if (!step) return Boolean(this.waiting.shift())
    const alone = depth === 1 || job.kind === 'ordered' || job.pauseNs > 0 || step.negotiation !== undefined
    if ((alone && atDrive.length > 0) || this.mustPause(job)) return false
    this.waiting.shift()
    if (!this.reachable) {
      job.done(checkCondition(CONDITION.noAnswer, 'Not sent: the drive has left the bus, or another has its ID.'))
      return true
    }
    atDrive.push(job)
    if (alone) this.alone = job
    job.tag = depth > 1 ? this.freeTags.pop() : undefined
    const { lun, cdb, out, note, negotiation } = step
    const messages = negotiation ? Uint8Array.of(...this.identify(job), ...negotiation) : this.identify(job)
    const target = this.stored.drive.id
    const request = { target, initiator: job.initiator, lun, cdb, out: out === NO_BYTES ? undefined : out, messages }
    this.submit(request, note, (result) => this.returned(job, result))
    return true
  }

  private mustPause({ notBeforeNs }: Job): boolean {
    const { clock } = this.workspace.bench
    if (notBeforeNs <= clock.now) return false
    clock.cancel(this.timer)
    this.timer = clock.at(notBeforeNs, () => this.pump())
    return true
  }

  private follow(job: Job, next: IteratorResult<Step, Outcome | undefined>): Step | undefined {
    if (next.done) {
      job.done(next.value)
      return undefined
    }
    job.pauseNs = 0
    job.notBeforeNs = this.workspace.bench.clock.now + (next.value.delayNs ?? 0)
    return (job.step = next.value)
  }

  private returned(job: Job, result: CommandResult): void {
    removeItem(this.atDrive, job)
    if (this.alone === job) this.alone = undefined
    if (job.tag !== undefined) this.freeTags.push(job.tag)
    const declined = result.status === STATUS.busy || result.status === STATUS.queueFull
    if (job.dropped) job.done(undefined)
    else if (declined && job.pauseNs * 2 <= LONGEST_PAUSE_NS) {
      job.pauseNs = job.pauseNs * 2 || FIRST_PAUSE_NS
      job.notBeforeNs = this.workspace.bench.clock.now + job.pauseNs
      this.insert(job)
    } else if (this.follow(job, job.plan.next(result))) this.insert(job)
    this.pump()
  }
}
