import { code } from '../bytes.ts'
import type { CheckName } from '../profile/protocol-schema.ts'
import { OPCODE } from '../scsi/command-layout.ts'
import { fieldAt } from '../scsi/fields.ts'
import type { Drive } from './drive.ts'
import type { IoProcess } from './io-process.ts'
import { pointerTo, refusal, type Refusal } from './refusal.ts'
import { checkReservation } from './reservation.ts'

/** Throws if the command may not run. */
export type Check = (io: IoProcess) => void

/** Why the drive cannot reach its disk, if it cannot. */
export function notReady({ power }: Drive): Refusal | undefined {
  switch (power.motorStage) {
    case 'ready':
      return undefined
    case 'start-delayed':
      return refusal('start-delayed', 'The motor is waiting out the start delay for its SCSI ID.')
    case 'spinning-up':
      return refusal('spinning-up', 'The spindle is not yet up to speed.')
    case 'initialising':
      return refusal('initialising', 'The drive is still finding its tracks and reading its system area.')
    case 'stopped':
    case 'off':
      return refusal('not-started', 'The motor is stopped and waits for START UNIT.')
  }
}

export function invalidLun(lun: number): Refusal {
  return refusal('invalid-lun', `The command is for LUN ${lun}, and this drive has only LUN 0.`)
}

function checkReservedBits({ known, cdb }: IoProcess, from: number, to: number): void {
  if (!known) return
  for (let byte = from; byte < to; byte++) {
    const set = cdb[byte] & known.reserved[byte]
    if (set === 0) continue
    const bit = 31 - Math.clz32(set)
    const field = fieldAt(known.fullLayout, byte, 1 << bit)
    const why = field
      ? `This drive does not support ${field.name} in ${known.title}; it must be zero.`
      : `Bit ${bit} of CDB byte ${byte} is reserved in ${known.title} and must be zero.`
    throw refusal('invalid-cdb-field', why, { pointer: pointerTo('cdb', field ?? { byte, bit, bits: 1 }) })
  }
}

export const STANDARD_CHECKS: Readonly<Record<CheckName, Check>> = {
  'self-test'(io) {
    if (io.drive.failedTest !== undefined && !io.has('after-failed-self-test')) throw io.drive.selfTestFailure()
  },

  lun(io) {
    if (io.lun !== 0 && !io.has('any-lun')) throw invalidLun(io.lun)
  },

  attention(io) {
    const { initiators } = io.drive
    const due = initiators.of(io.initiator).attentions.length > 0 && !io.has('ignores-attention')
    const attention = due && initiators.takeAttention(io.initiator)
    if (attention) throw attention
  },

  'deferred-error'(io) {
    const { initiators } = io.drive
    const due = initiators.of(io.initiator).deferred.length > 0 && !io.has('ignores-attention')
    const deferred = due && initiators.takeDeferred(io.initiator)
    if (deferred) throw deferred
  },

  reservation: checkReservation,

  opcode({ known, cdb }) {
    if (known) return
    const why = `This drive has no command with operation code ${code(cdb[0])}.`
    throw refusal('invalid-opcode', why, { pointer: pointerTo('cdb', OPCODE) })
  },

  control(io) {
    const { profile } = io.drive
    checkReservedBits(io, io.cdb.length - 1, io.cdb.length)
    if (io.fields.flag === 1 && !io.linked) {
      throw io.badField('flag', 'Flag is set without Link.', { section: profile.control.section })
    }
    if (io.linked && profile.rules.linkNeedsAtn && !io.usesMessages) {
      const why = 'A host that selects without ATN cannot be sent LINKED COMMAND COMPLETE.'
      throw io.badField('link', why, { section: profile.control.section })
    }
  },

  cdb: (io) => checkReservedBits(io, 1, io.cdb.length - 1),

  ready(io) {
    const cause = notReady(io.drive)
    if (cause && !io.has('while-not-ready')) throw cause
  },

  protection(io) {
    if (!io.drive.writeProtected || !io.has('refused-if-protected')) return
    throw refusal('write-protected', `The drive is write protected, which rules out ${io.command.title}.`)
  },

  format(io) {
    if (io.has('needs-format')) io.drive.surface.requireFormatted()
  },
}
