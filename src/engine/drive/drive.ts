import { z } from 'zod'
import type { DriveOptions } from '../bench-types.ts'
import type { BusTarget } from '../bus/bus.ts'
import type { Connection } from '../bus/connection.ts'
import type { Port } from '../bus/phases.ts'
import { DEFAULT_INITIATOR } from '../bus/request.ts'
import { InputError } from '../errors.ts'
import { familyOf } from '../firmware/families.ts'
import type { Family, Firmware } from '../firmware/firmware.ts'
import { DataPath } from '../media/data-path.ts'
import type { MediaEvent } from '../media/media-seams.ts'
import type { Medium } from '../media/medium.ts'
import { MemoryMedium } from '../media/memory-medium.ts'
import { Surface } from '../media/surface.ts'
import { dialectOf, type Dialect } from '../profile/dialect.ts'
import type { Profile } from '../profile/schema.ts'
import { defaultVariant, withVariant } from '../profile/variant.ts'
import { quote, suggestion } from '../text/wording.ts'
import type { Clock } from '../time/clock.ts'
import { Process } from '../time/process.ts'
import { Random } from '../time/random.ts'
import { STANDARD_CHECKS, type Check } from './checks.ts'
import { followModes } from './commands/format-parameters.ts'
import { dispatchTable, type Dispatch } from './commands/index.ts'
import { Counters } from './counters.ts'
import { DataBuffer } from './data-buffer.ts'
import { DriveFaults } from './drive-faults.ts'
import type { DriveView, ModePageView } from './drive-view.ts'
import { isSectorFault, type Fault } from './faults.ts'
import { Initiators } from './initiators.ts'
import { driveView, modeViews } from './inspect.ts'
import { IoProcess } from './io-process.ts'
import { Jumpers, type JumperSettings } from './jumpers.ts'
import { serve } from './life-cycle.ts'
import { ModePages } from './mode-pages.ts'
import { Power } from './power.ts'
import { refusal, type Refusal } from './refusal.ts'
import { reservationSchema, type Reservation } from './reservation.ts'
import { becomeReady, hardReset, powerOff, powerOn } from './restart.ts'
import { announceSpindle } from './spindle-sync.ts'
import { readSwitches, type Switches } from './switches.ts'
import { TaskQueue } from './task-queue.ts'
import { Transfers } from './transfers.ts'
import { Volatile } from './volatile.ts'

const ownStateSchema = z.object({
  random: z.int(),
  reservation: reservationSchema.optional(),
  failedTest: z.int().optional(),
  diagnosticResult: z.array(z.int().min(0).max(255)).optional(),
})

/** One drive: a profile, a firmware and a medium, wired together. */
export class Drive implements BusTarget {
  readonly clock: Clock
  /** All drives on the bench, this one included. */
  readonly bench: readonly Drive[]
  /** With the variant merged in. */
  readonly profile: Profile
  readonly variant: string
  readonly family: Family
  readonly dialect: Dialect
  readonly medium: Medium
  readonly random: Random
  readonly jumpers: Jumpers
  readonly faults: DriveFaults
  readonly surface: Surface
  readonly modes: ModePages
  readonly transfers: Transfers
  readonly initiators: Initiators
  readonly queue: TaskQueue
  readonly power: Power
  readonly buffer: DataBuffer
  readonly counters: Counters
  readonly dataPath: DataPath
  readonly firmware: Firmware
  readonly dispatch: readonly Dispatch[]
  /** In order of precedence. */
  readonly checks: readonly Check[]
  switches: Switches
  quirks: Readonly<Record<string, boolean>>
  softErrorRate: number
  reservation: Reservation | undefined
  /** The test that failed in the last self-test. */
  failedTest: number | undefined
  diagnosticResult: Uint8Array | undefined
  formatting: { startNs: number; endNs: number } | undefined
  private readonly volatile = new Volatile()

  constructor(clock: Clock, options: DriveOptions, bench: readonly Drive[] = []) {
    this.clock = clock
    this.bench = bench
    this.variant = options.variant ?? defaultVariant(options.profile)
    this.profile = withVariant(options.profile, this.variant)
    this.family = familyOf(this.profile)
    this.dialect = dialectOf(this.profile)
    this.random = new Random(options.seed ?? 0)
    this.softErrorRate = options.softErrorRate ?? 0
    this.quirks = Object.fromEntries(Object.entries(this.profile.quirks).map(([name, { on }]) => [name, on]))
    this.quirks = this.withQuirks(options.quirks ?? {})
    this.jumpers = new Jumpers(this)
    this.jumpers.move({ ...(options.id === undefined ? {} : this.jumpers.forId(options.id)), ...options.jumpers })
    this.jumpers.sample('power-on')
    this.medium = options.medium ?? new MemoryMedium()
    this.faults = new DriveFaults(this.medium)
    this.surface = new Surface(this.profile, this.medium, { primaryDefects: options.primaryDefects })
    this.modes = new ModePages(this)
    this.transfers = new Transfers(this)
    this.initiators = new Initiators(this)
    this.queue = new TaskQueue(this)
    this.power = new Power(this, (first) => becomeReady(this, first))
    this.buffer = new DataBuffer(this)
    this.counters = new Counters(this)
    this.keepOwnState()
    this.dataPath = new DataPath(this)
    this.firmware = this.family.create(this)
    this.dispatch = dispatchTable(this.dialect.commands.all, this.firmware)
    this.checks = this.profile.rules.order.map((name) => this.firmware.checks?.[name] ?? STANDARD_CHECKS[name])
    this.switches = readSwitches(this)
  }

  get id(): number {
    return this.switches.id
  }

  get writeProtected(): boolean {
    return this.switches.writeProtected
  }

  get checksParity(): boolean {
    return this.switches.checksParity
  }

  get offline(): boolean {
    return !this.switches.answersSelection
  }

  get busWidth(): number {
    return this.profile.bus.width
  }

  get deafUntil(): number {
    return this.power.deafUntil
  }

  idOn(port: Port): number | undefined {
    if (!this.power.on) return undefined
    return port === 'A' ? this.switches.id : this.switches.idPortB
  }

  select(connection: Connection): void {
    const io = new IoProcess(this, connection)
    this.queue.all.push(io)
    io.process = new Process(this.clock, serve(io))
  }

  busReset(port: Port): void {
    if (this.idOn(port) !== undefined) this.reset(port, 'RST')
  }

  reset(port: Port, cause: string, spared?: IoProcess): void {
    hardReset(this, port, cause, spared)
  }

  applyPower(): void {
    if (!this.power.on) powerOn(this)
  }

  cutPower(): void {
    if (this.power.on) powerOff(this)
  }

  moveJumpers(changes: JumperSettings): void {
    this.jumpers.move(changes)
    // Without power nothing is remembered, so the board shows the ID that it will have.
    if (!this.power.on) this.jumpers.sample('power-on')
    this.refresh()
  }

  setQuirks(changes: Readonly<Record<string, boolean>>): void {
    this.quirks = this.withQuirks(changes)
    this.refresh()
  }

  inject(fault: Fault): void {
    if (isSectorFault(fault)) {
      this.dataPath.catchUp()
      this.surface.inject(fault)
    } else {
      this.faults.set(fault)
      this.firmware.faultInjected?.(fault)
    }
  }

  /** Works out again whatever follows from jumpers, quirks and mode pages. */
  refresh(initiator = DEFAULT_INITIATOR): void {
    this.switches = readSwitches(this)
    followModes(this, initiator)
    announceSpindle(this)
  }

  runSelfTest(): void {
    const fault = this.faults.get('self-test')
    this.failedTest = fault && (fault.test ?? 0)
  }

  selfTestFailure(): Refusal {
    const test = this.failedTest ?? 0
    const standard = refusal('self-test-failed', `The drive failed test ${test} of its self-test.`)
    return this.firmware.selfTestSense?.(test, standard) ?? standard
  }

  /** For an error in a command that has already had its status. */
  deferError(initiator: number, error: Refusal): void {
    this.initiators.defer(initiator, error)
  }

  record(event: MediaEvent): void {
    this.counters.count(event)
    this.firmware.mediaEvent?.(event)
  }

  /** Makes a part's volatile state a part of `capture` and `restore`. */
  keep<T>(name: string, schema: z.ZodType<T>, capture: () => T, restore: (saved: T) => unknown): void {
    this.volatile.add(name, schema, capture, restore)
  }

  /** All volatile state as plain JSON. Commands under way are not part of it. */
  capture(): Record<string, unknown> {
    return this.volatile.capture()
  }

  /** For a newly attached drive over the same medium, with the clock where it stood at `capture`. */
  restore(state: unknown): void {
    this.volatile.restore(state)
    this.refresh()
  }

  view(): DriveView {
    return driveView(this)
  }

  modeViews(initiator: number): ModePageView[] {
    return modeViews(this, initiator)
  }

  private withQuirks(changes: Readonly<Record<string, boolean>>): Record<string, boolean> {
    const known = Object.keys(this.quirks)
    const unknown = Object.keys(changes).find((name) => !known.includes(name))
    if (unknown === undefined) return { ...this.quirks, ...changes }
    throw new InputError(`${this.profile.id} has no quirk ${quote(unknown)}${suggestion(unknown, known)}`)
  }

  private keepOwnState(): void {
    this.keep(
      'drive',
      ownStateSchema,
      () => ({
        random: this.random.state,
        reservation: this.reservation,
        failedTest: this.failedTest,
        diagnosticResult: this.diagnosticResult && [...this.diagnosticResult],
      }),
      ({ random, reservation, failedTest, diagnosticResult }) => {
        this.random.state = random
        this.reservation = reservation
        this.failedTest = failedTest
        this.diagnosticResult = diagnosticResult && Uint8Array.from(diagnosticResult)
      },
    )
  }
}
