import type { Profile } from '../../profile/schema.ts'
import type { TimingSpec } from '../../profile/timing-schema.ts'
import { fromMs, MINUTE } from '../../time/units.ts'
import type { Run } from '../layout/types.ts'
import { Pass, SLACK_NS } from './pass.ts'
import { seekCurve, type SeekCurve } from './seek-curve.ts'

/** The actuator and the spindle. The angle follows from the clock, so turning costs nothing. */
export class Heads {
  /** Where the heads are once all that is planned has happened, and from when they can do something else. */
  cylinder = 0
  head = 0
  freeAt = 0
  /** Turns by which the index comes after time 0. Spindle synchronization shifts it. */
  indexPhase = 0
  readonly revolutionNs: number
  readonly recalibrateNs: number
  private readonly timing: TimingSpec
  private readonly curve: SeekCurve

  constructor({ timing, geometry }: Pick<Profile, 'timing' | 'geometry'>) {
    const cylinders = geometry.zones.reduce((sum, zone) => sum + zone.cylinders, 0)
    this.timing = timing
    this.curve = seekCurve(timing, cylinders)
    this.revolutionNs = MINUTE / timing.rpm
    this.recalibrateNs = fromMs(timing.recalibrateMs ?? 2 * this.curve(Math.max(1, cylinders - 1)))
  }

  /** A seek of `distance` cylinders, settled. Distance 0 is a head switch. */
  seekNs(distance: number, writing = false): number {
    const { headSwitchMs, writeSettleMs, stepWriteSettleMs = writeSettleMs } = this.timing
    const moveMs = distance === 0 ? headSwitchMs : Math.max(headSwitchMs, this.curve(distance))
    return fromMs(writing ? moveMs + (distance > 1 ? writeSettleMs : stepWriteSettleMs) : moveMs)
  }

  /** From where they are. */
  travelNs(cylinder: number, head: number, writing = false): number {
    if (cylinder === this.cylinder && head === this.head) return 0
    return this.seekNs(Math.abs(cylinder - this.cylinder), writing)
  }

  /** The first moment from `time` on at which `angle`, in turns from the index, is under the heads. */
  nextAt(angle: number, time: number): number {
    return this.nextTurn(angle + this.indexPhase, time)
  }

  angleAt(time: number): number {
    const turns = time / this.revolutionNs - this.indexPhase
    return turns - Math.floor(turns)
  }

  /** The shortest span of at least `ns` that is whole turns and the part `angle` of one. */
  nextTurn(angle: number, ns: number): number {
    return (Math.ceil((ns - SLACK_NS) / this.revolutionNs - angle) + angle) * this.revolutionNs
  }

  /** `ns` rounded up to whole turns: how long a sector is held up by a detour. */
  wholeTurns(ns: number): number {
    return this.nextTurn(0, ns)
  }

  /** The earliest pass over a run, which holds logical sector `first`. Nothing moves until it is given to `follow`. */
  plan(run: Run, first: number, writing: boolean, notBefore = 0): Pass {
    const pass = new Pass()
    pass.first = first
    pass.sectors = run.sectors
    pass.fromCylinder = this.cylinder
    pass.fromHead = this.head
    pass.cylinder = run.cylinder
    pass.head = run.head
    pass.leaveNs = this.freeAt
    pass.arriveNs = this.freeAt + this.travelNs(run.cylinder, run.head, writing)
    pass.startNs = this.nextAt(run.slot / run.sectorsPerTrack, Math.max(pass.arriveNs, notBefore))
    pass.sectorNs = this.revolutionNs / run.sectorsPerTrack
    return pass
  }

  follow(pass: Pass): void {
    this.cylinder = pass.cylinder
    this.head = pass.head
    this.freeAt = pass.endNs
  }

  /** Gives up a pass, and whatever was planned after it, at `time`. A seek or a sector that has begun is finished. */
  abandon(pass: Pass, time: number): void {
    const left = pass.leaveNs < time
    pass.cutAt(time)
    this.cylinder = left ? pass.cylinder : pass.fromCylinder
    this.head = left ? pass.head : pass.fromHead
    this.freeAt = pass.sectors > 0 ? pass.endNs : Math.max(time, left ? pass.arriveNs : 0)
  }

  /** Nothing that is planned from here on starts before `time`. */
  idleUntil(time: number): void {
    if (time > this.freeAt) this.freeAt = time
  }

  /** Starts a seek as soon as they are free, and returns when it ends. */
  moveTo(cylinder: number, head: number): number {
    this.freeAt += this.travelNs(cylinder, head)
    this.cylinder = cylinder
    this.head = head
    return this.freeAt
  }
}
