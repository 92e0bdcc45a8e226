import { STANDARD_CHECKS } from '../../drive/checks.ts'
import { readDefectDataCommands } from '../../drive/commands/read-defect-data.ts'
import { reassignBlocksCommands } from '../../drive/commands/reassign-blocks.ts'
import { rezeroUnit } from '../../drive/commands/seek.ts'
import type { Drive } from '../../drive/drive.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import type { Handlers } from '../../drive/task.ts'
import { formatWithCode, nameFormats } from '../../media/defects/descriptors.ts'
import { BUFFER_MODE } from '../../scsi/buffer.ts'
import type { Family, Firmware } from '../firmware.ts'
import { causeSeams, withDefectLists } from './causes.ts'
import { startStopOrTimeOut } from './hardware.ts'
import { fatalSense, Health } from './health.ts'
import { identitySeams, inCcsMode } from './identity.ts'
import { Limits } from './limits.ts'
import { formatKeepingRpl, modeSeams } from './modes.ts'
import { offlineProgress } from './offline.ts'
import { Readjustment } from './readjustment.ts'
import { reservationCommands } from './reservations.ts'
import { sendDiagnosticWith } from './self-test.ts'
import { conditions, finishSense, postBusError, requestSenseByLevel } from './sense.ts'
import { Spindle } from './spindle.ts'
import { tables } from './tables.ts'

/** Adds the values that this drive refuses and the standard commands would take. */
function checkCdb(io: IoProcess): void {
  STANDARD_CHECKS.cdb(io)
  const { drive, fields } = io
  const { formats } = drive.profile.defects.report
  switch (io.known?.name) {
    case 'INQUIRY':
      if (fields.evpd && inCcsMode(drive)) throw io.badField('evpd', 'SCSI-1/CCS mode has no vital product data.')
      break
    case 'READ DEFECT DATA':
      if (formatWithCode(formats, fields.defectListFormat)) break
      throw io.badField('defectListFormat', `This drive reports defects only in format ${nameFormats(formats)}.`)
    case 'READ BUFFER':
      if (fields.mode !== BUFFER_MODE.descriptor || fields.bufferOffset === 0) break
      throw io.badField('bufferOffset', 'The buffer offset must be zero when the descriptor is asked for.')
  }
}

function commandsOf(health: Health, limits: Limits, readjustment: Readjustment): Handlers {
  return {
    ...reservationCommands,
    // Like TEST UNIT READY it is answered by the checks; its trait keeps the pending sense.
    'NO OPERATION': () => undefined,
    'REQUEST SENSE': requestSenseByLevel,
    'SEND DIAGNOSTIC': sendDiagnosticWith(health),
    'SET LIMITS': (task, drive) => limits.set(task, drive),
    *'REZERO UNIT'(task, drive) {
      yield* readjustment.onDemand(task)
      yield* rezeroUnit(task, drive)
    },
    *'FORMAT UNIT'(task, drive) {
      yield* readjustment.onDemand(task)
      yield* withDefectLists(task, drive, formatKeepingRpl(task, drive))
      health.formatted()
    },
    'READ DEFECT DATA': (task, drive) =>
      withDefectLists(task, drive, readDefectDataCommands['READ DEFECT DATA'](task, drive)),
    'REASSIGN BLOCKS': (task, drive) =>
      withDefectLists(task, drive, reassignBlocksCommands['REASSIGN BLOCKS'](task, drive)),
    'START STOP UNIT': startStopOrTimeOut,
  }
}

function create(drive: Drive): Firmware {
  const health = new Health(drive)
  const limits = new Limits()
  const readjustment = new Readjustment(drive)
  const spindle = new Spindle(drive)
  const offlineStep = () => (health.offline && health.configured ? offlineProgress(drive) : undefined)
  const offlineText = (step = offlineStep()): string =>
    step ? `Round ${step.round}, ${step.name}` : 'Selected; the drive stays off the bus'
  return {
    ...identitySeams(drive, health),
    ...modeSeams(drive, spindle, health),
    ...causeSeams(drive),
    commands: commandsOf(health, limits, readjustment),
    checks: {
      cdb: checkCdb,
      ready: (io) => health.checkReady(io),
      protection: (io) => limits.checkProtection(io),
      format(io) {
        if (io.has('needs-format')) health.requireFormatted()
      },
    },
    runsAtOnce: ({ known }) => (known?.name === 'PRIORITY RESERVE' ? true : undefined),
    commandStarting: (task) => readjustment.commandStarting(task),
    checkAccess: (task, access) => limits.checkAccess(task, access),
    beforeMedia: (task) => readjustment.beforeMedia(task),
    retryPauseNs: (recovery) => readjustment.retryPauseNs(recovery),
    backgroundTrack() {
      const step = offlineStep()
      return step && { cylinder: step.cylinder, head: step.head }
    },
    busErrorRetried: postBusError,
    selfTestSense: fatalSense,
    standingSense: (initiator) => health.standingSense(initiator),
    finishSense: (bytes, held) => finishSense(drive, bytes, held),
    adjustSwitches: (switches) => health.adjustSwitches(switches),
    faultInjected: (fault) => health.faultInjected(fault),
    spindlesChanged: () => spindle.spindlesChanged(),
    poweredOff: () => spindle.restart(),
    restarted(cause) {
      spindle.restart()
      health.restarted(cause)
    },
    becameReady() {
      health.becameReady()
      readjustment.becameReady()
    },
    details: () => [
      { name: 'SCSI level', value: inCcsMode(drive) ? 'SCSI-1/CCS' : 'SCSI-2' },
      { name: 'Spindle synchronization', value: spindle.describe() },
      ...(health.configured
        ? [{ name: 'Next servo readjustment', value: `${readjustment.nextMinute} min after power-on` }]
        : []),
      ...(health.offline ? [{ name: 'Offline diagnostics', value: offlineText() }] : []),
    ],
  }
}

/** Fujitsu M2622S, M2623S and M2624S. */
export const fujitsu: Family = { tables, conditions, create }
