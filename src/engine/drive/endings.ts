import type { Reason } from '../bus/request.ts'
import type { Refusal } from './refusal.ts'

/** Thrown to end a command with a status that carries no sense: BUSY, QUEUE FULL or RESERVATION CONFLICT. */
export class Declined {
  readonly status: number
  readonly reason: Reason

  constructor(status: number, reason: Reason) {
    this.status = status
    this.reason = reason
  }
}

/** Thrown to go BUS FREE with no status. A refusal is kept as sense; plain words only tell the user why. */
export class Dropped {
  readonly cause: Refusal | string

  constructor(cause: Refusal | string) {
    this.cause = cause
  }
}

/** Thrown by a firmware that locks up. The drive keeps the bus until RST or a power cut. */
export class Hung {
  readonly reason: Reason

  constructor(reason: Reason) {
    this.reason = reason
  }
}
