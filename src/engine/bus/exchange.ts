import { concat } from '../bytes.ts'
import type { Clock } from '../time/clock.ts'
import { Initiator } from './initiator.ts'
import type { Phase, PhaseEvent } from './phases.ts'
import type { CommandRequest, CommandResult, Reason, Timing, TimingPart } from './request.ts'
import type { Selection } from './selection.ts'

const PARTS: readonly TimingPart[] = ['recovery', 'transfer', 'rotation', 'seek', 'overhead', 'queue']

/** One request on its way, from the host's first arbitration to its result. */
export class Exchange {
  readonly request: CommandRequest
  readonly initiator: Initiator
  /** Set once it is over, autosense included. */
  result: CommandResult | undefined
  /** It has been on the bus and has left it, at least once. */
  leftBus = false
  /** The drive has said that it is ready and waits for CONTINUE I/O PROCESS. */
  awaitsContinue = false
  /** Told by the drive, beside the bus. */
  reason: Reason | null = null
  readonly timing: Timing = { queue: 0, overhead: 0, seek: 0, rotation: 0, transfer: 0, recovery: 0, bus: 0 }
  status: number | null = null
  phases: PhaseEvent[] = []
  /** Requests that reconnected to this one with CONTINUE I/O PROCESS, and so share its outcome. */
  followers: Exchange[] | undefined
  /** The selection that is working for it, or for its autosense. */
  selection: Selection | undefined
  private ended = false
  private readonly clock: Clock
  private readonly onEnd: (result: CommandResult) => void

  constructor(clock: Clock, request: CommandRequest, onEnd: (result: CommandResult) => void) {
    this.clock = clock
    this.request = request
    this.initiator = new Initiator(request)
    this.onEnd = onEnd
  }

  /** Only the first ending counts. */
  end(ending: CommandResult['ending']): void {
    if (this.ended) return
    this.ended = true
    this.leftBus = true
    const endNs = this.clock.now
    this.cutShort(endNs)
    const { initiator, phases } = this
    const startNs = phases.length > 0 ? phases[0].startNs : endNs
    const result: CommandResult = {
      status: ending === 'status' ? this.status : null,
      ending,
      data: initiator.data,
      dataOutLength: initiator.dataOutLength,
      dataOutPadded: Math.max(initiator.dataOutLength - (this.request.out?.length ?? 0), 0),
      sense: null,
      messagesIn: this.bytesOf('message-in'),
      messagesOut: this.bytesOf('message-out'),
      startNs,
      endNs,
      phases,
      sensePhases: [],
      reason: this.reason,
      timing: this.splitTime(endNs - startNs),
    }
    // A drive that the host gave up on may still come back; the result must not change then.
    this.phases = []
    this.onEnd(result)
    for (const follower of this.followers ?? []) follower.share(result)
  }

  private share(result: CommandResult): void {
    this.status = result.status
    this.reason = result.reason
    if (result.data.length > 0) this.initiator.takeData(result.data)
    this.end(result.ending)
  }

  /** A phase is recorded whole when it begins, so one that is broken off gives back what had not yet moved. */
  private cutShort(now: number): void {
    const { phases, initiator } = this
    while (phases.length > 0 && phases[phases.length - 1].startNs > now) phases.pop()
    const last = phases.at(-1)
    if (!last || last.endNs <= now) return
    const length = Math.floor((last.length * (now - last.startNs)) / (last.endNs - last.startNs))
    phases[phases.length - 1] = { ...last, endNs: now, length, bytes: last.bytes?.slice(0, length), released: true }
    if (last.phase === 'data-in') initiator.dataInLength = last.offset + length
    if (last.phase === 'data-out') initiator.dataOutLength = last.offset + length
  }

  private bytesOf(phase: Phase): Uint8Array {
    const parts: Uint8Array[] = []
    for (const event of this.phases) if (event.phase === phase && event.bytes) parts.push(event.bytes)
    return concat(parts)
  }

  /** Time is booked before it is spent, so a command that was cut short has booked too much. */
  private splitTime(total: number): Timing {
    const { queue, overhead, seek, rotation, transfer, recovery } = this.timing
    const bus = total - queue - overhead - seek - rotation - transfer - recovery
    const timing = { queue, overhead, seek, rotation, transfer, recovery, bus }
    for (let index = 0; timing.bus < 0 && index < PARTS.length; index++) {
      const excess = Math.min(-timing.bus, timing[PARTS[index]])
      timing[PARTS[index]] -= excess
      timing.bus += excess
    }
    return timing
  }
}
