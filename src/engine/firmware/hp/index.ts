import { formatUnitCommands } from '../../drive/commands/format-unit.ts'
import type { Drive } from '../../drive/drive.ts'
import type { Handler } from '../../drive/task.ts'
import type { Family, Firmware } from '../firmware.ts'
import { Alignment } from './alignment.ts'
import { boardDetails } from './board.ts'
import { BufferWatch } from './buffer-watch.ts'
import { diagnosticPages, sendOnePage } from './diagnostics.ts'
import { identitySeams, readCapacity } from './identity.ts'
import { accessLog, logViews } from './log-report.ts'
import { Log } from './log.ts'
import { managePrimary } from './manage-primary.ts'
import { MediaTest } from './media-test.ts'
import { messageSeams } from './messages.ts'
import { changeDefinition, modeSeams } from './modes.ts'
import { inCcsMode } from './options.ts'
import { sectorCommands } from './sector-commands.ts'
import { SelfTestReport, selfTestSense } from './self-test.ts'
import { requestSenseByMode, senseSeams } from './sense.ts'
import { serviceCommands } from './service-commands.ts'
import { SoftSwitches } from './soft-switches.ts'
import { answersDuringSpinUp, describeSpindle, lockSpindle } from './spindle.ts'
import { tables } from './tables.ts'

/** A command that gets as far as erasing the disk takes the log with it, and aligns the heads on its way. */
function formatting(handler: Handler, log: Log, alignment: Alignment): Handler {
  return function* (task, drive) {
    const { store } = drive.surface
    try {
      yield* handler(task, drive) ?? []
    } finally {
      if (drive.surface.store !== store) {
        log.erase()
        alignment.markAllAligned()
      }
    }
  }
}

function create(drive: Drive): Firmware {
  const log = new Log(drive)
  const alignment = new Alignment(drive, log)
  const softSwitches = new SoftSwitches(drive)
  const selfTest = new SelfTestReport(drive)
  const buffer = new BufferWatch(drive)
  const mediaTest = new MediaTest(drive)
  return {
    ...identitySeams(drive),
    ...modeSeams(drive),
    ...senseSeams(drive, alignment),
    ...messageSeams,
    commands: {
      ...sectorCommands,
      ...serviceCommands(alignment),
      'SEND DIAGNOSTIC': sendOnePage,
      'REZERO UNIT': (task) => alignment.rezero(task),
      'REQUEST SENSE': requestSenseByMode,
      'FORMAT UNIT': formatting(formatUnitCommands['FORMAT UNIT'], log, alignment),
      'READ CAPACITY': readCapacity,
      'WRITE BUFFER': (task) => buffer.write(task),
      'READ BUFFER': (task) => buffer.read(task),
      'CHANGE DEFINITION': changeDefinition,
      'CHANGE SCSI ID': (task) => softSwitches.changeId(task),
      'CHANGE WIDE SCSI ID': (task) => softSwitches.changeId(task),
      'MEDIA TEST': (task) => mediaTest.run(task),
      'ACCESS LOG': (task) => accessLog(task, drive, log),
      'MANAGE PRIMARY': formatting(managePrimary, log, alignment),
    },
    checks: { 'self-test': (io) => selfTest.check(io) },
    diagnosticPages,
    runsAtOnce: answersDuringSpinUp,
    selfTestSense,
    standingSense: (initiator) => selfTest.take(initiator),
    commandStarting: () => buffer.commandStarting(),
    selectionApplied: (task) => softSwitches.selectProtection(task),
    adjustSwitches: (switches) => softSwitches.apply(switches),
    beforeMedia: (task, access) => alignment.beforeMedia(task, access),
    mediaEvent: (event) => log.count(event),
    faultInjected: () => alignment.review(),
    restarted(_, port, byMessage = false) {
      selfTest.restarted()
      if (port) softSwitches.reset(port, byMessage)
      if (drive.power.diskRead) log.load()
    },
    becameReady(first) {
      if (first) log.load()
      alignment.becameReady()
    },
    poweredOff() {
      log.clear()
      for (const part of [softSwitches, buffer, mediaTest]) part.poweredOff()
    },
    spindlesChanged() {
      alignment.spindleChanged()
      lockSpindle(drive)
    },
    logs: () => logViews(drive, log),
    details: () => [
      { name: 'Operating definition', value: inCcsMode(drive) ? 'SCSI (CCS)' : 'SCSI-2' },
      { name: 'Head alignment', value: alignment.describe() },
      { name: 'Spindle sync', value: describeSpindle(drive) },
      { name: 'SCSI ID', value: softSwitches.describeId('A') },
      ...(drive.profile.bus.ports === 2 ? [{ name: 'SCSI ID on port B', value: softSwitches.describeId('B') }] : []),
      ...boardDetails(drive),
    ],
  }
}

/** HP C3007, C3009 and C3010. */
export const hp: Family = { tables, conditions: { 'alignment-critical': { key: 0x4, asc: 0x03, ascq: 0 } }, create }
