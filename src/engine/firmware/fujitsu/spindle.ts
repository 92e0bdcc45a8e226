import { z } from 'zod'
import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import { mastersOf, RPL, rplOf } from '../../drive/spindle-sync.ts'
import type { Timer } from '../../time/clock.ts'
import { fromMs } from '../../time/units.ts'

const stateSchema = z.object({
  outcome: z.enum(['none', 'synchronized', 'failed']),
  /** When the initiators will be told of it; null once they have been. */
  dueAt: z.number().nullable(),
})

type State = z.infer<typeof stateSchema>

const AT_REST: State = { outcome: 'none', dueAt: null }

/** Spindle synchronization, and the unit attentions that tell how it went. */
export class Spindle {
  private readonly drive: Drive
  private state = AT_REST
  private reportTimer: Timer | undefined
  private reviewTimer: Timer | undefined

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'spindleSync',
      stateSchema,
      () => this.state,
      (saved) => this.change(saved),
    )
  }

  describe(): string {
    const rpl = rplOf(this.drive)
    if (rpl === RPL.off) return 'Off'
    const { outcome, dueAt } = this.state
    const progress = dueAt !== null ? 'trying' : outcome === 'synchronized' ? outcome : 'not synchronized'
    return `${rpl === RPL.master ? 'Master' : 'Slave'}, ${progress}`
  }

  /** Judged from the event queue, so that a bench that is restored drive by drive is whole by then. */
  spindlesChanged(): void {
    const { clock } = this.drive
    clock.cancel(this.reviewTimer)
    if (this.prospect() !== this.state.outcome) this.reviewTimer = clock.after(0, () => this.review())
  }

  restart(): void {
    this.change(AT_REST)
  }

  /** Page 04h has been selected again, which is how a host asks for another try. */
  retry(): void {
    if (this.state.outcome !== 'failed') return
    this.restart()
    this.spindlesChanged()
  }

  private prospect(): State['outcome'] {
    const { drive } = this
    const rpl = rplOf(drive)
    if (rpl === RPL.off || drive.power.motorStage !== 'ready') return 'none'
    return rpl === RPL.master || mastersOf(drive).length === 1 ? 'synchronized' : 'failed'
  }

  private review(): void {
    const { drive, state } = this
    const outcome = this.prospect()
    if (outcome === state.outcome) return
    if (state.outcome === 'synchronized' && state.dueAt === null && rplOf(drive) !== RPL.off) {
      this.change({ outcome, dueAt: null })
      this.tell('spindle-not-synchronized', "The spindle has lost its lock: it stopped, or the master's signal failed.")
      return
    }
    const { spindleLockMs = 0, spindleGiveUpMs = 0 } = drive.profile.settings
    const dueAt = drive.clock.now + fromMs(outcome === 'synchronized' ? spindleLockMs : spindleGiveUpMs)
    this.change(outcome === 'none' ? AT_REST : { outcome, dueAt })
  }

  private change(state: State): void {
    const { clock } = this.drive
    this.state = state
    clock.cancel(this.reportTimer)
    if (state.dueAt !== null) this.reportTimer = clock.at(state.dueAt, () => this.report())
  }

  private report(): void {
    this.state = { ...this.state, dueAt: null }
    if (this.state.outcome === 'synchronized') this.tell('spindle-synchronized', 'The spindle is now synchronized.')
    else this.tell('spindle-not-synchronized', 'A slave needs exactly one master on the bench to lock its spindle to.')
  }

  /** An older report of the same kind is withdrawn, so that the last one in each queue is the present state. */
  private tell(condition: string, why: string): void {
    this.drive.initiators.dropAttention(condition)
    this.drive.initiators.alertOthers(undefined, new Refusal(condition, why))
  }
}
