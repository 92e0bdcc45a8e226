import { z } from 'zod'
import type { Drive } from '../../drive/drive.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { refusal, type Refusal } from '../../drive/refusal.ts'

/** The power-on tests in their order, from 1, each with the additional sense code for its failure. */
const TESTS: Partial<Record<number, { name: string; asc: number }>> = {
  1: { name: 'microprocessor', asc: 0x42 },
  2: { name: 'microprocessor RAM', asc: 0x40 },
  3: { name: 'data controller', asc: 0x41 },
  4: { name: 'ECC verification', asc: 0x41 },
  5: { name: 'buffer RAM', asc: 0x40 },
}

export function selfTestSense(test: number, standard: Refusal): Refusal {
  const failed = TESTS[test]
  if (!failed) return standard
  return refusal('self-test-failed', `The drive failed its ${failed.name} test.`, { code: { asc: failed.asc } })
}

/** Tells each initiator once of a failed power-on test, ahead of its unit attention. */
export class SelfTestReport {
  private readonly drive: Drive
  private untold = new Set<number>()

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'selfTestReport',
      z.array(z.int()),
      () => [...this.untold],
      (saved) => (this.untold = new Set(saved)),
    )
  }

  restarted(): void {
    this.untold = new Set(this.drive.failedTest === undefined ? [] : this.drive.initiators.all)
  }

  take(initiator: number): Refusal | undefined {
    return this.untold.delete(initiator) && this.drive.failedTest !== undefined
      ? this.drive.selfTestFailure()
      : undefined
  }

  check(io: IoProcess): void {
    if (this.untold.size === 0 || io.lun !== 0 || io.has('after-failed-self-test')) return
    const failure = this.take(io.initiator)
    if (failure) throw failure
  }
}
