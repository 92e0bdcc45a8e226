import type { Port } from '../bus/phases.ts'
import type { Check } from '../drive/checks.ts'
import type { DiagnosticRoutine } from '../drive/commands/diagnostics.ts'
import type { ModeSelection } from '../drive/commands/mode-selection.ts'
import type { SenseCode } from '../drive/conditions.ts'
import type { DriveView, LogView } from '../drive/drive-view.ts'
import type { Drive } from '../drive/drive.ts'
import type { DriveFault } from '../drive/faults.ts'
import type { MessageHandler, Moment } from '../drive/host-messages.ts'
import type { HeldSense } from '../drive/initiators.ts'
import type { IoProcess } from '../drive/io-process.ts'
import type { Descriptor, ModePage, PageControl } from '../drive/mode-pages.ts'
import type { Refusal } from '../drive/refusal.ts'
import type { Switches } from '../drive/switches.ts'
import type { Handlers, Task } from '../drive/task.ts'
import type { MediaEvent, MediaSeams } from '../media/media-seams.ts'
import type { CheckName } from '../profile/protocol-schema.ts'
import type { VendorTables } from '../scsi/vendor-tables.ts'

/** The code of one family of drives. */
export interface Family {
  readonly tables: VendorTables
  /** Conditions that only this family raises, with their codes. A profile may give others. */
  readonly conditions?: Readonly<Record<string, SenseCode>>
  /** Makes the firmware of one drive. The drive's parts exist by then, but its `switches` do not. */
  create(drive: Drive): Firmware
}

interface LifeSeams {
  /** Volatile state starts afresh. The mode pages have been loaded, and the unit attention comes afterwards. */
  restarted?(cause: 'power-on' | 'reset', port?: Port, byMessage?: boolean): void
  /** The drive has become ready; `first` is for the time after power-on at which it reads its system area. */
  becameReady?(first: boolean): void
  poweredOff?(): void
  /** Applies the family's own jumpers and pages. Runs whenever either changes, and on `drive.refresh()`. */
  adjustSwitches?(switches: Switches): void
  /** The motor or the RPL setting of this drive, or of another on its sync cable, may have changed. */
  spindlesChanged?(): void
  faultInjected?(fault: DriveFault): void
  mediaEvent?(event: MediaEvent): void
}

interface BusSeams {
  /** Handlers for the host's messages, by first byte, in place of the standard ones. */
  readonly messages?: Readonly<Record<number, MessageHandler | undefined>>
  /** Judges what came in a MESSAGE OUT phase before any of it is acted on. Throws a `Refusal` or `Dropped`. */
  checkMessages?(io: IoProcess, messages: readonly Uint8Array[], moment: Moment): void
  /** A phase or message is being repeated after `error`. */
  busErrorRetried?(io: IoProcess, error: Refusal): void
  /** Whether a command that finds the drive busy runs beside the queue; undefined leaves it to the profile. */
  runsAtOnce?(io: IoProcess): boolean | undefined
}

interface CommandSeams {
  /** The family's own commands, and standard ones that it does in its own way. */
  readonly commands?: Handlers
  /** In place of the standard checks of the same name, which they may call. */
  readonly checks?: Partial<Record<CheckName, Check>>
  /** A command has passed its checks and is about to run. */
  commandStarting?(task: Task): void
  /** A command has ended with this sense. */
  commandFailed?(held: HeldSense): void
  /** The sense for a failed self-test, in place of the standard one. */
  selfTestSense?(test: number, standard: Refusal): Refusal
  /** What REQUEST SENSE reports when no command has left sense, ahead of any unit attention. */
  standingSense?(initiator: number): Refusal | undefined
  /** Fills in or cuts sense data. It must change nothing else: the inspectors call it too. */
  finishSense?(bytes: Uint8Array, held: HeldSense): Uint8Array
  finishInquiry?(bytes: Uint8Array, task: Task): void
  readonly vpdPages?: Readonly<Record<number, (task: Task) => Uint8Array>>
  readonly diagnosticPages?: Readonly<Record<number, DiagnosticRoutine>>
}

interface ModeSeams {
  /** Writes the values that depend on the model or on jumpers into a page's defaults. */
  fillDefaultPage?(page: ModePage, bytes: Uint8Array): void
  /** Returns a page as MODE SENSE shows it, given a copy of what is stored. It must change nothing else. */
  presentPage?(page: ModePage, bytes: Uint8Array, asked: { initiator: number; control: PageControl }): Uint8Array
  presentDescriptor?(descriptor: Descriptor, control: PageControl): Descriptor
  /** Whether page code 3Fh includes the page. */
  listsPage?(page: ModePage): boolean
  /** May refuse a parameter list, or round its values, before any of it is applied. */
  checkSelection?(task: Task, selection: ModeSelection): void
  selectionApplied?(task: Task, selection: ModeSelection): void
}

interface ViewSeams {
  /** The logs that the drive's own commands can read. */
  logs?(): LogView[]
  details?(): DriveView['details']
}

/** Where one drive's firmware plugs into the core. Every seam is optional. */
export type Firmware = LifeSeams & BusSeams & CommandSeams & ModeSeams & MediaSeams & ViewSeams
