import { z } from 'zod'
import type { Timer } from '../time/clock.ts'
import { fromMs } from '../time/units.ts'
import type { Stage } from './drive-view.ts'
import type { Drive } from './drive.ts'
import { announceSpindle } from './spindle-sync.ts'

const stateSchema = z.object({
  on: z.boolean(),
  onAt: z.number(),
  deafUntil: z.number(),
  testUntil: z.number(),
  /** Null while the motor is stopped. */
  motor: z.object({ startAt: z.number(), speedAt: z.number(), readyAt: z.number() }).nullable(),
  /** The system area has been read since power-on. */
  diskRead: z.boolean(),
})

const OFF: z.infer<typeof stateSchema> = {
  on: false,
  onAt: 0,
  deafUntil: 0,
  testUntil: 0,
  motor: null,
  diskRead: false,
}

/** The way from power-on to ready. It is kept as times, so an idle drive needs no events. */
export class Power {
  private readonly drive: Drive
  private readonly onReady: (first: boolean) => void
  private state = OFF
  private timers: Timer[] = []

  constructor(drive: Drive, onReady: (first: boolean) => void) {
    this.drive = drive
    this.onReady = onReady
    drive.keep(
      'power',
      stateSchema,
      () => this.state,
      (saved) => this.change(saved),
    )
  }

  get on(): boolean {
    return this.state.on
  }

  get onAt(): number {
    return this.state.onAt
  }

  get deafUntil(): number {
    return this.state.deafUntil
  }

  get diskRead(): boolean {
    return this.state.diskRead
  }

  get selfTesting(): boolean {
    return this.drive.clock.now < this.state.testUntil
  }

  /** Undefined while the motor is stopped. */
  get readyAt(): number | undefined {
    return this.state.motor?.readyAt
  }

  /** When self-test, reset and spin-up are all over. */
  get settledAt(): number {
    return Math.max(this.state.testUntil, this.readyAt ?? 0)
  }

  get stage(): Stage {
    return this.on && this.selfTesting ? 'self-test' : this.motorStage
  }

  /** The stage, leaving the self-test aside. */
  get motorStage(): Exclude<Stage, 'self-test'> {
    const { on, motor } = this.state
    const { now } = this.drive.clock
    if (!motor) return on ? 'stopped' : 'off'
    if (now >= motor.readyAt) return 'ready'
    if (now >= motor.speedAt) return 'initialising'
    const pauseEnd = motor.startAt - fromMs(this.drive.profile.startup.motorStartMs)
    return now < pauseEnd && this.drive.switches.start === 'delayed' ? 'start-delayed' : 'spinning-up'
  }

  switchOn(): void {
    const { deafMs, selfTestMs } = this.drive.profile.startup
    const { now } = this.drive.clock
    this.change({
      ...OFF,
      on: true,
      onAt: now,
      deafUntil: now + fromMs(deafMs),
      testUntil: now + fromMs(Math.max(deafMs, selfTestMs)),
    })
  }

  /** Starts the motor after power-on, if and when the jumpers say. */
  startByItself(): void {
    const { motorStartMs, delayPerIdMs } = this.drive.profile.startup
    const { start, id } = this.drive.switches
    if (start === 'on-command') return
    this.startMotor(this.onAt + fromMs(motorStartMs + (start === 'delayed' ? delayPerIdMs * id : 0)))
  }

  switchOff(): void {
    this.change(OFF)
  }

  /** The controller starts again; the motor carries on as it was. */
  restart(): void {
    const { resetDeafMs, resetSelfTestMs, resetInitialiseMs } = this.drive.profile.startup
    const { now } = this.drive.clock
    const { motor } = this.state
    const deafUntil = Math.max(this.state.deafUntil, now + fromMs(resetDeafMs))
    const testUntil = Math.max(this.state.testUntil, deafUntil, now + fromMs(resetSelfTestMs))
    const readyAt = Math.max(motor?.readyAt ?? 0, testUntil + fromMs(resetInitialiseMs))
    this.change({ ...this.state, deafUntil, testUntil, motor: motor && { ...motor, readyAt } })
  }

  /** Starts the motor, unless it is already turning. */
  startMotor(startAt = this.drive.clock.now): void {
    const { motor, testUntil } = this.state
    if (motor && motor.startAt <= startAt) return
    const { spinUpMs, initialiseMs } = this.drive.profile.startup
    const speedAt = startAt + fromMs(spinUpMs)
    const readyAt = Math.max(speedAt + fromMs(initialiseMs), testUntil)
    this.change({ ...this.state, motor: { startAt, speedAt, readyAt } })
    if (readyAt <= this.drive.clock.now) this.becomeReady()
  }

  stopMotor(): void {
    this.change({ ...this.state, motor: null })
    announceSpindle(this.drive)
  }

  private change(state: Power['state']): void {
    const { clock, queue } = this.drive
    this.state = state
    for (const timer of this.timers) clock.cancel(timer)
    this.timers = []
    if (state.motor && state.motor.readyAt > clock.now) {
      this.timers.push(clock.at(state.motor.readyAt, () => this.becomeReady()))
    }
    if (state.testUntil > clock.now) this.timers.push(clock.at(state.testUntil, () => queue.dispatch()))
  }

  private becomeReady(): void {
    const first = !this.state.diskRead
    this.state = { ...this.state, diskRead: true }
    this.onReady(first)
  }
}
