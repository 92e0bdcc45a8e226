import type { Reason } from '../bus/request.ts'
import type { Command } from '../profile/dialect.ts'
import { pack } from '../scsi/fields.ts'
import { FIELD_POINTER, FIXED_SENSE, KEY_SPECIFIC, RESPONSE_CODE, RETRY_COUNT } from '../scsi/sense.ts'
import { CONDITIONS, type SenseCode } from './conditions.ts'
import type { Drive } from './drive.ts'
import type { HeldSense } from './initiators.ts'

const STANDARD_CODES: Readonly<Record<string, SenseCode | undefined>> = CONDITIONS
const HEADER_LENGTH = 8

function commandOf({ dialect }: Drive, { cdb }: HeldSense): Command | undefined {
  return cdb.length > 0 ? dialect.commands.byOpcode.get(cdb[0]) : undefined
}

/** The standard's code, as the family, the profile, the command and the refusal itself in turn change it. */
export function senseCode(drive: Drive, held: HeldSense): SenseCode {
  const { condition, detail } = held.refusal
  const { conditions, qualifiers } = drive.profile.sense
  const layers = [
    detail.code,
    commandOf(drive, held)?.spec.conditions[condition],
    conditions[condition],
    drive.family.conditions?.[condition],
    STANDARD_CODES[condition],
  ]
  const part = (name: keyof SenseCode): number => layers.find((layer) => layer?.[name] !== undefined)?.[name] ?? 0
  return { key: part('key'), asc: part('asc'), ascq: qualifiers ? part('ascq') : 0 }
}

export function reasonFor(drive: Drive, held: HeldSense): Reason {
  const { condition, why, detail } = held.refusal
  const { sense } = drive.profile
  const spec = commandOf(drive, held)?.spec
  const general = sense.conditions[condition]?.section
  // A faulty field is described with its command; any other condition has a section of its own.
  const fallback = detail.pointer ? (spec?.section ?? general) : (general ?? spec?.section)
  const section = detail.section ?? spec?.conditions[condition]?.section ?? fallback ?? sense.section
  return { condition, text: why, section, pointer: detail.pointer }
}

/** The bytes that REQUEST SENSE gives. */
export function senseData(drive: Drive, held: HeldSense): Uint8Array {
  const { length, fieldPointer, retryCount, commandSpecific } = drive.profile.sense
  const { information, ili, specific, retries, pointer, deferred } = held.refusal.detail
  const code = senseCode(drive, held)
  const bytes = new Uint8Array(Math.max(length, FIXED_SENSE.length))
  const values = {
    ...code,
    valid: information !== undefined,
    responseCode: deferred ? RESPONSE_CODE.deferred : RESPONSE_CODE.current,
    ili,
    information,
    additionalLength: length - HEADER_LENGTH,
    commandSpecific: commandSpecific ? specific : undefined,
  }
  pack(FIXED_SENSE, values, bytes)
  if (fieldPointer && pointer && KEY_SPECIFIC[code.key] === FIELD_POINTER) {
    const bpv = pointer.bit !== 7 || pointer.bits % 8 !== 0
    const place = { cd: pointer.in === 'cdb', bpv, bitPointer: bpv ? pointer.bit : 0, fieldPointer: pointer.byte }
    pack(FIELD_POINTER, { sksv: true, ...place }, bytes)
  } else if (retryCount && retries !== undefined && KEY_SPECIFIC[code.key] === RETRY_COUNT) {
    pack(RETRY_COUNT, { sksv: true, retryCount: retries }, bytes)
  }
  const sense = bytes.slice(0, length)
  return drive.firmware.finishSense?.(sense, held) ?? sense
}
