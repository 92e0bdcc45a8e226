import { z } from 'zod'
import { STANDARD_CHECKS } from '../../drive/checks.ts'
import type { Drive } from '../../drive/drive.ts'
import type { DriveFault } from '../../drive/faults.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { Refusal, refusal } from '../../drive/refusal.ts'
import type { Switches } from '../../drive/switches.ts'

/** Fujitsu's codes for a failed part start here. A fault numbered from here on strikes outside the self-test. */
const FIRST_COMPONENT = 0x80
const RECOVERY = 'The motor has been stopped, and only a reset ends this state.'

export function fatalSense(test: number): Refusal {
  const code = { ascq: FIRST_COMPONENT | test }
  return test < FIRST_COMPONENT
    ? refusal('self-test-failed', `The drive failed test ${test} of its self-diagnostics. ${RECOVERY}`, { code })
    : new Refusal('internal-failure', `The drive's hardware failed while it was running. ${RECOVERY}`, { code })
}

/** The states beyond the motor's in which the drive cannot work: a fatal error, and an unreadable system space. */
export class Health {
  private readonly drive: Drive
  private systemSpaceUnread = false

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'systemSpaceUnread',
      z.boolean(),
      () => this.systemSpaceUnread,
      (saved) => (this.systemSpaceUnread = saved),
    )
  }

  /** The drive is ready and has read its system space. */
  get configured(): boolean {
    return this.drive.power.motorStage === 'ready' && !this.systemSpaceUnread
  }

  get offline(): boolean {
    return this.drive.jumpers.seen('OFFLINE_DIAG')
  }

  adjustSwitches(switches: Switches): void {
    switches.answersSelection = !this.offline
    if (this.drive.failedTest !== undefined) switches.start = 'on-command'
    else if (this.offline) switches.start = 'at-power-on'
  }

  /** A reset is as good as power-on, so it starts a stopped motor if the terminals say so. */
  restarted(cause: 'power-on' | 'reset'): void {
    const { failedTest, jumpers, power } = this.drive
    this.systemSpaceUnread = false
    if (failedTest !== undefined) this.halt()
    else if (cause === 'reset' && (this.offline || jumpers.role('auto-start'))) power.startMotor()
  }

  becameReady(): void {
    this.systemSpaceUnread ||= this.drive.faults.has('saved-pages')
  }

  faultInjected(fault: DriveFault): void {
    const { drive } = this
    if (fault.kind !== 'self-test' || fault.clear || !drive.power.on) return
    if ((fault.test ?? 0) < FIRST_COMPONENT && !this.offline) return
    drive.runSelfTest()
    drive.queue.clear((io) => io === drive.queue.running, 'The hardware failed before the drive could send status.')
    this.halt()
  }

  /** What a fatal error does beside the sense and the LED. */
  halt(): void {
    this.drive.dataPath.reset()
    this.drive.power.stopMotor()
  }

  checkReady(io: IoProcess): void {
    STANDARD_CHECKS.ready(io)
    const obstacle = this.obstacle()
    if (obstacle && !io.has('while-not-ready') && io.known?.name !== 'REZERO UNIT') throw obstacle
  }

  standingSense(initiator: number): Refusal | undefined {
    const { drive } = this
    if (drive.failedTest !== undefined) return drive.selfTestFailure()
    return drive.initiators.of(initiator).attentions.length > 0 ? undefined : this.obstacle()
  }

  /** Only commands that pass the stack by can meet a format under way. */
  private obstacle(): Refusal | undefined {
    if (this.drive.formatting) return refusal('formatting', "Another initiator's FORMAT UNIT is under way.")
    if (!this.systemSpaceUnread || this.drive.power.motorStage !== 'ready') return undefined
    return new Refusal('configuration-failed', 'The drive could not read its system space when it started.')
  }
}
