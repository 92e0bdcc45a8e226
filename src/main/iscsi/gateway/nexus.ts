import type { CommandResult } from '../../../engine/bus/request.ts'
import type { Drive } from '../../../engine/drive/drive.ts'
import type { Agreement } from '../../../engine/drive/transfers.ts'
import type { HostMessage } from '../../../engine/profile/protocol-schema.ts'
import { identifyMessage, MESSAGE } from '../../../engine/scsi/messages.ts'
import { bridged } from '../bridge/bridge.ts'
import { Job, type TagKind } from './drive-queue.ts'
import { discardSense, negotiate, tidyUp } from './housekeeping.ts'
import { declaredBytes, HIGHEST_LUN, passThrough, trimmedCdb } from './pass-through.ts'
import { checkCondition, CONDITION, type HostCommand, type Outcome, type Plan, refusedData } from './plan.ts'
import type { SharedDrive } from './shared-drive.ts'

/** An answer's way to the host and the next command's way back are not the drive's time, and must not cost it a turn. */
const ROUND_TRIP_MS = 1
const LUN_0 = identifyMessage(0, true)
const NO_TIME = { queue: 0, overhead: 0, seek: 0, rotation: 0, transfer: 0, recovery: 0, bus: 0 }
const CLEARED = checkCondition(CONDITION.aborted, 'Told the host that the command was aborted by another login.')
const NOT_STORED = checkCondition(CONDITION.notStored, 'The workspace could not be stored.')

/** Resolves once the drive has let go of these jobs. */
async function whenGone(jobs: readonly Job[]): Promise<void> {
  const gone = (job: Job): Promise<void> =>
    new Promise((resolve) => {
      const { done } = job
      job.done = (outcome) => {
        done(outcome)
        resolve()
      }
    })
  await Promise.all(jobs.map(gone))
}

/** One login, as an initiator on the emulated bus. */
export class Nexus {
  readonly id: number
  /** Set when the login has ended; resolves when its ID is free. */
  closing: Promise<void> | undefined
  private readonly shared: SharedDrive
  /** The drive replaces its record of the terms whenever a reset or a message changes them. */
  private agreed: Agreement | undefined
  private fresh = true
  private wrote = false
  /** Jobs that the host has aborted, and so expects no answer to. */
  private readonly disowned = new WeakSet<Job>()

  constructor(shared: SharedDrive, id: number) {
    this.shared = shared
    this.id = id
  }

  /** The most data that a command can bring into memory. */
  bytesMoved(cdb: Uint8Array, expected: number): number {
    return Math.max(expected, declaredBytes(this.drive, cdb))
  }

  /** Calls `answer` only when the workspace's file has everything that the drive has put on its medium. */
  execute(sent: HostCommand, kind: TagKind, answer: (outcome: Outcome) => void): Job {
    const { workspace, pacer } = this.shared.gateway
    const command = { lun: sent.lun, cdb: trimmedCdb(this.drive, sent.cdb), out: sent.out, fault: sent.fault }
    const job: Job = new Job(this.id, kind, this.plan(command), (outcome = CLEARED) => {
      if (this.disowned.has(job)) return
      if (outcome.note !== undefined) this.record(command, outcome)
      workspace.whenStored((failure) => answer(failure ? NOT_STORED : outcome))
    })
    this.wrote ||= command.out.length > 0
    pacer.act(() => this.shared.queue.add(job), ROUND_TRIP_MS)
    pacer.runSoon()
    return job
  }

  abort(job: Job): Promise<void> {
    return this.managing(
      (other) => other === job,
      () => {
        const messages = this.shared.queue.identify(job)
        if (job.tag === undefined) this.send('ABORT', Uint8Array.of(...messages, MESSAGE.abort))
        else this.send('ABORT TAG', Uint8Array.of(...messages, MESSAGE.abortTag))
      },
    )
  }

  abortAll(): Promise<void> {
    return this.managing(
      ({ initiator }) => initiator === this.id,
      () => this.send('ABORT', Uint8Array.of(...LUN_0, MESSAGE.abort)),
    )
  }

  /** A drive with no CLEAR QUEUE has at most one of the gateway's commands, and finishes it if it is another login's. */
  clearQueue(): Promise<void> {
    return this.managing(
      (job) => this.isFromHost(job),
      () => {
        const cleared = this.send('CLEAR QUEUE', Uint8Array.of(...LUN_0, MESSAGE.clearQueue))
        if (!cleared) this.send('ABORT', Uint8Array.of(...LUN_0, MESSAGE.abort))
      },
    )
  }

  /** Resolves when the drive is through its reset, as a host adapter waits before it selects again. */
  async reset(): Promise<void> {
    const { workspace, pacer } = this.shared.gateway
    const settled = Promise.withResolvers<void>()
    const wait = (): unknown => workspace.bench.clock.at(this.drive.power.settledAt, () => settled.resolve())
    await pacer.act(() => {
      if (!this.send('BUS DEVICE RESET', Uint8Array.of(MESSAGE.busDeviceReset), wait)) settled.resolve()
      return this.managing((job) => this.isFromHost(job))
    })
    await settled.promise
  }

  /** Everything is queued at once, so that settling the bench completes it. */
  close(): Promise<void> {
    const { drive, shared, id } = this
    const closed = Promise.withResolvers<void>()
    const free = (): void => {
      shared.disconnect(this)
      closed.resolve()
    }
    const atDrive = shared.queue.isAtDrive(id)
    this.closing = closed.promise
    void this.abortAll()
    const untidy = atDrive || drive.reservation?.maker === id || (this.wrote && drive.dataPath.dirty)
    if (!untidy) free()
    else shared.gateway.pacer.act(() => shared.queue.add(new Job(id, 'ordered', tidyUp(drive, id, this.wrote), free)))
    return closed.promise
  }

  private get drive(): Drive {
    return this.shared.stored.drive
  }

  private *plan(command: HostCommand): Plan {
    const { drive, id, shared } = this
    if (command.fault) return refusedData(command.fault)
    if (this.fresh) {
      this.fresh = false
      yield* discardSense(drive, id)
    }
    if (drive.power.on && this.agreed !== drive.transfers.of(id) && (yield* negotiate(drive))) {
      this.agreed = drive.transfers.of(id)
    }
    if (shared.gateway.raw) return yield* passThrough(drive, command)
    const answer = bridged({ drive, initiator: id, name: shared.name }, command)
    return 'status' in answer ? answer : yield* answer
  }

  /** What tidies up after a login that has ended must outlive the others' task management. */
  private isFromHost({ initiator }: Job): boolean {
    return !this.shared.nexusAt(initiator)?.closing
  }

  /** Drops jobs, and has `tellDrive` end those that have reached the drive. */
  private managing(which: (job: Job) => boolean, tellDrive?: () => void): Promise<void> {
    const { queue, gateway } = this.shared
    return gateway.pacer.act(() => {
      const atDrive = queue.drop((job) => {
        if (!which(job)) return false
        if (job.initiator === this.id) this.disowned.add(job)
        return true
      })
      const gone = whenGone(atDrive)
      if (atDrive.length > 0) tellDrive?.()
      queue.pump()
      return gone
    })
  }

  /** Returns false, and sends nothing, if the drive does not take that message. */
  private send(name: HostMessage, messages: Uint8Array, onDone: () => unknown = () => undefined): boolean {
    const { drive, shared } = this
    if (!drive.profile.bus.messages.includes(name) || !shared.queue.reachable) return false
    const note = `Sent by the gateway ${this.closing ? 'because the login has ended' : "for the host's task management"}.`
    shared.queue.submit({ target: drive.id, initiator: this.id, messages }, note, onDone)
    return true
  }

  private record({ lun, cdb, out }: HostCommand, { status, data, sense, note }: Outcome): void {
    const { workspace, onAnswer } = this.shared.gateway
    if (workspace.store.failure) return
    const { now } = workspace.bench.clock
    const none = new Uint8Array()
    const result: CommandResult = {
      ...{ status, ending: 'status', data, sense, reason: null, dataOutLength: 0, dataOutPadded: 0 },
      ...{
        messagesIn: none,
        messagesOut: none,
        phases: [],
        sensePhases: [],
        startNs: now,
        endNs: now,
        timing: NO_TIME,
      },
    }
    const request = { target: this.drive.id, initiator: this.id, lun: Math.min(lun, HIGHEST_LUN), cdb, out }
    workspace.recordAnswer(request, result, { source: 'iscsi', bridge: note })
    onAnswer?.()
  }
}
