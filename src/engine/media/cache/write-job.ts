import type { Drive } from '../../drive/drive.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { RecoveryRules } from '../access-settings.ts'
import { Recoverer } from '../recovery/recoverer.ts'

/** Where an extent's bytes come from. */
export interface Source {
  /** `offset` counts sectors from the extent's first. */
  bytes(offset: number, sectors: number): Uint8Array
  /** Puts the extent's leading sectors on the surface. */
  store(first: number, sectors: number): void
}

/** Logical sectors that came over the bus in one piece. */
export interface Extent {
  readonly job: WriteJob
  readonly source: Source
  readonly first: number
  end: number
  /** The first that is not yet written. */
  next: number
  /** When the last one was in the buffer, and how long each took to come. */
  readonly arrivedNs: number
  readonly paceNs: number
}

/** The writing that one command asked for. With the write cache on, it outlives the command. */
export class WriteJob {
  readonly first: number
  /** When the heads may set off. */
  readonly seekFromNs: number
  /** How many of its extents are in the buffer. */
  extents = 0
  /** The host has had GOOD status, so an error can only be told later. */
  acknowledged = false
  /** An error has ended it early. */
  stopped = false
  private readonly drive: Drive
  private readonly initiator: number
  private readonly rules: RecoveryRules
  private trouble: Recoverer | undefined

  constructor(drive: Drive, initiator: number, rules: RecoveryRules, first: number, delayNs: number) {
    this.drive = drive
    this.initiator = initiator
    this.rules = rules
    this.first = first
    this.seekFromNs = drive.clock.now + delayNs
  }

  get recoverer(): Recoverer {
    return (this.trouble ??= new Recoverer(this.drive, 'write', this.rules))
  }

  get failed(): boolean {
    return this.trouble?.failed === true
  }

  /** The pass that is planned will be its last. */
  get stopping(): boolean {
    return this.trouble?.stopped === true
  }

  get report(): Refusal | undefined {
    return this.trouble?.report
  }

  /** Called when the buffer has no more of its data. */
  settle(): void {
    const { report } = this
    if (!this.acknowledged || !report) return
    const lost = this.failed ? ' That block and the rest of its command are not on the medium.' : ''
    const why = `An earlier write had ended with its data in the write cache. ${report.why}${lost}`
    this.drive.deferError(this.initiator, new Refusal(report.condition, why, report.detail))
  }
}
