import { z } from 'zod'
import type { LogView } from '../../drive/drive-view.ts'
import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { MediaEvent, Recovery } from '../../media/media-seams.ts'
import { standardCommand } from '../../scsi/commands/index.ts'
import { pack } from '../../scsi/fields.ts'
import { LOG_PAGE_CONTROL } from '../../scsi/log-pages.ts'
import { MINUTE } from '../../time/units.ts'
import { LogParameter, parameterStateSchema } from './log-parameter.ts'
import { HOURS_PAGE } from './tables.ts'

const HOUR = 60 * MINUTE
const RECORD = 'log'
const PAGE = { write: 0x02, read: 0x03, verify: 0x05, nonMedium: 0x06, hours: HOURS_PAGE.code } as const
const COUNTER = { onTheFly: 0, delayed: 1, otherwise: 2, corrected: 3, attempts: 4, bytes: 5, uncorrected: 6 } as const
const COUNTER_BYTES = [3, 3, 3, 4, 4, 8, 3]

const statesSchema = z.record(z.string(), parameterStateSchema)

function errorCounters(page: number, first: number): LogParameter[] {
  return COUNTER_BYTES.map((length, code) => new LogParameter(page, code, length, { tmc: 1 })).slice(first)
}

function counterFor({ operation, fault, outcome }: Recovery): number {
  if (outcome === 'unrecovered') return COUNTER.uncorrected
  if (operation === 'write') return fault === 'write-fault' ? COUNTER.delayed : COUNTER.otherwise
  if (outcome === 'on-the-fly') return COUNTER.onTheFly
  return outcome === 'ecc' || outcome === 'early-ecc' ? COUNTER.delayed : COUNTER.otherwise
}

/** The Grand Prix's log pages. The drive saves them by itself at each full power-on hour. */
export class Log {
  /** By page code, ascending. */
  readonly pages: ReadonlyMap<number, readonly LogParameter[]> = new Map([
    [PAGE.write, errorCounters(PAGE.write, 1)],
    [PAGE.read, errorCounters(PAGE.read, 0)],
    [PAGE.verify, errorCounters(PAGE.verify, 0)],
    [PAGE.nonMedium, [new LogParameter(PAGE.nonMedium, 0, 3, { tsd: 1, tmc: 1 })]],
    [PAGE.hours, [new LogParameter(PAGE.hours, 0, 3, {})]],
  ])
  readonly parameters = [...this.pages.values()].flat()
  private readonly drive: Drive
  private saved: z.infer<typeof statesSchema>
  /** When the hour that is now running began; null without power. */
  private hourBegan: number | null = null

  constructor(drive: Drive) {
    this.drive = drive
    this.saved = statesSchema.catch({}).parse(drive.medium.load(RECORD))
    drive.keep(
      RECORD,
      z.object({ states: statesSchema, hourBegan: z.number().nullable() }),
      () => ({ states: statesOf(this.parameters), hourBegan: this.hourBegan }),
      ({ states, hourBegan }) => {
        for (const parameter of this.parameters) parameter.load(states[parameter.name])
        this.hourBegan = hourBegan
      },
    )
  }

  /** What was not saved is lost. */
  restart(powered: boolean): void {
    this.countHours()
    for (const parameter of this.parameters) parameter.load(this.saved[parameter.name])
    this.hourBegan = powered ? (this.hourBegan ?? this.drive.clock.now) : null
  }

  /** Catches up with the hours that have passed, which an idle drive has no events for. */
  countHours(): void {
    const hours = this.uncountedHours
    if (hours === 0 || this.hourBegan === null) return
    this.hourBegan += hours * HOUR
    this.add(PAGE.hours, 0, hours)
    this.save((parameter) => !parameter.control.tsd)
  }

  save(which: (parameter: LogParameter) => boolean = () => true): void {
    const savable = this.parameters.filter((parameter) => !parameter.control.ds && which(parameter))
    const saved = (this.saved = { ...this.saved, ...statesOf(savable) })
    this.drive.medium.save(RECORD, () => saved)
  }

  countNonMediumError(): void {
    this.countHours()
    this.add(PAGE.nonMedium, 0, 1)
  }

  countMediaEvent(event: MediaEvent): void {
    if (event.kind === 'seek') return
    this.countHours()
    if (event.operation === 'seek') this.countNonMediumError()
    else if (event.kind === 'recovery') this.countRecovery(PAGE[event.operation], event)
    else if (!event.cached || event.operation !== 'read') this.add(PAGE[event.operation], COUNTER.bytes, event.bytes)
  }

  views(): LogView[] {
    const { logPages, commands } = this.drive.dialect
    const { opcode } = standardCommand('LOG SENSE')
    const layout = commands.byOpcode.get(opcode)?.layout
    return [...this.pages].map(([pageCode, parameters]) => {
      const page = logPages.get(pageCode)
      const asking = { opcode, pageCode, pageControl: LOG_PAGE_CONTROL.cumulative, allocationLength: 255 }
      const counters = parameters.map(({ code, name, value, threshold, most }) => ({
        key: name,
        name: page?.parameters.find((known) => known.code === code)?.name ?? name,
        value: Number(value) + (pageCode === PAGE.hours ? this.uncountedHours : 0),
        threshold: threshold === most ? undefined : Number(threshold),
      }))
      return { source: 'drive', name: page?.name ?? '', cdb: layout && pack(layout, asking), counters }
    })
  }

  private get uncountedHours(): number {
    return this.hourBegan === null ? 0 : Math.max(Math.floor((this.drive.clock.now - this.hourBegan) / HOUR), 0)
  }

  private countRecovery(page: number, recovery: Recovery): void {
    if (recovery.outcome === 'ignored') return
    const counter = counterFor(recovery)
    const usedEcc = recovery.operation !== 'write' && counter <= COUNTER.delayed
    const retries = recovery.fault === 'write-fault' ? 0 : recovery.retries
    this.add(page, counter, 1)
    if (counter !== COUNTER.uncorrected) this.add(page, COUNTER.corrected, 1)
    this.add(page, COUNTER.attempts, retries + (usedEcc ? 1 : 0))
  }

  private add(page: number, code: number, amount: number): void {
    const parameters = this.pages.get(page)
    const parameter = parameters?.[code - parameters[0].code]
    if (amount === 0 || !parameter?.add(amount) || !this.drive.quirks.reportsThresholds) return
    const why = `Log parameter ${code} of page ${page} has met its threshold.`
    this.drive.initiators.alertOthers(undefined, new Refusal('threshold-met', why))
  }
}

function statesOf(parameters: readonly LogParameter[]): z.infer<typeof statesSchema> {
  return Object.fromEntries(parameters.map((parameter) => [parameter.name, parameter.state]))
}
