import type { Drive } from '../../drive/drive.ts'
import type { Family, Firmware } from '../firmware.ts'
import { Identity } from './identity.ts'
import { logCommands } from './log-commands.ts'
import { Log } from './log.ts'
import { messages } from './messages.ts'
import { modeSeams } from './modes.ts'
import { finishSense } from './sense.ts'
import { tables } from './tables.ts'

const BUS_ERRORS: readonly string[] = [
  'parity-error',
  'message-out-parity',
  'message-in-parity',
  'data-out-parity',
  'initiator-detected-error',
]

/** Without the WS jumper, a reset starts a stopped motor as power-on does (section 3.3.4). */
function restartMotor({ power, switches }: Drive): void {
  if (power.motorStage === 'stopped' && switches.start !== 'on-command') power.startMotor()
}

function create(drive: Drive): Firmware {
  const identity = new Identity(drive)
  const log = new Log(drive)
  return {
    ...modeSeams(drive),
    commands: { ...logCommands(log), 'CHANGE DEFINITION': (task) => identity.changeDefinition(task) },
    messages,
    finishSense: (bytes, held) => finishSense(drive, bytes, held),
    vpdPages: identity.vpdPages,
    finishInquiry: (bytes) => identity.finishInquiry(bytes),
    restarted(cause) {
      if (cause === 'power-on') identity.powerOn()
      else restartMotor(drive)
      log.restart(true)
    },
    poweredOff: () => log.restart(false),
    mediaEvent: (event) => log.countMediaEvent(event),
    busErrorRetried: () => log.countNonMediumError(),
    commandFailed({ refusal }) {
      if (BUS_ERRORS.includes(refusal.condition)) log.countNonMediumError()
    },
    logs: () => log.views(),
    details: () => [{ name: 'Operating definition', value: identity.definitionName }],
  }
}

/** Quantum Grand Prix XP34301S and XP32151S. */
export const quantum: Family = { tables, conditions: { 'threshold-met': { key: 0x6, asc: 0x5b, ascq: 0x01 } }, create }
