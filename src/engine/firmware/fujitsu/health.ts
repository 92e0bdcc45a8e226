import { z } from 'zod'
import { STANDARD_CHECKS } from '../../drive/checks.ts'
import type { Drive } from '../../drive/drive.ts'
import type { DriveFault } from '../../drive/faults.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { Refusal, refusal } from '../../drive/refusal.ts'
import type { Switches } from '../../drive/switches.ts'
import { failedPart } from './hardware.ts'
import { runOfflineRound } from './offline.ts'

/** Fujitsu's codes for a failed part start here. A fault numbered from here on strikes outside the self-test. */
const FIRST_COMPONENT = 0x80
const RECOVERY = 'The motor has been stopped, and only a reset ends this state.'

export function fatalSense(test: number): Refusal {
  const code = { ascq: FIRST_COMPONENT | test }
  return test < FIRST_COMPONENT
    ? refusal('self-test-failed', `The drive failed test ${test} of its self-diagnostics. ${RECOVERY}`, { code })
    : new Refusal('internal-failure', `The drive's hardware failed while it was running. ${RECOVERY}`, { code })
}

/** The states beyond the motor's in which the drive cannot work: a fatal error, an unread system space, a spoilt format. */
export class Health {
  private readonly drive: Drive
  private systemSpaceUnread = false
  private formatChanged = false

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'systemSpaceUnread',
      z.boolean(),
      () => this.systemSpaceUnread,
      (saved) => (this.systemSpaceUnread = saved),
    )
    drive.keep(
      'formatChanged',
      z.boolean(),
      () => this.formatChanged,
      (saved) => (this.formatChanged = saved),
    )
  }

  /** The drive is ready and has read its system space. */
  get configured(): boolean {
    return this.drive.power.motorStage === 'ready' && !this.systemSpaceUnread
  }

  /** A fatal error ends the offline diagnostics, so that the drive can tell of it. */
  get offline(): boolean {
    return this.drive.jumpers.seen('OFFLINE_DIAG') && this.drive.failedTest === undefined
  }

  adjustSwitches(switches: Switches): void {
    switches.answersSelection = !this.offline
    if (this.drive.failedTest !== undefined || this.motorStuck) switches.start = 'on-command'
    else if (this.offline) switches.start = 'at-power-on'
  }

  /** A reset is as good as power-on, so it starts a stopped motor if the terminals say so. */
  restarted(cause: 'power-on' | 'reset'): void {
    const { failedTest, jumpers, power } = this.drive
    this.systemSpaceUnread = this.formatChanged = false
    if (failedTest !== undefined) this.halt()
    else if (cause === 'reset' && !this.motorStuck && (this.offline || jumpers.role('auto-start'))) power.startMotor()
  }

  becameReady(): void {
    const { drive } = this
    this.systemSpaceUnread ||= drive.faults.has('saved-pages') || failedPart(drive) === 'calibration'
    if (this.offline && !this.systemSpaceUnread) this.testOffline()
  }

  /** Selecting the old values again does not undo a change; only a format or a reset does. */
  modesSelected(): void {
    this.formatChanged ||= this.drive.surface.state === 'changed'
  }

  formatted(): void {
    this.formatChanged = false
  }

  requireFormatted(): void {
    this.drive.surface.requireFormatted()
    if (!this.formatChanged) return
    throw refusal(
      'format-changed',
      'MODE SELECT changed a format parameter and put it back, and no FORMAT UNIT has followed.',
    )
  }

  faultInjected(fault: DriveFault): void {
    const { drive } = this
    if (fault.kind === 'hardware' && this.offline && this.configured) this.testOffline()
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
    this.drive.refresh()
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

  private get motorStuck(): boolean {
    return failedPart(this.drive) === 'motor-start'
  }

  private testOffline(): void {
    this.drive.failedTest = runOfflineRound(this.drive)
    if (this.drive.failedTest !== undefined) this.halt()
  }

  /** Only commands that pass the stack by can meet a format under way. */
  private obstacle(): Refusal | undefined {
    if (this.drive.formatting) return refusal('formatting', "Another initiator's FORMAT UNIT is under way.")
    if (!this.systemSpaceUnread || this.drive.power.motorStage !== 'ready') return undefined
    return failedPart(this.drive) === 'calibration'
      ? new Refusal('calibration-failed', 'The servo could not be calibrated, so the system space was never read.')
      : new Refusal('configuration-failed', 'The drive could not read its system space when it started.')
  }
}
